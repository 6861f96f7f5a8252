//! Arithmetic that a formula can be written in once: run on `f64` it gives the number, and run on
//! the worksheet's expressions it gives the working.

use crate::units::{Constant, Conversion, Precision, Unit};
use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) trait Real:
    Clone
    + From<f64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    fn pi() -> Self;
    /// A number that another system of units writes differently, such as g.
    fn constant(value: f64, constant: Constant) -> Self;
    fn pow(self, exponent: impl Into<Self>) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn log10(self) -> Self;
    /// −1, 0 or 1.
    fn sign(self) -> Self;
    fn round_at(self, precision: Precision) -> Self;
    fn round_up_at(self, precision: Precision) -> Self;
    /// Division for which anything over 0 is 0, as h/Q is in still water.
    fn ratio(self, divisor: impl Into<Self>) -> Self;
    /// The same amount in another unit. The working shows the factor in front, or the divisor below.
    fn convert(self, from: Unit, to: Unit) -> Self;
    /// As `convert`, where the course writes the factor last: "… × 100".
    fn convert_last(self, from: Unit, to: Unit) -> Self;
    /// The first value where the test holds, and otherwise the second.
    fn choose(test: Test<Self>, then: impl FnOnce() -> Self, otherwise: impl FnOnce() -> Self) -> Self;

    fn round_to(self, decimals: u8) -> Self {
        self.round_at(Precision::of(decimals))
    }

    fn round_up(self) -> Self {
        self.round_up_at(Precision::of(0))
    }

    fn compare(self, relation: Relation, right: impl Into<Self>) -> Test<Self> {
        Test { left: self, relation, right: right.into() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Test<T> {
    pub left: T,
    pub relation: Relation,
    pub right: T,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Below,
    AtMost,
    Equal,
}

impl Relation {
    pub fn holds(self, left: f64, right: f64) -> bool {
        match self {
            Self::Below => left < right,
            Self::AtMost => left <= right,
            Self::Equal => left == right,
        }
    }
}

/// A constant at the start of a product: `n::<T>(4.0) * flow`.
pub(crate) fn n<T: Real>(value: f64) -> T {
    T::from(value)
}

impl Real for f64 {
    fn pi() -> Self {
        std::f64::consts::PI
    }

    fn constant(value: f64, _: Constant) -> Self {
        value
    }

    // libm gives the same bits on every platform, which quiz seeds rely on.
    fn pow(self, exponent: impl Into<Self>) -> Self {
        match exponent.into() {
            // Squares and Darcy's d⁵ are met thousands of times in a long run, and multiplying is far quicker.
            2.0 => self * self,
            5.0 => (self * self) * (self * self) * self,
            exponent => libm::pow(self, exponent),
        }
    }

    fn sqrt(self) -> Self {
        f64::sqrt(self)
    }

    fn abs(self) -> Self {
        f64::abs(self)
    }

    fn log10(self) -> Self {
        libm::log10(self)
    }

    fn sign(self) -> Self {
        if self == 0.0 { 0.0 } else { self.signum() }
    }

    fn round_at(self, Precision { unit_size, decimals }: Precision) -> Self {
        let scale = 10f64.powi(i32::from(decimals));
        (self / unit_size * scale * (1.0 + 1e-14)).round() / scale * unit_size
    }

    /// 28.000000000004 is 28, not 29.
    fn round_up_at(self, precision: Precision) -> Self {
        (self / precision.step() - 1e-9).ceil() * precision.step()
    }

    fn ratio(self, divisor: impl Into<Self>) -> Self {
        let divisor = divisor.into();
        if divisor == 0.0 { 0.0 } else { self / divisor }
    }

    #[inline(always)]
    fn convert(self, from: Unit, to: Unit) -> Self {
        Conversion { from, to }.apply(self)
    }

    fn convert_last(self, from: Unit, to: Unit) -> Self {
        self.convert(from, to)
    }

    fn choose(test: Test<Self>, then: impl FnOnce() -> Self, otherwise: impl FnOnce() -> Self) -> Self {
        if test.relation.holds(test.left, test.right) { then() } else { otherwise() }
    }
}
