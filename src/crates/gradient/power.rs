//! The law h = r·Qⁿ. A long run takes millions of Hazen-Williams powers, so those come from a table.

use std::sync::LazyLock;

const HAZEN_WILLIAMS: f64 = 1.852;
/// The table covers flows from 2⁻³² to 2³², with this many bits of the mantissa.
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
        let tabled = if self.exponent == HAZEN_WILLIAMS { TABLE.power_of(flow) } else { None };
        let power = || if self.exponent == 2.0 { flow } else { libm::pow(flow, self.exponent - 1.0) };
        let chord = self.resistance * tabled.unwrap_or_else(power);
        (chord, self.exponent * chord)
    }
}

/// Of Q to the power 0.852.
struct Table {
    octaves: [f64; OCTAVES],
    /// For the middle of each step of the mantissa: its power, and its reciprocal.
    steps: [(f64, f64); STEPS],
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let power = |base: f64| libm::pow(base, HAZEN_WILLIAMS - 1.0);
    let middle = |step: usize| 1.0 + (step as f64 + 0.5) / STEPS as f64;
    Table {
        octaves: std::array::from_fn(|octave| power(libm::exp2(octave as f64 - (OCTAVES / 2) as f64))),
        steps: std::array::from_fn(|step| (power(middle(step)), 1.0 / middle(step))),
    }
});

impl Table {
    /// The nearest entries, times the binomial series for what is left. It is right to 14 digits.
    #[inline(always)]
    fn power_of(&self, flow: f64) -> Option<f64> {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        const EXPONENT_OF_ONE: usize = f64::MAX_EXP as usize - 1;
        const P: f64 = HAZEN_WILLIAMS - 1.0;
        const TERMS: [f64; 4] = [
            P,
            P * (P - 1.0) / 2.0,
            P * (P - 1.0) * (P - 2.0) / 6.0,
            P * (P - 1.0) * (P - 2.0) * (P - 3.0) / 24.0,
        ];
        let bits = flow.to_bits();
        let octave = self
            .octaves
            .get(((bits >> FRACTION_BITS) as usize + OCTAVES / 2).wrapping_sub(EXPONENT_OF_ONE))?;
        let (power, reciprocal) = self.steps[(bits >> (FRACTION_BITS - MANTISSA_BITS)) as usize % STEPS];
        let mantissa = f64::from_bits(bits & ((1 << FRACTION_BITS) - 1) | 1f64.to_bits());
        let x = mantissa * reciprocal - 1.0;
        Some(octave * power * (1.0 + x * (TERMS[0] + x * (TERMS[1] + x * (TERMS[2] + x * TERMS[3])))))
    }
}
