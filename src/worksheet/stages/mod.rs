//! Writes each stage of a design as a sheet.

pub(crate) mod branches;
mod cost;
mod daily_demand;
pub(crate) mod day;
mod diameters;
pub(crate) mod distribution;
mod forecast;
mod forecast_chart;
mod friction_options;
mod hardy_cross;
mod heads;
pub(crate) mod loops;
pub(crate) mod method_options;
mod nodal_flows;
mod peak_flow;
mod plain_pipes;
pub(super) mod population;
mod pressures;
pub(crate) mod profile;
mod pump_chart;
mod pump_curve;
mod pump_system;
mod reservoir_figures;
mod reservoirs;
mod sizing;
pub(crate) mod storage_charts;
pub(crate) mod storage_inputs;
mod storage_reserves;
pub(crate) mod storage_table;
mod tank_design;
mod tank_height;
mod tank_pump;
pub(crate) mod tank_sketches;
mod tank_volume;

use super::block::{Action, Block, Choice, Control, Effect, Entry, Tone};
use super::figure::{Figure, Map};
use super::{Sheet, View};
use crate::design::doubts::Doubt;
use crate::design::pressures::Verdict;
use crate::design::project::{Network, Project, Stage};
use crate::design::{Design, Outcome};
use crate::text::Message;
use std::ops::Range;

/// The most rows of one table that are written at a time.
const PAGE: usize = 1000;

impl Stage {
    pub fn title(self) -> Message {
        match self {
            Self::Population => msg!("stage-population"),
            Self::PeakFlow => msg!("stage-peak-flow"),
            Self::Distribution => msg!("stage-distribution"),
            Self::Diameters => msg!("stage-diameters"),
            Self::HardyCross => msg!("stage-hardy-cross"),
            Self::Heads => msg!("stage-heads"),
            Self::TankHeight => msg!("stage-tank-height"),
            Self::Pressures => msg!("stage-pressures"),
            Self::TankVolume => msg!("stage-tank-volume"),
            Self::TankDesign => msg!("stage-tank-design"),
            Self::Cost => msg!("stage-cost"),
            Self::Forecast => msg!("stage-forecast"),
            Self::Branches => msg!("stage-branches"),
            Self::Reservoirs => msg!("stage-reservoirs"),
            Self::Pump => msg!("stage-pump"),
            Self::Day => msg!("stage-day"),
        }
    }

    /// Why the stage is done, in a few sentences.
    pub fn purpose(self) -> Message {
        match self {
            Self::Population => msg!("why-population"),
            Self::PeakFlow => msg!("why-peak-flow"),
            Self::Distribution => msg!("why-distribution"),
            Self::Diameters => msg!("why-diameters"),
            Self::HardyCross => msg!("why-hardy-cross"),
            Self::Heads => msg!("why-heads"),
            Self::TankHeight => msg!("why-tank-height"),
            Self::Pressures => msg!("why-pressures"),
            Self::TankVolume => msg!("why-tank-volume"),
            Self::TankDesign => msg!("why-tank-design"),
            Self::Cost => msg!("why-cost"),
            Self::Forecast => msg!("why-forecast"),
            Self::Branches => msg!("why-branches"),
            Self::Reservoirs => msg!("why-reservoirs"),
            Self::Pump => msg!("why-pump"),
            Self::Day => msg!("why-day"),
        }
    }

    /// The drawing of a stage that needs no network, with its data and none of its results.
    pub fn own_drawing(self, design: &Design) -> Option<Figure> {
        let project = &design.project;
        match self {
            Self::Forecast => project.forecast.as_ref().map(forecast_chart::censuses),
            Self::Branches => Some(Map::for_stage(design, self)?.figure(msg!("problem-map"))),
            Self::Reservoirs => project.junction.as_ref().map(|it| reservoir_figures::sketch(it, None)),
            Self::Pump => project.pumping.as_ref().and_then(pump_chart::given_curve),
            _ => None,
        }
    }
}

impl Map {
    /// The bare network whose nodes and pipes a stage's rows are about.
    pub fn for_stage(design: &Design, stage: Stage) -> Option<Self> {
        match &design.project.branches {
            Some(branches) if stage == Stage::Branches => branches::bare_map(branches),
            _ => Some(Self::of(design.network().ok()?, design.graph().ok()?)),
        }
    }
}

