//! `[OPTIONS]` and `[TIMES]`, and the units that they choose.

use super::rows::Row;
use crate::hydraulics::gradient::{Friction, PressureDriven, WATER_VISCOSITY};
use crate::hydraulics::period::Times;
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

/// These steer EPANET's own iterations, water quality or the map.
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
    "DIFF",
    "TOLER",
    "SEGM",
    "MAP",
    "VERI",
];

/// EPANET keeps the required pressure this far above the minimum, in the file's unit.
const LEAST_PRESSURE_RANGE: f64 = 0.1;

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
    pub asks_for_quality: bool,
    pub times: Times,
    is_pressure_driven: bool,
    /// In the file's unit of pressure.
    demand_law: PressureDriven,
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
            asks_for_quality: false,
            times: Times::default(),
            is_pressure_driven: false,
            demand_law: PressureDriven { least_m: 0.0, full_m: LEAST_PRESSURE_RANGE, exponent: 0.5 },
        }
    }

    /// Returns whether the option is honoured.
    pub fn read_option(&mut self, row: &Row<'a>) -> Result<bool, Message> {
        let positive = |index| row.positive(index, || msg!("inp-option"));
        match () {
            () if row.fields.len() == 1 => return Ok(row.is(0, "PATT") || row.is(0, "MAP")),
            // EPANET passes over an option that has no value.
            () if row.fields.len() == 2
                && ["SPEC", "DEMA", "EMIT", "MINI", "REQ"].iter().any(|name| row.is(0, name)) =>
            {
                return Ok(false);
            }
            () if row.is(0, "UNIT") => {
                let (unit, system) = row.choice(1, FLOW_UNITS)?;
                (self.flow, self.system) = (unit.epanet_size_in(Dimension::Flow.unit()), system);
                self.names_units = true;
            }
            () if row.is(0, "PRES") && row.is(1, "EXP") => {
                self.demand_law.exponent = row.number_or(2, 0.5)?
            }
            () if row.is(0, "MINI") => self.demand_law.least_m = row.number(2)?,
            () if row.is(0, "REQ") => self.demand_law.full_m = row.number(2)?,
            () if row.is(0, "QUAL") => self.asks_for_quality = !row.is(1, "NONE"),
            () if row.is(0, "PRES") => self.pressure_unit = Some(row.choice(1, PRESSURE_UNITS)?),
            () if row.is(0, "HEADL") => self.formula = row.choice(1, FORMULAS)?,
            () if row.is(0, "SPEC") => self.specific_gravity = positive(2)?,
            () if row.is(0, "VISC") => self.viscosity = positive(1)?,
            () if row.is(0, "PATT") => self.default_pattern = row.field(1),
            () if row.is(0, "DEMA") && row.is(1, "MODEL") => {
                self.is_pressure_driven = row.is(2, "PDA");
                return Ok(self.is_pressure_driven || row.is(2, "DDA"));
            }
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
        let value = (0..row.fields.len()).find(|&index| !row.is_word(index)).unwrap_or(row.fields.len() - 1);
        let times = &mut self.times;
        let time = match () {
            () if row.is(0, "DURA") => &mut times.duration_s,
            () if row.is(0, "START") => &mut times.clock_s,
            () if row.is(0, "HYDR") => &mut times.step_s,
            () if row.is(0, "RULE") => &mut times.rule_step_s,
            () if row.is(0, "PATT") && row.is(1, "START") => &mut times.pattern_start_s,
            () if row.is(0, "PATT") && row.is(1, "TIME") => &mut times.pattern_step_s,
            () if row.is(0, "REPO") && row.is(1, "TIME") => &mut times.report_step_s,
            () => return Ok(()),
        };
        *time = row.seconds(value)?;
        Ok(())
    }

    pub fn pressure_driven(&self) -> Result<Option<PressureDriven>, Message> {
        let PressureDriven { least_m, full_m, exponent } = self.demand_law;
        // A required pressure that is left as it is follows the minimum.
        let full_m = if full_m == LEAST_PRESSURE_RANGE { least_m + LEAST_PRESSURE_RANGE } else { full_m };
        let law =
            PressureDriven { least_m: least_m * self.pressure(), full_m: full_m * self.pressure(), exponent };
        match self.is_pressure_driven {
            true if !law.is_usable() => Err(msg!("inp-pressure-range")),
            is_asked_for => Ok(is_asked_for.then_some(law)),
        }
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
