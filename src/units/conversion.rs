//! A change of unit, as a hand calculation makes it.

use super::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Conversion {
    pub from: Unit,
    pub to: Unit,
}

// Inlined, a conversion between two named units is one division in the solver's loops.
impl Conversion {
    /// A person divides by 1000 rather than multiplying by 0.001.
    #[inline(always)]
    pub fn divides(self) -> bool {
        self.from.size_in(self.to) < 1.0
    }

    /// What the value is multiplied or divided by. It is never below 1.
    #[inline(always)]
    pub fn factor(self) -> f64 {
        if self.divides() { self.to.size_in(self.from) } else { self.from.size_in(self.to) }
    }

    #[inline(always)]
    pub fn apply(self, value: f64) -> f64 {
        if self.divides() { value / self.factor() } else { value * self.factor() }
    }
}

#[cfg(test)]
mod tests {
    use super::{Unit::*, *};

    #[test]
    fn factors_are_exactly_those_of_a_textbook() {
        for (from, to, divides, factor) in [
            (Millimetres, Metres, true, 1000.0),
            (CubicMetresPerSecond, LitresPerSecond, false, 1000.0),
            (CubicMetresPerHour, LitresPerSecond, true, 3.6),
            (LitresPerSecond, CubicMetresPerHour, false, 3.6),
            (CubicMetresPerDay, LitresPerSecond, true, 86.4),
            (CubicMetresPerDay, CubicMetresPerHour, true, 24.0),
            (One, Percent, false, 100.0),
        ] {
            let conversion = Conversion { from, to };
            assert_eq!((conversion.divides(), conversion.factor()), (divides, factor), "{conversion:?}");
        }
    }
}
