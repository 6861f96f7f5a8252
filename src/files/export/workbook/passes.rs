//! The Hardy Cross tab: free flows, continuity, then every pass, all chained by formulas.

use super::formula::{Case, Relation};
use super::{Book, Part, Tab};
use crate::design::losses::{SAME_FLOW, reading_factor};
use crate::design::project::{Law, Network, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::friction::{LAMINAR_BELOW, TURBULENT_ABOVE, colebrook_step, swamee_jain};
use crate::hydraulics::hardy_cross::{Order, correction};
use crate::hydraulics::real::Real;
use crate::worksheet::block::{Column, Entry, Row, Table};
use crate::worksheet::stages::loop_tables::{LoopTable, Passes};
use crate::worksheet::{CellId, Expr, Origin, Place, Quantity, Sheet, Subject, View, quantities as q};

crate::quantities! {
    LAST_CORRECTION: "q-last-correction", "max|Δ|", LitresPerSecond, 4;
}

/// The passes stop at about this many rows.
const MOST_ROWS: usize = 12_000;
const LEAST_SPARE_PASSES: usize = 3;
/// From Swamee and Jain's value, this many steps solve Colebrook's equation to about seven figures.
const COLEBROOK_STEPS: usize = 7;

/// A chart reading, as cells that the teacher may change.
struct Reading {
    /// Counted from 0.
    pass: usize,
    pipe: usize,
    flow: CellId,
    diameter: CellId,
    slope: CellId,
}

pub(super) fn add(book: &mut Book, design: &Design) -> Outcome<()> {
    let (network, balancing) = (design.network()?, design.balancing()?);
    // Another assumption may take longer to converge, so there are passes to spare. They are written
    // with the formula throughout, and each reading is then laid over it.
    let longer = design.edited(&|project| {
        project
            .network
            .iter_mut()
            .for_each(|network| (network.chart.ignored, network.method.tolerance) = (true, 1e-9))
    })?;
    let rows: usize = balancing.loops.iter().map(|circuit| circuit.legs.len() + 4).sum();
    let needed = balancing.run.passes.len();
    let count = (needed + LEAST_SPARE_PASSES.max(needed / 2)).min(MOST_ROWS / rows.max(1)).max(1);

    let (opening, assumed) = distribution(book, design);
    let first_cell = book.sheet.cells.len();
    let mut passes = Passes::start(&mut book.sheet, &longer, 0)?;
    for (held, cell) in passes.flows.iter_mut().zip(assumed) {
        held.cell = cell.unwrap_or(held.cell);
    }
    let (readings, readings_table) = readings(&mut book.sheet, network);
    let (mut tables, mut corrections) = (Vec::new(), Vec::new());
    for pass in 0..count {
        let start = book.sheet.cells.len();
        let written = passes.write_pass(&mut book.sheet);
        if written.is_empty() {
            break;
        }
        let rewriter = Rewriter { network, passes: &passes, first_cell };
        rewriter.rows(book, start, pass, &readings);
        rewriter.corrections(book, &written);
        corrections = written.iter().map(|written| written.correction.expr().abs()).collect();
        tables.extend(written.into_iter().map(|written| Part::Table(written.table)));
    }

    let mut parts = vec![Part::Note(msg!("workbook-passes-note"))];
    parts.extend(
        (count < needed).then(|| Part::Note(msg!("workbook-passes-cut", written = count, needed = needed))),
    );
    let mut opening = opening.into_iter().map(Part::Table).collect::<Vec<_>>();
    let continuity = opening.pop();
    parts.extend(opening);
    parts.push(Part::Table(Rewriter { network, passes: &passes, first_cell }.pipes(&mut book.sheet)));
    if !corrections.is_empty() {
        parts.push(Part::Lines(vec![book.sheet.whole().derive(&LAST_CORRECTION, Expr::max(corrections))]));
    }
    parts.extend(continuity.into_iter().chain(tables));
    book.tabs.push(Tab { name: msg!("workbook-tab-passes"), parts });
    if !readings.is_empty() {
        let parts = vec![Part::Note(msg!("workbook-readings-note")), Part::Table(readings_table)];
        book.tabs.push(Tab { name: msg!("workbook-tab-readings"), parts });
    }
    Ok(())
}

/// The tables of free flows and of continuity, and each pipe's assumed flow in them.
fn distribution(book: &mut Book, design: &Design) -> (Vec<Table>, Vec<Option<CellId>>) {
    book.sheet = Sheet::of(design, Stage::Distribution, &View::default());
    let mut assumed = vec![None; design.network().map_or(0, |network| network.pipes.len())];
    for (id, cell) in book.sheet.cells.iter_mut().enumerate() {
        match cell.place.subject {
            Subject::Pipe(pipe) if cell.quantity == &q::ASSUMED_FLOW => assumed[pipe] = Some(CellId(id)),
            _ if cell.quantity == &q::DEMAND => cell.origin = Origin::Given,
            _ => {}
        }
    }
    let tables =
        book.sheet.tables().filter(|table| ["free-flows", "distribution"].contains(&table.key.as_str()));
    (tables.map(|table| (**table).clone()).collect(), assumed)
}

fn readings(sheet: &mut Sheet, network: &Network) -> (Vec<Reading>, Table) {
    let (mut readings, mut rows) = (Vec::new(), Vec::new());
    for reading in network.chart.readings.iter().filter(|_| network.uses_readings()) {
        let Some((pipe, pass)) = network.pipe_named(&reading.pipe).zip(reading.pass.checked_sub(1)) else {
            continue;
        };
        let mut at = sheet.at(&Place::named("reading", &reading.pipe));
        let (flow, diameter) =
            (at.given(&q::OPENING_FLOW, reading.flow_lps), at.given(&q::DIAMETER, reading.diameter_mm));
        let slope = at.given(&q::CHART_SLOPE, reading.slope);
        readings.push(Reading { pass, pipe, flow, diameter, slope });
        rows.push(Row::new(
            Subject::None,
            vec![
                Entry::name(&reading.pipe),
                Entry::name(reading.pass),
                flow.into(),
                diameter.into(),
                slope.into(),
            ],
        ));
    }
    let words = [msg!("column-pipe"), msg!("column-pass")].map(Column::Words);
    let columns =
        words.into_iter().chain([&q::OPENING_FLOW, &q::DIAMETER, &q::SLOPE].map(Column::Brief)).collect();
    (readings, Table::new("readings", msg!("workbook-tab-readings"), columns, rows))
}

/// Turns the choices that a pass made in code into cases, which a spreadsheet makes again.
struct Rewriter<'a> {
    network: &'a Network,
    passes: &'a Passes<'a>,
    /// Where the passes' cells start.
    first_cell: usize,
}

