//! A project holds inputs only. These types are also the project file: see `docs/formats.md`.

mod check;
mod check_problems;
mod day;
mod demand;
mod forecast;
mod friction;
mod network;
mod pipelines;
mod style;
mod tank;

pub(crate) use day::*;
pub(crate) use demand::*;
pub(crate) use forecast::*;
pub(crate) use friction::*;
pub(crate) use network::*;
pub(crate) use pipelines::*;
pub(crate) use style::*;
pub(crate) use tank::*;

use crate::hydraulics::real::Real;
use crate::text::Text;
use crate::units::Units;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Project {
    pub title: Text,
    #[serde(skip_serializing_if = "is_default")]
    pub credit: Option<Text>,
    #[serde(skip_serializing_if = "is_default")]
    pub rounding: Rounding,
    /// Those that it is shown in. Its fields are in the units that their names end with.
    #[serde(skip_serializing_if = "is_default")]
    pub units: Units,
    #[serde(skip_serializing_if = "is_default")]
    pub forecast: Option<Forecast>,
    #[serde(skip_serializing_if = "is_default")]
    pub demand: Option<Demand>,
    #[serde(skip_serializing_if = "is_default")]
    pub network: Option<Network>,
    #[serde(skip_serializing_if = "is_default")]
    pub storage: Option<Storage>,
    #[serde(skip_serializing_if = "is_default")]
    pub tank: Option<Tank>,
    #[serde(skip_serializing_if = "is_default")]
    pub cost: Option<Cost>,
    #[serde(skip_serializing_if = "is_default")]
    pub branches: Option<Branches>,
    #[serde(skip_serializing_if = "is_default")]
    pub junction: Option<Junction>,
    #[serde(skip_serializing_if = "is_default")]
    pub pumping: Option<Pumping>,
    #[serde(skip_serializing_if = "is_default")]
    pub day: DayOptions,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<Note>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    Forecast,
    Population,
    PeakFlow,
    Distribution,
    Diameters,
    HardyCross,
    Heads,
    TankHeight,
    Pressures,
    TankVolume,
    TankDesign,
    Cost,
    Branches,
    Reservoirs,
    Pump,
    Day,
}

impl Stage {
    pub const ALL: [Self; 16] = [
        Self::Forecast,
        Self::Population,
        Self::PeakFlow,
        Self::Distribution,
        Self::Diameters,
        Self::HardyCross,
        Self::Heads,
        Self::TankHeight,
        Self::Pressures,
        Self::TankVolume,
        Self::TankDesign,
        Self::Cost,
        Self::Branches,
        Self::Reservoirs,
        Self::Pump,
        Self::Day,
    ];

    /// Its name in routes and files.
    pub fn slug(self) -> &'static str {
        match self {
            Self::Forecast => "forecast",
            Self::Population => "population",
            Self::PeakFlow => "peak-flow",
            Self::Distribution => "distribution",
            Self::Diameters => "diameters",
            Self::HardyCross => "hardy-cross",
            Self::Heads => "heads",
            Self::TankHeight => "tank-height",
            Self::Pressures => "pressures",
            Self::TankVolume => "tank-volume",
            Self::TankDesign => "tank-design",
            Self::Cost => "cost",
            Self::Branches => "branches",
            Self::Reservoirs => "reservoirs",
            Self::Pump => "pump",
            Self::Day => "day",
        }
    }

    pub fn from_slug(slug: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|stage| stage.slug() == slug)
    }
}

