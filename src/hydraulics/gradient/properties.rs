//! Seeded networks with devices thrown in anywhere, checked against the laws themselves.

use super::*;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sabil_gradient::Setting;

struct Dice(ChaCha8Rng);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * f64::from(self.0.next_u32()) / 2f64.powi(32)
    }

    fn below(&mut self, end: usize) -> usize {
        self.0.next_u32() as usize % end
    }

    fn node(&mut self, is_source: bool) -> Node {
        let kind = if is_source {
            let (can_drain, can_fill) = (self.below(6) > 0, self.below(6) > 0);
            NodeKind::Source { head_m: self.between(40.0, 90.0), can_drain, can_fill }
        } else {
            let emitter = Emitter { coefficient: self.between(0.01, 0.5), exponent: self.between(0.4, 1.2) };
            let demand_lps = self.between(-3.0, 6.0).max(0.0);
            NodeKind::Junction { demand_lps, emitter: (self.below(12) == 0).then_some(emitter) }
        };
        Node { level_m: self.between(0.0, 20.0), kind }
    }

    fn link(&mut self, from: usize, to: usize) -> Link {
        let (flow, head) = (self.between(2.0, 30.0), self.between(20.0, 70.0));
        let friction = match self.below(5) {
            0 => Friction::HazenWilliams { c: self.between(80.0, 150.0) },
            1 => Friction::Manning { n: self.between(0.009, 0.015) },
            2 => Friction::SwameeJain { roughness_mm: self.between(0.0, 2.0) },
            3 => Friction::Colebrook { roughness_mm: self.between(0.0, 2.0) },
            _ => Friction::Power { k: self.between(0.001, 0.1), exponent: self.between(1.7, 2.0) },
        };
        let device = match self.below(36) {
            0 | 1 => Some(Device::CheckValve),
            2 => Some(Device::Pump { curve: vec![(flow, head)], speed: self.between(0.7, 1.2) }),
            3 => Some(Device::Pump { curve: vec![(flow, head), (2.0 * flow, 0.5 * head)], speed: 1.0 }),
            4 | 5 => Some(Device::PressureReducing { pressure_m: head }),
            6 => Some(Device::PressureSustaining { pressure_m: head }),
            7 => Some(Device::FlowControl { flow_lps: flow }),
            8 => Some(Device::Throttle { loss_coefficient: head }),
            9 => Some(Device::GeneralPurpose { curve: vec![(0.0, 0.0), (flow, 1.0), (2.0 * flow, head)] }),
            _ => None,
        };
        let (length_m, diameter_mm) = (self.between(10.0, 1000.0), self.between(60.0, 300.0));
        let (minor_loss, closed) = (self.between(0.1, 5.0), self.below(25) == 0);
        Link { from, to, length_m, diameter_mm, friction, minor_loss, closed, device }
    }

    fn model(&mut self) -> Model {
        let (sources, count) = (1 + self.below(3), 4 + self.below(20));
        let nodes = (0..count).map(|node| self.node(node < sources)).collect();
        let mut links = Vec::new();
        for to in (1..count).chain((1..count).step_by(1 + self.below(4))) {
            let from = self.below(to);
            links.push(if self.below(4) == 0 { self.link(to, from) } else { self.link(from, to) });
        }
        Model { nodes, links, viscosity_m2_s: 1e-6, pressure_driven: None }
    }
}

/// The first law that the solution breaks.
fn fault(model: &Model, solution: &Solution) -> Option<String> {
    let mut inflows = vec![0.0; model.nodes.len()];
    for (index, (link, &flow)) in model.links.iter().zip(&solution.flows_lps).enumerate() {
        inflows[link.from] -= flow;
        inflows[link.to] += flow;
        let edge = edge::of_link(model, index).unwrap();
        let (loss, slope) = edge.law.at(flow, edge.minor);
        let (Some(before), Some(after)) = (solution.heads_m[link.from], solution.heads_m[link.to]) else {
            let could_feed =
                solution.heads_m[link.from].is_some() && edge.allows_forward && edge.setting.is_none();
            if flow != 0.0 || could_feed {
                return Some(format!("link {index} is at a cut-off node"));
            }
            continue;
        };
        let spare = before - after - loss;
        // By how much a valve is within its setting.
        let slack = match edge.setting {
            Some(Setting::HeadAfter(held)) => held - after,
            Some(Setting::HeadBefore(held)) => before - held,
            Some(Setting::Flow(most)) => most - flow,
            None => f64::INFINITY,
        };
        let margin = 1e-4 * (1.0 + slope);
        let obeys = match solution.statuses[index] {
            Status::Open => {
                spare.abs() < margin && (slack > -margin || solution.unmet_valves.contains(&index))
            }
            Status::Active => spare > -margin && slack.abs() < margin,
            Status::Closed => {
                let held_forward = !edge.allows_forward || spare < margin || slack < margin;
                flow == 0.0 && held_forward && (!edge.allows_backward || spare > -margin)
            }
        };
        if !obeys || (flow > 1e-4 && !edge.allows_forward) || (flow < -1e-4 && !edge.allows_backward) {
            return Some(format!("link {index}: flow {flow}, spare head {spare}, slack {slack}"));
        }
    }
    model.nodes.iter().enumerate().find_map(|(index, node)| {
        let NodeKind::Junction { demand_lps, emitter } = node.kind else { return None };
        let pressure = solution.heads_m[index]? - node.level_m;
        let emitted =
            emitter.map_or(0.0, |it| it.coefficient * pressure.abs().powf(it.exponent).copysign(pressure));
        let surplus = inflows[index] - demand_lps - emitted;
        (surplus.abs() > 5e-4).then(|| format!("node {index}: surplus {surplus}"))
    })
}

#[test]
fn every_solution_obeys_every_law() {
    for seed in 0..3000 {
        let model = Dice(ChaCha8Rng::seed_from_u64(seed)).model();
        match solve(&model) {
            Ok(solution) => assert_eq!(fault(&model, &solution), None, "seed {seed}"),
            Err(error) => assert!(matches!(error, SolveError::SourcesEmpty { .. }), "seed {seed}: {error:?}"),
        }
    }
}
