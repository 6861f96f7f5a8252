//! The assumed distribution: one free flow for each loop, and continuity for the rest.

use super::{button, edit_network, nodal_flows, pipe_mut};
use crate::design::project::Network;
use crate::design::{Design, Outcome, balancing::unbalanced};
use crate::hydraulics::continuity::{Basis, Distribution};
use crate::hydraulics::real::Real;
use crate::units::{Dimension, Precision};
use crate::worksheet::block::*;
use crate::worksheet::figure::Map;
use crate::worksheet::{CellId, Expr, Place, Sheet, Subject, View, quantities as q};

pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    let (network, graph, distribution) = (design.network()?, design.graph()?, design.distribution()?);
    let demands = nodal_flows::write(sheet, design)?;
    let mut flows = free_flows(sheet, network, distribution, design.shown_flows());
    design.rounding_remark().into_iter().for_each(|remark| sheet.add_notice(Tone::Water, remark));
    for &(node, surplus) in distribution.unbalanced.iter().take(3) {
        sheet.add_notice(Tone::Bad, unbalanced(&network.nodes[node].id, surplus));
    }

    let steps = distribution.walk.len();
    let step = view.number("step").unwrap_or(steps).min(steps);
    let mut map =
        Map::of(network, graph).with_demands(&design.nodal()?.demands_lps).with_flows(&distribution.flows);
    let mut rows = Vec::new();
    for (count, &(node, settles)) in distribution.walk.iter().enumerate() {
        let supply =
            network.nodes[node].source.map(|_| sheet.whole().derive(&q::SUPPLY, Expr::sum(demands.clone())));
        let mut row = balance(sheet, design, (node, settles), (supply, demands[node]), &mut flows)?;
        if count + 1 == step && step < steps {
            (row.tone, map.nodes[node].tone) = (Tone::Water, Tone::Water);
        }
        if count < step {
            rows.push(row);
        } else if let Some(pipe) = settles.map(|pipe| &mut map.pipes[pipe]) {
            (pipe.flow, pipe.label, pipe.tone) = (None, Some("?".into()), Tone::Faint);
        }
    }
    let go = |to: usize| {
        (to != step).then(|| Effect::show("step", if to == steps { String::new() } else { to.to_string() }))
    };
    sheet.add(Block::Stepper(Stepper {
        position: msg!("distribution-position", step = step, steps = steps),
        strides: vec![
            (Stride::First, msg!("distribution-start"), go(0)),
            (Stride::Back, msg!("distribution-back"), go(step.saturating_sub(1))),
            (Stride::On, msg!("distribution-on"), go(steps.min(step + 1))),
            (Stride::Last, msg!("step-end"), go(steps)),
        ],
    }));
    let words = Column::Words;
    let columns = vec![
        words(msg!("column-node")),
        Column::Of(&q::DEMAND),
        words(msg!("distribution-settles")),
        Column::Of(&q::ASSUMED_FLOW),
        Column::Of(&q::INFLOW),
        Column::Of(&q::OUTFLOW),
        words(msg!("column-check")),
    ];
    sheet.add_table(Table::new("distribution", msg!("distribution-table"), columns, rows));

    for (pipe, basis) in map.pipes.iter_mut().zip(&distribution.bases) {
        if matches!(basis, Basis::Chosen | Basis::Proposed) {
            pipe.tone = Tone::Loop(1);
        }
    }
    distribution.unbalanced.iter().for_each(|&(node, _)| map.nodes[node].tone = Tone::Bad);
    let legend =
        vec![(Tone::Loop(1), msg!("distribution-free")), (Tone::Water, msg!("distribution-by-continuity"))];
    sheet.set_figure(crate::worksheet::figure::Figure {
        legend,
        ..map.figure(msg!("distribution-map", unit = Dimension::Flow))
    });
    Ok(())
}

/// "B → A", the way that a flow of this sign runs.
pub(crate) fn direction(network: &Network, pipe: usize, sign: f64) -> Entry {
    let pipe = &network.pipes[pipe];
    let (from, to) = if sign < 0.0 { (&pipe.to, &pipe.from) } else { (&pipe.from, &pipe.to) };
    Entry::name(msg!("from-to", from = from, to = to))
}

