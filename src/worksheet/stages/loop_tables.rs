//! Hardy Cross passes as the lecture's tables. Passes written one after another are chained by
//! their formulas, so the marker and the workbook can carry a change through them.

use super::loop_losses::{Common, PipeCells, RowLoss, coefficient_quantity};
use crate::design::balancing::Balancing;
use crate::design::project::{Law, Network, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::hardy_cross::{Order, StopOn, closure, correction};
use crate::hydraulics::real::Real;
use crate::worksheet::block::*;
use crate::worksheet::figure::{Map, MapLoop};
use crate::worksheet::{CellId, Expr, Place, Sheet, Subject, quantities as q};

/// A pipe's flow as some cell holds it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Held {
    pub cell: CellId,
    /// −1 where the cell counts against the pipe's direction.
    pub sign: f64,
}

impl Held {
    /// The flow in the direction of a leg with this sign.
    pub fn along(self, sign: f64) -> Expr {
        self.cell.expr().signed(self.sign * sign)
    }
}

pub(crate) struct LoopTable {
    pub table: Table,
    /// The first row's slope, where there is one, and its loss; then Δ and the first corrected flow.
    pub rules: Vec<CellId>,
    pub correction: CellId,
    pub closure: Option<CellId>,
}

pub(crate) struct Passes<'a> {
    network: &'a Network,
    balancing: &'a Balancing,
    pub common: Common,
    pub divisor: CellId,
    pipes: Vec<Option<PipeCells>>,
    shows_coefficient: bool,
    /// Each pipe's latest flow.
    pub flows: Vec<Held>,
    /// The pass that is written next, from 0.
    pub pass: usize,
}

impl<'a> Passes<'a> {
    /// Opens with the flows before `pass`, counted from 0.
    pub fn start(sheet: &mut Sheet, design: &'a Design, pass: usize) -> Outcome<Self> {
        let (network, balancing) = (design.network()?, design.balancing()?);
        let common = Common::write(sheet, network);
        let divisor = sheet.whole().input(&q::DIVISOR, network.method.divisor, |project| {
            Some(&mut project.network.as_mut()?.method.divisor)
        });
        let hold = |(pipe, flow)| {
            let mut at = sheet.at(&Place::pipe(network, pipe));
            let cell = if pass == 0 {
                at.carry(&q::ASSUMED_FLOW, flow, Stage::Distribution)
            } else {
                at.found(&q::EARLIER_FLOW, flow, msg!("hardy-from-pass", pass = pass))
            };
            Held { cell, sign: 1.0 }
        };
        let flows = balancing
            .run
            .flows_before(pass, &balancing.loops, design.assumed_flows()?)
            .into_iter()
            .enumerate()
            .map(hold)
            .collect();
        let shows_coefficient = network.friction.law == Law::GivenK
            || network.pipes.iter().any(|pipe| network.friction.own_coefficient(pipe).is_some());
        Ok(Self {
            network,
            balancing,
            common,
            divisor,
            pipes: vec![None; network.pipes.len()],
            shows_coefficient,
            flows,
            pass,
        })
    }

    /// One table for each loop, or none once the run has ended.
    pub fn write_pass(&mut self, sheet: &mut Sheet) -> Vec<LoopTable> {
        if self.pass >= self.balancing.run.passes.len() {
            return Vec::new();
        }
        let opening = self.flows.clone();
        let mut corrected_by = vec![None; opening.len()];
        let tables = (0..self.balancing.loops.len())
            .map(|number| self.write_loop(sheet, number, &opening, &mut corrected_by))
            .collect();
        self.pass += 1;
        tables
    }

