//! Any node's pressure and any pipe's flow, through the run.

use super::{Look, chosen};
use crate::design::day::Hour;
use crate::design::project::Mishap;
use crate::hydraulics::graph::Point;
use crate::hydraulics::period::in_hours;
use crate::text::Message;
use crate::units::Dimension;
use crate::worksheet::block::*;
use crate::worksheet::figure::{Axis, Chart, Mark, Scale, Side};
use crate::worksheet::{Sheet, View};

pub(super) fn write(sheet: &mut Sheet, look: Look, view: &View) {
    let (network, model) = (look.network, &look.setup.script.model);
    sheet.add_section(msg!("day-charts"), msg!("day-charts-why"));

    let bands: Vec<_> =
        look.mishaps().into_iter().map(|(mishap, ..)| (mishap.tone(), mishap.title())).collect();
    let names: Vec<&String> = network.nodes.iter().map(|node| &node.id).collect();
    let (node, chooser) =
        chosen(sheet, view, ("node", msg!("column-node")), &names, look.record.worst.map_or(0, |it| it.node));
    sheet.add(Block::Controls(vec![chooser]));
    let limit = network.nodes[node].source.is_none().then(|| network.limits.required_pressure());
    let title = msg!("day-axis-pressure", unit = Dimension::Pressure);
    let pressures =
        chart(look, (title, Dimension::Pressure), &|hour| hour.network.pressure(model, node), limit);
    let legend =
        limit.map(|_| (Tone::Bad, msg!("q-least-pressure"))).into_iter().chain(bands.clone()).collect();
    sheet.add_figure(pressures.figure("day-node", msg!("day-node-chart", node = names[node]), legend));

    let names: Vec<&String> = network.pipes.iter().map(|pipe| &pipe.id).collect();
    let flows = &look.record.hours[0].network.flows_lps;
    let Some(busiest) = (0..names.len()).max_by(|&a, &b| flows[a].abs().total_cmp(&flows[b].abs())) else {
        return;
    };
    let (pipe, chooser) = chosen(sheet, view, ("pipe", msg!("column-pipe")), &names, busiest);
    sheet.add(Block::Controls(vec![chooser]));
    let title = msg!("day-axis-flow", unit = Dimension::Flow);
    let (link, flows) = (
        &network.pipes[pipe],
        chart(look, (title, Dimension::Flow), &|hour| hour.network.flows_lps[pipe], None),
    );
    let name = if link.is_pump() { msg!("named-pump") } else { msg!("named-pipe") }.with("name", &link.id);
    let caption = msg!("day-pipe-chart", pipe = name, from = &link.from, to = &link.to);
    sheet.add_figure(flows.figure("day-pipe", caption, bands));
}

/// By the clock in a day, and by the hours since the start in a longer run.
fn chart(
    look: Look,
    (title, dimension): (Message, Dimension),
    value: &dyn Fn(&Hour) -> f64,
    limit: Option<f64>,
) -> Chart {
    let hours = look.setup.hours() as f64;
    let x = match hours {
        ..=24.0 => Axis::new(
            msg!("axis-hour"),
            (look.setup.start_hour(), look.setup.start_hour() + hours),
            Scale::Hours,
        ),
        _ => Axis::new(msg!("day-axis-elapsed"), (0.0, hours), Scale::Whole),
    };
    let start = x.range.0;
    let points: Vec<Point> =
        (look.record.hours.iter().enumerate()).map(|(hour, at)| (start + hour as f64, value(at))).collect();
    let y = Axis::around(title, points.iter().map(|point| point.1).chain(limit).chain([0.0])).of(dimension);
    let band = |(mishap, from_s, to_s): (Mishap, u64, u64)| {
        Mark::rectangle(
            mishap.tone(),
            (start + in_hours(from_s), y.range.0),
            (start + in_hours(to_s), y.range.1),
        )
    };
    let (mut marks, now): (Vec<Mark>, _) =
        (look.mishaps().into_iter().map(band).collect(), points[look.hour]);
    marks.extend(limit.map(|limit| Mark::Dashed(Tone::Bad, vec![(start, limit), (x.range.1, limit)])));
    marks.extend([
        Mark::Line(Tone::Water, points),
        Mark::Dots(Tone::Plain, vec![now]),
        Mark::label(Tone::Plain, now, Side::Above, dimension.of(now.1).to(2).bare()),
    ]);
    Chart::new(x, y, marks)
}
