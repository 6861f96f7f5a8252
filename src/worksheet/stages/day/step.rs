//! One hour of the run, worked by hand: from the tank's level to the pressures, and on to the next level.

use super::Look;
use super::findings::TRACE_M3;
use crate::design::Outcome;
use crate::design::day::OwnTank;
use crate::design::project::Stage;
use crate::design::tank::circle_area;
use crate::text::Message;
use crate::worksheet::block::*;
use crate::worksheet::sheet::Writer;
use crate::worksheet::{CellId, Place, Quantity, Sheet, quantities as q};

/// The cells of the tank that later lines use.
#[derive(Clone, Copy)]
struct Water {
    content: CellId,
    /// `None` for a tank with a volume curve.
    area: Option<CellId>,
    head: CellId,
}

pub(super) fn write(sheet: &mut Sheet, look: Look) -> Outcome<()> {
    let hour = look.hour.min(look.setup.hours() - 1);
    let heading = msg!("day-step", from = look.clock(hour), to = look.clock(hour + 1));
    sheet.add_section(heading, msg!("day-step-why"));
    sheet.add(Block::Controls(vec![look.player()]));
    let look = Look { hour, ..look };
    let water = look.tank.map(|tank| level(sheet, look, tank));
    pressure(sheet, look, water)?;
    look.tank.zip(water).into_iter().for_each(|(tank, water)| next_level(sheet, look, tank, water));
    Ok(())
}

fn level(sheet: &mut Sheet, look: Look, tank: usize) -> Water {
    let (shape, now) = (&look.setup.script.operation.tanks[tank], look.record.hours[look.hour].tanks[tank]);
    let (own, mut whole) = (look.setup.own_tank, sheet.whole());
    let how = match own {
        _ if look.hour > 0 => msg!("day-content-how"),
        Some(_) => msg!("day-first-content-how"),
        None => msg!("day-given-content-how"),
    };
    let content = whole.found(&q::CONTENT, now.content, how);
    let area = shape.volume_curve.is_empty().then(|| {
        let diameter = whole.given(&q::TANK_DIAMETER, shape.diameter_m);
        whole.derive(&q::TANK_FLOOR, circle_area(diameter.expr()))
    });
    let depth = match area {
        Some(area) => whole.derive(&q::DEPTH_NOW, content / area),
        None => whole.found(&q::DEPTH_NOW, now.depth_m, msg!("day-curve-how")),
    };
    let ground =
        whole.given(&q::TANK_LEVEL, look.network.nodes[own.map_or(shape.node, |own| own.node)].level_m);
    let floor = own.map_or(ground.expr(), |own| ground + whole.given(&q::TOWER, own.tower_m));
    let head = whole.derive(&q::TANK_HEAD, floor + depth);
    sheet.add(Block::Steps([content].into_iter().chain(area).chain([depth, head]).collect()));
    Water { content, area, head }
}