    fn write_loop(
        &mut self,
        sheet: &mut Sheet,
        number: usize,
        opening: &[Held],
        corrected_by: &mut [Option<usize>],
    ) -> LoopTable {
        let (network, circuit, name) =
            (self.network, &self.balancing.loops[number], &self.balancing.names[number]);
        let sums = self.balancing.run.passes[self.pass][number];
        let key = format!("{}/{}", self.pass + 1, number + 1);
        let places: Vec<Place> =
            circuit.legs.iter().map(|leg| Place::pipe(network, leg.pipe).within(&key)).collect();
        let whole_loop = Place { subject: Subject::Loop(number), ..Place::named(&key, name) };
        let is_sequential = network.method.order == Order::Sequential;

        // Column by column, as a person fills the table.
        let (mut rows, mut flow_entries) = (Vec::new(), Vec::new());
        for (leg, place) in circuit.legs.iter().zip(&places) {
            let cells = *self.pipes[leg.pipe].get_or_insert_with(|| {
                PipeCells::write(sheet, network, leg.pipe, &self.common, self.shows_coefficient)
            });
            let by_loop = corrected_by[leg.pipe].filter(|_| is_sequential);
            let old =
                by_loop.map(|_| sheet.at(place).derive(&q::EARLIER_FLOW, opening[leg.pipe].along(leg.sign)));
            let flow = sheet.at(place).derive(
                &q::OPENING_FLOW,
                if is_sequential { self.flows[leg.pipe] } else { opening[leg.pipe] }.along(leg.sign),
            );
            flow_entries.push(old.zip(by_loop).map_or(Entry::Cell(flow), |(old, by_loop)| Entry::Changed {
                old,
                new: flow,
                by_loop,
            }));
            rows.push(RowLoss {
                network,
                common: &self.common,
                cells,
                place: place.clone(),
                pass: self.pass,
                pipe: leg.pipe,
                flow,
            });
        }
        let slopes: Vec<_> = rows.iter().map(|row| row.slope(sheet)).collect();
        let losses: Vec<_> = rows
            .iter()
            .zip(&slopes)
            .zip(&circuit.legs)
            .map(|((row, slope), leg)| row.loss(sheet, slope.1, leg.sign))
            .collect();
        let ratios: Vec<_> = rows
            .iter()
            .zip(&losses)
            .map(|(row, loss)| sheet.at(&row.place).derive(&q::LOSS_RATIO, loss.1.expr().ratio(row.flow)))
            .collect();

        let mut at = sheet.at(&whole_loop);
        let drop = circuit.head_drop.map(|drop| at.found(&q::HEAD_DROP, drop, msg!("hardy-head-drop-how")));
        let terms: Vec<Expr> =
            losses.iter().map(|loss| loss.0.expr()).chain(drop.map(|drop| -drop)).collect();
        let loss_sum = at.derive(&q::LOSS_SUM, Expr::sum(terms.clone()));
        let ratio_sum = at.derive(&q::RATIO_SUM, Expr::sum(ratios.clone()));
        let shows_closure = network.method.stop_on == StopOn::Closure && sums.absolute_loss > 0.0;
        let closure = shows_closure.then(|| {
            at.derive(&q::CLOSURE, closure(loss_sum.expr(), Expr::sum(terms.into_iter().map(Real::abs))))
        });
        let delta = match sums.applied {
            false => at.found(&q::CORRECTION, 0.0, msg!("hardy-left-alone")),
            true if sums.ratio > 0.0 => {
                at.derive(&q::CORRECTION, correction(loss_sum.expr(), ratio_sum.expr(), self.divisor.expr()))
            }
            true => at.found(&q::CORRECTION, sums.correction, msg!("hardy-still-water")),
        };

        // Wide pipes lose so little that the usual decimals would show next to nothing.
        let finer = [
            (losses.iter().map(|loss| loss.0).collect(), loss_sum, sums.absolute_loss / 2.0),
            (ratios.clone(), ratio_sum, sums.ratio / 0.05),
        ];
        for (column, sum, size) in finer {
            let more = [1.0, 0.1].into_iter().filter(|&limit| size > 0.0 && size < limit).count() as u8;
            column.into_iter().chain([sum]).for_each(|cell| sheet[cell].decimals += more);
        }

        let has_readings = slopes.iter().any(|slope| slope.0.is_some());
        let columns = self.columns(has_readings);
        let mut table_rows = Vec::new();
        let mut rules: Vec<CellId> = slopes[0]
            .1
            .into_iter()
            .filter(|&slope| sheet[slope].formula().is_some())
            .chain([losses[0].0, delta])
            .collect();
        for (place, (row, leg)) in rows.iter().zip(&circuit.legs).enumerate() {
            // All at once, a shared pipe takes the corrections of both its loops.
            let start = if is_sequential || corrected_by[leg.pipe].is_none() {
                row.flow.expr()
            } else {
                self.flows[leg.pipe].along(leg.sign)
            };
            let corrected = sheet.at(&row.place).derive(&q::CORRECTED_FLOW, start + delta);
            self.flows[leg.pipe] = Held { cell: corrected, sign: leg.sign };
            corrected_by[leg.pipe] = Some(number);
            rules.extend((place == 0).then_some(corrected));

            let pipe = &network.pipes[leg.pipe];
            let mut entries = vec![Entry::name(&pipe.id)];
            let own = [row.cells.length, row.cells.diameter]
                .into_iter()
                .filter(|_| network.friction.law != Law::GivenK);
            entries.extend(
                own.chain(self.shows_coefficient.then_some(row.cells.coefficient))
                    .map(|cell| Entry::from(pipe.is_pipe().then_some(cell))),
            );
            entries.push(flow_entries[place].clone());
            entries.extend(has_readings.then_some(slopes[place].0.into()));
            entries.extend((network.friction.law != Law::GivenK).then_some(slopes[place].1.into()));
            entries.extend([
                losses[place].0.into(),
                ratios[place].into(),
                Entry::from((place == 0).then_some(delta)),
                corrected.into(),
            ]);
            table_rows.push(Row::new(Subject::Pipe(leg.pipe), entries));
        }
        let loss_column = columns.len() - 4;
        if let Some(drop) = drop {
            let mut row = Row { is_sum: false, ..Row::sum(&[(loss_column, drop)]) };
            row.entries[0] = Entry::name(msg!("hardy-less-head-drop"));
            table_rows.push(row);
        }
        table_rows.push(Row {
            subject: Subject::Loop(number),
            ..Row::sum(&[(loss_column, loss_sum), (loss_column + 1, ratio_sum)])
        });
        let title = match drop {
            None => msg!("hardy-loop-title", name = name, pass = self.pass + 1),
            Some(_) => msg!("hardy-pseudo-loop-title", name = name, pass = self.pass + 1),
        };
        LoopTable {
            table: Table {
                tone: Tone::Loop(number),
                ..Table::new(&format!("loop-{key}"), title, columns, table_rows)
            },
            rules,
            correction: delta,
            closure,
        }
    }

