//! The working of equivalent pipes: in series, in parallel, and many small ones for one large.

use super::calculation::Calculation;
use super::equivalent::{self as e, Powers};
use super::quantities::{self as t, DIAMETERS, LENGTHS};
use crate::hydraulics::real::Real;
use crate::units::Dimension;
use crate::units::Unit;
use crate::worksheet::block::{Block, Column, Control, Entry, Row, Table, Tone};
use crate::worksheet::figure::{Chart, Mark, Side};
use crate::worksheet::{CellId, Expr, Place, Quantity, quantities as q};

/// The length and diameter that each row opens with.
const USUAL: [(f64, f64); 5] =
    [(300.0, 300.0), (500.0, 200.0), (400.0, 250.0), (200.0, 150.0), (200.0, 150.0)];

/// A row's place, length and diameter.
type Pipe = (Place, CellId, CellId);

pub(super) fn write(work: &mut Calculation) {
    let layouts = [("series", msg!("tools-series")), ("parallel", msg!("tools-parallel"))];
    let (layout, layout_tabs) = work.choose("joined", msg!("tools-joined"), &layouts);
    let laws = [("hazen-williams", msg!("tools-hazen-williams")), ("darcy", msg!("tools-darcy"))];
    let (law, law_tabs) = work.choose("powers", msg!("tools-law"), &laws);
    let powers = [Powers::HAZEN_WILLIAMS, Powers::DARCY][law];
    work.sheet.add(Block::Controls(vec![Control::Tabs(layout_tabs), Control::Tabs(law_tabs)]));

    let (count, buttons) = work.row_count("pipes", 3, (2, USUAL.len()));
    let mut pipes = Vec::new();
    for (row, &(length, diameter)) in USUAL.iter().enumerate().take(count) {
        let place = Place::numbered_pipe(row);
        let length = work.input_at(&place, &format!("l{}", row + 1), &q::LENGTH, length, LENGTHS);
        let diameter = work.input_at(&place, &format!("d{}", row + 1), &q::DIAMETER, diameter, DIAMETERS);
        pipes.push((place, length, diameter));
    }
    let equivalent = if layout == 0 {
        series(work, &pipes, powers, buttons)
    } else {
        parallel(work, &pipes, powers, buttons)
    };
    sketch(work, &pipes, equivalent, layout == 0);
    small_pipes(work);
}

fn formulas(pipes: &[Pipe]) -> Vec<(Expr, Expr)> {
    pipes.iter().map(|(_, length, diameter)| (length.expr(), diameter.expr())).collect()
}

