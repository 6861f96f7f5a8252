//! A project stated as a problem: its drawing, what is given and what is asked.

use super::block::{Block, Choice, Column, Control, Entry, Row, Table};
use super::figure::{Figure, Map};
use super::stages::loops::coefficient_quantity;
use super::stages::population::{zone_heading, zone_place};
use super::stages::storage_charts;
use super::stages::storage_inputs::schedule_name;
use super::{Cell, Origin, Place, Quantity, Sheet, View, quantities as q};
use crate::design::project::*;
use crate::design::{Design, Outcome};
use crate::text::{Arg, Message};
use crate::units::Dimension;

/// A longer table of data is left to the stage that uses it.
const MOST_ROWS: usize = 30;

pub(crate) struct Problem {
    pub given: Vec<Message>,
    pub asked: Vec<Message>,
    /// The drawing, and the tables of data.
    pub sheet: Sheet,
}

impl Stage {
    /// What the stage finds, as an item of a list.
    fn asks_for(self, project: &Project) -> Message {
        match self {
            Self::PeakFlow if project.daily_factors().is_some() => msg!("problem-ask-daily"),
            Self::Population => msg!("problem-ask-population"),
            Self::PeakFlow => msg!("problem-ask-peak-flow"),
            Self::Distribution => msg!("problem-ask-distribution"),
            Self::Diameters => msg!("problem-ask-diameters"),
            Self::HardyCross => msg!("problem-ask-hardy-cross"),
            Self::Heads => msg!("problem-ask-heads"),
            Self::TankHeight => msg!("problem-ask-tank-height"),
            Self::Pressures => msg!("problem-ask-pressures"),
            Self::TankVolume => msg!("problem-ask-tank-volume"),
            Self::TankDesign => msg!("problem-ask-tank-design"),
            Self::Cost => msg!("problem-ask-cost"),
            Self::Forecast => msg!("problem-ask-forecast"),
            Self::Branches => msg!("problem-ask-branches"),
            Self::Reservoirs => msg!("problem-ask-reservoirs"),
            Self::Pump => msg!("problem-ask-pump"),
            Self::Day => msg!("problem-ask-day"),
        }
    }
}

