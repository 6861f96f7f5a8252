//! The Hazen-Williams nomograph: two known values give the other two, then a correction for C.

mod scales;

pub(crate) use scales::{CHART_C, Scale, ruler_ends};

use super::calculation::{Calculation, Range, to_figures};
use super::hazen_williams as hw;
use super::quantities::{self as t, COEFFICIENTS, DIAMETERS, FLOWS, SLOPES};
use crate::hydraulics::friction::{chart_factor, diameter_for, velocity};
use crate::hydraulics::real::Real;
use crate::hydraulics::si;
use crate::units::Dimension;
use crate::worksheet::block::{Block, Column, Entry, Row, Table, Tone};
use crate::worksheet::{CellId, Expr, Item, Origin, Place, Quantity, Sheet, Subject, View, quantities as q};

const TABULATED_C: [f64; 7] = [80.0, 100.0, 110.0, 120.0, 130.0, 140.0, 150.0];

impl Scale {
    /// Its quantity, its value on first opening, and what may be typed for it.
    fn input(self) -> (&'static Quantity, f64, Range) {
        match self {
            Self::Flow => (&q::FLOW, 33.3, FLOWS),
            Self::Diameter => (&t::DIAMETER, 200.0, DIAMETERS),
            Self::Slope => (&q::SLOPE, 10.0, SLOPES),
            Self::Velocity => (&q::VELOCITY, 1.0, (0.001, 100.0)),
        }
    }

    /// Moves the ruler to a value on this scale, turning it about the other scale that was set last.
    pub fn set(self, view: &View, value: f64) -> View {
        let [earlier, later] = known(view);
        let pivot = if later == self { earlier } else { later };
        let others = Self::ALL.into_iter().filter(|&other| other != pivot);
        others
            .fold(view.clone(), |view, other| view.with(other.letter(), ""))
            .with(self.letter(), value)
            .with("known", [pivot.letter(), self.letter()].concat())
    }
}

/// The two scales that hold the ruler, in the order that they were set.
fn known(view: &View) -> [Scale; 2] {
    let scale = |place: usize| {
        let letter = view.get("known")?.get(place..=place)?;
        Scale::ALL.into_iter().find(|scale| scale.letter() == letter)
    };
    match (scale(0), scale(1)) {
        (Some(earlier), Some(later)) if earlier != later => [earlier, later],
        _ => [Scale::Flow, Scale::Diameter],
    }
}

/// Where the reading from a lesson lies on the slope's scale, if the sheet has one.
pub(crate) fn marked_slope(sheet: &Sheet) -> Option<f64> {
    sheet.find(&t::MARKED_SLOPE, &Place::default()).map(|cell| sheet[cell].value)
}

pub(super) fn write(work: &mut Calculation) {
    let cells = read_ruler(work);
    if Scale::ALL.iter().zip(cells).any(|(scale, cell)| !scale.holds(to_figures(work.value(cell), 6))) {
        work.sheet.add_notice(Tone::Warn, msg!("tools-off-chart"));
    }
    compare_reading(work, cells[Scale::Slope as usize]);
    correct_for_c(work, cells);
}

/// The cells of the four scales, each of which is also an input.
fn read_ruler(work: &mut Calculation) -> [CellId; 4] {
    let known = known(&work.view);
    let [flow, diameter, slope, speed] = Scale::ALL.map(|scale| {
        let (quantity, usual, range) = scale.input();
        known.contains(&scale).then(|| work.input(scale.letter(), quantity, usual, range))
    });
    let first_read = work.sheet.cells.len();
    let c = || Expr::Number(CHART_C);
    let diameter = match (diameter, flow, slope, speed) {
        (None, Some(flow), Some(slope), _) => {
            work.derive(&t::DIAMETER, hw::diameter(flow.expr(), slope.expr(), c()))
        }
        (None, Some(flow), _, Some(speed)) => {
            work.derive(&t::DIAMETER, diameter_for(flow.expr(), speed.expr()))
        }
        (None, _, Some(slope), Some(speed)) => {
            work.derive(&t::DIAMETER, hw::diameter_at_velocity(speed.expr(), slope.expr(), c()))
        }
        _ => diameter.expect("two scales are known"),
    };
    let flow = match (flow, slope, speed) {
        (None, _, Some(speed)) => {
            let area = Expr::Pi * si::bore(diameter.expr()).pow(2.0) / 4.0;
            work.derive(&q::FLOW, si::to_flow(speed * area))
        }
        (None, Some(slope), _) => work.derive(&q::FLOW, hw::flow(diameter.expr(), slope.expr(), c())),
        _ => flow.expect("two scales are known"),
    };
    let slope = slope.unwrap_or_else(|| work.derive(&q::SLOPE, hw::slope(flow.expr(), diameter.expr(), c())));
    let speed = speed.unwrap_or_else(|| work.derive(&q::VELOCITY, velocity(flow.expr(), diameter.expr())));
    let cells = [flow, diameter, slope, speed];
    for (scale, cell) in Scale::ALL.into_iter().zip(cells).filter(|(scale, _)| !known.contains(scale)) {
        work.accept(scale.letter(), cell, scale.input().2);
    }
    work.sheet.add(Block::Heading(msg!("tools-ruler-reads")));
    work.sheet.add(Block::Steps(vec![CellId(first_read), CellId(first_read + 1)]));
    cells
}

