//! The choices of the Hardy Cross stage: friction law, divisor, order, stopping rule and loop names.

use super::loops::Passes;
use super::{button, edit_network};
use crate::design::balancing::Balancing;
use crate::design::project::{Law, Network};
use crate::hydraulics::hardy_cross::{Order, StopOn};
use crate::text::Message;
use crate::units::Dimension;
use crate::worksheet::block::*;
use crate::worksheet::{Sheet, quantities as q};
use std::rc::Rc;

impl Law {
    pub fn title(self) -> Message {
        match self {
            Self::HazenWilliams => msg!("law-hazen-williams"),
            Self::GivenFactor => msg!("law-given-factor"),
            Self::Colebrook => msg!("law-colebrook"),
            Self::SwameeJain => msg!("law-swamee-jain"),
            Self::Manning => msg!("law-manning"),
            Self::GivenK => msg!("law-given-k"),
        }
    }
}

pub(super) fn write(sheet: &mut Sheet, network: &Network, balancing: &Balancing, passes: &Passes) {
    let (law, method, shared) = (network.friction.law, network.method, passes.inputs);
    let laws = Law::ALL.map(|other| {
        (other.title(), other == law, edit_network(move |network| network.friction.law = other))
    });
    let mut controls =
        vec![Control::Choice(Choice::new(msg!("option-law"), laws)), Control::Field(shared.coefficient)];
    controls
        .extend(matches!(law, Law::Colebrook | Law::SwameeJain).then_some(Control::Field(shared.viscosity)));
    controls.push(Control::Field(if law == Law::GivenK { shared.exponent } else { shared.fittings }));
    controls.extend(shared.chart_c.map(Control::Field));

    let divisors = [2.0, 1.85, 1.852].map(|divisor| {
        (divisor, divisor == method.divisor, edit_network(move |network| network.method.divisor = divisor))
    });
    let orders = [
        (msg!("order-sequential"), Order::Sequential),
        (msg!("order-simultaneous"), Order::Simultaneous),
        (msg!("order-worst-first"), Order::WorstFirst),
    ];
    let orders = orders.map(|(name, order)| (name, order == method.order, set_order(order)));
    let stops = [
        (msg!("stop-correction", unit = Dimension::Flow), StopOn::Correction, 0.01),
        (msg!("stop-loss-sum", unit = Dimension::Head), StopOn::LossSum, 0.01),
        (msg!("stop-closure"), StopOn::Closure, 10.0),
    ];
    let stops = stops.map(|(name, stop_on, tolerance)| {
        (
            name,
            stop_on == method.stop_on,
            edit_network(move |network| {
                (network.method.stop_on, network.method.tolerance) = (stop_on, tolerance)
            }),
        )
    });
    let tolerance = sheet.whole().input(&q::TOLERANCE, method.tolerance, |project| {
        Some(&mut project.network.as_mut()?.method.tolerance)
    });
    controls.extend([
        Control::Choice(Choice::new(msg!("q-divisor"), divisors)),
        Control::Choice(Choice::new(msg!("option-order"), orders)),
        Control::Choice(Choice::new(msg!("option-stop"), stops)),
        Control::Field(tolerance),
    ]);

    let named = Rc::new(balancing.named_loops(network));
    for (number, name) in balancing.names.iter().enumerate() {
        let named = named.clone();
        let rename: Renamer = Rc::new(move |project, name| {
            if let Some(network) = &mut project.network {
                network.loops = named.to_vec();
                network.loops[number].name = name.trim().to_owned();
            }
        });
        controls.push(Control::Name {
            label: msg!("option-loop-name", number = number + 1),
            text: Message::verbatim(name),
            rename,
        });
    }
    if law == Law::HazenWilliams {
        let toggle = edit_network(|network| network.chart.c = network.chart.c.xor(Some(100.0)));
        controls.push(Control::Switch {
            label: msg!("option-other-chart"),
            on: network.chart.c.is_some(),
            toggle,
        });
    }
    if law != Law::GivenK {
        let has_own = network.pipes.iter().any(|pipe| network.friction.own_coefficient(pipe).is_some());
        let toggle = edit_network(move |network| {
            let value = network.friction.common_coefficient();
            for pipe in &mut network.pipes {
                if has_own {
                    pipe.coefficients.retain(|(other, _)| *other != law)
                } else {
                    pipe.set_coefficient(law, value)
                }
            }
        });
        controls.push(button(
            if has_own { msg!("option-one-coefficient") } else { msg!("option-own-coefficients") },
            toggle,
        ));
    }
    sheet.add(Block::Options(msg!("hardy-options"), controls));
}

pub(super) fn set_order(order: Order) -> Effect {
    edit_network(move |network| network.method.order = order)
}
