//! A kind of number: its name, symbol, unit and precision, declared together.

use crate::text::{Language, Message};

#[derive(Debug, PartialEq)]
pub(crate) struct Quantity {
    /// Its label's message, which starts with `q-`.
    pub id: &'static str,
    /// Letters, with `_` before a subscript: `Q_h,max`, `Σ(h/Q)`.
    pub symbol: &'static str,
    pub unit: Unit,
    pub decimals: u8,
}

/// Declares quantities as `NAME: "q-label", "symbol", Unit, decimals;`.
#[macro_export]
macro_rules! quantities {
    ($($name:ident: $id:literal, $symbol:literal, $unit:ident, $decimals:literal;)*) => {$(
        pub(crate) static $name: $crate::worksheet::Quantity =
            $crate::worksheet::Quantity { id: $id, symbol: $symbol, unit: $crate::worksheet::Unit::$unit, decimals: $decimals };
    )*};
}

/// North African courses write these differently.
const FRENCH_SYMBOLS: [(&str, &str); 12] = [
    ("Q_d,av", "Q_moy"),
    ("Q_d,max", "Q_max,j"),
    ("Q_h,max", "Q_p"),
    ("K_d", "K_j"),
    ("H_total", "HMT"),
    ("H_lift", "H_g"),
    ("S", "J"),
    ("f", "λ"),
    ("Q_f", "Q_inc"),
    ("p_0", "N_0"),
    ("p", "N"),
    ("Q_fac", "Q_éq"),
];

impl Quantity {
    pub fn name(&self) -> &'static str {
        self.id.trim_start_matches("q-")
    }

    pub fn label(&self) -> Message {
        Message::new(self.id)
    }

    pub fn symbol_in(&self, language: Language) -> &'static str {
        let french =
            FRENCH_SYMBOLS.iter().find(|(usual, _)| language == Language::French && *usual == self.symbol);
        french.map_or(self.symbol, |(_, french)| french)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    None,
    Percent,
    Permille,
    Millimetres,
    Metres,
    SquareMetres,
    Hectares,
    CubicMetres,
    MetresPerSecond,
    LitresPerSecond,
    LitresPerMinute,
    LitresPerDay,
    CubicMetresPerHour,
    CubicMetresPerDay,
    LitresPerSecondMetre,
    MetresPerLitreSecond,
    PercentPerHour,
    SquareMetresPerSecond,
    Kilowatts,
    Hours,
    Years,
    Persons,
    PersonsPerHectare,
    LitresPerPersonDay,
}

impl Unit {
    pub fn label(self) -> Option<Message> {
        let symbol = match self {
            Self::None => return None,
            Self::Hours => return Some(msg!("unit-hours")),
            Self::Years => return Some(msg!("unit-years")),
            Self::Persons => return Some(msg!("unit-persons")),
            Self::PersonsPerHectare => return Some(msg!("unit-persons-per-hectare")),
            Self::LitresPerPersonDay => return Some(msg!("unit-litres-per-person-day")),
            Self::LitresPerDay => return Some(msg!("unit-litres-per-day")),
            Self::CubicMetresPerDay => return Some(msg!("unit-cubic-metres-per-day")),
            Self::Percent => "%",
            Self::Permille => "‰",
            Self::Millimetres => "mm",
            Self::Metres => "m",
            Self::SquareMetres => "m²",
            Self::Hectares => "ha",
            Self::CubicMetres => "m³",
            Self::MetresPerSecond => "m/s",
            Self::LitresPerSecond => "L/s",
            Self::LitresPerMinute => "L/min",
            Self::CubicMetresPerHour => "m³/h",
            Self::LitresPerSecondMetre => "L/(s·m)",
            Self::MetresPerLitreSecond => "m·s/L",
            Self::PercentPerHour => "%/h",
            Self::SquareMetresPerSecond => "m²/s",
            Self::Kilowatts => "kW",
        };
        Some(Message::verbatim(symbol))
    }
}
