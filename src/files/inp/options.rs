//! `[OPTIONS]` and `[TIMES]`, and the units that they choose.

use super::rows::Row;
use crate::hydraulics::gradient::{Friction, WATER_VISCOSITY};
use crate::text::Message;
use crate::units::{Dimension, Unit};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum System {
    Metric,
    Us,
}

/// A file's unit of flow decides the system of its other units.
const FLOW_UNITS: &[(&str, (Unit, System))] = &[
    ("LPS", (Unit::LitresPerSecond, System::Metric)),
    ("LPM", (Unit::LitresPerMinute, System::Metric)),
    ("MLD", (Unit::MegalitresPerDay, System::Metric)),
    ("CMS", (Unit::CubicMetresPerSecond, System::Metric)),
    ("CMH", (Unit::CubicMetresPerHour, System::Metric)),
    ("CMD", (Unit::CubicMetresPerDay, System::Metric)),
    ("SI", (Unit::LitresPerSecond, System::Metric)),
    ("CFS", (Unit::CubicFeetPerSecond, System::Us)),
    ("GPM", (Unit::GallonsPerMinute, System::Us)),
    ("MGD", (Unit::MillionGallonsPerDay, System::Us)),
    ("IMGD", (Unit::MillionImperialGallonsPerDay, System::Us)),
    ("AFD", (Unit::AcreFeetPerDay, System::Us)),
];

const PRESSURE_UNITS: &[(&str, Unit)] = &[
    ("METERS", Unit::Metres),
    ("FEET", Unit::Feet),
    ("PSI", Unit::PoundsPerSquareInch),
    ("KPA", Unit::Kilopascals),
    ("BAR", Unit::Bars),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Formula {
    HazenWilliams,
    DarcyWeisbach,
    Manning,
}

pub(super) const FORMULAS: &[(&str, Formula)] =
    &[("H-W", Formula::HazenWilliams), ("D-W", Formula::DarcyWeisbach), ("C-M", Formula::Manning)];

/// These steer EPANET's own iterations, water quality or the map, or serve another option.
const WITHOUT_EFFECT: &[&str] = &[
    "TRIAL",
    "ACCU",
    "UNBA",
    "CHECKFREQ",
    "MAXCHECK",
    "DAMPLIMIT",
    "HEADERROR",
    "FLOWCHANGE",
    "HTOL",
    "QTOL",
    "RQTOL",
    "QUAL",
    "DIFF",
    "TOLER",
    "SEGM",
    "MAP",
    "VERI",
    "MINI",
    "REQ",
];

pub(super) struct Options<'a> {
    /// The file's unit of flow, in L/s.
    pub flow: f64,
    pub system: System,
    /// Whether the file says what its units are.
    pub names_units: bool,
    pressure_unit: Option<Unit>,
    pub formula: Formula,
    specific_gravity: f64,
    viscosity: f64,
    pub default_pattern: &'a str,
    pub demand_multiplier: f64,
    pub emitter_exponent: f64,
    pub emitters_take_in: bool,
    pub duration: u64,
    pub start_clock: u64,
    pattern_start: u64,
    pattern_step: u64,
}

impl<'a> Options<'a> {
    pub fn new() -> Self {
        Self {
            flow: Unit::GallonsPerMinute.epanet_size_in(Dimension::Flow.unit()),
            system: System::Us,
            names_units: false,
            pressure_unit: None,
            formula: Formula::HazenWilliams,
            specific_gravity: 1.0,
            viscosity: 1.0,
            default_pattern: "1",
            demand_multiplier: 1.0,
            emitter_exponent: 0.5,
            emitters_take_in: true,
            duration: 0,
            start_clock: 0,
            pattern_start: 0,
            pattern_step: 0,
        }
    }