    fn columns(&self, has_readings: bool) -> Vec<Column> {
        let law = self.network.friction.law;
        let quantities = [
            (law != Law::GivenK, &q::LENGTH),
            (law != Law::GivenK, &q::DIAMETER),
            (self.shows_coefficient, coefficient_quantity(law)),
            (true, &q::OPENING_FLOW),
            (has_readings, &q::CHART_SLOPE),
            (law != Law::GivenK, &q::SLOPE),
            (true, &q::LOSS),
            (true, &q::LOSS_RATIO),
            (true, &q::CORRECTION),
            (true, &q::CORRECTED_FLOW),
        ];
        let shown =
            quantities.into_iter().filter(|(shown, _)| *shown).map(|(_, quantity)| Column::Brief(quantity));
        std::iter::once(Column::Words(msg!("column-pipe"))).chain(shown).collect()
    }
}

/// The network once the first `corrected` loops of a pass have their Δ, with `active` tinted.
pub(crate) fn map_during(
    design: &Design,
    pass: usize,
    corrected: usize,
    active: Option<usize>,
) -> Outcome<Map> {
    let balancing = design.balancing()?;
    let mut flows = balancing.run.flows_before(pass, &balancing.loops, design.assumed_flows()?);
    let mut loops = Vec::new();
    for (number, (circuit, name)) in balancing.loops.iter().zip(&balancing.names).enumerate() {
        let correction = balancing
            .run
            .passes
            .get(pass)
            .filter(|_| number < corrected)
            .map(|sums| sums[number].applied_correction());
        circuit.legs.iter().for_each(|leg| flows[leg.pipe] += leg.sign * correction.unwrap_or(0.0));
        loops.push(MapLoop {
            name: name.clone(),
            legs: circuit.legs.clone(),
            is_closed: circuit.head_drop.is_none(),
            is_active: active == Some(number),
            correction,
        });
    }
    Ok(Map {
        loops,
        ..Map::of(design.network()?, design.graph()?)
            .with_flows(&flows)
            .with_demands(&design.nodal()?.demands_lps)
    })
}
