//! The wrong numbers that one slip can put in a blank, when all before it is right.

use super::Student;
use super::formula::Formula::{self, Apply, Conversion, Field};
use super::formula::Operation::*;
use super::writing::{Working, Written, decimals_for, rounded};

/// Those that any formula can suffer. The typical mistakes are in `textbook`, beside their formulas.
pub const GENERAL_SLIPS: [&str; 12] = [
    "power-of-ten",
    "wrong-unit",
    "digits-swapped",
    "sign",
    "term-left-out",
    "term-twice",
    "next-row",
    "next-column",
    "upside-down",
    "power-forgotten",
    "root-forgotten",
    "rounded-early",
];

/// Never planted, but a fair name for a slip that comes to the same number.
const FACTOR_LEFT_OUT: &str = "factor-left-out";
/// The number alone cannot tell these apart.
const OF_SCALE: [&str; 3] = ["power-of-ten", "wrong-unit", FACTOR_LEFT_OUT];

pub struct Slip {
    pub slug: &'static str,
    pub blank: usize,
    pub written: Written,
}

impl Student {
    /// The slugs of the typical mistakes that this question gives room for.
    pub fn typical_mistakes(&self) -> Vec<&'static str> {
        let mut slugs: Vec<_> = self.lines.iter().flat_map(|line| &line.typical).map(|it| it.0).collect();
        slugs.sort_unstable();
        slugs.dedup();
        slugs
    }

    /// Each way to make this slip in this blank that changes it by more than honest rounding could.
    /// A number is no slip either if it is what the student would have had without rounding.
    pub fn slips(&self, honest: &Working, blank: usize, slug: &'static str) -> Vec<Slip> {
        let is_clear = |written: &Written| {
            let is_far = |right: f64| (written.value - right).abs() > 1.000_001 * self.noise(blank, right);
            is_far(honest.values[blank]) && is_far(self.unrounded[blank])
        };
        let numbers = self.wrong_numbers(honest, blank, slug).into_iter();
        numbers.filter(is_clear).map(|written| Slip { slug, blank, written }).collect()
    }

    /// Whether a cause is as good as the planted one: by the student's own sums it writes the same number.
    pub fn could_be(&self, honest: &Working, slip: &Slip, cause: &str) -> bool {
        let numbers = self.wrong_numbers(honest, slip.blank, cause);
        (OF_SCALE.contains(&slip.slug) && OF_SCALE.contains(&cause))
            || numbers.iter().any(|other| other.value == slip.written.value)
    }

    /// What honest rounding can do: two units of the last decimal, or if that is more, 1 % of a
    /// product and 3 % of S. A size or a rounded-up number has none. A gap on the drawing has the
    /// band that the prompt allows, and the half unit of each of its two readings.
    fn noise(&self, blank: usize, value: f64) -> f64 {
        let formula = &self.line(blank).formula;
        let share = match self.page.fields[blank].name {
            _ if formula.uses_any(&[RoundUp, NextUp]) => return 0.0,
            "gap-alpha" | "gap-beta" => return self.page.stated("band")[0] + 1.0,
            "slope" => 0.03,
            _ if formula.uses_any(&[Product, Quotient, Power, Root]) => 0.01,
            _ => 0.0,
        };
        f64::max(share * value.abs(), 2.0 * 0.1f64.powi(self.lecture_decimals(blank)))
    }

    fn wrong_numbers(&self, honest: &Working, blank: usize, slug: &str) -> Vec<Written> {
        let (line, values) = (self.line(blank), &honest.values[..]);
        let times = |factors: &[f64]| factors.iter().map(|it| it * line.formula.value(values)).collect();
        let mut numbers: Vec<f64> = match slug {
            "power-of-ten" => times(&[0.001, 0.01, 0.1, 10.0, 100.0, 1000.0]),
            // A flow in m³/s or in m³/h.
            "wrong-unit" if self.page.fields[blank].is_flow && self.page.flow_unit == "L/s" => {
                times(&[0.001, 3.6])
            }
            "sign" => times(&[-1.0]),
            "digits-swapped" => digits_swapped(&honest.typed[blank]),
            "next-row" => self.misread(values, blank, &|field| self.page.in_next_rows(field)),
            "next-column" => self.misread(values, blank, &|field| self.page.in_next_columns(field)),
            _ => line.typical.iter().filter(|it| it.0 == slug).map(|it| it.1.value(values)).collect(),
        };
        for part in line.formula.parts() {
            for wrong in slips_in(part, &line.formula, values, slug) {
                numbers.push(line.formula.value_with(values, &|it| std::ptr::eq(it, part).then_some(wrong)));
            }
        }
        // Nobody writes 0.00 for a result that has come out tiny, so it keeps two figures.
        let write = |it: f64| Written::to_decimals(it, self.lecture_decimals(blank).max(decimals_for(it, 2)));
        let can_be_written = |number: &f64| *number == 0.0 || (1e-9..1e12).contains(&number.abs());
        numbers.into_iter().filter(can_be_written).map(write).collect()
    }

    /// The results with one number taken from a neighbour, which must be on the paper by then. One
    /// that the formula needs anyway is not mistaken for another.
    fn misread(&self, values: &[f64], blank: usize, neighbours: &dyn Fn(usize) -> Vec<usize>) -> Vec<f64> {
        let formula = &self.line(blank).formula;
        let readings = readings_in(formula, values);
        let is_written =
            |field: usize| field >= self.page.blanks || self.turn_of(field) < self.turn_of(blank);
        let is_needed = |field: usize| readings.iter().any(|reading| reading.0 == field);
        let mut results = Vec::new();
        for &(field, _) in &readings {
            let reads_it =
                |part: &Formula| readings.iter().any(|it| it.0 == field && std::ptr::eq(it.1, part));
            for other in neighbours(field).into_iter().filter(|&it| is_written(it) && !is_needed(it)) {
                results.push(formula.value_with(values, &|part| reads_it(part).then_some(values[other])));
            }
        }
        results
    }
}

