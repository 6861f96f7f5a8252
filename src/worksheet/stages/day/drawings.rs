//! The network and the tank at an hour of the day.

use super::Look;
use crate::design::Outcome;
use crate::design::day::{Layers, Moment};
use crate::design::periods::end_on_clock;
use crate::design::project::Mishap;
use crate::hydraulics::graph::Point;
use crate::hydraulics::period::HOUR;
use crate::hydraulics::real::Real;
use crate::text::{Arg, Message};
use crate::units::Dimension;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::{Chart, Figure, Map, Mark, Side};
use crate::worksheet::stages::pressures::{band_legend, banded};
use crate::worksheet::stages::tank_sketches::{EMERGENCY, FIRE, volume_label, walls, water};

// The sketch's own measures: the tank stands on the left, and its day runs to the right.
const TANK_SIDES: Point = (0.9, 5.4);
pub(crate) const DAY_SIDES: Point = (7.0, 19.0);
const RIM: f64 = 7.0;
/// Between the lines that mark the mishaps.
const LINE_PITCH: f64 = 1.15;
/// A legend or a lab would show a smaller volume as nothing.
pub(crate) const LEAST_SHOWN_M3: f64 = 0.05;

/// What a slide or a step of the guide shows beside one of the day's notices.
pub(crate) fn beside_notice(look: Look, notice: &Message) -> Option<Figure> {
    let happenings = &look.record.happenings;
    let from_s = match &*notice.id {
        id if id.starts_with("day-worst") => return map(look.at_worst()).ok(),
        "day-dry" | "day-dry-to-reserve" => happenings.emptied.first_s,
        "day-spills" => happenings.spilling.first_s,
        "day-short" => happenings.short_of_water.first_s,
        _ => None,
    };
    tank(from_s.map_or(look, |from_s| look.in_hour(from_s.div_ceil(HOUR) as usize)))
}

pub(crate) fn map(look: Look) -> Outcome<Figure> {
    let ((now_s, now), model, limits) = (look.now(), &look.setup.script.model, look.network.limits);
    let mut map = Map::of(look.network, look.design.graph()?).with_flows(&now.flows_lps);
    for (node, at) in map.nodes.iter_mut().enumerate().filter(|(_, at)| !at.is_source) {
        let pressure = Dimension::Pressure.of(now.pressure(model, node)).to(1);
        (at.tone, at.label) = match now.heads_m[node] {
            Some(_) => banded(pressure, limits.required_pressure(), limits.most_pressure_m),
            None => (Tone::Bad, Some("×".into())),
        };
    }
    for (pipe, at) in map.pipes.iter_mut().enumerate() {
        at.closed = now.closed_links.binary_search(&pipe).is_ok();
        if at.closed || now.flows_lps[pipe] == 0.0 {
            (at.tone, at.flow, at.label) = (Tone::Faint, None, None);
        }
    }
    let caption = msg!(
        "day-map",
        time = look.setup.clock(now_s),
        pressure_unit = Dimension::Pressure,
        flow_unit = Dimension::Flow
    );
    Ok(Figure { legend: band_legend(), ..map.figure(caption) })
}

impl Mishap {
    pub(super) fn title(self) -> Message {
        match self {
            Self::Fire => msg!("day-fire"),
            Self::Closure => msg!("day-closure"),
            Self::PowerCut => msg!("day-power-cut"),
        }
    }

    pub(super) fn tone(self) -> Tone {
        match self {
            Self::Fire => FIRE,
            Self::Closure => Tone::Loop(2),
            Self::PowerCut => Tone::Plain,
        }
    }
}

impl Look<'_> {
    /// Those that fall within the run, from and to in seconds.
    pub(super) fn mishaps(&self) -> Vec<(Mishap, u64, u64)> {
        let spell = |mishap| {
            let (from_s, to_s) = self.setup.times_of(self.design.project.day.spell(mishap)?);
            Some((mishap, from_s, to_s.min(self.setup.script.duration_s))).filter(|it| it.1 < it.2)
        };
        Mishap::ALL.into_iter().filter_map(spell).collect()
    }

    fn across(&self, time_s: u64) -> f64 {
        DAY_SIDES.0 + (DAY_SIDES.1 - DAY_SIDES.0) * (time_s as f64).ratio(self.setup.script.duration_s as f64)
    }
}