impl Sheet {
    /// Where the inputs give no result, the sheet ends with the reason.
    pub fn of(design: &Design, stage: Stage, view: &View) -> Self {
        let mut sheet = Self::default();
        let write = match stage {
            Stage::Distribution | Stage::HardyCross | Stage::Heads
                if design.beyond_hand_tables().is_some() =>
            {
                solver_instead
            }
            Stage::Population => population::write,
            Stage::PeakFlow => peak_flow::write,
            Stage::Distribution => distribution::write,
            Stage::Diameters => diameters::write,
            Stage::HardyCross => hardy_cross::write,
            Stage::Heads => heads::write,
            Stage::TankHeight => tank_height::write,
            Stage::Pressures => pressures::write,
            Stage::TankVolume => tank_volume::write,
            Stage::TankDesign => tank_design::write,
            Stage::Cost => cost::write,
            Stage::Forecast => forecast::write,
            Stage::Branches => branches::write,
            Stage::Reservoirs => reservoirs::write,
            Stage::Pump => pump_system::write,
            Stage::Day => day::write,
        };
        if let Err(cause) = write(&mut sheet, design, view) {
            let is_unbalanced = design.network().is_ok()
                && design.distribution().is_ok_and(|flows| !flows.unbalanced.is_empty());
            let mend = is_unbalanced.then(|| Action {
                label: msg!("go-mend-distribution"),
                effect: Effect::Go(Stage::Distribution),
            });
            sheet.add(Block::Notice(Tone::Bad, cause, mend));
        }
        sheet.add_notes(&design.project.notes, stage);
        sheet.open_with_warnings(design, stage);
        sheet
    }

    /// What is wrong comes first, and no green notice stands beside it.
    fn open_with_warnings(&mut self, design: &Design, stage: Stage) {
        let question = |Doubt { question, remedy }| {
            Block::Notice(
                Tone::Bad,
                question,
                remedy.map(|(label, mend)| Action { label, effect: Effect::edit(mend) }),
            )
        };
        let mut warnings: Vec<Block> = design.doubts(stage).into_iter().map(question).collect();
        // The solver's own sheet has these for each of its cases.
        let has_hand_tables =
            matches!(stage, Stage::HardyCross | Stage::TankHeight) && design.beyond_hand_tables().is_none();
        if has_hand_tables && let (Ok(network), Ok(state)) = (design.network(), design.balanced_state()) {
            warnings.extend(
                state
                    .remarks(network, false)
                    .into_iter()
                    .map(|remark| Block::Notice(Tone::Warn, remark, None)),
            );
        }
        if !warnings.is_empty() {
            self.blocks.retain(|block| !matches!(block, Block::Notice(Tone::Good, ..)));
            self.blocks.splice(..0, warnings);
        }
    }
}

fn solver_instead(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    design.beyond_hand_tables().into_iter().for_each(|reason| sheet.add_notice(Tone::Water, reason));
    pressures::write(sheet, design, view)
}

fn edit_network(change: impl Fn(&mut Network) + 'static) -> Effect {
    Effect::edit(move |project| project.network.iter_mut().for_each(&change))
}

fn pipe_mut(project: &mut Project, pipe: usize) -> Option<&mut crate::design::project::Pipe> {
    project.network.as_mut()?.pipes.get_mut(pipe)
}

fn node_mut(project: &mut Project, node: usize) -> Option<&mut crate::design::project::Node> {
    project.network.as_mut()?.nodes.get_mut(node)
}

/// In a table of losses, a pump's row says that it is one.
fn link_name(link: &crate::design::project::Pipe) -> Entry {
    if link.is_pump() { Entry::name(msg!("named-pump", name = &link.id)) } else { Entry::name(&link.id) }
}

fn button(label: Message, effect: Effect) -> Control {
    Control::Button(Action { label, effect })
}

fn verdict(verdict: Verdict) -> Entry {
    match verdict {
        Verdict::Low => Entry::Verdict(Tone::Warn, msg!("verdict-low")),
        Verdict::Within => Entry::Verdict(Tone::Good, msg!("verdict-within")),
        Verdict::High => Entry::Verdict(Tone::Bad, msg!("verdict-high")),
    }
}

/// The rows to write of a table that may be very long, with a chooser where it is.
fn page(sheet: &mut Sheet, view: &View, name: &'static str, count: usize) -> Range<usize> {
    page_of(PAGE, sheet, view, name, count)
}

fn page_of(size: usize, sheet: &mut Sheet, view: &View, name: &'static str, count: usize) -> Range<usize> {
    let pages = count.div_ceil(size).max(1);
    let current = view.number(name).unwrap_or(0).min(pages - 1);
    let rows = |page: usize| page * size..count.min((page + 1) * size);
    if pages > 1 {
        let option = |page| {
            (
                msg!("rows-from-to", from = rows(page).start + 1, to = rows(page).end),
                page == current,
                Effect::show(name, page),
            )
        };
        sheet.add(Block::Controls(vec![Control::Choice(Choice::new(
            msg!("rows-shown"),
            (0..pages).map(option),
        ))]));
    }
    rows(current)
}

/// Offered wherever a study's own roundings act.
fn rounding_switch(project: &Project) -> Option<Control> {
    let rounding = project.rounding;
    let has_any =
        rounding != crate::design::project::Rounding { exact: rounding.exact, ..Default::default() };
    has_any.then(|| Control::Switch {
        label: msg!("option-study-rounding"),
        on: !rounding.exact,
        toggle: Effect::edit(|project| project.rounding.exact ^= true),
    })
}
