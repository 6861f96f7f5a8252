//! Numbers with their units: written in a problem's notation, and read back from what is typed.

use super::clock::ClockTime;
use super::unit_spelling::{digits_and_unit, spelt};
use super::words::words;
use super::{Arg, Calculated, Locale, Message, ReadNumber};
use crate::units::{Dimension, Measure, Notation, Preset, Unit};
use serde::{Deserialize, Serialize};

/// A held value for a message: `Dimension::Flow.of(12.5)`, perhaps then `.to(2)` and `.bare()`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Amount {
    dimension: Dimension,
    pub value: f64,
    digits: Digits,
    has_unit: bool,
}

/// Decimals are those of the held unit. The notation finds as many for the shown one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Digits {
    AsNeeded,
    Fixed(u8),
    AtLeast(u8),
}

impl Dimension {
    pub fn of(self, value: f64) -> Amount {
        Amount { dimension: self, value, digits: Digits::AsNeeded, has_unit: true }
    }
}

impl Amount {
    pub fn to(self, decimals: u8) -> Self {
        Self { digits: Digits::Fixed(decimals), ..self }
    }

    /// For an input, which is never cut short.
    pub fn at_least(self, decimals: u8) -> Self {
        Self { digits: Digits::AtLeast(decimals), ..self }
    }

    /// Without its unit.
    pub fn bare(self) -> Self {
        Self { has_unit: false, ..self }
    }
}

impl Unit {
    /// As a list of units to choose from shows it.
    pub fn name(self) -> Message {
        if self == Self::One { msg!("unit-fraction") } else { Message::verbatim(self.symbol()) }
    }

    /// `None` for a plain number.
    fn label(self) -> Option<Message> {
        Some(match self {
            Self::One => return None,
            Self::Hours => msg!("unit-hours"),
            Self::Years => msg!("unit-years"),
            Self::Persons => msg!("unit-persons"),
            Self::PersonsPerHectare => msg!("unit-persons-per-hectare"),
            Self::PersonsPerAcre => msg!("unit-persons-per-acre"),
            Self::LitresPerPersonDay => msg!("unit-litres-per-person-day"),
            Self::GallonsPerPersonDay => msg!("unit-gallons-per-person-day"),
            Self::LitresPerDay => msg!("unit-litres-per-day"),
            Self::CubicMetresPerDay => msg!("unit-cubic-metres-per-day"),
            _ => Message::verbatim(self.symbol()),
        })
    }
}

impl Preset {
    /// A problem that gives K has no lengths or bores.
    pub fn title(self, gives_k: bool) -> Message {
        let units = self.units();
        match self {
            Self::Plain => msg!("units-none"),
            _ if gives_k => Message::verbatim(units.flow.symbol()),
            _ => Message::verbatim(&[units.flow, units.length, units.bore].map(Unit::symbol).join(" · ")),
        }
    }
}

impl Notation {
    /// The shown unit's name. `None` for a plain number.
    pub fn label(self, dimension: Dimension) -> Option<Message> {
        use Unit::{CubicFeetPerSecond, CubicMetresPerSecond, LitresPerSecond, Metres};
        if self.is_plain(dimension) {
            return None;
        }
        if let Some(unit) = self.unit(dimension) {
            return unit.label();
        }
        let (units, head) = (self.units, self.units.head());
        let bracketed = |flow: Unit| match flow.symbol() {
            symbol if symbol.contains('/') => format!("({symbol})"),
            symbol => symbol.to_owned(),
        };
        let is_cubic = |flow: Unit| {
            matches!(flow, CubicMetresPerSecond | CubicFeetPerSecond) && flow == units.cubic_flow()
        };
        let is_held = (units.flow, head) == (LitresPerSecond, Metres);
        let (head, power) = (head.symbol(), if self.exponent == 2.0 { '²' } else { 'ⁿ' });
        Some(Message::verbatim(&match dimension {
            Dimension::FlowPerLength | Dimension::HeadPerFlow if is_held => {
                dimension.unit().symbol().to_owned()
            }
            Dimension::HourlyVolume => format!("{}/h", units.volume.symbol()),
            Dimension::DailyVolume => format!("{}/d", units.volume.symbol()),
            Dimension::FlowPerLength => format!("{}/{head}", bracketed(units.flow)),
            Dimension::HeadPerFlow if is_cubic(units.flow) => format!("s/{head}²"),
            Dimension::HeadPerFlow => format!("{head}/{}", bracketed(units.flow)),
            Dimension::HeadPerFlowSquared if is_cubic(units.flow) => format!("s²/{head}⁵"),
            Dimension::HeadPerFlowSquared => format!("{head}/{}²", bracketed(units.flow)),
            Dimension::Resistance if is_cubic(units.flow_of_k()) && power == '²' => format!("s²/{head}⁵"),
            Dimension::Resistance => format!("{head}/{}{power}", bracketed(units.flow_of_k())),
            Dimension::PricePerLength if units.length != Metres => format!("/{}", units.length.symbol()),
            _ => return None,
        }))
    }
}

