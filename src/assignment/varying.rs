//! Gives each student their own numbers. Any input that a sheet has a field for can vary.

use super::Plan;
use super::parts::{Setting, stage_exercises};
use crate::design::project::{Project, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::real::Real;
use crate::quiz::{dice::Dice, is_any};
use crate::units::{Dimension, Notation};
use crate::worksheet::{Cell, Quantity, Sheet, View, quantities as q};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub(crate) const PERCENTS: [u8; 5] = [5, 10, 20, 30, 50];
/// Larger networks are not worked by hand.
const MOST_PIPES: usize = 300;

/// The method, nature's constants, and what cannot be a few percent more: a year, a size from a
/// catalogue, shares that must add up to 100, and flows that must balance.
static FIXED: &[&Quantity] = &[
    &q::DIVISOR,
    &q::EXPONENT,
    &q::TOLERANCE,
    &q::PASS_COUNT,
    &q::GRAVITY,
    &q::VISCOSITY,
    &q::FRICTION_CONSTANT,
    &q::FLOW_POWER,
    &q::BORE_POWER,
    &q::CHART_C,
    &q::CHART_SLOPE,
    &q::SLOPE,
    &q::CENSUS_YEAR,
    &q::DESIGN_YEAR,
    &q::PERIOD,
    &q::DIAMETER,
    &q::USE_PERCENT,
    &q::ASSUMED_FLOW,
    &q::TANK_LEVEL,
    &q::COUNT_YEAR,
    &q::TRIAL_HEAD,
    &q::RATED_SPEED,
    &q::RUN_HOURS,
    &q::TRIED_VOLUME,
    &q::FULL_PRESSURE,
    &q::SPELL_START,
];
static LEVELS: [&Quantity; 5] =
    [&q::LEVEL, &q::WATER_LEVEL, &q::SOURCE_HEAD, &q::SUCTION_LEVEL, &q::DELIVERY_LEVEL];
static COUNTS: [&Quantity; 6] = [&q::YEARS_AHEAD, &q::COUNT, &q::QUANTITY, &q::PLOTS, &q::STOREYS, &q::MAINS];

/// Inputs of one quantity, each of which may be so many percent more or less.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Varied {
    pub percent: u8,
    /// By their keys.
    pub cells: Vec<String>,
}

/// The values that one input may take: so many steps to either side of its own.
struct Range {
    cell: Cell,
    middle: f64,
    step: f64,
    steps: usize,
}

pub(super) struct Varier {
    ranges: Vec<Range>,
    seed: u32,
}

pub(super) fn check_size(design: &Design) -> Outcome<()> {
    match design.network() {
        Ok(network) if network.pipes.len() > MOST_PIPES => {
            Err(msg!("assignment-too-large", most = MOST_PIPES))
        }
        _ => Ok(()),
    }
}

/// Each field of the project, once. Two that look the same in two stages, as a fire flow may, vary together.
fn inputs(design: &Design, stages: &[Stage]) -> Outcome<Vec<Cell>> {
    let mut cells: Vec<Cell> = Vec::new();
    if stages.is_empty() {
        return Ok(cells);
    }
    check_size(design)?;
    let sheets = design.project.stages().into_iter().map(|stage| Sheet::of(design, stage, &View::default()));
    for cell in sheets
        .flat_map(|sheet| sheet.cells)
        .filter(|it| it.is_field() && it.value != 0.0 && !is_any(it, FIXED))
    {
        match cells.iter_mut().find(|other| other.quantity == cell.quantity && other.place == cell.place) {
            Some(same) if same.value == cell.value => {
                let setters = [same.setter.take(), cell.setter];
                same.setter = Some(Rc::new(move |project, value| {
                    setters.iter().flatten().for_each(|set| set(project, value))
                }));
            }
            Some(_) => {}
            None => cells.push(cell),
        }
    }
    Ok(cells)
}

