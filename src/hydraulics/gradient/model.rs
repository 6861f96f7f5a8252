//! A network at one instant, as the gradient solver takes it.

use crate::hydraulics::friction::velocity;
pub(crate) use sabil_gradient::{PressureDriven, Solution, Status};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Model {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub viscosity_m2_s: f64,
    /// Without it, every demand is met whatever the pressure.
    pub pressure_driven: Option<PressureDriven>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Node {
    pub level_m: f64,
    pub kind: NodeKind,
}

impl Model {
    pub fn sources(&self) -> Vec<usize> {
        (0..).zip(&self.nodes).filter(|(_, node)| node.is_source()).map(|(index, _)| index).collect()
    }
}

impl Node {
    pub fn is_source(&self) -> bool {
        matches!(self.kind, NodeKind::Source { .. })
    }

    pub fn can_drain(&self) -> bool {
        matches!(self.kind, NodeKind::Source { can_drain: true, .. })
    }

    pub fn demand_lps(&self) -> f64 {
        match self.kind {
            NodeKind::Junction { demand_lps, .. } => demand_lps,
            NodeKind::Source { .. } => 0.0,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NodeKind {
    Junction {
        demand_lps: f64,
        emitter: Option<Emitter>,
    },
    /// A reservoir or a tank. An empty tank cannot drain and a full one cannot fill.
    Source {
        head_m: f64,
        can_drain: bool,
        can_fill: bool,
    },
}

/// Outflow in L/s = coefficient × (pressure in m)^exponent.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Emitter {
    pub coefficient: f64,
    pub exponent: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub from: usize,
    pub to: usize,
    pub length_m: f64,
    pub diameter_mm: f64,
    pub friction: Friction,
    /// The K of K·V²/2g.
    pub minor_loss: f64,
    pub closed: bool,
    /// A pump or a control valve has no length and no friction.
    pub device: Option<Device>,
}

impl Link {
    /// A pipe too short and too wide to lose any head.
    pub fn stub(from: usize, to: usize, friction: Friction) -> Self {
        Self {
            from,
            to,
            length_m: 0.1,
            diameter_mm: 1000.0,
            friction,
            minor_loss: 0.0,
            closed: false,
            device: None,
        }
    }

    pub fn is_pipe(&self) -> bool {
        matches!(self.device, None | Some(Device::CheckValve))
    }

    pub fn is_pump(&self) -> bool {
        matches!(self.device, Some(Device::Pump { .. } | Device::ConstantPowerPump { .. }))
    }

    /// Never negative. A pump has no bore, so its velocity is zero.
    pub fn velocity_m_s(&self, flow_lps: f64) -> f64 {
        if self.is_pump() { 0.0 } else { flow_lps.abs() * unit_velocity(self.diameter_mm) }
    }
}

/// The velocity of 1 L/s.
pub(super) fn unit_velocity(diameter_mm: f64) -> f64 {
    velocity(1.0, diameter_mm)
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Friction {
    HazenWilliams {
        c: f64,
    },
    Manning {
        n: f64,
    },
    /// Darcy-Weisbach as EPANET has it.
    SwameeJain {
        roughness_mm: f64,
    },
    /// h = k·|Q|^exponent, in m for Q in L/s.
    Power {
        k: f64,
        exponent: f64,
    },
    /// Darcy-Weisbach with `darcy::colebrook_factor`.
    Colebrook {
        roughness_mm: f64,
    },
}

/// What a link holds besides a plain pipe. Project files store it in this form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Device {
    /// A pipe that lets water through from its first node to its second only.
    CheckValve,
    /// Points are (L/s, m). One point or three give a power curve, as in EPANET.
    Pump {
        curve: Vec<(f64, f64)>,
        speed: f64,
    },
    ConstantPowerPump {
        power_kw: f64,
    },
    PressureReducing {
        pressure_m: f64,
    },
    PressureSustaining {
        pressure_m: f64,
    },
    PressureBreaking {
        drop_m: f64,
    },
    FlowControl {
        flow_lps: f64,
    },
    /// Also stands for any valve that is fixed open.
    Throttle {
        loss_coefficient: f64,
    },
    /// Points are (L/s, m of loss).
    GeneralPurpose {
        curve: Vec<(f64, f64)>,
    },
}
