//! The entries that a node or a pipe has: their headings, and where each is kept.

use crate::design::project::{Law, Node, People, Pipe};
use crate::hydraulics::gradient::Device;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Name,
    Kind,
    Level,
    Demand,
    Area,
    Density,
    Population,
    Plots,
    Household,
    Height,
    EmptyHeight,
    FullHeight,
    Emitter,
    X,
    Y,
    From,
    To,
    Length,
    Diameter,
    Coefficient(Law),
    MinorLoss,
    DutyFlow,
    DutyHead,
    Curve,
    Speed,
    Power,
    HeldPressure,
    HeldDrop,
    HeldFlow,
    Throttling,
    Feeder,
    Closed,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Text(String),
    /// The options, and the place of the chosen one.
    Choice(Vec<Message>, usize),
    Flag(bool),
}

impl Field {
    /// Its name and its unit.
    pub fn heading(self) -> (Message, &'static str) {
        match self {
            Self::Name => (msg!("tables-meaning-id"), ""),
            Self::Kind => (msg!("editor-kind"), ""),
            Self::Level => (msg!("q-level"), "m"),
            Self::Demand => (msg!("q-demand"), "L/s"),
            Self::Area => (msg!("q-area"), "ha"),
            Self::Density => (msg!("q-density"), "/ha"),
            Self::Population => (msg!("q-census-population"), ""),
            Self::Plots => (msg!("q-plots"), ""),
            Self::Household => (msg!("q-household"), ""),
            Self::Height => (msg!("editor-height"), "m"),
            Self::EmptyHeight => (msg!("editor-empty-height"), "m"),
            Self::FullHeight => (msg!("editor-full-height"), "m"),
            Self::Emitter => (msg!("q-emitter"), ""),
            Self::X => (Message::verbatim("X"), ""),
            Self::Y => (Message::verbatim("Y"), ""),
            Self::From => (msg!("tables-meaning-from"), ""),
            Self::To => (msg!("tables-meaning-to"), ""),
            Self::Length => (msg!("q-length"), "m"),
            Self::Diameter => (msg!("q-diameter"), "mm"),
            Self::Coefficient(Law::HazenWilliams) => (Message::verbatim("C"), ""),
            Self::Coefficient(Law::GivenFactor) => (msg!("q-friction-factor"), ""),
            Self::Coefficient(Law::Colebrook | Law::SwameeJain) => (msg!("q-roughness"), "mm"),
            Self::Coefficient(Law::Manning) => (msg!("q-manning-n"), ""),
            Self::Coefficient(Law::GivenK) => (Message::verbatim("K"), ""),
            Self::MinorLoss => (msg!("q-minor-loss"), ""),
            Self::DutyFlow => (msg!("editor-duty-flow"), "L/s"),
            Self::DutyHead => (msg!("editor-duty-head"), "m"),
            Self::Curve => (msg!("editor-curve"), "L/s m; …"),
            Self::Speed => (msg!("editor-speed"), ""),
            Self::Power => (msg!("q-power"), "kW"),
            Self::HeldPressure => (msg!("q-pressure"), "m"),
            Self::HeldDrop => (msg!("q-loss"), "m"),
            Self::HeldFlow => (msg!("q-flow"), "L/s"),
            Self::Throttling => (msg!("editor-throttling"), ""),
            Self::Feeder => (msg!("editor-feeder"), ""),
            Self::Closed => (msg!("editor-closed"), ""),
        }
    }

    pub fn is_number(self) -> bool {
        !matches!(
            self,
            Self::Name | Self::Kind | Self::From | Self::To | Self::Curve | Self::Feeder | Self::Closed
        )
    }

    pub fn may_be_negative(self) -> bool {
        matches!(self, Self::Level | Self::X | Self::Y)
    }

    pub(super) fn of_people(self, people: &mut People) -> Option<&mut f64> {
        match (self, people) {
            (Self::Area, People::Area { hectares: value, .. })
            | (Self::Density, People::Area { per_hectare: value, .. })
            | (Self::Plots, People::Plots { plots: value, .. })
            | (Self::Household, People::Plots { per_plot: value, .. })
            | (Self::Population, People::Count(value)) => Some(value),
            _ => None,
        }
    }

    pub(super) fn of_source(self, node: &mut Node) -> Option<&mut Option<f64>> {
        let source = node.source.as_mut()?;
        match self {
            Self::Height => Some(&mut source.height_m),
            Self::EmptyHeight => Some(&mut source.empty_m),
            Self::FullHeight => Some(&mut source.full_m),
            _ => None,
        }
    }

    pub(super) fn of_node(self, node: &mut Node) -> Option<&mut f64> {
        match self {
            Self::Level => Some(&mut node.level_m),
            Self::Demand if node.source.is_none() || node.demand_lps != 0.0 => Some(&mut node.demand_lps),
            Self::Emitter => Some(&mut node.emitter.as_mut()?.coefficient),
            Self::X => Some(&mut node.x),
            Self::Y => Some(&mut node.y),
            _ => None,
        }
    }

    pub(super) fn of_pipe(self, pipe: &mut Pipe) -> Option<&mut f64> {
        let is_pump = matches!(pipe.device, Some(Device::Pump { .. } | Device::ConstantPowerPump { .. }));
        match self {
            Self::Length => pipe.is_pipe().then_some(&mut pipe.length_m),
            Self::Diameter => (!is_pump).then_some(&mut pipe.diameter_mm),
            Self::MinorLoss => (!is_pump).then_some(&mut pipe.minor_loss),
            _ => self.of_device(pipe.device.as_mut()?),
        }
    }

    pub(super) fn of_device(self, device: &mut Device) -> Option<&mut f64> {
        match (self, device) {
            (Self::DutyFlow | Self::DutyHead, Device::Pump { curve, .. }) => match &mut curve[..] {
                [(flow, head)] => Some(if self == Self::DutyFlow { flow } else { head }),
                _ => None,
            },
            (Self::Speed, Device::Pump { speed: value, .. })
            | (Self::Power, Device::ConstantPowerPump { power_kw: value })
            | (Self::HeldPressure, Device::PressureReducing { pressure_m: value })
            | (Self::HeldPressure, Device::PressureSustaining { pressure_m: value })
            | (Self::HeldDrop, Device::PressureBreaking { drop_m: value })
            | (Self::HeldFlow, Device::FlowControl { flow_lps: value })
            | (Self::Throttling, Device::Throttle { loss_coefficient: value }) => Some(value),
            _ => None,
        }
    }
}
