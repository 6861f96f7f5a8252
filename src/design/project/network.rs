//! Inputs of the network stages.

use super::is_default;
use crate::design::catalogue::Catalogue;
use crate::hydraulics::{
    gradient::{Device, Emitter},
    graph::Point,
    hardy_cross::Method,
};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Network {
    pub nodes: Vec<Node>,
    pub pipes: Vec<Pipe>,
    /// A given flow that is spread along the pipes by length.
    #[serde(skip_serializing_if = "is_default")]
    pub spread_lps: f64,
    pub friction: FrictionSettings,
    pub method: Method,
    #[serde(skip_serializing_if = "is_default")]
    pub chart: ChartReadings,
    /// Gives the loops with these pipes their names, their order and their rows' order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub loops: Vec<NamedLoop>,
    pub limits: Limits,
    pub catalogue: Catalogue,
    /// Velocities at which to size the main that carries the whole supply.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub design_velocities: Vec<f64>,
    pub cases: Cases,
}

impl Network {
    pub fn sources(&self) -> Vec<usize> {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].source.is_some()).collect()
    }

    /// The lone source, when its height is left to the tank-height stage.
    pub fn tower_to_design(&self) -> Option<usize> {
        match self.sources()[..] {
            [node] if self.nodes[node].source?.height_m.is_none() => Some(node),
            _ => None,
        }
    }

    /// Each node's index by its name, for looking many up.
    pub fn node_indices(&self) -> FxHashMap<&str, usize> {
        self.nodes.iter().map(|node| node.id.as_str()).zip(0..).collect()
    }

    pub fn node_named(&self, id: &str) -> Option<usize> {
        self.nodes.iter().position(|node| node.id == id)
    }

    pub fn pipe_named(&self, id: &str) -> Option<usize> {
        self.pipes.iter().position(|pipe| pipe.id == id)
    }

    pub fn points(&self) -> Vec<Point> {
        self.nodes.iter().map(|node| (node.x, node.y)).collect()
    }

    pub fn lengths(&self) -> Vec<f64> {
        self.pipes.iter().map(|pipe| pipe.length_m).collect()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Node {
    pub id: String,
    /// Where it is drawn, with y up. Lengths do not depend on it.
    pub x: f64,
    pub y: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub level_m: f64,
    /// Drawn here besides any zone's flow.
    #[serde(skip_serializing_if = "is_default")]
    pub demand_lps: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub source: Option<Source>,
    #[serde(skip_serializing_if = "is_default")]
    pub emitter: Option<Emitter>,
}

/// A tank or a reservoir. Heights are of the water surface above the node's level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Source {
    /// When absent, a lone source gets the height that the design needs; one of several gets 0.
    #[serde(skip_serializing_if = "is_default")]
    pub height_m: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub empty_m: Option<f64>,
    /// When absent, a lone source is full at the designed tank's depth.
    #[serde(skip_serializing_if = "is_default")]
    pub full_m: Option<f64>,
    /// Of a tank that came from an EPANET file. It is only kept, to be saved again.
    #[serde(skip_serializing_if = "is_default")]
    pub diameter_m: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Pipe {
    pub id: String,
    pub from: String,
    pub to: String,
    pub length_m: f64,
    /// The bore.
    pub diameter_mm: f64,
    /// A free choice of the assumed distribution.
    #[serde(skip_serializing_if = "is_default")]
    pub assumed_lps: Option<f64>,
    /// The pipe's own coefficients, for the laws where it differs from the network's.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub coefficients: Vec<(Law, f64)>,
    #[serde(skip_serializing_if = "is_default")]
    pub minor_loss: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub closed: bool,
    /// A feeder serves nobody on its way, so it takes no share of a spread flow.
    #[serde(skip_serializing_if = "is_default")]
    pub feeder: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub device: Option<Device>,
}

impl Pipe {
    /// False for a pump or a control valve.
    pub fn is_pipe(&self) -> bool {
        matches!(self.device, None | Some(Device::CheckValve))
    }

    pub fn set_coefficient(&mut self, law: Law, value: f64) {
        set_coefficient(&mut self.coefficients, law, value);
    }
}

fn set_coefficient(coefficients: &mut Vec<(Law, f64)>, law: Law, value: f64) {
    coefficients.retain(|(other, _)| *other != law);
    coefficients.push((law, value));
}

fn coefficient(coefficients: &[(Law, f64)], law: Law) -> Option<f64> {
    coefficients.iter().find(|(other, _)| *other == law).map(|&(_, value)| value)
}

/// A friction law. Each has one coefficient: C, f, ε in mm, K or n.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Law {
    #[default]
    HazenWilliams,
    GivenFactor,
    Colebrook,
    SwameeJain,
    Manning,
    GivenK,
}

