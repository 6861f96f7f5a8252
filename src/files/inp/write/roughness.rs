//! Puts every pipe under one of EPANET's three formulas, keeping its loss at the solved flow.

use crate::files::inp::network::InpNetwork;
use crate::files::inp::options::Formula;
use crate::hydraulics::friction::HAZEN_WILLIAMS_EXPONENT;
use crate::hydraulics::gradient::{Friction, Link, Solution, WATER_VISCOSITY, pipe_loss};

/// EPANET refuses a length, a diameter or a roughness of zero.
const LEAST_LENGTH_M: f64 = 0.001;
const LEAST_ROUGHNESS_MM: f64 = 1e-9;
const USUAL_DIAMETER_MM: f64 = 100.0;
const SMOOTHEST_C: f64 = 1e6;
/// A pipe that carries less is matched at a usual flow instead.
const STILL_LPS: f64 = 1e-4;

fn formula_of(link: &Link) -> Option<Formula> {
    match link.friction {
        Friction::HazenWilliams { .. } => Some(Formula::HazenWilliams),
        Friction::Manning { n } => (n > 0.0).then_some(Formula::Manning),
        Friction::SwameeJain { .. } | Friction::Colebrook { .. } => Some(Formula::DarcyWeisbach),
        Friction::Power { .. } => None,
    }
}

pub(super) fn unify(network: &mut InpNetwork, solution: &Solution) -> Formula {
    let model = &mut network.model;
    if !model.viscosity_m2_s.is_normal() {
        model.viscosity_m2_s = WATER_VISCOSITY;
    }
    let mut formulas = model.links.iter().filter(|link| link.is_pipe()).map(formula_of);
    let first = formulas.next().flatten();
    let shared = first.filter(|_| formulas.all(|formula| formula == first));
    let convert = |formula| {
        let flow = |index: usize| solution.flows_lps.get(index).map_or(0.0, |flow| flow.abs());
        let links = model.links.iter().enumerate();
        let links = links.map(|(index, link)| equivalent(link, formula, flow(index), model.viscosity_m2_s));
        Some((formula, links.collect::<Option<Vec<_>>>()?))
    };
    // Some C gives any loss, but no roughness makes a pipe smoother than smooth.
    let Some((formula, links)) = shared.and_then(convert).or_else(|| convert(Formula::HazenWilliams)) else {
        return Formula::HazenWilliams;
    };
    let differs = |&index: &usize| links[index].friction != model.links[index].friction;
    let changed = (0..links.len()).filter(differs).map(|index| network.link_ids[index].clone()).collect();
    model.links = links;
    let warning = match formula {
        Formula::DarcyWeisbach => msg!("inp-saved-as-swamee-jain"),
        _ => msg!("inp-saved-as-hazen-williams"),
    };
    network.warn_of(changed, warning);
    formula
}

fn equivalent(original: &Link, formula: Formula, flow: f64, viscosity: f64) -> Option<Link> {
    let mut link = original.clone();
    if !(link.diameter_mm > 0.0 && link.diameter_mm.is_finite()) {
        link.diameter_mm = USUAL_DIAMETER_MM;
    }
    if !link.is_pipe() {
        return Some(link);
    }
    if link.length_m == 0.0 {
        link.length_m = LEAST_LENGTH_M;
    }
    if formula_of(&link) == Some(formula) && !matches!(link.friction, Friction::Colebrook { .. }) {
        if let Friction::SwameeJain { roughness_mm } = &mut link.friction {
            *roughness_mm = roughness_mm.max(LEAST_ROUGHNESS_MM);
        }
        return Some(link);
    }
    let is_still = flow < STILL_LPS;
    let flow = if is_still { link.diameter_mm.powi(2) * 8e-4 } else { flow };
    let loss = |friction, minor_loss| {
        pipe_loss(&Link { friction, minor_loss, ..link.clone() }, flow, viscosity).unwrap_or(f64::NAN)
    };
    let wanted = pipe_loss(original, flow, viscosity).unwrap_or(f64::NAN);
    link.friction = match original.friction {
        Friction::Colebrook { roughness_mm } if formula == Formula::DarcyWeisbach => {
            let excess = |roughness_mm| loss(Friction::SwameeJain { roughness_mm }, link.minor_loss) - wanted;
            let own = roughness_mm.max(LEAST_ROUGHNESS_MM);
            // In laminar flow no roughness matters, and the two laws differ by their g alone.
            let near_enough = || (is_still || excess(own).abs() < 1e-3 * wanted).then_some(own);
            Friction::SwameeJain {
                roughness_mm: root(&excess, LEAST_ROUGHNESS_MM, link.diameter_mm).or_else(near_enough)?,
            }
        }
        _ => {
            let reference = Friction::HazenWilliams { c: 1.0 };
            let in_friction = loss(reference, 0.0);
            let in_fittings = loss(reference, link.minor_loss) - in_friction;
            let c = libm::pow(in_friction / (wanted - in_fittings), 1.0 / HAZEN_WILLIAMS_EXPONENT);
            Friction::HazenWilliams { c: c.min(SMOOTHEST_C) }
        }
    };
    Some(link)
}

/// Of a rising function, by bisection on a logarithmic scale.
fn root(function: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64) -> Option<f64> {
    if !(function(low) < 0.0 && function(high) > 0.0) {
        return None;
    }
    for _ in 0..32 {
        let middle = (low * high).sqrt();
        *(if function(middle) < 0.0 { &mut low } else { &mut high }) = middle;
    }
    Some(high)
}