/// Each field that is copied into a formula, with the part that stands for it. Of a column's largest
/// or smallest, the eye finds the row and copies that one number.
fn readings_in<'a>(part: &'a Formula, values: &[f64]) -> Vec<(usize, &'a Formula)> {
    match part {
        Field(field) => vec![(*field, part)],
        Apply(Largest | Smallest, _) => {
            let found = part.fields().into_iter().find(|&field| values[field] == part.value(values));
            found.map(|field| (field, part)).into_iter().collect()
        }
        Apply(_, operands) => operands.iter().flat_map(|operand| readings_in(operand, values)).collect(),
        _ => Vec::new(),
    }
}

/// What one part of a formula can come to under a slip.
fn slips_in(part: &Formula, whole: &Formula, values: &[f64], slug: &str) -> Vec<f64> {
    let of = |formula: &Formula| formula.value(values);
    let each_term =
        |terms: &[Formula], extra: f64| terms.iter().map(|it| of(part) + extra * of(it)).collect();
    match (slug, part) {
        ("wrong-unit", Conversion(_)) => vec![1.0],
        ("sign", Apply(Sum, terms)) if terms.len() > 1 => each_term(terms, -2.0),
        ("term-left-out", Apply(Sum, terms)) if terms.len() > 1 => each_term(terms, -1.0),
        ("term-twice", Apply(Sum, terms)) if terms.len() > 1 => each_term(terms, 1.0),
        ("upside-down", Apply(Quotient, _)) => vec![1.0 / of(part)],
        ("power-forgotten", Apply(Power, operands)) | ("root-forgotten", Apply(Root, operands)) => {
            vec![of(&operands[0])]
        }
        (FACTOR_LEFT_OUT, Apply(Product, factors)) => factors.iter().map(of).collect(),
        (FACTOR_LEFT_OUT, Apply(Quotient, operands)) => vec![of(&operands[0])],
        // Rounding the result itself is not rounding early.
        ("rounded-early", Field(_) | Apply(..)) if of(part).abs() != of(whole).abs() => cut_short(of(part)),
        _ => Vec::new(),
    }
}

/// To one, two or three figures. Only decimals are dropped, since nobody takes 850 m for 900 m.
fn cut_short(value: f64) -> Vec<f64> {
    let decimals = (1..=3).map(|figures| decimals_for(value, figures)).filter(|&decimals| decimals >= 0);
    decimals.map(|decimals| rounded(value, decimals)).collect()
}

/// Two digits are adjacent across the point too. The zero that opens 0.54 stays where it is, and
/// nobody writes 040 for 400.
fn digits_swapped(text: &str) -> Vec<f64> {
    let mut digits: Vec<usize> = text.match_indices(|it: char| it.is_ascii_digit()).map(|it| it.0).collect();
    if text[digits[0]..].starts_with('0') {
        digits.remove(0);
    }
    let swapped = digits.windows(2).map(|pair| {
        let mut bytes = text.as_bytes().to_vec();
        bytes.swap(pair[0], pair[1]);
        String::from_utf8(bytes).unwrap()
    });
    let is_natural =
        |text: &String| !matches!(text.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9', ..]);
    swapped.filter(is_natural).map(|text| text.parse().unwrap()).collect()
}
