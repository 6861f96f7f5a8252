//! The editor's drawings as SVG.

use super::board::Board;
use crate::design::{Design, editing::Part};
use crate::drawing::viewport::{Scene, outline};
use crate::hydraulics::graph::Point;
use crate::worksheet::figure::{Fitting, Map};
use yew::prelude::*;

const TANK: &str = "M-13-9L0-15 13-9V9q0 3-3 3H-10q-3 0-3-3z";

fn moved((x, y): Point) -> String {
    format!("translate({x:.1} {y:.1})")
}

pub(super) fn map_of(design: &Design) -> Map {
    design.network().and_then(|network| Ok(Map::of(network, design.graph()?))).unwrap_or_default()
}

pub(super) fn thumbnail(design: &Design, (width, height): Point) -> Html {
    let (pipes, source) = outline(&map_of(design), (width, height));
    let class = if pipes.len() > 2000 { "pipes fine" } else { "pipes" };
    html! {
        <svg class="thumbnail" viewBox={format!("0 0 {width} {height}")} aria-hidden="true">
            <path {class} d={pipes} />
            if let Some(at) = source { <path d={TANK} transform={moved(at) + " scale(.5)"} /> }
        </svg>
    }
}

pub(super) fn scene(scene: Scene, map: &Map, chosen: Option<Part>) -> Html {
    let lit = |part: Part| (chosen == Some(part)).then_some("");
    let pipes = scene.pipes.iter().map(|(number, shape)| {
        let pipe = &map.pipes[*number];
        let symbol = match pipe.fitting {
            _ if pipe.closed => Some("M-6-6L6 6M6-6L-6 6"),
            Some(Fitting::Pump) => Some("M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0M-4-6.5L8 0-4 6.5"),
            // The tick shows which way the valve lets water through.
            Some(Fitting::Valve) => Some("M-8-6L8 6V-6L-8 6zM14-5l5 5-5 5z"),
            None => None,
        };
        html! {
            <g class={classes!("pipe", "tone-water", pipe.closed.then_some("closed"))} data-lit={lit(Part::Pipe(*number))} data-pipe={pipe.name.clone()}>
                <path class="reach" d={shape.path()} />
                <path class="run" d={shape.path()} stroke-width={shape.width.to_string()} />
                if let Some(symbol) = symbol {
                    <path class="fitting" d={symbol} transform={format!("{} rotate({:.0})", moved(shape.centre()), shape.degrees())} />
                }
            </g>
        }
    });
    let radius = scene.node_radius;
    let circle =
        format!("M-{radius} 0a{radius} {radius} 0 1 0 {0} 0a{radius} {radius} 0 1 0-{0} 0", 2.0 * radius);
    let nodes = scene.nodes.iter().map(|&(number, at)| {
        let node = &map.nodes[number];
        let (class, shape) = if node.is_source { ("source", TANK) } else { ("node tone-ink", circle.as_str()) };
        html! { <path {class} d={shape.to_owned()} transform={moved(at)} data-lit={lit(Part::Node(number))} data-node={node.name.clone()} /> }
    });
    let labels = scene.labels.iter().map(|(class, rect, text)| {
        let (x, y, width, height) = rect.about_centre();
        html! {
            <g class={*class} transform={moved(rect.centre)}>
                if class.starts_with("tag") { <rect x={x.to_string()} y={y.to_string()} width={width.to_string()} height={height.to_string()} rx="4" /> }
                <text dy="0.35em">{ text.clone() }</text>
            </g>
        }
    });
    html! { <><path class="bulk tone-water" d={scene.bulk.clone()} /><g>{ for pipes }</g><g>{ for nodes }</g><g>{ for labels }</g></> }
}

/// The grid, the network, and the pen with the pipe that it would draw from a node.
pub(super) fn sheet(board: &Board, network: Option<Html>, from: Option<Point>) -> Html {
    let (viewport, pen) = (&board.viewport, board.pen.map(|(_, at)| at));
    let ((x, y), step) = viewport.grid();
    html! {
        <svg class="map" aria-hidden="true" style={format!("--x:{x:.1}px;--y:{y:.1}px;--step:{step}px")}>
            if let Some((from, to)) = from.zip(pen).filter(|_| board.is_drawing) { <path class="stroke" d={Scene::stroke(viewport, from, to)} /> }
            <g transform={viewport.transform_from(&board.drawn_in)}>{ network }</g>
            if let Some(at) = pen { <path class="pen" d="M-20 0h14M6 0h14M0-20v14M0 6v14" transform={moved(viewport.pixel(at))} /> }
        </svg>
    }
}
