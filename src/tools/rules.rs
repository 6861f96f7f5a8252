//! Rules of thumb: the method of sections, the design flow, the allowance for fittings, and leakage.

use super::calculation::{Calculation, Range};
use super::equivalent::EQUIVALENT_LENGTH;
use super::hazen_williams as hw;
use super::quantities::{self as t, COEFFICIENTS, DIAMETERS, FLOWS, LENGTHS, SLOPES};
use crate::design::losses::with_fittings;
use crate::hydraulics::friction::{loss_over, velocity};
use crate::hydraulics::real::Real;
use crate::units::Unit::*;
use crate::worksheet::block::{Block, Column, Entry, Row, Table, Tone};
use crate::worksheet::{Expr, Item, List, Place, Subject, quantities as q};

/// The diameter and the number of pipes that each row of a section opens with.
const USUAL_CUT: [(f64, f64); 6] =
    [(400.0, 1.0), (300.0, 2.0), (150.0, 4.0), (200.0, 1.0), (250.0, 1.0), (100.0, 1.0)];
const USUAL_PEAK_FACTORS: std::ops::RangeInclusive<f64> = 2.5..=3.0;
const VOLUMES: Range = (0.0, 1e9);

pub(super) fn sections(work: &mut Calculation) {
    work.sheet.add(Block::Prose(msg!("tools-sections-how")));
    let demand = work.input("demand", &t::DEMAND_BEYOND, 210.0, FLOWS);
    let slope = work.input("allowed", &t::ALLOWED_SLOPE, 2.0, SLOPES);
    let c = work.input("cut-c", &q::HAZEN_WILLIAMS_C, 100.0, COEFFICIENTS);
    work.add_fields(&[demand, slope, c]);

    let (count, buttons) = work.row_count("sizes", 3, (1, USUAL_CUT.len()));
    let (mut rows, mut capacities) = (Vec::new(), Vec::new());
    for (number, &(diameter, pipes)) in (1usize..).zip(&USUAL_CUT).take(count) {
        let place = Place::new(Item::Listed(List::Rows, number - 1), msg!("tools-row", number = number));
        let diameter = work.input_at(&place, &format!("cut{number}"), &t::DIAMETER, diameter, DIAMETERS);
        let pipes = work.input_at(&place, &format!("n{number}"), &q::PIPE_COUNT, pipes, (1.0, 1000.0));
        let capacity =
            work.derive_at(&place, &t::CAPACITY, pipes * hw::flow(diameter.expr(), slope.expr(), c.expr()));
        let speed = work.sheet.at(&place).derive(&q::VELOCITY, velocity(capacity / pipes, diameter.expr()));
        let entries = vec![Entry::name(number), diameter.into(), pipes.into(), capacity.into(), speed.into()];
        rows.push(Row::new(Subject::None, entries));
        capacities.push(capacity);
    }
    let rule = Block::Rules(vec![capacities[0]]);
    let total = work.derive(&t::TOTAL_CAPACITY, Expr::sum(capacities));
    rows.push(Row::sum(&[(3, total)]));
    let mut columns = vec![Column::Words(msg!("tools-column-row"))];
    columns.extend([&t::DIAMETER, &q::PIPE_COUNT, &t::CAPACITY, &q::VELOCITY].map(Column::Of));
    work.sheet.add_table(Table::new("cut", msg!("tools-cut-pipes"), columns, rows));

    let mut results = vec![total, work.derive(&t::COVER, (total / demand).convert(One, Percent))];
    let is_short = work.value(total) < work.value(demand);
    if is_short {
        results.push(work.derive(&t::EXTRA_DIAMETER, hw::diameter(demand - total, slope.expr(), c.expr())));
    }
    work.sheet.blocks.extend([buttons, rule, Block::Results(results)]);
    let (tone, verdict) = if is_short {
        (Tone::Warn, msg!("tools-section-short"))
    } else {
        (Tone::Good, msg!("tools-section-enough"))
    };
    work.sheet.add_notice(tone, verdict);
}

pub(super) fn design_flow(work: &mut Calculation) {
    let average = work.input("average", &q::AVERAGE_FLOW, 40.0, FLOWS);
    let factor = work.input("peak", &q::PEAK_FACTOR, 2.5, (1.0, 20.0));
    let fire = work.input("fire", &q::FIRE_FLOW, 30.0, (0.0, FLOWS.1));
    work.add_fields(&[average, factor, fire]);
    let peak = work.derive(&t::PEAK_CASE, factor * average);
    let with_fire = work.derive(&t::FIRE_CASE, average + fire);
    let design = work.derive(&q::DESIGN_FLOW, Expr::max([peak, with_fire]));
    work.sheet.blocks.extend([Block::Steps(vec![peak, with_fire, design]), Block::Results(vec![design])]);
    let fire_governs = work.value(with_fire) > work.value(peak);
    work.sheet.add_notice(
        Tone::Water,
        if fire_governs { msg!("tools-fire-governs") } else { msg!("tools-peak-governs") },
    );
    if !USUAL_PEAK_FACTORS.contains(&work.value(factor)) {
        work.sheet.add_notice(Tone::Warn, msg!("tools-odd-peak-factor"));
    }
    allowance(work);
}

fn allowance(work: &mut Calculation) {
    work.sheet.add_section(q::FITTINGS.label(), msg!("tools-allowance-about"));
    let length = work.input("laid", &q::LENGTH, 1000.0, LENGTHS);
    let share = work.input("fittings", &q::FITTINGS, 10.0, (0.0, 100.0));
    let slope = work.input("friction", &q::SLOPE, 2.5, SLOPES);
    work.add_fields(&[length, share, slope]);
    let longer = work.derive(&EQUIVALENT_LENGTH, with_fittings(length.expr(), share.expr()));
    let loss = work.derive(&q::PIPE_LOSS, loss_over(longer.expr(), slope.expr()));
    work.sheet.add(Block::Steps(vec![longer, loss]));
}

pub(super) fn leakage(work: &mut Calculation) {
    let produced = work.input("produced", &t::PRODUCED, 1000.0, (0.001, VOLUMES.1));
    let consumed = work.input("consumed", &t::CONSUMED, 800.0, VOLUMES);
    work.add_fields(&[produced, consumed]);
    if work.value(consumed) > work.value(produced) {
        return work.sheet.add_notice(Tone::Bad, msg!("tools-consumed-more"));
    }
    let leaked = work.derive(&t::LEAKAGE, produced - consumed);
    let share = work.derive(&t::LEAKAGE_SHARE, (leaked / produced).convert(One, Percent));
    let litres = leaked.expr().convert(CubicMetresPerDay, LitresPerDay);
    let flow = work.derive(&t::LEAKAGE_FLOW, litres.convert(LitresPerDay, LitresPerSecond));
    work.sheet.blocks.extend([
        Block::Steps(vec![leaked, share, flow]),
        Block::Results(vec![leaked, share]),
        Block::Prose(msg!("tools-leakage-meters")),
    ]);
}
