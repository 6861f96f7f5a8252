//! Pictures of the tank: through the day, beside others, in its three parts, and in section.

use crate::design::periods::end_on_clock;
use crate::design::storage::Volumes;
use crate::design::tank::Trial;
use crate::hydraulics::graph::Point;
use crate::text::{Amount, Message};
use crate::units::Dimension;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::{Chart, Figure, Mark, Side};

pub(super) const FIRE: Tone = Tone::Loop(1);
pub(super) const EMERGENCY: Tone = Tone::Loop(3);

pub(crate) fn walls((left, bottom): Point, (right, top): Point) -> Mark {
    Mark::Line(Tone::Plain, vec![(left, top), (left, bottom), (right, bottom), (right, top)])
}

pub(crate) fn water(tone: Tone, (left, bottom): Point, (right, top): Point) -> [Mark; 2] {
    [Mark::rectangle(tone, (left, bottom), (right, top)), Mark::Thin(tone, vec![(left, top), (right, top)])]
}

fn share(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}

pub(super) fn volume_label(volume: f64) -> Amount {
    Dimension::Volume.of(volume).to(1)
}

/// The sketch's caption gives the unit.
fn size_label(size: f64) -> Amount {
    Dimension::TankSize.of(size).to(2).bare()
}

/// The tank at an hour, beside the curve of its content through the day.
pub(super) fn at_hour(volumes: &Volumes, hour: f64) -> Figure {
    let day = &volumes.day;
    let level = |hour: f64| 1.0 + 5.0 * share(day.content_at(hour), day.balancing_volume());
    let on_curve = |hour: f64| (9.0 + (hour - day.start()) * 10.0 / 24.0, level(hour));
    let curve: Vec<Point> =
        [day.start()].into_iter().chain(day.slots.iter().map(|slot| slot.to)).map(on_curve).collect();
    let slot = day.slots.iter().find(|slot| hour < slot.to).unwrap_or(&day.slots[0]);
    let rate =
        |volume: f64| Dimension::HourlyVolume.of(volume * volumes.scale_m3 / (slot.to - slot.from)).to(1);
    let content = day.content_at(hour) * volumes.scale_m3;
    let mut marks = water(Tone::Water, (1.5, 1.0), (7.0, level(hour))).to_vec();
    marks.extend([
        walls((1.5, 1.0), (7.0, 6.4)),
        Mark::Line(
            if slot.pumped > 0.0 { Tone::Water } else { Tone::Faint },
            vec![(0.2, 7.0), (2.4, 7.0), (2.4, 6.3)],
        ),
        Mark::Line(FIRE, vec![(2.4, 1.0), (2.4, 0.3), (0.2, 0.3)]),
        Mark::Area(Tone::Water, [&[(9.0, 1.0)], &curve[..], &[(19.0, 1.0)]].concat()),
        Mark::Line(Tone::Water, curve),
        Mark::Thin(Tone::Faint, vec![(9.0, 1.0), (19.0, 1.0)]),
        Mark::Dashed(Tone::Faint, vec![(7.0, level(hour)), on_curve(hour), (on_curve(hour).0, 1.0)]),
        Mark::Dots(Tone::Plain, vec![on_curve(hour)]),
        Mark::label(Tone::Plain, (4.25, 3.5), Side::Centre, volume_label(content)),
        Mark::label(Tone::Water, (2.5, 7.0), Side::Right, msg!("sketch-in", rate = rate(slot.pumped))),
        Mark::label(FIRE, (2.5, 0.2), Side::Right, msg!("sketch-out", rate = rate(slot.used))),
    ]);
    marks
        .extend((slot.pumped > 0.0).then(|| Mark::Dashed(Tone::Water, vec![(2.4, 6.3), (2.4, level(hour))])));
    marks.extend(
        [6.0, 12.0, 18.0, 24.0]
            .map(|hour| Mark::label(Tone::Faint, (on_curve(day.mark_of(hour)).0, 1.0), Side::Below, hour)),
    );
    let caption = msg!(
        "sketch-day",
        hour = end_on_clock(hour),
        content = volume_label(content),
        volume = volume_label(volumes.balancing_m3)
    );
    Chart::sketch((0.0, 19.8), (-0.6, 7.8), marks).figure("day", caption, Vec::new())
}