/// What a value that was converted is shown as: all of it if it is short, as a typed one is, and else five figures.
pub(crate) fn tidied(value: f64) -> f64 {
    let to_figures = |figures: usize| format!("{value:.*e}", figures - 1).parse().unwrap_or(value);
    let short: f64 = to_figures(10);
    let whole_digits = (value.abs().log10() + 1.0).clamp(0.0, 15.0) as usize;
    if (short - value).abs() <= 1e-13 * value.abs() { short } else { to_figures(whole_digits.max(5)) }
}

/// Whether a unit that is typed after a number can stand for the dimension, and then one of it as held.
fn size_of_typed(unit: Unit, dimension: Dimension) -> Option<f64> {
    let is_pressure = matches!(unit, Unit::Kilopascals | Unit::Bars | Unit::PoundsPerSquareInch);
    match (dimension, unit.measure()) {
        (Dimension::Length | Dimension::Bore | Dimension::Roughness | Dimension::TankSize, _)
            if is_pressure =>
        {
            None
        }
        // "225 m³" in the field for a day's use.
        (Dimension::DailyVolume | Dimension::HourlyVolume, Measure::Volume) => {
            Some(unit.size_in(Unit::CubicMetres))
        }
        (Dimension::DailyUse | Dimension::UsePerPerson, Measure::Volume) => Some(unit.size_in(Unit::Litres)),
        (Dimension::UsePerPerson, Measure::Flow) => Some(unit.size_in(Unit::LitresPerDay)),
        // Folding takes ‰ for %.
        (Dimension::Number | Dimension::Slope | Dimension::Resistance, _) => None,
        (_, measure) => (measure == dimension.unit().measure()).then(|| unit.size_in(dimension.unit())),
    }
}

impl Locale {
    /// The shown unit's name, or nothing.
    pub fn unit(self, dimension: Dimension) -> String {
        self.notation.label(dimension).map(|label| self.text(&label)).unwrap_or_default()
    }

    pub(super) fn amount(self, amount: Amount) -> String {
        let Amount { dimension, value, digits, has_unit } = amount;
        let shown = self.notation.shown(dimension, value);
        let is_whole_at = |decimals: u8| {
            let scaled = shown * 10f64.powi(decimals.into());
            (scaled - scaled.round()).abs() < 1e-9 * scaled.abs().clamp(1e-3, 1e3)
        };
        let decimals = match digits {
            Digits::AsNeeded => None,
            Digits::Fixed(held) => Some(self.notation.decimals(dimension, held)),
            Digits::AtLeast(held) => Some(held.min(self.notation.decimals(dimension, held)))
                .filter(|&decimals| is_whole_at(decimals)),
        };
        let number = match decimals {
            Some(decimals) => self.fixed(shown, decimals),
            None => self.number(self.in_shown_unit(dimension, value)),
        };
        match self.notation.label(dimension).filter(|_| has_unit) {
            Some(unit) => self.text(&msg!("amount", value = number, unit = unit)),
            None => number,
        }
    }

    fn in_shown_unit(self, dimension: Dimension, held: f64) -> f64 {
        if self.notation.size(dimension) == 1.0 { held } else { tidied(self.notation.shown(dimension, held)) }
    }

    /// A held value as the content of its field.
    pub fn editable_amount(self, dimension: Dimension, held: f64) -> String {
        self.editable(self.in_shown_unit(dimension, held))
    }

    /// The held value of a number in the shown unit, or in the unit that is typed after it.
    pub fn read_amount(self, dimension: Dimension, text: &str) -> Result<ReadNumber, Message> {
        if text.trim().is_empty() {
            return Err(msg!("field-empty"));
        }
        if let Some(time) =
            ClockTime::read(text).filter(|_| dimension == Dimension::Time && text.contains(':'))
        {
            return Ok(ReadNumber { value: time.of_day(), ambiguous: false });
        }
        let (digits, unit) = match text.trim_end().strip_suffix(['\'', '′']) {
            Some(feet) => (feet, "ft"),
            None => digits_and_unit(text.trim()),
        };
        let number = self.read_number(digits).ok_or(msg!("field-unreadable"))?;
        let value = number.value * self.size_of(unit, dimension)?;
        if value.is_finite() { Ok(ReadNumber { value, ..number }) } else { Err(msg!("field-unreadable")) }
    }

    /// The same for a student's answer, which may be a calculation.
    pub fn read_calculation(self, dimension: Dimension, text: &str) -> Result<Calculated, Message> {
        let (text, is_in_feet) = text.trim().strip_suffix(['\'', '′']).map_or((text, false), |it| (it, true));
        let (calculated, unit) =
            self.calculate(text, matches!(dimension, Dimension::Share | Dimension::SharePerHour))?;
        let held = calculated.times(self.size_of(if is_in_feet { "ft" } else { &unit }, dimension)?);
        let other_reading = held.other_reading.filter(|other| other.is_finite());
        if held.value.is_finite() {
            Ok(Calculated { other_reading, ..held })
        } else {
            Err(msg!("sum-no-value"))
        }
    }