/// Writes the table of free choices, and gives the flows known before the walk.
fn free_flows(
    sheet: &mut Sheet,
    network: &Network,
    distribution: &Distribution,
    shown: Precision,
) -> Vec<Option<CellId>> {
    let choose =
        |pipe: usize, flow: Option<f64>| edit_network(move |network| network.pipes[pipe].assumed_lps = flow);
    let mut flows = vec![None; network.pipes.len()];
    let (mut rows, mut others) = (Vec::new(), Vec::new());
    for (pipe, (&basis, &flow)) in distribution.bases.iter().zip(&distribution.flows).enumerate() {
        let last = match basis {
            Basis::Closed => continue,
            Basis::Node(_) => {
                others.push((&network.pipes[pipe].id, false, choose(pipe, Some(flow.round_at(shown)))));
                continue;
            }
            Basis::Chosen => Entry::Control(button(msg!("distribution-release"), choose(pipe, None))),
            Basis::Proposed => Entry::Verdict(Tone::Faint, msg!("distribution-proposed")),
        };
        let cell =
            sheet.at(&Place::pipe(network, pipe)).input_with(&q::ASSUMED_FLOW, flow, move |project, flow| {
                pipe_mut(project, pipe).into_iter().for_each(|pipe| pipe.assumed_lps = Some(flow));
            });
        flows[pipe] = Some(cell);
        rows.push(Row::new(
            Subject::Pipe(pipe),
            vec![Entry::name(&network.pipes[pipe].id), direction(network, pipe, 1.0), cell.into(), last],
        ));
    }
    if rows.is_empty() {
        sheet.add_notice(Tone::Water, msg!("distribution-no-choice"));
        return flows;
    }
    let columns = vec![
        Column::Words(msg!("column-pipe")),
        Column::Words(msg!("column-from-to")),
        Column::Of(&q::ASSUMED_FLOW),
        Column::Controls(msg!("distribution-choice")),
    ];
    let title =
        if others.is_empty() { msg!("distribution-given-table") } else { msg!("distribution-free-table") };
    sheet.add_table(Table::new("free-flows", title, columns, rows));
    let propose = edit_network(|network| network.pipes.iter_mut().for_each(|pipe| pipe.assumed_lps = None));
    sheet.add(Block::Controls(vec![
        Control::Choice(Choice::new(msg!("distribution-choose-another"), others)),
        button(msg!("distribution-propose"), propose),
    ]));
    flows
}

/// One node's row: the flow that it settles, if any, and its balance.
fn balance(
    sheet: &mut Sheet,
    design: &Design,
    (node, settles): (usize, Option<usize>),
    (supply, demand): (Option<CellId>, CellId),
    flows: &mut [Option<CellId>],
) -> Outcome<Row> {
    let (network, legs) = (design.network()?, design.graph()?.legs_from(node));
    // Each known flow as it enters the node.
    let entering = |flows: &[Option<CellId>]| -> Vec<(CellId, f64)> {
        let pipes = legs.iter().filter_map(|leg| Some((flows[leg.pipe]?, -leg.sign)));
        supply.map(|supply| (supply, 1.0)).into_iter().chain(pipes).chain([(demand, -1.0)]).collect()
    };
    if let Some(leg) = legs.iter().find(|leg| Some(leg.pipe) == settles) {
        let mut terms = entering(flows);
        terms.retain(|&(cell, _)| {
            cell != demand || sheet[demand].value != 0.0 || sheet[demand].is_field() && supply.is_none()
        });
        // What is added comes before what is taken away.
        terms.sort_by_key(|(_, sign)| sign * leg.sign < 0.0);
        let formula = Expr::sum(terms.into_iter().map(|(cell, sign)| cell.expr().signed(sign * leg.sign)));
        flows[leg.pipe] = Some(sheet.at(&Place::pipe(network, leg.pipe)).derive(&q::ASSUMED_FLOW, formula));
    }
    let (ins, outs): (Vec<_>, Vec<_>) =
        entering(flows).into_iter().partition(|&(cell, sign)| sign * sheet[cell].value > 0.0);
    let place = Place::node(network, node);
    let mut at = sheet.at(&place);
    let inflow =
        at.derive(&q::INFLOW, Expr::sum(ins.into_iter().map(|(cell, sign)| cell.expr().signed(sign))));
    let outflow =
        at.derive(&q::OUTFLOW, Expr::sum(outs.into_iter().map(|(cell, sign)| cell.expr().signed(-sign))));
    let error = at.derive(&q::IMBALANCE, inflow - outflow);
    let distribution = design.distribution()?;
    let is_among = |nodes: &[(usize, f64)]| nodes.iter().any(|&(other, _)| other == node);
    let balances = !is_among(&distribution.unbalanced);
    let check = match balances && !is_among(&distribution.out_by_rounding) {
        true => Entry::Verdict(Tone::Good, msg!("distribution-balances")),
        false => error.into(),
    };
    let pipe = settles.map_or(Entry::name(msg!("distribution-check-only")), |pipe| {
        let pipe = &network.pipes[pipe];
        Entry::name(msg!("pipe-from-to", pipe = &pipe.id, from = &pipe.from, to = &pipe.to))
    });
    let entries = vec![
        Entry::name(&network.nodes[node].id),
        demand.into(),
        pipe,
        settles.and_then(|pipe| flows[pipe]).into(),
        inflow.into(),
        outflow.into(),
        check,
    ];
    Ok(Row { tone: if balances { Tone::Plain } else { Tone::Bad }, ..Row::new(place.subject(), entries) })
}