fn pressure(sheet: &mut Sheet, look: Look, water: Option<Water>) -> Outcome<()> {
    let (hour, network) = (&look.record.hours[look.hour], look.network);
    let how = if network.operation.is_some() { msg!("day-patterns-how") } else { msg!("day-use-how") };
    let asked = sheet.whole().found(&q::ASKED_FLOW, hour.asked_lps, how);
    let mut steps = vec![asked];
    if let Some(node) = hour.weakest.map(|weakest| weakest.node) {
        let place = Place::node(network, node);
        if let Some(OwnTank { design_flow_lps, .. }) = look.setup.own_tank {
            let design_flow = sheet.whole().carry(&q::DESIGN_DRAW, design_flow_lps, Stage::Distribution);
            let factor = sheet.whole().derive(&q::LOAD_FACTOR, asked / design_flow);
            let mut at = sheet.at(&place);
            let design_demand =
                at.carry(&q::DESIGN_DEMAND, look.design.nodal()?.demands_lps[node], Stage::Distribution);
            steps.extend([factor, at.derive(&q::DEMAND_NOW, factor * design_demand)]);
        }
        // The tank sets the heads unless it is dry.
        let feeding = look.setup.own_tank.zip(water).and_then(|(own, water)| {
            let tank_m = sheet[water.head].value;
            hour.network.heads_m[own.node]
                .is_some_and(|foot_m| (foot_m - tank_m).abs() < 0.05)
                .then_some((water.head, tank_m))
        });
        let (level_m, mut at) = (network.nodes[node].level_m, sheet.at(&place));
        match (hour.network.heads_m[node].filter(|&head_m| head_m > level_m), feeding) {
            (None, _) => steps.push(at.found(&q::PRESSURE_NOW, 0.0, msg!("day-no-pressure-how"))),
            (Some(head_m), Some((tank_head, tank_m))) => {
                let (level, loss) = (
                    at.given(&q::LEVEL, level_m),
                    at.found(&q::LOSS_TO_NODE, tank_m - head_m, msg!("day-solved-how")),
                );
                steps.extend([loss, at.derive(&q::PRESSURE_NOW, tank_head - loss - level)]);
            }
            (Some(head_m), None) => {
                let (level, head) =
                    (at.given(&q::LEVEL, level_m), at.found(&q::HEAD, head_m, msg!("day-solved-how")));
                steps.extend([head, at.derive(&q::PRESSURE_NOW, head - level)]);
            }
        }
    }
    sheet.add(Block::Steps(steps));
    Ok(())
}

/// A volume of nothing gets no line.
fn if_any(writer: &mut Writer, quantity: &'static Quantity, volume: f64, how: Message) -> Option<CellId> {
    (volume > TRACE_M3).then(|| writer.found(quantity, volume, how))
}

fn next_level(sheet: &mut Sheet, look: Look, tank: usize, water: Water) {
    let (hour, next) = (&look.record.hours[look.hour], &look.record.hours[look.hour + 1]);
    let (volumes, first) = (hour.tanks[tank], sheet.cells.len());
    let mut whole = sheet.whole();
    let has_own_tank = look.setup.own_tank.is_some();
    // An emitter, or water put in at a node, would be a term more.
    let is_plain =
        has_own_tank && (hour.asked + hour.asked_by_fire - hour.undelivered - volumes.left).abs() < TRACE_M3;
    let left = if is_plain {
        let asked = whole.found(&q::ASKED, hour.asked, msg!("day-asked-how")).expr();
        let fire = if_any(&mut whole, &q::ASKED_BY_FIRE, hour.asked_by_fire, msg!("day-fire-how"));
        let undelivered = if_any(&mut whole, &q::UNDELIVERED, hour.undelivered, msg!("day-undelivered-how"));
        let with_fire = fire.into_iter().fold(asked, |sum, fire| sum + fire);
        whole.derive(&q::LEFT, undelivered.into_iter().fold(with_fire, |sum, undelivered| sum - undelivered))
    } else {
        whole.found(&q::LEFT, volumes.left, msg!("day-flows-how"))
    };
    let entered = whole.found(
        &q::ENTERED,
        volumes.entered,
        if has_own_tank { msg!("day-pumped-how") } else { msg!("day-flows-how") },
    );
    let spilled = if_any(&mut whole, &q::SPILLED, volumes.spilled, msg!("day-spilled-how"));
    let balance = water.content + entered - left;
    let content =
        whole.derive(&q::NEXT_CONTENT, spilled.map_or(balance.clone(), |spilled| balance - spilled));
    match water.area {
        Some(area) => whole.derive(&q::NEXT_DEPTH, content / area),
        None => whole.found(&q::NEXT_DEPTH, next.tanks[tank].depth_m, msg!("day-curve-how")),
    };
    sheet.add(Block::Steps((first..sheet.cells.len()).map(CellId).collect()));
}