impl Project {
    /// The stages that this project has the inputs for.
    pub fn stages(&self) -> Vec<Stage> {
        let has = |stage: &Stage| match stage {
            Stage::Forecast => self.forecast.is_some(),
            Stage::Population => self.demand.as_ref().is_some_and(|it| it.given_population().is_none()),
            Stage::PeakFlow => self.demand.is_some(),
            Stage::Distribution | Stage::HardyCross => self.network.is_some(),
            Stage::Diameters | Stage::Pressures => self.network.as_ref().is_some_and(|it| !it.is_exercise),
            Stage::Heads => self.network.as_ref().is_some_and(|it| it.is_exercise && it.known_head.is_some()),
            Stage::TankHeight => {
                self.network.as_ref().is_some_and(|network| network.tower_to_design().is_some())
            }
            Stage::TankVolume => self.storage.is_some(),
            Stage::TankDesign => self.storage.is_some() && self.tank.is_some(),
            Stage::Cost => self.cost.is_some(),
            Stage::Branches => self.branches.is_some(),
            Stage::Reservoirs => self.junction.is_some(),
            Stage::Pump => self.pumping.is_some(),
            Stage::Day => self.has_a_day(),
        };
        Stage::ALL.into_iter().filter(has).collect()
    }

    /// Whether it has anything for the network editor to show.
    pub fn is_for_the_editor(&self) -> bool {
        self.network.is_some() || self.stages().is_empty()
    }

    /// Every level of ground or water that it gives.
    pub fn levels(&self) -> Vec<f64> {
        let nodes = self.network.iter().flat_map(|it| &it.nodes).map(|node| node.level_m);
        let ends = self.branches.iter().flat_map(|it| &it.pipes).map(|pipe| pipe.level_m);
        let waters = self.junction.iter().flat_map(|it| &it.reservoirs).map(|it| it.level_m);
        let lifts = self.pumping.iter().flat_map(|it| [it.from_level_m, it.to_level_m]);
        nodes.chain(ends).chain(waters).chain(lifts).collect()
    }
}

/// The roundings that a printed study makes on its way, so that its numbers can be followed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Rounding {
    /// Sets them all aside, with any total adopted from the printed page.
    pub exact: bool,
    pub people_up: bool,
    pub flow_decimals: Option<u8>,
    pub factor_decimals: Option<u8>,
    pub velocity_decimals: Option<u8>,
}

impl Rounding {
    pub fn people<T: Real>(self, people: T) -> T {
        if self.people_up && !self.exact { people.round_up() } else { people }
    }

    pub fn flow<T: Real>(self, flow: T) -> T {
        self.to(self.flow_decimals, flow)
    }

    pub fn factor<T: Real>(self, factor: T) -> T {
        self.to(self.factor_decimals, factor)
    }

    pub fn velocity<T: Real>(self, velocity: T) -> T {
        self.to(self.velocity_decimals, velocity)
    }

    fn to<T: Real>(self, decimals: Option<u8>, value: T) -> T {
        match decimals {
            Some(decimals) if !self.exact => value.round_to(decimals.min(9)),
            _ => value,
        }
    }
}

/// A remark on the printed page, or an assumption that the page does not make.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Note {
    pub stage: Stage,
    #[serde(default, skip_serializing_if = "is_default")]
    pub text: Option<Text>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub assumption: bool,
    /// Each is shown for as long as its cell still has the exact value.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub printed: Vec<Printed>,
}

/// A cell's key, its exact value, and what the page prints for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Printed(pub String, pub f64, pub f64);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Cost {
    pub currency: Text,
    /// Takes the pipe quantities from the network, at the catalogue's prices.
    pub pipes_from_network: bool,
    pub items: Vec<CostItem>,
    pub contingency_percent: f64,
    pub fees_percent: f64,
}

impl Default for Cost {
    fn default() -> Self {
        Self {
            currency: Text::default(),
            pipes_from_network: true,
            items: Vec::new(),
            contingency_percent: 5.0,
            fees_percent: 2.0,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CostItem {
    pub name: Text,
    /// Written after the name, such as 160 or 160×110.
    #[serde(skip_serializing_if = "is_default")]
    pub size: String,
    #[serde(skip_serializing_if = "is_default")]
    pub by_the_metre: bool,
    pub quantity: f64,
    pub price: f64,
}
