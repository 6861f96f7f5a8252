//! Inputs of the network stages.

use super::{ChartReadings, FrictionSettings, Law, TableStyle, is_default};
use crate::design::catalogue::Catalogue;
use crate::hydraulics::{
    gradient::{Device, Emitter, PressureDriven},
    graph::Point,
    hardy_cross::Method,
    period::Operation,
};
use crate::text::Message;
use crate::units::Dimension;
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
    /// A given flow for each metre of pipe, besides that.
    #[serde(skip_serializing_if = "is_default")]
    pub spread_lps_per_m: f64,
    /// A textbook's exercise has no tank to design and no limits to meet. Its source is only the
    /// node where the rest of the water enters.
    #[serde(skip_serializing_if = "is_default")]
    pub is_exercise: bool,
    /// Gives an exercise its heads.
    #[serde(skip_serializing_if = "is_default")]
    pub known_head: Option<KnownHead>,
    pub friction: FrictionSettings,
    pub method: Method,
    #[serde(skip_serializing_if = "is_default")]
    pub style: TableStyle,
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
    #[serde(skip_serializing_if = "is_default")]
    pub sizing: SizingOptions,
    /// From an EPANET file. Without it, the steady cases meet every demand whatever the pressure.
    #[serde(skip_serializing_if = "is_default")]
    pub pressure_driven: Option<PressureDriven>,
    /// From an EPANET file. The nodes and pipes above are as they stand at its time zero.
    #[serde(skip_serializing_if = "is_default")]
    pub operation: Option<Operation<String>>,
}

impl Network {
    pub fn sources(&self) -> Vec<usize> {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].source.is_some()).collect()
    }

    /// The lone source, when its height is left to the tank-height stage.
    pub fn tower_to_design(&self) -> Option<usize> {
        match self.sources()[..] {
            [node] if !self.is_exercise && self.nodes[node].source?.height_m.is_none() => Some(node),
            _ => None,
        }
    }

    /// Whether a node is drawn as a tank.
    pub fn is_tank(&self, node: usize) -> bool {
        self.nodes[node].source.is_some() && !self.is_exercise
    }

    /// Whether any given flow is drawn along the pipes.
    pub fn spreads_flow(&self) -> bool {
        self.spread_lps > 0.0 || self.spread_lps_per_m > 0.0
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
    /// Of a tank that the project does not design.
    #[serde(skip_serializing_if = "is_default")]
    pub diameter_m: Option<f64>,
}

impl Source {
    /// A reservoir's water stands at its node's level, and stays there.
    pub fn is_reservoir(self) -> bool {
        self == Self { height_m: Some(0.0), ..Self::default() }
    }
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

    pub fn is_pump(&self) -> bool {
        matches!(self.device, Some(Device::Pump { .. } | Device::ConstantPowerPump { .. }))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct KnownHead {
    pub kind: HeadKind,
    pub node: String,
    pub value_m: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum HeadKind {
    Head,
    Pressure,
    /// The pressure that every node needs. It names no node.
    Least,
}

impl HeadKind {
    pub const ALL: [Self; 3] = [Self::Head, Self::Pressure, Self::Least];

    pub fn title(self) -> Message {
        match self {
            Self::Head => msg!("heads-kind-head"),
            Self::Pressure => msg!("heads-kind-pressure"),
            Self::Least => msg!("heads-kind-least"),
        }
    }

    pub fn dimension(self) -> Dimension {
        if self == Self::Head { Dimension::Head } else { Dimension::Pressure }
    }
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SizingOptions {
    /// The same seed gives the same sizes.
    pub seed: u32,
    /// When given, every node must keep this pressure in the fire case too.
    #[serde(skip_serializing_if = "is_default")]
    pub fire_pressure_m: Option<f64>,
}
