//! Works out a calculation that is typed in place of a number, such as `800×3.75÷1000`.
//!
//! From the loosest to the tightest: sums, products, signs, powers, and then numbers, roots and
//! brackets. So `−2^2` is −4, as on paper.

use super::{Locale, Message, ReadNumber, plain_digits};
use crate::units::Unit;

/// In characters.
pub(crate) const LONGEST_CALCULATION: usize = 200;
/// Of brackets, roots, signs and powers within one another.
const DEEPEST: usize = 16;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const PERCENT: [char; 2] = ['%', '٪'];
const TIMES: [&str; 6] = ["×", "*", "·", "⋅", "x", "X"];
const ROOTS: [&str; 4] = ["√", "sqrt", "racine", "جذر"];

/// What a cell's text comes to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Calculated {
    pub value: f64,
    /// The value if each number such as 4,167 is read the other way.
    pub other_reading: Option<f64>,
    /// False for a plain number.
    pub has_arithmetic: bool,
}

impl Calculated {
    pub(super) fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, other_reading: self.other_reading.map(|it| it * factor), ..self }
    }
}

impl ReadNumber {
    /// 4.167 for 4167, and 4167 for 4.167.
    fn read_the_other_way(self) -> f64 {
        match self.ambiguous {
            true if self.value.abs() >= 1000.0 => self.value / 1000.0,
            true => self.value * 1000.0,
            false => self.value,
        }
    }
}

impl Locale {
    /// The value of the calculation that the text opens with, and the unit that is typed after it.
    /// A % divides by 100, but at the very end it is the unit of a cell that `is_in_percent`.
    pub(super) fn calculate(self, text: &str, is_in_percent: bool) -> Result<(Calculated, String), Message> {
        if text.chars().count() > LONGEST_CALCULATION {
            return Err(msg!("sum-too-long", most = LONGEST_CALCULATION));
        }
        let text = plain_digits(text);
        let text = text.trim().trim_start_matches('=').trim_end_matches('=');
        let (digits, unit) = super::unit_spelling::digits_and_unit(text);
        let is_more_arithmetic = unit.starts_with(['x', 'X', 'π'])
            || ROOTS.iter().any(|root| unit.starts_with(root))
            || (unit.starts_with(PERCENT) && goes_on(unit));
        if let Some(number) = self.read_number(digits).filter(|_| !is_more_arithmetic) {
            let other_reading = number.ambiguous.then(|| number.read_the_other_way());
            return Ok((
                Calculated { value: number.value, other_reading, has_arithmetic: false },
                unit.into(),
            ));
        }
        let read = |the_other_way: bool| {
            let mut reader = Reader { rest: text, locale: self, depth: 0, the_other_way, is_in_percent };
            let value = reader.sum()?;
            if value.is_finite() { Ok((value, reader.rest.trim())) } else { Err(msg!("sum-no-value")) }
        };
        let (value, unit) = read(false)?;
        if unit.starts_with([')', ']']) {
            return Err(msg!("sum-brackets"));
        }
        if unit.starts_with(|next: char| !next.is_alphabetic() && !"%٪‰\"″'′/".contains(next)) {
            return Err(msg!("field-unreadable"));
        }
        let other_reading = read(true).ok().map(|(other, _)| other).filter(|&other| other != value);
        Ok((Calculated { value, other_reading, has_arithmetic: true }, unit.into()))
    }
}

struct Reader<'a> {
    rest: &'a str,
    locale: Locale,
    depth: usize,
    the_other_way: bool,
    is_in_percent: bool,
}

type Value = Result<f64, Message>;

/// Whether this, which follows a %, is more of the calculation.
fn goes_on(rest: &str) -> bool {
    rest.contains(|it: char| it.is_ascii_digit() || it == ')')
}

fn opens_operand(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with(|first: char| first.is_ascii_digit() || "([+-.,٫π".contains(first))
        || ROOTS.iter().any(|root| text.starts_with(root))
}