/// The inputs that change some answer of these stages, by quantity.
pub(crate) fn on_offer(design: &Design, stages: &[Stage]) -> Vec<Vec<Cell>> {
    let mut groups: Vec<Vec<Cell>> = Vec::new();
    for cell in inputs(design, stages).unwrap_or_default() {
        match groups.iter_mut().find(|group| group[0].quantity == cell.quantity) {
            Some(group) => group.push(cell),
            None => groups.push(vec![cell]),
        }
    }
    let answers_with = |group: &[Cell]| {
        let moved = group.iter().zip([1.25, 1.125].into_iter().cycle());
        let design = with_values(design, moved.map(|(cell, by)| (cell, cell.value * by))).ok()?;
        let exercises = stage_exercises(&design, stages, 1, Setting::default()).ok()?;
        let values = exercises.iter().flat_map(|it| it.blanks.iter().map(|blank| it.sheet[blank.cell].value));
        Some(values.collect::<Vec<f64>>())
    };
    let unchanged = answers_with(&[]);
    groups.retain(|group| answers_with(group) != unchanged);
    groups
}

/// What was read from a chart or a printed page holds only for the teacher's own numbers. So do the
/// first flows, once the demands change: Sabil then proposes them.
fn with_values<'a>(design: &Design, values: impl Iterator<Item = (&'a Cell, f64)>) -> Outcome<Design> {
    let mut project: Project = design.project.clone();
    values.for_each(|(cell, value)| cell.setter.iter().for_each(|set| set(&mut project, value)));
    project.notes.clear();
    project.network.iter_mut().for_each(|network| network.chart = Default::default());
    let varied = Design::new(project)?;
    let demands = |design: &Design| design.nodal().ok().map(|nodal| nodal.demands_lps.clone());
    if demands(&varied) == demands(design) {
        return Ok(varied);
    }
    varied.edited(&|project| {
        project
            .network
            .iter_mut()
            .flat_map(|network| &mut network.pipes)
            .for_each(|pipe| pipe.assumed_lps = None)
    })
}

impl Range {
    /// The steps are round in the shown unit, with 2 to 20 of them to each side.
    fn new(cell: &Cell, size: f64, percent: u8, notation: Notation) -> Self {
        let dimension = cell.quantity.dimension;
        let reach = notation.shown(dimension, size) * f64::from(percent) / 100.0;
        let mut step = libm::pow(10.0, (Real::log10(reach.max(1e-12) / 2.0) + 1e-9).floor());
        if (is_any(cell, &COUNTS) || dimension == Dimension::People) && cell.value.fract() == 0.0 {
            step = step.max(1.0);
        }
        let middle = (notation.shown(dimension, cell.value) / step).round();
        Self { cell: cell.clone(), middle, step, steps: (reach / step + 1e-9) as usize }
    }

    fn throw(&self, dice: &mut Dice, notation: Notation) -> f64 {
        let steps = self.middle + dice.below(2 * self.steps + 1) as f64 - self.steps as f64;
        let shown = (steps * self.step).round_to(9);
        if self.steps == 0 { self.cell.value } else { notation.held(self.cell.quantity.dimension, shown) }
    }
}

impl Varier {
    pub fn new(design: &Design, plan: &Plan) -> Outcome<Self> {
        let inputs = inputs(design, &plan.stages)?;
        let keys: Vec<String> = inputs.iter().map(Cell::key).collect();
        // A level varies by a share of the ground's rise and fall, and not of its height above the sea.
        let levels = || design.project.levels().into_iter();
        let relief = levels().fold(f64::MIN, f64::max) - levels().fold(f64::MAX, f64::min);
        let mut ranges = Vec::new();
        for varied in &plan.varied {
            for key in &varied.cells {
                let known =
                    keys.iter().position(|known| known == key).filter(|_| PERCENTS.contains(&varied.percent));
                let cell = &inputs[known.ok_or(msg!("assignment-damaged"))?];
                let size = if is_any(cell, &LEVELS) { relief } else { cell.value.abs() };
                ranges.push(Range::new(cell, size, varied.percent, design.notation()));
            }
        }
        Ok(Self { ranges, seed: plan.seed })
    }

    /// The order of the throws is part of every assignment's meaning: a fixture holds it still.
    pub fn values(&self, design: &Design, student: usize, throw: u8) -> Vec<f64> {
        let mut dice = Dice::new(&format!("student {student}"), throw.into(), self.seed);
        self.ranges.iter().map(|range| range.throw(&mut dice, design.notation())).collect()
    }

    pub fn apply(&self, design: &Design, values: &[f64]) -> Outcome<Design> {
        match self.ranges.is_empty() {
            true => Design::new(design.project.clone()),
            false => {
                with_values(design, self.ranges.iter().map(|range| &range.cell).zip(values.iter().copied()))
            }
        }
    }
}