impl Rewriter<'_> {
    fn own(&self, sheet: &Sheet, quantity: &Quantity, pipe: usize) -> Option<CellId> {
        let is_own = |&id: &CellId| {
            sheet[id].place.subject == Subject::Pipe(pipe)
                && sheet[id].is_field()
                && sheet[id].quantity == quantity
        };
        (self.first_cell..sheet.cells.len()).map(CellId).find(is_own)
    }

    fn own_coefficient(&self, sheet: &Sheet, pipe: usize) -> Option<CellId> {
        let settings = &self.network.friction;
        let has_any = settings.law == Law::GivenK
            || self.network.pipes.iter().any(|pipe| settings.own_coefficient(pipe).is_some());
        has_any.then(|| self.own(sheet, sheet[self.passes.common.coefficient].quantity, pipe)).flatten()
    }

    /// Gives each row from `start` on its friction factor and its readings.
    fn rows(&self, book: &mut Book, start: usize, pass: usize, readings: &[Reading]) {
        let (mut flows, mut reynolds) = (vec![None; self.network.pipes.len()], None);
        for id in (start..book.sheet.cells.len()).map(CellId) {
            let (sheet, cell) = (&book.sheet, &book.sheet[id]);
            let Subject::Pipe(pipe) = cell.place.subject else { continue };
            let diameter = || self.own(sheet, &q::DIAMETER, pipe);
            let coefficient = || self.own_coefficient(sheet, pipe).unwrap_or(self.passes.common.coefficient);
            if cell.quantity == &q::OPENING_FLOW {
                flows[pipe] = Some(id);
            } else if cell.quantity == &q::REYNOLDS {
                reynolds = Some(id);
            } else if cell.quantity == &q::FRICTION_FACTOR
                && let Some((reynolds, diameter)) = reynolds.zip(diameter())
            {
                let (cases, turbulent) =
                    friction_factor(self.network.friction.law, reynolds, coefficient() / diameter);
                book.sheet[id].origin = Origin::Formula(turbulent);
                book.set_cases(id, cases);
            } else if cell.quantity == &q::SLOPE
                && let Some((flow, diameter)) = flows[pipe].zip(diameter())
            {
                let case = |reading: &Reading| Case {
                    tests: vec![
                        ((flow.expr().abs() - reading.flow).abs(), Relation::Below, SAME_FLOW.into()),
                        (diameter.expr(), Relation::Equal, reading.diameter.expr()),
                    ],
                    then: match self.passes.common.chart_c {
                        Some(chart_c) => reading_factor(chart_c.expr(), coefficient().expr()) * reading.slope,
                        None => reading.slope.expr(),
                    },
                };
                let cases = readings
                    .iter()
                    .filter(|reading| (reading.pass, reading.pipe) == (pass, pipe))
                    .map(case)
                    .collect();
                book.set_cases(id, cases);
            }
        }
    }

    /// Each Δ: nothing in a loop that is not the worst, where only the worst is corrected.
    fn corrections(&self, book: &mut Book, written: &[LoopTable]) {
        let sums = |written: &LoopTable| {
            written
                .table
                .rows
                .iter()
                .filter(|row| row.is_sum)
                .flat_map(|row| &row.entries)
                .filter_map(Entry::cell)
                .collect()
        };
        let sums: Vec<Vec<CellId>> = written.iter().map(sums).collect();
        let largest = |loops: &[Vec<CellId>]| {
            Expr::max(loops.iter().flat_map(|sums| sums.first()).map(|loss| loss.expr().abs()))
        };
        for (number, written) in written.iter().enumerate() {
            let (&[loss, ratio], delta) = (&sums[number][..], written.correction) else { continue };
            let mut cases = Vec::new();
            for (others, relation) in
                [(&sums[..number], Relation::AtMost), (&sums[number + 1..], Relation::Below)]
            {
                if self.network.method.order == Order::WorstFirst && !others.is_empty() {
                    cases.push(Case::when(loss.expr().abs(), relation, largest(others), 0.0.into()));
                }
            }
            // Still water has no Σ(h/Q) to divide by, and keeps the first Δ that was found for it.
            let in_still_water = if book.sheet[ratio].value > 0.0 { 0.0 } else { book.sheet[delta].value };
            cases.push(Case::when(ratio.expr(), Relation::Equal, 0.0, in_still_water.into()));
            book.sheet[delta].origin =
                Origin::Formula(correction(loss.expr(), ratio.expr(), self.passes.divisor.expr()));
            book.set_cases(delta, cases);
        }
    }

    /// Each pipe's inputs, beside the flow that it ends with.
    fn pipes(&self, sheet: &mut Sheet) -> Table {
        let mut rows = Vec::new();
        for (place, pipe) in self.network.pipes.iter().enumerate().filter(|(_, pipe)| !pipe.closed) {
            let size = |quantity| {
                self.own(sheet, quantity, place).filter(|_| self.network.friction.law != Law::GivenK).into()
            };
            let ends = msg!("from-to", from = &pipe.from, to = &pipe.to);
            let mut entries = vec![
                Entry::name(&pipe.id),
                Entry::name(ends),
                size(&q::LENGTH),
                size(&q::DIAMETER),
                self.own_coefficient(sheet, place).into(),
            ];
            entries.push(
                sheet
                    .at(&Place::pipe(self.network, place))
                    .derive(&q::FINAL_FLOW, self.passes.flows[place].along(1.0))
                    .into(),
            );
            rows.push(Row::new(Subject::Pipe(place), entries));
        }
        let words = [msg!("column-pipe"), msg!("column-from-to")].map(Column::Words);
        let quantities =
            [&q::LENGTH, &q::DIAMETER, sheet[self.passes.common.coefficient].quantity, &q::FINAL_FLOW];
        Table::new(
            "pipes",
            msg!("workbook-pipes"),
            words.into_iter().chain(quantities.map(Column::Of)).collect(),
            rows,
        )
    }
}

/// Darcy's f as `friction::darcy_factor` finds it: the laminar and transitional cases, then the turbulent formula.
fn friction_factor(law: Law, reynolds: CellId, relative_roughness: Expr) -> (Vec<Case>, Expr) {
    let turbulent = |reynolds: Expr, steps: usize| {
        let start = swamee_jain(reynolds.clone(), relative_roughness.clone());
        (0..steps).fold(start, |guess, _| colebrook_step(guess, reynolds.clone(), relative_roughness.clone()))
    };
    let low = 64.0 / LAMINAR_BELOW;
    let between = (turbulent(TURBULENT_ABOVE.into(), COLEBROOK_STEPS) - low) * (reynolds - LAMINAR_BELOW)
        / (TURBULENT_ABOVE - LAMINAR_BELOW)
        + low;
    let cases = vec![
        Case::when(reynolds.expr(), Relation::AtMost, LAMINAR_BELOW, Expr::from(64.0).ratio(reynolds)),
        Case::when(reynolds.expr(), Relation::Below, TURBULENT_ABOVE, between),
    ];
    (cases, turbulent(reynolds.expr(), if law == Law::Colebrook { COLEBROOK_STEPS } else { 0 }))
}