/// Tanks of one width, each as tall as its schedule's V₁.
pub(super) fn side_by_side(schedules: Vec<(Message, f64, Tone)>) -> Figure {
    let most = schedules.iter().map(|schedule| schedule.1).fold(0.0, f64::max);
    let pitch = 20.0 / schedules.len() as f64;
    let mut marks = Vec::new();
    for (number, (name, volume, tone)) in schedules.into_iter().enumerate() {
        let (middle, top) = (pitch * (number as f64 + 0.5), 5.0 * share(volume, most));
        marks.extend(water(
            if tone == Tone::Plain { Tone::Faint } else { tone },
            (middle - 1.6, 0.0),
            (middle + 1.6, top),
        ));
        marks.extend([
            walls((middle - 1.6, 0.0), (middle + 1.6, top + 0.2)),
            Mark::label(Tone::Plain, (middle, top + 0.2), Side::Above, volume_label(volume)),
            Mark::label(Tone::Faint, (middle, 0.0), Side::Below, name),
        ]);
    }
    Chart::sketch((0.0, 20.0), (-1.6, 6.8), marks).figure("schedules", msg!("sketch-schedules"), Vec::new())
}

pub(crate) fn stack(volumes: &Volumes) -> Figure {
    let parts = [
        (FIRE, "V₂", volumes.fire_m3),
        (EMERGENCY, "V₃", volumes.emergency_m3),
        (Tone::Water, "V₁", volumes.balancing_m3),
    ];
    let (mut marks, mut bottom, mut label_floor) = (Vec::new(), 0.0, 0.0f64);
    for (tone, name, volume) in parts.into_iter().filter(|part| part.2 > 0.0) {
        let top = bottom + 7.0 * share(volume, volumes.total_m3);
        let (middle, at) = (f64::midpoint(bottom, top), f64::midpoint(bottom, top).max(label_floor));
        marks.extend(water(tone, (6.0, bottom), (12.5, top)));
        marks.extend([
            Mark::Thin(tone, vec![(12.5, middle), (13.4, at)]),
            Mark::label(
                tone,
                (13.4, at),
                Side::Right,
                msg!("sketch-part", name = name, volume = volume_label(volume)),
            ),
        ]);
        (bottom, label_floor) = (top, at + 1.4);
    }
    marks.extend([
        walls((6.0, 0.0), (12.5, 7.5)),
        Mark::Span(Tone::Plain, (5.3, 0.0), (5.3, bottom)),
        Mark::label(
            Tone::Plain,
            (5.3, 3.5),
            Side::Left,
            msg!("sketch-part", name = "V", volume = Dimension::Volume.of(volumes.total_m3)),
        ),
    ]);
    let names = [msg!("q-fire-volume"), msg!("q-emergency-volume"), msg!("q-balancing-volume")];
    let present = parts.into_iter().zip(names).rev().filter(|((.., volume), _)| *volume > 0.0);
    let legend = present.map(|((tone, ..), name)| (tone, name)).collect();
    let caption = if volumes.fire_m3 > 0.0 { msg!("sketch-stack") } else { msg!("sketch-stack-no-fire") };
    let caption = caption.with("volume", Dimension::Volume.of(volumes.total_m3));
    Chart::sketch((-0.5, 20.5), (-0.8, 8.0), marks).figure("stack", caption, legend)
}

/// The colours of the inlet, outlet, drain, overflow and fire pipes.
pub(super) const PIPE_TONES: [Tone; 5] = [Tone::Loop(0), Tone::Loop(2), Tone::Ground, Tone::Loop(3), FIRE];

