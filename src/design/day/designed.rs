//! The day of a project's own tank. Its pump gives a steady flow in its hours, as the lecture takes it.
//!
//! The pump and the tank meet at the tower's foot, so the pump still feeds the town when the tank is dry.

use super::usage::{self, Rates};
use super::{Script, Setup};
use crate::design::pressures::Case;
use crate::design::storage::Volumes;
use crate::design::tank::circle_area;
use crate::design::{Design, Outcome};
use crate::hydraulics::gradient::{Friction, Link, Node, NodeKind};
use crate::hydraulics::period::{Pattern, Tank, Varying, in_seconds};
use crate::hydraulics::real::Real;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct OwnTank {
    /// The network's node, which the run makes the tower's foot.
    pub node: usize,
    /// The height of the tank's floor above that node.
    pub tower_m: f64,
    pub diameter_m: f64,
    /// When it is full.
    pub layers: Layers,
    /// The V₁ that the day needs.
    pub needed_m3: f64,
    /// When an ordinary day leaves the least in it, since the start.
    pub lowest_at_s: u64,
    pub design_flow_lps: f64,
    pub busiest_lps: f64,
}

impl OwnTank {
    /// Whether the day's busiest hour is more than 5 % from the flow that the pipes were sized for.
    pub fn is_off_its_design_flow(&self) -> bool {
        (self.busiest_lps / self.design_flow_lps - 1.0).abs() > 0.05
    }
}

/// A tank's water from its floor up, in m³: V₂, V₃ and V₁.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Layers {
    pub fire: f64,
    pub emergency: f64,
    pub balancing: f64,
}

impl Layers {
    /// The reserves get what V₁ leaves, and the fire's comes first.
    fn in_tank_of(total: f64, volumes: &Volumes) -> Self {
        let spare = (total - volumes.balancing_m3).max(0.0);
        let fire = volumes.fire_m3.min(spare);
        let emergency = volumes.emergency_m3.min(spare - fire);
        Self { fire, emergency, balancing: total - fire - emergency }
    }

    pub fn total(self) -> f64 {
        self.fire + self.emergency + self.balancing
    }

    /// What is left of each. A fire spends V₂, and the town spends V₁ and then V₃.
    pub fn holding(self, content: f64, spent_on_fire: f64) -> Self {
        let fire = (self.fire - spent_on_fire).max(0.0).min(content);
        let emergency = self.emergency.min(content - fire);
        Self { fire, emergency, balancing: content - fire - emergency }
    }
}

pub(super) fn set_up(design: &Design, node: usize, tried_volume_m3: Option<f64>) -> Outcome<Setup> {
    let (mut model, demands) = (design.model(Case::AsGiven)?, &design.nodal()?.demands_lps);
    let design_flow_lps =
        Some(usage::design_flow(demands)).filter(|&flow| flow > 1e-6).ok_or(msg!("day-no-demand"))?;
    let stages = usage::tank_stages(design, design_flow_lps)?;
    stages.check_supply()?;
    let (volumes, diameter_m) = (stages.volumes()?, stages.tank_shape()?.chosen.diameter_m);
    let layers = Layers::in_tank_of(tried_volume_m3.unwrap_or(volumes.total_m3), volumes);
    let day = volumes.day.in_tank_of(layers.balancing.ratio(volumes.scale_m3));
    let content = layers.fire + layers.emergency + day.at(volumes.day.start()).content * volumes.scale_m3;
    let depth = |volume: f64| volume / circle_area(diameter_m);

    let (ground_m, tower_m) = (model.nodes[node].level_m, design.source_height(node, Case::Empty)?);
    model.nodes[node].kind = NodeKind::Junction { demand_lps: demands[node], emitter: None };
    let rates = Rates::of(volumes);
    let mut operation = rates.operation(&model, design_flow_lps);

    let (tank_node, pump_node) = (model.nodes.len(), model.nodes.len() + 1);
    let tank = Tank {
        node: tank_node,
        // The town's outlet stands above the fire reserve.
        min_depth_m: depth(layers.fire),
        max_depth_m: depth(layers.total()),
        diameter_m,
        volume_curve: Vec::new(),
        overflows: true,
    };
    let floor_m = ground_m + tower_m;
    let pump_lps = rates.pumped_lps.iter().copied().fold(0.0, f64::max);
    model.nodes.extend([
        Node { level_m: floor_m, kind: tank.source(floor_m, depth(content)) },
        Node { level_m: ground_m, kind: NodeKind::Junction { demand_lps: -pump_lps, emitter: None } },
    ]);
    model.links.extend(
        [tank_node, pump_node].map(|from| Link::stub(from, node, Friction::HazenWilliams { c: 140.0 })),
    );
    operation.tanks.push(tank);
    operation.demands.push(Varying {
        of: pump_node,
        base: -pump_lps,
        pattern: Some(operation.patterns.len()),
    });
    let factors = rates.pumped_lps.iter().map(|pumped| pumped.ratio(pump_lps)).collect();
    operation.patterns.push(Pattern { name: "Pumping".into(), factors });

    let busiest_lps = rates.used_lps.iter().copied().fold(0.0, f64::max);
    let needed_m3 = volumes.balancing_m3;
    let lowest_at = volumes.day.emptiest.map_or(volumes.day.end(), |slot| volumes.day.slots[slot].to);
    let lowest_at_s = in_seconds(lowest_at - volumes.day.start());
    Ok(Setup {
        script: Script { pump_node: Some(pump_node), ..Script::new(model, operation) },
        own_tank: Some(OwnTank {
            node,
            tower_m,
            diameter_m,
            layers,
            needed_m3,
            lowest_at_s,
            design_flow_lps,
            busiest_lps,
        }),
        assumed_use: stages.project.storage.clone().filter(|_| design.project.storage.is_none()),
        assumed_tanks: Vec::new(),
        stretched_tanks: Vec::new(),
        lost_orders: 0,
    })
}