fn compare_reading(work: &mut Calculation, ruler: CellId) {
    if work.view.get("reading").is_none() {
        return;
    }
    let reading = work.input("reading", &q::CHART_SLOPE, work.value(ruler), SLOPES);
    let its_c = work.input("reading-c", &q::CHART_C, CHART_C, COEFFICIENTS);
    let marked = work.derive(&t::MARKED_SLOPE, reading / chart_factor(CHART_C.into(), its_c.expr()));
    let shown = |cell: CellId| work.sheet[cell].arg();
    let remark = if work.value(its_c) == CHART_C {
        msg!("tools-reading-marked", reading = shown(reading), ruler = shown(ruler), unit = Dimension::Slope)
    } else {
        msg!(
            "tools-reading-converted",
            reading = shown(reading),
            c = shown(its_c),
            marked = shown(marked),
            ruler = shown(ruler),
            unit = Dimension::Slope
        )
    };
    work.sheet.add_notice(Tone::Loop(1), remark);
    if work.value(its_c) != CHART_C {
        work.sheet.add(Block::Steps(vec![marked]));
    }
}

/// What the chart's S, D and Q are multiplied by for this C.
fn factors(work: &mut Calculation, place: &Place, c: CellId) -> [CellId; 3] {
    let mut at = work.sheet.at(place);
    [
        at.derive(&t::SLOPE_FACTOR, chart_factor(CHART_C.into(), c.expr())),
        at.derive(&t::DIAMETER_FACTOR, (Expr::Number(CHART_C) / c).pow(0.38)),
        at.derive(&t::FLOW_FACTOR, c / CHART_C),
    ]
}

fn correct_for_c(work: &mut Calculation, [flow, diameter, slope, _]: [CellId; 4]) {
    work.sheet.add_section(msg!("tools-other-c"), msg!("tools-other-c-about"));
    let c = work.input("c", &q::HAZEN_WILLIAMS_C, 140.0, COEFFICIENTS);
    work.add_fields(&[c]);
    let own = factors(work, &Place::default(), c);
    let place = Place::new(Item::Fixed("c"), msg!("tools-c-is", c = work.value(c)));
    let corrected = vec![
        work.derive_at(&place, &t::SLOPE_FOR_C, own[0] * slope),
        work.derive_at(&place, &t::DIAMETER_FOR_C, own[1] * diameter),
        work.derive_at(&place, &t::FLOW_FOR_C, own[2] * flow),
    ];
    work.sheet.add(Block::Steps(corrected));
    work.sheet.add(Block::Rules(own.to_vec()));

    let mut rows = Vec::new();
    for value in TABULATED_C {
        let place = Place::new(Item::Value(value), msg!("tools-c-is", c = value));
        let tabulated = work.sheet.at(&place).given(&q::HAZEN_WILLIAMS_C, value);
        let [of_slope, of_diameter, of_flow] = factors(work, &place, tabulated);
        let entries = vec![Entry::name(value), of_slope.into(), of_diameter.into(), of_flow.into()];
        let tone = if value == work.value(c) { Tone::Water } else { Tone::Plain };
        rows.push(Row { tone, ..Row::new(Subject::None, entries) });
    }
    let mut columns = vec![Column::Words(q::HAZEN_WILLIAMS_C.label())];
    columns.extend([&t::SLOPE_FACTOR, &t::DIAMETER_FACTOR, &t::FLOW_FACTOR].map(Column::Of));
    work.sheet.add_table(Table::new("factors", msg!("tools-factors"), columns, rows));
    work.sheet.add(Block::Prose(msg!("tools-constants")));
}

/// The view that lays the ruler where a lesson's Hazen-Williams slope, or chart reading, was taken.
pub(crate) fn view_of(sheet: &Sheet, cell: CellId) -> Option<View> {
    let slope = &sheet[cell];
    if ![&q::SLOPE, &q::CHART_SLOPE].contains(&slope.quantity) {
        return None;
    }
    let find = |quantity: &Quantity, is_here: &dyn Fn(&Place) -> bool| {
        sheet.cells.iter().find(|other| other.quantity == quantity && is_here(&other.place))
    };
    let in_row = |place: &Place| *place == slope.place;
    let of_pipe = |place: &Place| place.subject() == slope.place.subject();
    let of_all = |place: &Place| place.subject() == Subject::None;
    let flow = Some(find(&q::OPENING_FLOW, &in_row)?.value.abs()).filter(|&flow| flow >= FLOWS.0)?;
    let c = find(&q::HAZEN_WILLIAMS_C, &of_pipe).or(find(&q::HAZEN_WILLIAMS_C, &of_all))?.value;
    let view = View::default()
        .with("q", to_figures(flow, 4))
        .with("d", find(&q::DIAMETER, &of_pipe)?.value)
        .with("c", c);
    Some(match find(&q::CHART_SLOPE, &in_row).zip(find(&q::CHART_C, &of_all)) {
        Some((reading, chart)) => view.with("reading", reading.value).with("reading-c", chart.value),
        None if slope.origin == Origin::Given => view.with("reading", slope.value).with("reading-c", c),
        None => view,
    })
}