/// The tank with its layers, beside the same layers through the whole run. Heights stand for volumes.
pub(crate) fn tank(look: Look) -> Option<Figure> {
    let (index, record, now_s) = (look.tank?, look.record, look.now().0);
    let (shape, own) =
        (&look.setup.script.operation.tanks[index], look.setup.own_tank.map(|tank| tank.layers));
    let (floor, full) = (shape.volume_at(shape.min_depth_m.min(0.0)), shape.volume_at(shape.max_depth_m));
    let height = |volume: f64| RIM * volume.ratio(full - floor);
    let layers = |moment: &Moment| {
        own.unwrap_or_default().holding(moment.contents[index] - floor, moment.spent_on_fire)
    };
    // From the floor up.
    let edges = |moment: &Moment| {
        let Layers { fire, emergency, balancing } = layers(moment);
        [0.0, fire, fire + emergency, fire + emergency + balancing].map(height)
    };
    let curve = |edge: usize| record.moments.iter().map(move |at| (look.across(at.time_s), edges(at)[edge]));
    let now = record.moment_at(now_s);
    let ((left, right), here) = (TANK_SIDES, (look.across(now_s), edges(now)[3]));

    let (held, sizes) = (layers(now), own.unwrap_or(Layers { balancing: full - floor, ..Layers::default() }));
    let has_spare_room =
        look.setup.own_tank.is_some_and(|tank| sizes.balancing > tank.needed_m3 + LEAST_SHOWN_M3);
    let top_layer = if has_spare_room { msg!("day-balancing-and-spare").into() } else { "V₁".into() };
    let parts = [
        (FIRE, Arg::from("V₂"), held.fire, sizes.fire),
        (EMERGENCY, "V₃".into(), held.emergency, sizes.emergency),
        (Tone::Water, top_layer, held.balancing, sizes.balancing),
    ];
    let (mut marks, mut legend) = (Vec::new(), Vec::new());
    for (edge, (tone, name, held, size)) in
        parts.into_iter().enumerate().filter(|(_, part)| part.3 >= LEAST_SHOWN_M3)
    {
        marks.push(Mark::Area(tone, curve(edge + 1).chain(curve(edge).rev()).collect()));
        marks.push(Mark::Thin(tone, curve(edge + 1).collect()));
        marks.extend(water(tone, (left, edges(now)[edge]), (right, edges(now)[edge + 1])));
        let words =
            msg!("day-layer", name = name, held = volume_label(held).bare(), size = volume_label(size));
        legend.splice(..0, own.map(|_| (tone, words)));
    }
    let depth = Dimension::TankSize.of(shape.depth_at(now.contents[index])).to(2);
    marks.extend([
        Mark::Thin(Tone::Faint, vec![(DAY_SIDES.0, 0.0), (DAY_SIDES.1, 0.0)]),
        Mark::Thin(Tone::Faint, vec![(right, RIM), (DAY_SIDES.1, RIM)]),
        walls((left, 0.0), (right, RIM + 0.3)),
        Mark::Line(Tone::Water, curve(3).collect()),
        Mark::Dashed(Tone::Faint, vec![(right, here.1), here, (here.0, 0.0)]),
        Mark::Dots(Tone::Plain, vec![here]),
        Mark::label(Tone::Plain, (left.midpoint(right), 0.0), Side::Below, depth),
    ]);
    marks.extend(ticks(look));
    let mishaps = look.mishaps();
    for (line, &(mishap, from_s, to_s)) in mishaps.iter().enumerate() {
        let (from, to, y) = (look.across(from_s), look.across(to_s), RIM + 0.6 + LINE_PITCH * line as f64);
        let (at, side) =
            if from - DAY_SIDES.0 > DAY_SIDES.1 - to { (from, Side::Left) } else { (to, Side::Right) };
        marks.extend([
            Mark::Line(mishap.tone(), vec![(from, y), (to, y)]),
            Mark::Thin(mishap.tone(), vec![(from, 0.0), (from, RIM)]),
            Mark::Thin(mishap.tone(), vec![(to, 0.0), (to, RIM)]),
            Mark::label(mishap.tone(), (at, y), side, mishap.title()),
        ]);
    }
    let caption = msg!(
        "day-tank-sketch",
        tank = look.node_name(shape.node),
        time = look.setup.clock(now_s),
        content = volume_label(held.total()),
        size = volume_label(sizes.total()),
        depth = depth
    );
    let top = RIM + 0.7 + LINE_PITCH * mishaps.len() as f64;
    Some(Chart::sketch((0.0, 20.2), (-1.6, top), marks).figure("day-tank", caption, legend))
}

/// The clock's hours in a day, and the hours since the start in a longer run.
fn ticks(look: Look) -> impl Iterator<Item = Mark> {
    let (hours, start) = (look.setup.hours(), look.setup.start_hour());
    let every = if hours <= 24 { hours.div_ceil(4) } else { hours.div_ceil(4).next_multiple_of(12) };
    (0..=hours).step_by(every).map(move |hour| {
        let shown: Arg = match hours {
            ..=24 => end_on_clock(start + hour as f64).round_to(2).into(),
            _ => Dimension::Time.of(hour as f64).into(),
        };
        Mark::label(Tone::Faint, (look.across(hour as u64 * HOUR), 0.0), Side::Below, shown)
    })
}
