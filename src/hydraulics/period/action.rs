//! What opening, closing or setting a link does to it.

use crate::hydraulics::gradient::{Device, Link};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Action {
    /// A pump runs at full speed, and a valve stops throttling.
    Open,
    Close,
    Set(Setting, f64),
}

/// It says what kind a valve is, since one that stands open no longer does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Setting {
    Speed,
    PressureAfter,
    PressureBefore,
    PressureDrop,
    Flow,
    LossCoefficient,
}

impl Link {
    /// `None` for a pipe and for a valve with a curve. Only a constant-power pump needs `full_power_kw`.
    pub fn setting(&self, full_power_kw: f64) -> Option<(Setting, f64)> {
        Some(match *self.device.as_ref()? {
            Device::Pump { speed, .. } => (Setting::Speed, speed),
            Device::ConstantPowerPump { power_kw } => (Setting::Speed, libm::cbrt(power_kw / full_power_kw)),
            Device::PressureReducing { pressure_m } => (Setting::PressureAfter, pressure_m),
            Device::PressureSustaining { pressure_m } => (Setting::PressureBefore, pressure_m),
            Device::PressureBreaking { drop_m } => (Setting::PressureDrop, drop_m),
            Device::FlowControl { flow_lps } => (Setting::Flow, flow_lps),
            Device::Throttle { loss_coefficient } => (Setting::LossCoefficient, loss_coefficient),
            Device::CheckValve | Device::GeneralPurpose { .. } => return None,
        })
    }

    /// A setting that does not suit the link only opens it.
    pub fn after(&self, action: Action, full_power_kw: f64) -> Self {
        let (setting, value) = match action {
            Action::Close | Action::Set(Setting::Speed, ..=0.0) => {
                return Self { closed: true, ..self.clone() };
            }
            Action::Open if self.is_pump() => (Setting::Speed, 1.0),
            Action::Open => (Setting::LossCoefficient, self.minor_loss),
            Action::Set(setting, value) => (setting, value),
        };
        let device = match (self.device.clone(), setting) {
            (Some(Device::Pump { curve, .. }), Setting::Speed) => Some(Device::Pump { curve, speed: value }),
            (Some(Device::ConstantPowerPump { .. }), Setting::Speed) => {
                Some(Device::ConstantPowerPump { power_kw: full_power_kw * value.powi(3) })
            }
            (same, _) if self.is_pump() || self.setting(full_power_kw).is_none() => same,
            (same, Setting::Speed) => same,
            (_, Setting::PressureAfter) => Some(Device::PressureReducing { pressure_m: value }),
            (_, Setting::PressureBefore) => Some(Device::PressureSustaining { pressure_m: value }),
            (_, Setting::PressureDrop) => Some(Device::PressureBreaking { drop_m: value }),
            (_, Setting::Flow) => Some(Device::FlowControl { flow_lps: value }),
            (_, Setting::LossCoefficient) => Some(Device::Throttle { loss_coefficient: value }),
        };
        Self { closed: false, device, ..*self }
    }
}