    /// One of the unit that is typed after a number, as held. With none, it is the shown unit.
    fn size_of(self, unit: &str, dimension: Dimension) -> Result<f64, Message> {
        if unit.is_empty() {
            return Ok(self.notation.size(dimension));
        }
        let (typed, own) = (words(unit), self.unit(dimension));
        let size = match typed == words(&own) {
            true => Some(self.notation.size(dimension)),
            false => spelt(&typed).find_map(|unit| size_of_typed(unit, dimension)),
        };
        match size.filter(|_| !self.notation.is_plain(dimension)) {
            Some(size) => Ok(size),
            None if own.is_empty() => Err(msg!("field-no-unit", typed = unit)),
            None => Err(msg!("field-wrong-unit", typed = unit, own = own)),
        }
    }
}

impl From<Amount> for Arg {
    fn from(amount: Amount) -> Self {
        Self::Amount(amount)
    }
}

/// A caption names a unit by its dimension: `msg!("peak-map", unit = Dimension::Flow)`.
impl From<Dimension> for Arg {
    fn from(dimension: Dimension) -> Self {
        Self::UnitOf(dimension)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;
    use crate::units::Dimension::*;
    use proptest::prelude::*;

    fn english(preset: Preset) -> Locale {
        Locale::from(Language::English).with_notation(Notation::new(preset.units(), None))
    }

    #[test]
    fn a_field_takes_a_number_with_its_unit() {
        for (dimension, text, held) in [
            (Bore, "24 in", 609.6),
            (Bore, "24\"", 609.6),
            (Bore, "6cm", 60.0),
            (Length, "5000 ft", 1524.0),
            (Length, "5000'", 1524.0),
            (Length, "١٫٢ كم", 1200.0),
            (Flow, "2 cfs", 56.633_693_184),
            (Flow, "0,5 m³/s", 500.0),
            (Flow, "1.2e1 L/min", 0.2),
            (Pressure, "1.5 bar", 150.0 / 9.81),
            (Pressure, "150 kPa", 150.0 / 9.81),
            (Velocity, "10 ft/s", 3.048),
            (DailyVolume, "225 m3", 225.0),
            (DailyVolume, "2 MLD", 2000.0),
            (Volume, "1 MG", 3_785.411_784),
            (Time, "90 min", 1.5),
            (Share, "12 %", 12.0),
            (FlowPerLength, "0.0096 L/s/m", 0.0096),
        ] {
            let read = english(Preset::Litres).read_amount(dimension, text).unwrap().value;
            assert!((read / held - 1.0).abs() < 1e-9, "{text} is {read}");
        }
    }

    #[test]
    fn a_unit_of_something_else_is_refused_by_name() {
        let refusal = |preset, dimension, text| {
            english(preset).text(&english(preset).read_amount(dimension, text).unwrap_err())
        };
        assert!(refusal(Preset::CubicFeet, Bore, "2 cfs").contains("“cfs”"));
        assert!(refusal(Preset::Litres, Length, "3 psi").contains("“psi”"));
        assert!(refusal(Preset::Litres, Number, "130 m").contains("no unit"));
        assert!(refusal(Preset::Plain, Flow, "3 L/s").contains("no unit"));
    }

    #[test]
    fn an_amount_is_written_in_the_problems_units() {
        let written = |preset, amount: Amount| english(preset).arg(&amount.into()).replace('\u{a0}', " ");
        assert_eq!(written(Preset::CubicFeet, Flow.of(100.0).to(2)), "3.531 cfs");
        assert_eq!(written(Preset::Gallons, Pressure.of(26.0)), "36.964 psi");
        assert_eq!(written(Preset::Gallons, Bore.of(609.6).at_least(0).bare()), "24");
        assert_eq!(written(Preset::Plain, Resistance.of(2e6)), "2");
        assert_eq!(written(Preset::CubicMetres, Resistance.of(5.0)), "5 s²/m⁵");
    }

    proptest! {
        #![proptest_config(crate::design::tests::seeded(500))]

        #[test]
        fn a_typed_value_comes_back_as_typed(
            digits in 1..99_999_999u32,
            decimals in 0..7i32,
            preset in prop::sample::select(&Preset::ALL[..]),
            dimension in prop::sample::select(&[Flow, Length, Bore, Pressure, Volume, Resistance, Roughness][..]),
        ) {
            let locale = english(preset);
            let typed = locale.editable(f64::from(digits) / 10f64.powi(decimals));
            let held = locale.read_amount(dimension, &typed).unwrap().value;
            prop_assert_eq!(locale.editable_amount(dimension, held), typed);
        }

        #[test]
        fn no_text_makes_the_reader_panic(text in "\\PC{0,12}") {
            if let Ok(number) = english(Preset::Gallons).read_amount(Flow, &text) {
                prop_assert!(number.value.is_finite());
            }
        }
    }
}
