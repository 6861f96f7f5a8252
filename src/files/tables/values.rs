//! Reads a table's cells as names and quantities.

use super::decimals::Decimals;
use super::grid::{Cell, Row};
use super::layout::Table;
use super::model::{Column, Kind, Meaning};
use super::units;
use super::vocabulary::SOURCE_WORDS;
use super::words::{is_among, words};
use crate::text::{Locale, Message};
use crate::units::Unit;

/// No pipe is this narrow in millimetres, and few are wider in metres.
const WIDEST_IN_METRES: f64 = 3.0;
/// Below the smallest catalogue size in millimetres.
const NARROWEST_IN_MILLIMETRES: f64 = 20.0;
/// Too rough for a pipe in millimetres, so a Hazen-Williams C, as EPANET heads it.
const LEAST_C: f64 = 40.0;
const LONGEST_QUOTE: usize = 40;

pub(super) struct Values {
    decimals: Decimals,
    /// Where commas part the cells, a point is never a thousands mark.
    trusts_points: bool,
    /// A warning for the first number that could be read two ways.
    pub doubt: Option<Message>,
}

impl Values {
    pub fn new(tables: &[Table], trusts_points: bool, locale: Locale) -> Self {
        let mut decimals = Decimals::new(locale);
        for table in tables {
            for column in table.columns.iter().filter(|column| column.meaning.is_some_and(Meaning::is_number))
            {
                for row in table.rows {
                    if let Cell::Text(text) = row.cell(column.index) {
                        decimals.observe(digits_and_unit(text).0);
                    }
                }
            }
        }
        Self { decimals, trusts_points, doubt: None }
    }

    /// Judges by its values each column that states no unit, and says what it assumed.
    pub fn settle_units(&self, table: &mut Table, warnings: &mut Vec<Message>) {
        let (place, rows) = (table.place(), table.rows);
        let in_feet = table.columns.iter().any(|column| column.unit == Some(Unit::Feet));
        let (has_c, has_headings) = (table.has(Meaning::C), table.heading.is_some());
        for column in table.columns.iter_mut().filter(|column| column.unit.is_some() && !column.unit_stated) {
            let Some(meaning) = column.meaning else { continue };
            let values = rows.iter().filter_map(|row| self.bare_number(row.cell(column.index)));
            let (least, most) =
                values.fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)));
            if least > most {
                continue;
            }
            let (place, heading) = (place.clone(), column.heading.clone());
            if meaning == Meaning::Roughness && least >= LEAST_C && !has_c {
                (column.meaning, column.unit) = (Some(Meaning::C), None);
                warnings.push(msg!("tables-roughness-is-c", place = place, heading = heading));
                continue;
            }
            let assumed = match meaning {
                _ if meaning.is_diameter() && most <= WIDEST_IN_METRES && !in_feet => Unit::Metres,
                _ if meaning.is_diameter() && in_feet => Unit::Inches,
                _ if meaning.is_diameter() && most < NARROWEST_IN_MILLIMETRES => Unit::Millimetres,
                _ if in_feet && meaning.unit() == Some(Unit::Metres) => Unit::Feet,
                Meaning::Demand | Meaning::AssumedFlow if has_headings => Unit::LitresPerSecond,
                Meaning::Area if has_headings => Unit::Hectares,
                _ => continue,
            };
            column.unit = Some(assumed);
            warnings.push(msg!(
                "tables-unit-assumed",
                place = place,
                heading = heading,
                unit = assumed.symbol()
            ));
        }
    }

    fn bare_number(&self, cell: &Cell) -> Option<f64> {
        match cell {
            Cell::Number(value) => Some(*value),
            Cell::Text(text) => self.decimals.read(text).map(|number| number.value),
            _ => None,
        }
    }

    /// In the meaning's own unit. `None` when the cell is blank or the table has no such column.
    pub fn number(&mut self, table: &Table, row: &Row, meaning: Meaning) -> Result<Option<f64>, Message> {
        let Some(column) = table.column(meaning) else { return Ok(None) };
        let cell = row.cell(column.index);
        let about = |message: Message| about_cell(message, table, row, column);
        let (value, unit) = match cell {
            _ if cell.is_blank() || (table.kind == Kind::Nodes && names_a_source(cell)) => return Ok(None),
            Cell::Number(value) => (*value, column.unit),
            Cell::Text(text) => {
                let (digits, unit) = digits_and_unit(text);
                let number = self.decimals.read(digits).ok_or_else(|| about(msg!("tables-bad-number")))?;
                if number.ambiguous
                    && self.doubt.is_none()
                    && !(self.trusts_points && number.value.abs() < 1000.0 && digits.contains('.'))
                {
                    self.doubt = Some(about(msg!("tables-doubtful-number", number = number.value)));
                }
                let own_unit = || meaning.measure().and_then(|measure| units::read(&words(unit), measure));
                let unit = match unit {
                    "" => column.unit,
                    _ => Some(own_unit().ok_or_else(|| about(msg!("tables-bad-number")))?),
                };
                (number.value, unit)
            }
            Cell::Empty | Cell::Date => return Err(about(msg!("tables-date"))),
        };
        let value = unit.zip(meaning.unit()).map_or(value, |(unit, target)| value * unit.size_in(target));
        check_range(value, meaning).map(Some).map_err(about)
    }
}