/// To scale. Each pipe has its name and outer diameter.
pub(crate) fn section(tank: Trial, fire_depth: f64, pipes: Vec<(Message, f64)>) -> Figure {
    let (width, depth, wall) = (tank.diameter_m, tank.depth_m, tank.wall_m);
    let unit = width.max(wall) / 10.0;
    let (across, foot) = (|share: f64| share * width, -1.8 * unit);
    let measured = |name: &str, value: f64| msg!("sketch-dimension", name = name, value = size_label(value));
    let mut marks =
        [water(Tone::Water, (0.0, fire_depth), (width, depth)), water(FIRE, (0.0, 0.0), (width, fire_depth))]
            .concat();
    marks.extend([
        walls((0.0, 0.0), (width, wall)),
        Mark::Line(Tone::Plain, vec![(0.0, wall), (across(0.5), wall + 0.6 * unit), (width, wall)]),
    ]);
    let spout = depth.midpoint(wall);
    let runs = [
        vec![(across(0.1), foot), (across(0.1), spout), (across(0.18), spout), (across(0.18), depth)],
        vec![(across(0.3), foot), (across(0.3), fire_depth)],
        vec![(across(0.5), foot), (across(0.5), 0.0)],
        vec![
            (across(0.7), foot),
            (across(0.7), depth - 0.4 * unit),
            (across(0.67), depth),
            (across(0.73), depth),
            (across(0.7), depth - 0.4 * unit),
        ],
        vec![(across(0.9), foot), (across(0.9), fire_depth.min(0.15 * unit))],
    ];
    let mut legend = Vec::new();
    for (number, ((run, tone), (name, outer))) in runs.into_iter().zip(PIPE_TONES).zip(pipes).enumerate() {
        marks.extend([Mark::label(tone, run[0], Side::Below, number + 1), Mark::Line(tone, run)]);
        legend.push((
            tone,
            msg!("sketch-pipe", number = number + 1, name = name, outer = Dimension::Bore.of(outer).bare()),
        ));
    }
    let (left, right, top) = (-0.5 * unit, width + 0.5 * unit, wall + 1.2 * unit);
    marks.extend([
        Mark::Span(Tone::Faint, (0.0, top), (width, top)),
        Mark::label(Tone::Plain, (across(0.5), top), Side::Above, measured("D", width)),
        Mark::Span(Tone::Faint, (left, 0.0), (left, wall)),
        Mark::label(Tone::Plain, (left, wall / 2.0), Side::Left, measured("H", wall)),
        Mark::Span(Tone::Faint, (right, 0.0), (right, depth)),
        Mark::label(Tone::Plain, (right, depth * 0.65), Side::Right, measured("h", depth)),
        Mark::Dashed(FIRE, vec![(width, fire_depth), (right + unit, fire_depth)]),
        Mark::label(
            FIRE,
            (right + unit, fire_depth),
            Side::Right,
            msg!("sketch-fire-level", value = size_label(fire_depth)),
        ),
    ]);
    let caption = msg!(
        "sketch-section",
        diameter = Dimension::TankSize.of(width).bare(),
        depth = size_label(depth),
        fire = size_label(fire_depth),
        unit = Dimension::TankSize
    );
    Chart::sketch((-4.6 * unit, width + 5.4 * unit), (foot - 1.5 * unit, top + 1.5 * unit), marks)
        .figure("section", caption, legend)
}

/// The heights of the pump's duty, in m above the ground.
pub(super) struct Rise {
    pub ground_depth: f64,
    pub tower: f64,
    pub wall: f64,
    pub lift: f64,
}

/// The pump between its two tanks. Heights are to scale, and widths are not.
pub(super) fn pumping(Rise { ground_depth, tower, wall, lift }: Rise) -> Figure {
    let scale = 10.0 / (tower.max(0.0) + wall).max(ground_depth).max(1e-9);
    let (source, floor, top) =
        (scale * ground_depth, scale * tower.max(0.0), scale * (tower.max(0.0) + wall));
    let measured = |name: &str, value: f64| msg!("sketch-dimension", name = name, value = size_label(value));
    let mut marks =
        [water(Tone::Water, (0.5, 0.0), (5.5, source)), water(Tone::Water, (11.5, floor), (15.5, top - 0.3))]
            .concat();
    marks.extend([
        Mark::Line(Tone::Ground, vec![(0.0, 0.0), (20.0, 0.0)]),
        walls((0.5, 0.0), (5.5, source + 0.4)),
        walls((11.5, floor), (15.5, top)),
        Mark::Thin(Tone::Plain, vec![(12.2, 0.0), (12.2, floor), (14.8, floor), (14.8, 0.0)]),
        Mark::Line(
            Tone::Loop(0),
            vec![(5.5, 0.4), (10.5, 0.4), (10.5, top + 0.4), (12.3, top + 0.4), (12.3, top - 0.2)],
        ),
        Mark::Dots(Tone::Loop(0), vec![(8.0, 0.4)]),
        Mark::Dashed(Tone::Faint, vec![(5.5, source), (9.4, source)]),
        Mark::Span(EMERGENCY, (9.2, source), (9.2, top)),
        Mark::Span(Tone::Faint, (16.2, 0.0), (16.2, floor)),
        Mark::Span(Tone::Faint, (16.2, floor), (16.2, top)),
        Mark::label(
            EMERGENCY,
            (9.2, source.midpoint(top)),
            Side::Left,
            msg!("sketch-lift", value = size_label(lift)),
        ),
        Mark::label(
            Tone::Plain,
            (16.2, floor / 2.0),
            Side::Right,
            msg!("sketch-tower", value = Dimension::Head.of(tower).bare()),
        ),
        Mark::label(Tone::Plain, (16.2, floor.midpoint(top)), Side::Right, measured("H", wall)),
        Mark::label(
            Tone::Plain,
            (3.0, 0.0),
            Side::Below,
            msg!("sketch-ground-depth", value = size_label(ground_depth).to(1)),
        ),
        Mark::label(Tone::Loop(0), (8.0, 0.0), Side::Below, msg!("sketch-pump")),
    ]);
    let caption = msg!("sketch-pumping", lift = Dimension::Head.of(lift).to(2));
    Chart::sketch((0.0, 21.0), (-1.8, 11.2), marks).figure("pumping", caption, Vec::new())
}
