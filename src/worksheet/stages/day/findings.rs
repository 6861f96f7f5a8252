//! What the day came to: its worst moment, and whatever ran dry, spilled or was not delivered.

use super::{Look, WORST};
use crate::design::day::OwnTank;
use crate::design::pressures::Verdict;
use crate::hydraulics::period::{HOUR, Struck};
use crate::text::{Amount, Message};
use crate::units::Dimension;
use crate::worksheet::Sheet;
use crate::worksheet::block::*;

/// A smaller volume would be shown as nothing.
pub(super) const TRACE_M3: f64 = 0.005;

fn volume(volume: f64) -> Amount {
    Dimension::Volume.of(volume).to(2)
}

/// A button that shows the network at a time, which the address calls `hour`.
fn show(look: Look, time_s: u64, hour: impl ToString) -> Option<Action> {
    let label = msg!("day-show-time", time = look.setup.clock(time_s));
    Some(Action { label, effect: Effect::show("hour", hour).then(Effect::LookAtDrawing) })
}

/// A notice, with a button that shows the first whole hour from its time on.
fn notice_at(look: Look, words: Message, time_s: u64) -> Block {
    let hour = time_s.div_ceil(HOUR);
    Block::Notice(Tone::Warn, words.with("time", look.setup.clock(time_s)), show(look, hour * HOUR, hour))
}

pub(super) fn write(sheet: &mut Sheet, look: Look) {
    sheet.add(Block::Heading(msg!("day-findings")));
    if look.setup.script.incidents.iter().any(|incident| incident.from_s >= look.setup.script.duration_s) {
        sheet.add_notice(Tone::Warn, msg!("day-mishap-too-late"));
    }
    let (record, happenings) = (look.record, &look.record.happenings);
    let (undelivered, spilled) = (record.total(|hour| hour.undelivered), happenings.spilled_m3);
    let (nodes, links) = (&|node| look.node_name(node), &|link| look.design.name_in_run(link, false));
    let struck = |struck: &Struck, names: &dyn Fn(usize) -> String, words: Message| {
        Some(notice_at(look, words.with("names", struck.names(names)), struck.first_s?))
    };
    let has_one_tank = look.setup.script.operation.tanks.len() == 1;
    let keeps_fire_reserve = look.setup.own_tank.is_some_and(|tank| {
        let time_s = happenings.emptied.first_s.unwrap_or(0);
        tank.layers.fire > 0.0 && record.moment_at(time_s).contents[0] > TRACE_M3
    });
    let dry = match () {
        () if keeps_fire_reserve => msg!("day-dry-to-reserve"),
        () if has_one_tank => msg!("day-dry"),
        () => msg!("day-tanks-dry"),
    };
    let spills = if has_one_tank { msg!("day-spills") } else { msg!("day-tanks-spill") };
    let short = msg!(
        "day-short",
        volume = volume(undelivered),
        asked = volume(record.total(|it| it.asked + it.asked_by_fire))
    );
    let troubles = [
        struck(&happenings.emptied, nodes, dry),
        struck(&happenings.spilling, nodes, spills.with("volume", volume(spilled)))
            .filter(|_| spilled > TRACE_M3),
        struck(&happenings.short_of_water, nodes, short).filter(|_| undelivered > TRACE_M3),
        struck(&happenings.unmet_valves, links, msg!("day-unmet-valves")),
        happenings.controls_hunt_s.map(|_| Block::Notice(Tone::Warn, msg!("inp-controls-hunt"), None)),
    ];
    if record.total(|hour| hour.asked + hour.asked_by_fire) == 0.0 {
        sheet.add_notice(Tone::Warn, msg!("day-nothing-drawn"));
    } else if troubles.iter().all(Option::is_none) {
        sheet.add_notice(
            Tone::Good,
            if look.tank.is_some() { msg!("day-lasts") } else { msg!("day-all-delivered") },
        );
    }
    let mut offered = Vec::new();
    for mut notice in troubles.into_iter().flatten().chain(worst(look)).chain(too_high(look)) {
        // One button for each hour is enough.
        if let Block::Notice(.., action) = &mut notice {
            action.take_if(|action| offered.contains(&action.label));
            offered.extend(action.iter().map(|action| action.label.clone()));
        }
        sheet.add(notice);
    }
    if let Some(tank) = look.setup.own_tank {
        reserves(sheet, look, tank);
        other_peak(sheet, tank);
    }
}

fn worst(look: Look) -> Option<Block> {
    let (worst, limits) = (look.record.worst?, look.network.limits);
    let (tone, words) = match limits.judge_pressure(worst.pressure_m) {
        _ if worst.pressure_m == 0.0 => (Tone::Warn, msg!("day-worst-dry")),
        Verdict::Low => (Tone::Warn, msg!("day-worst-low")),
        _ => (Tone::Good, msg!("day-worst-enough")),
    };
    let words = words
        .with("node", look.node_name(worst.node))
        .with("pressure", Dimension::Pressure.of(worst.pressure_m).to(2))
        .with("limit", Dimension::Pressure.of(limits.required_pressure()).to(2));
    let words = words.with("time", look.setup.clock(worst.time_s));
    Some(Block::Notice(tone, words, show(look, worst.time_s, WORST)))
}

fn too_high(look: Look) -> Option<Block> {
    let (highest, limits) = (look.record.highest?, look.network.limits);
    let words = msg!(
        "day-too-high",
        node = look.node_name(highest.node),
        pressure = Dimension::Pressure.of(highest.pressure_m).to(2),
        limit = Dimension::Pressure.of(limits.most_pressure_m).to(2)
    );
    (limits.judge_pressure(highest.pressure_m) == Verdict::High)
        .then(|| notice_at(look, words, highest.time_s))
}

fn reserves(sheet: &mut Sheet, look: Look, tank: OwnTank) {
    let spent = look.record.spent_of(tank.layers);
    if spent.fire > TRACE_M3 {
        let words = msg!("day-fire-spent", spent = volume(spent.fire), size = volume(tank.layers.fire));
        sheet.add_notice(Tone::Water, words);
    }
    if spent.emergency > TRACE_M3 {
        let words = msg!(
            "day-emergency-spent",
            spent = volume(spent.emergency),
            size = volume(tank.layers.emergency)
        );
        sheet.add_notice(Tone::Water, words);
    }
    if let Some(lost) = look.record.lost_from(0).filter(|&lost| lost > TRACE_M3) {
        sheet.add_notice(Tone::Water, msg!("day-ends-lower", volume = volume(lost)));
    }
}

/// Why the day's pressures are not those of the design hour.
fn other_peak(sheet: &mut Sheet, tank: OwnTank) {
    if tank.is_off_its_design_flow() {
        let flow = |flow: f64| Dimension::Flow.of(flow).to(2);
        let words =
            msg!("day-other-peak", busiest = flow(tank.busiest_lps), design = flow(tank.design_flow_lps));
        sheet.add_notice(Tone::Water, words);
    }
}