impl Law {
    pub const ALL: [Self; 6] = [
        Self::HazenWilliams,
        Self::GivenFactor,
        Self::Colebrook,
        Self::SwameeJain,
        Self::Manning,
        Self::GivenK,
    ];

    fn usual_coefficient(self) -> f64 {
        match self {
            Self::HazenWilliams => 140.0,
            Self::GivenFactor => 0.02,
            Self::Colebrook | Self::SwameeJain => 0.01,
            Self::Manning => 0.011,
            Self::GivenK => 500.0,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FrictionSettings {
    pub law: Law,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub coefficients: Vec<(Law, f64)>,
    /// The power of Q where K is given.
    pub k_exponent: f64,
    pub viscosity_m2_s: f64,
    /// Added to every length for valves and fittings.
    #[serde(skip_serializing_if = "is_default")]
    pub fittings_percent: f64,
}

impl Default for FrictionSettings {
    fn default() -> Self {
        Self {
            law: Law::default(),
            coefficients: Vec::new(),
            k_exponent: 2.0,
            viscosity_m2_s: 1.004e-6,
            fittings_percent: 0.0,
        }
    }
}

impl FrictionSettings {
    pub fn common_coefficient(&self) -> f64 {
        coefficient(&self.coefficients, self.law).unwrap_or(self.law.usual_coefficient())
    }

    pub fn set_common_coefficient(&mut self, value: f64) {
        set_coefficient(&mut self.coefficients, self.law, value);
    }

    pub fn own_coefficient(&self, pipe: &Pipe) -> Option<f64> {
        coefficient(&pipe.coefficients, self.law)
    }

    pub fn coefficient_of(&self, pipe: &Pipe) -> f64 {
        self.own_coefficient(pipe).unwrap_or_else(|| self.common_coefficient())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ChartReadings {
    /// Uses the formula throughout, and keeps the readings for later.
    #[serde(skip_serializing_if = "is_default")]
    pub ignored: bool,
    /// The C of the chart, when it is not the pipes' own.
    #[serde(skip_serializing_if = "is_default")]
    pub c: Option<f64>,
    pub readings: Vec<Reading>,
}

/// A slope read from a chart. It holds only for the flow and the diameter that it was read at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Reading {
    /// Counted from 1.
    pub pass: usize,
    pub pipe: String,
    pub flow_lps: f64,
    pub diameter_mm: f64,
    pub slope: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedLoop {
    pub name: String,
    pub pipes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Limits {
    pub least_velocity: f64,
    pub most_velocity: f64,
    pub least_pressure_m: f64,
    /// When given, it sets the least pressure.
    #[serde(skip_serializing_if = "is_default")]
    pub storeys: Option<f64>,
    pub most_pressure_m: f64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            least_velocity: 0.5,
            most_velocity: 1.5,
            least_pressure_m: 26.0,
            storeys: None,
            most_pressure_m: 60.0,
        }
    }
}

/// What the pressure checks try. An absent or unknown name means the most telling node or pipe.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Cases {
    pub fire_lps: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub fire_node: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub closed_pipe: Option<String>,
}

impl Default for Cases {
    fn default() -> Self {
        Self { fire_lps: 17.0, fire_node: None, closed_pipe: None }
    }
}