    /// Returns whether the option is honoured.
    pub fn read_option(&mut self, row: &Row<'a>) -> Result<bool, Message> {
        let positive = |index| row.positive(index, || msg!("inp-option"));
        match () {
            () if row.fields.len() == 1 => return Ok(row.is(0, "PATT") || row.is(0, "MAP")),
            // EPANET passes over an option that has no value.
            () if row.fields.len() == 2 && ["SPEC", "DEMA", "EMIT"].iter().any(|name| row.is(0, name)) => {
                return Ok(false);
            }
            () if row.is(0, "UNIT") => {
                let (unit, system) = row.choice(1, FLOW_UNITS)?;
                (self.flow, self.system) = (unit.epanet_size_in(Dimension::Flow.unit()), system);
                self.names_units = true;
            }
            () if row.is(0, "PRES") && row.is(1, "EXP") => {}
            () if row.is(0, "PRES") => self.pressure_unit = Some(row.choice(1, PRESSURE_UNITS)?),
            () if row.is(0, "HEADL") => self.formula = row.choice(1, FORMULAS)?,
            () if row.is(0, "SPEC") => self.specific_gravity = positive(2)?,
            () if row.is(0, "VISC") => self.viscosity = positive(1)?,
            () if row.is(0, "PATT") => self.default_pattern = row.field(1),
            () if row.is(0, "DEMA") && row.is(1, "MODEL") => return Ok(row.is(2, "DDA")),
            () if row.is(0, "DEMA") => self.demand_multiplier = row.not_negative(2)?,
            () if row.is(0, "BACK") || row.is(1, "BACK") => self.emitters_take_in = !row.is(2, "NO"),
            () if row.is(0, "EMIT") => self.emitter_exponent = positive(2)?,
            () if row.is(0, "HYDR") => return Ok(row.is(1, "SAVE")),
            () => return Ok(WITHOUT_EFFECT.iter().any(|keyword| row.is(0, keyword))),
        }
        Ok(true)
    }

    pub fn read_time(&mut self, row: &Row) -> Result<(), Message> {
        // A name may be written in more words than EPANET writes, as in "Pattern Time Step".
        let is_word = |&index: &usize| row.field(index).starts_with(|c: char| c.is_ascii_alphabetic());
        let value = (0..row.fields.len()).find(|index| !is_word(index)).unwrap_or(row.fields.len() - 1);
        match () {
            () if row.is(0, "DURA") => self.duration = row.seconds(value)?,
            () if row.is(0, "START") => self.start_clock = row.seconds(value)?,
            () if row.is(0, "PATT") && row.is(1, "START") => self.pattern_start = row.seconds(value)?,
            () if row.is(0, "PATT") && row.is(1, "TIME") => self.pattern_step = row.seconds(value)?,
            () => {}
        }
        Ok(())
    }

    /// The patterns' period at time zero.
    pub fn first_period(&self) -> u64 {
        self.pattern_start / if self.pattern_step == 0 { 3600 } else { self.pattern_step }
    }

    fn by_system(&self, metric: Unit, us: Unit) -> Unit {
        if self.system == System::Metric { metric } else { us }
    }

    /// The file's unit of length, in m.
    pub fn length(&self) -> f64 {
        self.by_system(Unit::Metres, Unit::Feet).epanet_size_in(Dimension::Length.unit())
    }

    /// In mm.
    pub fn diameter(&self) -> f64 {
        self.by_system(Unit::Millimetres, Unit::Inches).epanet_size_in(Dimension::Bore.unit())
    }

    /// In kW.
    pub fn power(&self) -> f64 {
        self.by_system(Unit::Kilowatts, Unit::Horsepower).epanet_size_in(Dimension::Power.unit())
    }

    /// In m of head.
    pub fn pressure(&self) -> f64 {
        self.pressure_unit.map_or_else(|| self.emitter_pressure(), |unit| self.as_head(unit))
    }

    /// Emitters go by m or psi, whatever unit the other pressures have.
    pub fn emitter_pressure(&self) -> f64 {
        self.as_head(self.by_system(Unit::Metres, Unit::PoundsPerSquareInch))
    }

    /// A force on an area holds up less of a heavier liquid. A height is that of the liquid itself.
    fn as_head(&self, unit: Unit) -> f64 {
        let of_water = unit.epanet_size_in(Dimension::Pressure.unit());
        if matches!(unit, Unit::Metres | Unit::Feet) { of_water } else { of_water / self.specific_gravity }
    }

    /// A very small value is the viscosity itself, and any other a multiple of water's.
    pub fn viscosity_m2_s(&self) -> f64 {
        self.viscosity * if self.viscosity > 1e-3 { WATER_VISCOSITY } else { self.length().powi(2) }
    }

    pub fn friction(&self, roughness: f64) -> Friction {
        match self.formula {
            Formula::HazenWilliams => Friction::HazenWilliams { c: roughness },
            Formula::DarcyWeisbach => Friction::SwameeJain { roughness_mm: roughness * self.length() },
            Formula::Manning => Friction::Manning { n: roughness },
        }
    }
}