/// Each column of results is a quantity with its cell for each pipe.
fn add_table(
    work: &mut Calculation,
    pipes: &[Pipe],
    results: &[(&'static Quantity, Vec<CellId>)],
    buttons: Block,
) {
    let mut columns =
        vec![Column::Words(msg!("column-pipe")), Column::Of(&q::LENGTH), Column::Of(&q::DIAMETER)];
    columns.extend(results.iter().map(|(quantity, _)| Column::Of(quantity)));
    let row = |(row, (place, length, diameter)): (usize, &Pipe)| {
        let mut entries = vec![Entry::name(row + 1), (*length).into(), (*diameter).into()];
        entries.extend(results.iter().map(|(_, cells)| Entry::Cell(cells[row])));
        Row::new(place.subject(), entries)
    };
    work.sheet.add_table(Table::new(
        "pipes",
        msg!("tools-pipes"),
        columns,
        pipes.iter().enumerate().map(row).collect(),
    ));
    work.sheet.add(buttons);
}

/// Gives the length and diameter of the equivalent pipe.
fn series(work: &mut Calculation, pipes: &[Pipe], powers: Powers, buttons: Block) -> (CellId, CellId) {
    work.sheet.add(Block::Prose(msg!("tools-series-about")));
    let diameter = work.input("de", &e::EQUIVALENT_DIAMETER, 250.0, DIAMETERS);
    let (mut parts, mut shares) = (Vec::new(), Vec::new());
    for (place, length, own) in pipes {
        let formula = powers.length_at(length.expr(), own.expr(), diameter.expr());
        parts.push(work.derive_at(place, &e::EQUIVALENT_LENGTH, formula));
    }
    let length = work.derive(&e::EQUIVALENT_LENGTH, Expr::sum(parts.clone()));
    for ((place, ..), &part) in pipes.iter().zip(&parts) {
        shares.push(
            work.sheet.at(place).derive(&t::LOSS_SHARE, (part / length).convert(Unit::One, Unit::Percent)),
        );
    }
    let whole = work.derive(&t::TOTAL_LENGTH, Expr::sum(pipes.iter().map(|pipe| pipe.1)));
    let uniform = work.derive(&t::SERIES_DIAMETER, powers.series_diameter(&formulas(pipes), whole.expr()));
    let rule = Block::Rules(vec![parts[0]]);
    add_table(work, pipes, &[(&e::EQUIVALENT_LENGTH, parts), (&t::LOSS_SHARE, shares)], buttons);
    work.add_fields(&[diameter]);
    work.sheet.blocks.extend([rule, Block::Results(vec![length, uniform])]);
    (length, diameter)
}

fn parallel(work: &mut Calculation, pipes: &[Pipe], powers: Powers, buttons: Block) -> (CellId, CellId) {
    work.sheet.add(Block::Prose(msg!("tools-parallel-about")));
    let length = work.input("le", &e::EQUIVALENT_LENGTH, 400.0, LENGTHS);
    let capacities =
        formulas(pipes).into_iter().map(|(own_length, own)| powers.capacity(own_length, own, length.expr()));
    let diameter = work.derive(&e::EQUIVALENT_DIAMETER, powers.diameter_with(Expr::sum(capacities)));
    let mut shares = Vec::new();
    for (place, own_length, own) in pipes {
        let share = powers.root_of_flow((*own / diameter).pow(powers.diameter) * (length / *own_length));
        shares.push(work.sheet.at(place).derive(&t::FLOW_SHARE, share.convert(Unit::One, Unit::Percent)));
    }
    add_table(work, pipes, &[(&t::FLOW_SHARE, shares)], buttons);
    work.add_fields(&[length]);
    work.sheet.blocks.extend([Block::Rules(vec![diameter]), Block::Results(vec![diameter])]);
    (length, diameter)
}

/// The pipes above and their equivalent below, with the diameters in proportion.
fn sketch(work: &mut Calculation, pipes: &[Pipe], equivalent: (CellId, CellId), in_series: bool) {
    const WIDTH: f64 = 100.0;
    const PITCH: f64 = 17.0;
    let widest = pipes.iter().fold(work.value(equivalent.1), |most, pipe| most.max(work.value(pipe.2)));
    let mut marks = Vec::new();
    let mut draw = |tone, (left, right): (f64, f64), level: f64, diameter, name| {
        let half = 4.0 * work.value(diameter) / widest;
        let (low, high) = (level - half, level + half);
        marks.extend([
            Mark::rectangle(tone, (left, low), (right, high)),
            Mark::Line(tone, vec![(left, low), (right, low), (right, high), (left, high), (left, low)]),
            Mark::Label(tone, (left.midpoint(right), high), Side::Above, name),
        ]);
    };
    let size = |length: CellId, diameter: CellId| {
        msg!(
            "tools-pipe-size",
            length = work.sheet[length].arg(),
            diameter = work.sheet[diameter].arg(),
            length_unit = Dimension::Length,
            bore_unit = Dimension::Bore
        )
        .into()
    };
    let share = WIDTH / pipes.len() as f64;
    for (row, &(_, length, diameter)) in pipes.iter().enumerate() {
        if in_series {
            draw(
                Tone::Water,
                (share * row as f64, share * (row + 1) as f64),
                0.0,
                diameter,
                (row + 1).into(),
            );
        } else {
            draw(Tone::Water, (8.0, WIDTH - 8.0), -PITCH * row as f64, diameter, size(length, diameter));
        }
    }
    let last = if in_series { 0.0 } else { -PITCH * (pipes.len() - 1) as f64 };
    let below = last - 1.6 * PITCH;
    draw(Tone::Ground, (0.0, WIDTH), below, equivalent.1, size(equivalent.0, equivalent.1));
    for (end, header, mouth) in [(-4.0, 2.0, 8.0), (WIDTH + 4.0, WIDTH - 2.0, WIDTH - 8.0)] {
        for row in (0..pipes.len()).filter(|_| !in_series) {
            let level = -PITCH * row as f64;
            let path = vec![(end, last / 2.0), (header, last / 2.0), (header, level), (mouth, level)];
            marks.push(Mark::Line(Tone::Water, path));
        }
    }
    let legend = vec![(Tone::Water, msg!("tools-pipes")), (Tone::Ground, msg!("tools-equivalent-pipe"))];
    let chart = Chart::sketch((-6.0, WIDTH + 6.0), (below - 8.0, 14.0), marks);
    work.sheet.set_figure(chart.figure("equivalent", msg!("tools-equivalent-sketch"), legend));
}

fn small_pipes(work: &mut Calculation) {
    work.sheet.add_section(msg!("tools-small-pipes"), msg!("tools-small-pipes-about"));
    let large = work.input("large", &e::LARGE_DIAMETER, 400.0, DIAMETERS);
    let small = work.input("small", &e::SMALL_DIAMETER, 200.0, DIAMETERS);
    work.add_fields(&[large, small]);
    let count = work.derive(&e::SMALL_PIPES, e::small_pipes(large.expr(), small.expr()));
    let whole = work.sheet.whole().derive(&t::WHOLE_PIPES, count.expr().round_up());
    work.sheet.add(Block::Steps(vec![count, whole]));
    if work.value(small) > work.value(large) {
        work.sheet.add_notice(Tone::Warn, msg!("tools-small-is-larger"));
    }
}
