//! The law h = r·Qⁿ. A long run takes millions of powers, so the two commonest come from tables.

use std::sync::LazyLock;

const HAZEN_WILLIAMS: f64 = 1.852;
/// A table covers bases from 2⁻³² to 2³², with this many bits of the mantissa.
const OCTAVES: usize = 64;
const MANTISSA_BITS: u32 = 7;
const STEPS: usize = 1 << MANTISSA_BITS;

#[derive(Clone, Debug)]
pub struct PowerLaw {
    resistance: f64,
    exponent: f64,
}

impl PowerLaw {
    pub fn new(resistance: f64, exponent: f64) -> Self {
        Self { resistance, exponent }
    }

    /// h/Q and dh/dQ, at a flow above zero.
    #[inline(always)]
    pub(crate) fn at(&self, flow: f64) -> (f64, f64) {
        let tabled = if self.exponent == HAZEN_WILLIAMS { OF_FLOWS.power_of(flow) } else { None };
        let power = || if self.exponent == 2.0 { flow } else { libm::pow(flow, self.exponent - 1.0) };
        let chord = self.resistance * tabled.unwrap_or_else(power);
        (chord, self.exponent * chord)
    }
}

/// Re to the power 0.9, as Swamee and Jain's formula needs it.
#[inline(never)]
pub fn nine_tenths_power(reynolds: f64) -> f64 {
    OF_REYNOLDS_NUMBERS.power_of(reynolds).unwrap_or_else(|| libm::pow(reynolds, 0.9))
}

static OF_FLOWS: LazyLock<Table> = LazyLock::new(|| Table::new(HAZEN_WILLIAMS - 1.0));
static OF_REYNOLDS_NUMBERS: LazyLock<Table> = LazyLock::new(|| Table::new(0.9));

/// Of the powers with one exponent.
struct Table {
    octaves: [f64; OCTAVES],
    /// For the middle of each step of the mantissa: its power, and its reciprocal.
    steps: [(f64, f64); STEPS],
    /// The first coefficients of the binomial series.
    terms: [f64; 4],
}

impl Table {
    fn new(exponent: f64) -> Self {
        let power = |base: f64| libm::pow(base, exponent);
        let middle = |step: usize| 1.0 + (step as f64 + 0.5) / STEPS as f64;
        let factor = |place: usize| (exponent - place as f64) / (place + 1) as f64;
        Self {
            octaves: std::array::from_fn(|octave| power(libm::exp2(octave as f64 - (OCTAVES / 2) as f64))),
            steps: std::array::from_fn(|step| (power(middle(step)), 1.0 / middle(step))),
            terms: std::array::from_fn(|term| (0..=term).map(factor).product()),
        }
    }

    /// The nearest entries, times the binomial series for what is left. It is right to 14 digits.
    #[inline(always)]
    fn power_of(&self, base: f64) -> Option<f64> {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        const EXPONENT_OF_ONE: usize = f64::MAX_EXP as usize - 1;
        let (bits, [first, second, third, fourth]) = (base.to_bits(), self.terms);
        let octave = self
            .octaves
            .get(((bits >> FRACTION_BITS) as usize + OCTAVES / 2).wrapping_sub(EXPONENT_OF_ONE))?;
        let (power, reciprocal) = self.steps[(bits >> (FRACTION_BITS - MANTISSA_BITS)) as usize % STEPS];
        let mantissa = f64::from_bits(bits & ((1 << FRACTION_BITS) - 1) | 1f64.to_bits());
        let x = mantissa * reciprocal - 1.0;
        Some(octave * power * (1.0 + x * (first + x * (second + x * (third + x * fourth)))))
    }
}