impl Reader<'_> {
    /// Passes over one of these, if it comes next.
    fn takes(&mut self, spellings: &[&str]) -> bool {
        let after = spellings.iter().find_map(|spelling| self.rest.trim_start().strip_prefix(spelling));
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self) -> Value {
        let mut total = self.product()?;
        loop {
            match () {
                () if self.takes(&["+"]) => total += self.product()?,
                () if self.takes(&["-"]) => total -= self.product()?,
                () => return Ok(total),
            }
        }
    }

    fn product(&mut self) -> Value {
        let mut product = self.signed()?;
        loop {
            let next = self.rest.trim_start();
            // A unit such as /ha is no division.
            let is_unit = next
                .strip_prefix('/')
                .is_some_and(|it| it.starts_with(char::is_alphabetic) && !opens_operand(it));
            // 2(3 + 4) and 2π need no sign between them.
            let is_beside = opens_operand(next)
                && !next.starts_with(|it: char| it.is_ascii_digit() || "+-.,٫".contains(it));
            match () {
                () if is_beside || self.takes(&TIMES) => product *= self.signed()?,
                () if !is_unit && self.takes(&["÷", "/", ":"]) => product /= self.signed()?,
                () => return Ok(product),
            }
        }
    }

    /// Every way of nesting passes through here.
    fn signed(&mut self) -> Value {
        if self.depth == DEEPEST {
            return Err(msg!("sum-too-deep", most = DEEPEST));
        }
        self.depth += 1;
        let value = match () {
            () if self.takes(&["-"]) => -self.signed()?,
            () if self.takes(&["+"]) => self.signed()?,
            () if self.takes(&ROOTS) => libm::sqrt(self.signed()?),
            () => {
                let base = self.operand()?;
                self.raised(base)?
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn raised(&mut self, base: f64) -> Value {
        if self.takes(&["^", "**"]) {
            return Ok(libm::pow(base, self.signed()?));
        }
        let sign = if self.takes(&["⁻"]) { -1.0 } else { 1.0 };
        let mut exponent = None;
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&digit| self.rest.starts_with(digit)) {
            exponent = Some(exponent.unwrap_or(0.0) * 10.0 + digit as f64);
            self.rest = &self.rest[SUPERSCRIPTS[digit].len_utf8()..];
        }
        match exponent {
            Some(exponent) => Ok(libm::pow(base, sign * exponent)),
            None if sign < 0.0 => Err(msg!("sum-unfinished")),
            None => Ok(base),
        }
    }

    fn operand(&mut self) -> Value {
        if self.takes(&["π"]) {
            return Ok(std::f64::consts::PI);
        }
        if self.takes(&["(", "["]) {
            let within = self.sum()?;
            return if self.takes(&[")", "]"]) { Ok(within) } else { Err(msg!("sum-brackets")) };
        }
        let text = self.rest.trim_start();
        if text.is_empty() {
            return Err(msg!("sum-unfinished"));
        }
        let (digits, rest) = text.split_at(number_length(text));
        let number = self.locale.read_number(digits).ok_or(msg!("field-unreadable"))?;
        let value = if self.the_other_way { number.read_the_other_way() } else { number.value };
        let is_unit = |after: &&str| self.is_in_percent && !goes_on(after);
        let after_percent = rest.strip_prefix(PERCENT).filter(|after| !is_unit(after));
        self.rest = after_percent.unwrap_or(rest);
        Ok(if after_percent.is_some() { Unit::Percent.size_in(Unit::One) * value } else { value })
    }
}

/// In bytes: the digits with their marks, and an exponent such as `e-3`.
fn number_length(text: &str) -> usize {
    let is_in_number = |it: char| it.is_ascii_digit() || ".,٫٬ ".contains(it);
    let mantissa = text.find(|it| !is_in_number(it)).unwrap_or(text.len());
    let exponent =
        text[mantissa..].strip_prefix(['e', 'E']).map(|it| it.strip_prefix(['-', '+']).unwrap_or(it));
    match exponent.filter(|digits| digits.starts_with(|it: char| it.is_ascii_digit())) {
        Some(digits) => text.len() - digits.trim_start_matches(|it: char| it.is_ascii_digit()).len(),
        None => mantissa,
    }
}

/// The text with its minus put on or taken off, for a number pad that has none.
pub(crate) fn negated(text: &str) -> String {
    let text = text.trim().trim_start_matches('=').trim_start();
    let unsigned = text.strip_prefix(['-', '−']);
    match unsigned {
        _ if adds(text) => format!("−({text})"),
        Some(unsigned) => unsigned.to_owned(),
        None => format!("−{}", text.trim_start_matches('+')),
    }
}

/// Whether it has a + or a − between two terms, outside all brackets.
fn adds(text: &str) -> bool {
    let (mut depth, mut follows_term) = (0, false);
    // A minus typed in a right-to-left field may land after the digits.
    text.trim_end_matches(['-', '−']).chars().filter(|it| !it.is_whitespace()).any(|character| {
        depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
        let is_between = depth == 0 && follows_term && "+-−".contains(character);
        follows_term = character.is_numeric() || ")]π".contains(character);
        is_between
    })
}

#[cfg(test)]
mod tests;