/// One thing that data is given for, with the values that it has.
type Datum = (Place, Vec<(&'static Quantity, f64)>);

impl Problem {
    pub fn of(design: &Design, stages: &[Stage]) -> Self {
        let asked = stages.iter().map(|stage| stage.asks_for(&design.project)).collect();
        let mut problem = Self { given: Vec::new(), asked, sheet: Sheet::default() };
        // A section that gives no result has nothing to state. Its stage says why.
        let _ = problem.state_network(design);
        design.project.demand.iter().for_each(|demand| problem.state_demand(design, demand));
        let _ = problem.state_storage(design);
        for stage in design.project.stages() {
            if let Some(drawing) = stage.own_drawing(design) {
                problem.state_inputs_of(&Sheet::of(design, stage, &View::default()), drawing);
            }
        }
        problem
    }

    /// A stage that stands by itself is stated from its own sheet: its choices, its single inputs, and its
    /// tables' columns of fields.
    fn state_inputs_of(&mut self, sheet: &Sheet, drawing: Figure) {
        let is_datum =
            |cell: &&Cell| cell.origin == Origin::Given && cell.place.is_whole() && cell.value != 0.0;
        let datum = |cell: &Cell| {
            msg!("problem-datum", what = cell.label(), value = cell.quantity.dimension.of(cell.value))
        };
        self.given.extend(sheet.cells.iter().filter(is_datum).map(datum));
        for block in &sheet.blocks {
            let Block::Controls(controls) = block else { continue };
            let is_stated =
                |choice: &Choice| sheet.cells.iter().any(|cell| cell.quantity.label() == choice.label);
            let choice = |control: &Control| match control {
                Control::Choice(choice)
                    if !is_stated(choice)
                        && !matches!(choice.options[choice.selected?].0, Arg::Number(_)) =>
                {
                    Some(msg!(
                        "problem-datum",
                        what = choice.label.clone(),
                        value = choice.options[choice.selected?].0.clone()
                    ))
                }
                _ => None,
            };
            self.given.extend(controls.iter().filter_map(choice));
        }
        for table in sheet.tables() {
            let fields = |row: &Row| -> Option<Datum> {
                let cells: Vec<&Cell> = row
                    .entries
                    .iter()
                    .skip(1)
                    .filter_map(Entry::cell)
                    .map(|cell| &sheet[cell])
                    .filter(|cell| cell.is_field())
                    .collect();
                Some((
                    cells.first()?.place.clone(),
                    cells.iter().map(|cell| (cell.quantity.plain(), cell.value)).collect(),
                ))
            };
            let heading = match &table.columns[0] {
                Column::Of(quantity) | Column::Brief(quantity) => quantity.label(),
                Column::Words(words) | Column::Controls(words) => words.clone(),
            };
            let title = msg!("problem-datum", what = msg!("problem-given"), value = table.title.clone());
            // A table with fields in only some of its rows holds choices of the working, and no data.
            let data: Option<Vec<Datum>> = table.rows.iter().filter(|row| !row.is_sum).map(fields).collect();
            self.add_table(&format!("data-{}", table.key), title, heading, data.unwrap_or_default());
        }
        if self.sheet.figure.is_none() {
            self.sheet.set_figure(drawing);
        }
    }

    fn state_demand(&mut self, design: &Design, demand: &Demand) {
        let growth = match (demand.dating, demand.period_years) {
            (Dating::YearsAhead, 1.0) => msg!("problem-yearly-growth-ahead"),
            (Dating::YearsAhead, years) => msg!("problem-growth-ahead", every = years),
            (_, 1.0) => msg!("problem-yearly-growth"),
            (_, years) => msg!("problem-growth", period = years),
        };
        let growth = growth
            .with("growth", q::GROWTH.amount(demand.growth_percent))
            .with("census", demand.census_year)
            .with("design", demand.design_year)
            .with("years", demand.design_year - demand.census_year);
        let given = |people| {
            msg!(
                "problem-datum",
                what = q::DESIGN_POPULATION.label(),
                value = Dimension::People.of(people).at_least(0)
            )
        };
        let growth =
            design.project.forecast.is_none().then(|| demand.given_population().map_or(growth, given));
        self.given.extend(growth);
        let use_and_peak = match &demand.peak {
            Peak::Share(share) => msg!("problem-peak-share", share = *share),
            Peak::Factor(factor) => msg!("problem-peak-factor", factor = *factor),
            Peak::Coefficients(given) => msg!("problem-day-factor", factor = given.day_factor),
            Peak::Daily(given) => msg!(
                "problem-daily-factors",
                day = given.day_factor,
                hour = given.hour_factor,
                of = given.hour_of.title()
            ),
        };
        self.given.push(use_and_peak.with("litres", q::USE_PER_PERSON.amount(demand.litres_per_person_day)));
        if let Peak::Daily(DailyFactors { fire: Some(fire), fire_on, .. }) = demand.peak {
            let rule = if let FireFlow::GivenLps(flow) = fire {
                Dimension::Flow.of(flow).into()
            } else {
                Arg::from(fire.title())
            };
            self.given.push(msg!("problem-fire", rule = rule, day = fire_on.title()));
        }
        if demand.given_population().is_some() {
            return;
        }
        let zones = demand.zones.iter().enumerate().map(|(number, zone)| {
            let values = match zone.people {
                People::Area { hectares, per_hectare } => {
                    vec![(&q::AREA, hectares), (&q::DENSITY, per_hectare)]
                }
                People::Plots { plots, per_plot } => vec![(&q::PLOTS, plots), (&q::HOUSEHOLD, per_plot)],
                People::Count(count) => vec![(&q::CENSUS_POPULATION, count)],
            };
            (zone_place(design, zone, number), values)
        });
        self.add_table("given-zones", msg!("problem-zones"), zone_heading(demand), zones.collect());
    }

    fn state_network(&mut self, design: &Design) -> Outcome<()> {
        let (network, graph) = (design.network()?, design.graph()?);
        self.given.extend(if network.is_exercise { exercise_data(network) } else { design_data(network) });
        let mut map = Map::of(network, graph);
        if design.project.demand.is_none() && !network.spreads_flow() {
            map = map.with_demands(&design.nodal()?.demands_lps);
        }
        self.sheet.set_figure(map.figure(msg!("problem-map")));
        if network.pipes.len() > MOST_ROWS {
            self.given.push(msg!("problem-large", pipes = network.pipes.len(), nodes = network.nodes.len()));
            return Ok(());
        }
        self.add_table("given-pipes", msg!("problem-pipes"), msg!("column-pipe"), pipe_data(network));
        self.add_table("given-nodes", msg!("problem-nodes"), msg!("column-node"), node_data(network));
        Ok(())
    }

    fn state_storage(&mut self, design: &Design) -> Outcome<()> {
        let (storage, volumes) = (design.storage()?, design.volumes()?);
        let hours = schedule_name(&storage.pumping);
        if self.sheet.figure.is_some() || design.project.demand.is_some() {
            self.given.push(msg!("problem-pumping", hours = hours));
        } else {
            let day = q::TOTAL_VOLUME.rounded_amount(volumes.max_day_m3);
            self.given.extend([msg!("problem-day", day = day), msg!("problem-pumping", hours = hours)]);
        }
        if self.sheet.figure.is_none() {
            self.sheet.set_figure(storage_charts::hourly(storage, &volumes.day));
        }
        Ok(())
    }

    /// Has a column for each quantity that some row has.
    fn add_table(&mut self, key: &str, title: Message, heading: Message, data: Vec<Datum>) {
        let mut quantities: Vec<&'static Quantity> = Vec::new();
        for &(quantity, _) in data.iter().flat_map(|(_, values)| values) {
            quantities.extend((!quantities.contains(&quantity)).then_some(quantity));
        }
        if quantities.is_empty() || data.len() > MOST_ROWS {
            return;
        }
        let row = |(place, values): &Datum| {
            let entry = |&quantity: &&'static Quantity| {
                let value = values.iter().find(|(other, _)| *other == quantity);
                value.map(|&(_, value)| self.sheet.at(place).given(quantity, value)).into()
            };
            let name = place.label.as_deref().cloned().map_or(Entry::Blank, Entry::Words);
            Row::new(place.subject(), [name].into_iter().chain(quantities.iter().map(entry)).collect())
        };
        let rows = data.iter().map(row).collect();
        let columns = [Column::Words(heading)].into_iter().chain(quantities.into_iter().map(Column::Of));
        self.sheet.add_table(Table::new(key, title, columns.collect(), rows));
    }
}

fn design_data(network: &Network) -> Vec<Message> {
    let (limits, law) = (network.limits, network.friction.law.title());
    let sources: Vec<String> =
        network.sources().into_iter().map(|node| network.nodes[node].id.clone()).collect();
    let limits = msg!(
        "problem-limits",
        head = q::LEAST_PRESSURE.amount(limits.required_pressure()),
        slowest = q::VELOCITY.amount(limits.least_velocity).bare(),
        fastest = q::VELOCITY.amount(limits.most_velocity)
    );
    let fed = (!sources.is_empty()).then(|| msg!("problem-network", sources = sources, law = law));
    fed.into_iter().chain([limits]).collect()
}

fn exercise_data(network: &Network) -> Vec<Message> {
    let per_metre = (network.spread_lps_per_m > 0.0)
        .then(|| msg!("problem-per-metre", flow = q::SPECIFIC_FLOW.amount(network.spread_lps_per_m)));
    let known = network.known_head.as_ref().map(|known| {
        let words = match known.kind {
            HeadKind::Head => msg!("problem-known-head"),
            HeadKind::Pressure => msg!("problem-known-pressure"),
            HeadKind::Least => msg!("problem-least-pressure"),
        };
        words.with("node", &known.node).with("value", known.kind.dimension().of(known.value_m))
    });
    let law = msg!("problem-exercise", law = network.friction.law.title());
    [law].into_iter().chain(per_metre).chain(known).collect()
}

fn pipe_data(network: &Network) -> Vec<Datum> {
    let law = network.friction.law;
    let pipes = network.pipes.iter().enumerate().filter(|(_, pipe)| pipe.is_pipe());
    pipes
        .map(|(index, pipe)| {
            let sizes = [(&q::LENGTH, pipe.length_m), (&q::DIAMETER, pipe.diameter_mm)];
            let coefficient = (coefficient_quantity(network), network.friction.coefficient_of(pipe));
            let values = sizes.into_iter().filter(|_| law != Law::GivenK).chain([coefficient]);
            let first_flow =
                pipe.assumed_lps.filter(|_| network.is_exercise).map(|flow| (&q::ASSUMED_FLOW, flow));
            let values = values.chain(first_flow);
            (Place::pipe(network, index), values.collect())
        })
        .collect()
}

fn node_data(network: &Network) -> Vec<Datum> {
    // With demand along the pipes, the supply is a result and not a datum.
    let supply: f64 =
        network.nodes.iter().map(|node| node.demand_lps).filter(|_| !network.spreads_flow()).sum();
    let has_levels = network.nodes.iter().any(|node| node.level_m != 0.0);
    let nodes = network.nodes.iter().enumerate();
    nodes
        .map(|(index, node)| {
            let level = has_levels.then_some((&q::LEVEL, node.level_m));
            // An exercise states what enters as an inflow, and not as a negative demand.
            let inflow = if node.source.is_some() { supply } else { -node.demand_lps };
            let inflow = (network.is_exercise && inflow > 0.0).then_some((&q::GIVEN_INFLOW, inflow));
            let is_demand = if network.is_exercise { node.demand_lps > 0.0 } else { node.demand_lps != 0.0 };
            let demand = is_demand.then_some((&q::DEMAND, node.demand_lps));
            let water = node
                .source
                .and_then(|source| source.height_m)
                .filter(|_| !network.is_exercise)
                .map(|height| (&q::WATER_HEIGHT, height));
            (Place::node(network, index), [level, inflow, demand, water].into_iter().flatten().collect())
        })
        .collect()
}
