//! Inputs of the day's run. Whatever is absent follows from the rest of the project.

use super::is_default;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct DayOptions {
    /// How long the run lasts.
    #[serde(skip_serializing_if = "is_default")]
    pub hours: Option<f64>,
    /// Tries a tank of another size than the designed one.
    #[serde(skip_serializing_if = "is_default")]
    pub volume_m3: Option<f64>,
    /// Below this pressure a node draws less than its demand.
    #[serde(skip_serializing_if = "is_default")]
    pub full_pressure_m: Option<f64>,
    /// At the node of the network's fire case.
    #[serde(skip_serializing_if = "is_default")]
    pub fire: Option<Spell>,
    #[serde(skip_serializing_if = "is_default")]
    pub fire_lps: Option<f64>,
    /// Of the pipe of the network's closed-pipe case.
    #[serde(skip_serializing_if = "is_default")]
    pub closure: Option<Spell>,
    #[serde(skip_serializing_if = "is_default")]
    pub power_cut: Option<Spell>,
}

/// Its hour counts from the first day's midnight. One before the run's start is the next day's.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Spell {
    pub from_hour: f64,
    pub hours: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mishap {
    Fire,
    Closure,
    PowerCut,
}

impl Mishap {
    pub const ALL: [Self; 3] = [Self::PowerCut, Self::Fire, Self::Closure];
}

impl DayOptions {
    pub fn spell(mut self, mishap: Mishap) -> Option<Spell> {
        *self.spell_mut(mishap)
    }

    pub fn spell_mut(&mut self, mishap: Mishap) -> &mut Option<Spell> {
        match mishap {
            Mishap::Fire => &mut self.fire,
            Mishap::Closure => &mut self.closure,
            Mishap::PowerCut => &mut self.power_cut,
        }
    }
}
