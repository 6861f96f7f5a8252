//! What a quantity is in the course.
//!
//! A pipe's length, its bore, a head and a pressure are all distances, but a textbook gives each
//! its own unit: feet, inches, feet and psi. So each is a dimension of its own.

use super::Unit;
use crate::text::Arg;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dimension {
    Number,
    Share,
    /// Head lost along a length of pipe.
    Slope,
    Length,
    Bore,
    /// The height of the bumps on a pipe's wall.
    Roughness,
    /// A level, a height of water, or a loss of head.
    Head,
    Pressure,
    Area,
    LandArea,
    Volume,
    Time,
    Velocity,
    Flow,
    /// A volume used or pumped in an hour.
    HourlyVolume,
    /// A volume used or supplied in a day.
    DailyVolume,
    FlowPerLength,
    UsePerPerson,
    HeadPerFlow,
    SharePerHour,
    Viscosity,
    Power,
    People,
    Density,
}

impl Dimension {
    /// The unit in which projects hold it, and in which it is shown.
    pub const fn unit(self) -> Unit {
        match self {
            Self::Number => Unit::One,
            Self::Share => Unit::Percent,
            Self::Slope => Unit::Permille,
            Self::Length | Self::Head | Self::Pressure => Unit::Metres,
            Self::Bore | Self::Roughness => Unit::Millimetres,
            Self::Area => Unit::SquareMetres,
            Self::LandArea => Unit::Hectares,
            Self::Volume => Unit::CubicMetres,
            Self::Time => Unit::Hours,
            Self::Velocity => Unit::MetresPerSecond,
            Self::Flow => Unit::LitresPerSecond,
            Self::HourlyVolume => Unit::CubicMetresPerHour,
            Self::DailyVolume => Unit::CubicMetresPerDay,
            Self::FlowPerLength => Unit::LitresPerSecondMetre,
            Self::UsePerPerson => Unit::LitresPerPersonDay,
            Self::HeadPerFlow => Unit::MetresPerLitreSecond,
            Self::SharePerHour => Unit::PercentPerHour,
            Self::Viscosity => Unit::SquareMetresPerSecond,
            Self::Power => Unit::Kilowatts,
            Self::People => Unit::Persons,
            Self::Density => Unit::PersonsPerHectare,
        }
    }
}

/// A message names a unit by its dimension: `msg!("peak-map", unit = Dimension::Flow)`.
impl From<Dimension> for Arg {
    fn from(dimension: Dimension) -> Self {
        dimension.unit().into()
    }
}