fn check_range(value: f64, meaning: Meaning) -> Result<f64, Message> {
    use Meaning::*;
    match meaning {
        _ if !value.is_finite() => Err(msg!("tables-bad-number")),
        Length | Diameter | InnerDiameter | OuterDiameter | C | DarcyF | K if value <= 0.0 => {
            Err(msg!("tables-not-positive"))
        }
        Area | Density | Population | SourceHeight | Wall | Roughness if value < 0.0 => {
            Err(msg!("tables-negative"))
        }
        _ => Ok(value),
    }
}

/// `None` when the cell is blank or the table has no such column.
pub(super) fn name(table: &Table, row: &Row, meaning: Meaning) -> Result<Option<String>, Message> {
    let Some(column) = table.column(meaning) else { return Ok(None) };
    match row.cell(column.index) {
        Cell::Date => Err(about_cell(msg!("tables-date"), table, row, column)),
        cell if cell.is_blank() => Ok(None),
        cell => {
            // Some programs write node 12 as 12.0 in one table and 12 in another.
            let text = cell.text();
            let whole =
                text.strip_suffix(".0").filter(|whole| whole.bytes().all(|byte| byte.is_ascii_digit()));
            Ok(Some(whole.unwrap_or(&text).to_owned()).filter(|name| !name.is_empty()))
        }
    }
}

/// Gives a message its `place`, `heading` and `value`.
pub(super) fn about_cell(message: Message, table: &Table, row: &Row, column: &Column) -> Message {
    let value: String = row.cell(column.index).text().chars().take(LONGEST_QUOTE).collect();
    message.with("place", table.sheet.place(row.line)).with("heading", &column.heading).with("value", value)
}

/// Such as "Tank", "Réservoir 2" or "water tower", but not "Tank road junction".
pub(super) fn names_a_source(cell: &Cell) -> bool {
    let Cell::Text(text) = cell else { return false };
    if text.chars().filter(|c| c.is_alphabetic()).count() < 4 {
        return false;
    }
    let mut words = words(text);
    words.retain(|word| word.chars().count() > 1);
    words.len() <= 2
        && words.iter().any(|word| is_among(word.trim_end_matches(char::is_numeric), SOURCE_WORDS))
}

/// Parts "Ø200 mm" into "200" and "mm".
fn digits_and_unit(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches(['Ø', 'ø', 'Φ', 'φ', '⌀', '\'']).trim_start_matches("DN");
    let starts_unit = |c: char| (c.is_alphabetic() && !matches!(c, 'e' | 'E')) || matches!(c, '"' | '″');
    let (digits, unit) = text.split_at(text.find(starts_unit).unwrap_or(text.len()));
    (digits.trim(), unit)
}
