//! Splits a line into fields, and reads the fields as numbers, times and keywords.

use super::sections::line_end;
use crate::hydraulics::period::Times;
use crate::hydraulics::real::Real;
use crate::text::{Message, plain_digits};
use crate::units::Unit;
use std::cell::Cell;

const LONGEST_QUOTE: usize = 40;

/// The first numbers written with a comma, and where their rows start.
#[derive(Default)]
pub(super) struct Commas<'a> {
    /// Such as 10,5.
    pub decimal: Cell<Option<(usize, &'a str)>>,
    /// Such as 1,500.
    pub ambiguous: Cell<Option<(usize, &'a str)>>,
}

#[derive(Default)]
pub(super) struct Row<'a> {
    pub start: usize,
    pub fields: Vec<&'a str>,
    pub commas: Commas<'a>,
}

impl<'a> Row<'a> {
    /// Takes the line at `start`, and gives the start of the next.
    pub fn load(&mut self, text: &'a str, start: usize) -> usize {
        let bytes = text.as_bytes();
        self.start = start;
        self.fields.clear();
        let mut at = start;
        while let Some(&byte) = bytes.get(at) {
            let first = at;
            at += 1;
            match byte {
                b'\n' | b'\r' => break,
                ..=b' ' => {}
                b';' => return line_end(text, at) + 1,
                b'"' => {
                    while at < bytes.len() && !matches!(bytes[at], b'"' | b'\n' | b'\r') {
                        at += 1;
                    }
                    self.fields.push(&text[first + 1..at]);
                    at += usize::from(bytes.get(at) == Some(&b'"'));
                }
                _ => {
                    while at < bytes.len() && bytes[at] > b' ' && bytes[at] != b';' {
                        at += 1;
                    }
                    self.fields.push(&text[first..at]);
                }
            }
        }
        at
    }

    /// Empty past the end of the row.
    pub fn field(&self, index: usize) -> &'a str {
        self.fields.get(index).copied().unwrap_or_default()
    }

    /// EPANET knows a keyword by its first letters.
    pub fn is(&self, index: usize, keyword: &str) -> bool {
        let start = self.field(index).as_bytes().get(..keyword.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(keyword.as_bytes()))
    }

    pub fn is_word(&self, index: usize) -> bool {
        self.field(index).starts_with(|c: char| c.is_ascii_alphabetic())
    }

    /// The value of the keyword that the field holds.
    pub fn choice<T: Copy>(&self, index: usize, choices: &[(&str, T)]) -> Result<T, Message> {
        let found = choices.iter().find(|(keyword, _)| self.is(index, keyword));
        found
            .map(|(_, value)| *value)
            .ok_or_else(|| self.unexpected(index, choices.iter().map(|it| it.0).collect()))
    }

    pub fn unexpected(&self, index: usize, keywords: Vec<&str>) -> Message {
        msg!("inp-bad-keyword", text = self.quote(index), expected = keywords.join(", "))
    }

    /// A field, short enough for a message.
    pub fn quote(&self, index: usize) -> String {
        shortened(self.field(index))
    }

    pub fn require(&self, count: usize, columns: impl FnOnce() -> Message) -> Result<(), Message> {
        if self.fields.len() < count { Err(msg!("inp-short-row", columns = columns())) } else { Ok(()) }
    }

    pub fn number(&self, index: usize) -> Result<f64, Message> {
        let field = self.field(index);
        match short_decimal(field).or_else(|| field.parse().ok()).or_else(|| self.local_number(field)) {
            Some(number) if number.is_finite() => Ok(number),
            _ if index >= self.fields.len() => Err(msg!("inp-missing-number")),
            _ => Err(msg!("inp-bad-number", text = self.quote(index))),
        }
    }

    pub fn number_or(&self, index: usize, default: f64) -> Result<f64, Message> {
        if index < self.fields.len() { self.number(index) } else { Ok(default) }
    }

    pub fn positive(&self, index: usize, what: fn() -> Message) -> Result<f64, Message> {
        match self.number(index)? {
            number if number > 0.0 => Ok(number),
            _ => Err(msg!("inp-not-positive", what = what(), text = self.quote(index))),
        }
    }

    pub fn not_negative(&self, index: usize) -> Result<f64, Message> {
        match self.number(index)? {
            number if number >= 0.0 => Ok(number),
            _ => Err(msg!("inp-negative", text = self.quote(index))),
        }
    }

    /// With a decimal comma, Arabic digits or a true minus sign.
    fn local_number(&self, field: &'a str) -> Option<f64> {
        let plain = plain_digits(field);
        let number = plain.trim().replace([',', '٫'], ".").parse().ok()?;
        if let Some((whole, fraction)) = plain.trim_start_matches(['-', '+']).split_once(',') {
            let ambiguous = fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
            let first = if ambiguous { &self.commas.ambiguous } else { &self.commas.decimal };
            first.set(first.get().or(Some((self.start, field))));
        }
        Some(number)
    }

    /// Decimal hours or h:mm:ss, with the unit or the AM or PM that follows.
    pub fn seconds(&self, index: usize) -> Result<u64, Message> {
        let bad = || msg!("inp-bad-time", text = self.quote(index));
        let mut hours = 0.0;
        for (part, unit) in self.field(index).splitn(3, ':').zip([Unit::Hours, Unit::Minutes, Unit::Seconds])
        {
            let amount =
                part.replace(',', ".").parse::<f64>().ok().filter(|it| *it >= 0.0).ok_or_else(bad)?;
            hours += amount.convert(unit, Unit::Hours);
        }
        let says = |keyword| self.is(index + 1, keyword);
        let (amount, unit) = match () {
            () if says("SEC") => (hours, Unit::Seconds),
            () if says("MIN") => (hours, Unit::Minutes),
            () if says("DAY") => (hours, Unit::Days),
            () if (says("AM") || says("PM")) && hours >= 13.0 => return Err(bad()),
            () if says("AM") => (hours % 12.0, Unit::Hours),
            () if says("PM") => (hours % 12.0 + 12.0, Unit::Hours),
            () => (hours, Unit::Hours),
        };
        Ok((amount.convert(unit, Unit::Seconds).round() as u64).min(Times::MOST_SECONDS))
    }
}

pub(super) fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Nearly every number in a file is a few digits and a point. Up to 15 digits and their power of
/// ten are both exact, so one division rounds correctly.
fn short_decimal(field: &str) -> Option<f64> {
    if field.len() > 15 || field.is_empty() || field == "." {
        return None;
    }
    let (mut digits, mut scale) = (0_i64, 0_i64);
    for byte in field.bytes() {
        match byte {
            b'0'..=b'9' => (digits, scale) = (digits * 10 + i64::from(byte - b'0'), scale * 10),
            b'.' if scale == 0 => scale = 1,
            _ => return None,
        }
    }
    Some(digits as f64 / scale.max(1) as f64)
}
