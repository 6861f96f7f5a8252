//! A formula over the cells of a sheet.

use crate::hydraulics::real::{Real, Test};
use crate::units::{Constant, Conversion, Precision, Unit};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A cell's index in its sheet. Cells come in the order of a hand calculation, so a formula
/// names only earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct CellId(pub usize);

impl CellId {
    pub fn expr(self) -> Expr {
        Expr::Cell(self)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Cell(CellId),
    Number(f64),
    Constant(f64, Constant),
    Pi,
    Unary(Function, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Sum(Vec<Expr>),
    Max(Vec<Expr>),
    Min(Vec<Expr>),
    Convert(Box<Converted>),
    If(Box<Conditional>),
}

/// A value in another unit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Converted {
    pub value: Expr,
    pub conversion: Conversion,
    is_factor_last: bool,
}

impl Converted {
    /// The same conversion of another value.
    pub fn of(&self, value: Expr) -> Expr {
        Expr::Convert(Box::new(Self { value, ..*self }))
    }

    /// As plain arithmetic, the way that a person writes it.
    pub fn written_out(&self) -> Expr {
        let (value, factor) = (self.value.clone(), Expr::Number(self.conversion.factor()));
        let divides = self.conversion.divides();
        // The factor joins a simple fraction instead of standing beside it.
        if let Expr::Binary(Operator::Divide, top, bottom) = &value
            && let (&Expr::Cell(top), &Expr::Cell(bottom)) = (&**top, &**bottom)
        {
            return if divides { top / (factor * bottom) } else { factor * top / bottom };
        }
        match (divides, self.is_factor_last) {
            (true, _) => value / factor,
            (false, true) => value * factor,
            (false, false) => factor * value,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Conditional {
    pub tests: Vec<Test<Expr>>,
    /// The value where all the tests hold.
    pub then: Expr,
    pub otherwise: Expr,
}

impl Expr {
    /// Of a formula with two forms, the one that applies.
    pub fn in_force(&self, value_of: &dyn Fn(CellId) -> f64) -> &Self {
        match self {
            Self::If(conditional) => conditional.branch(value_of),
            formula => formula,
        }
    }
}

impl Conditional {
    pub fn branch(&self, value_of: &dyn Fn(CellId) -> f64) -> &Expr {
        let holds = |test: &Test<Expr>| {
            test.relation.holds(test.left.evaluate(value_of), test.right.evaluate(value_of))
        };
        if self.tests.iter().all(holds) { &self.then } else { &self.otherwise }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Negate,
    Abs,
    Sqrt,
    Log10,
    Sign,
    Round(Precision),
    RoundUp(Precision),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Division for which 0/0 is 0, as h/Q is in still water.
    Ratio,
    Power,
}

impl Expr {
    pub fn sum<T: Into<Self>>(terms: impl IntoIterator<Item = T>) -> Self {
        Self::Sum(terms.into_iter().map(Into::into).collect())
    }

    pub fn max<T: Into<Self>>(terms: impl IntoIterator<Item = T>) -> Self {
        Self::Max(terms.into_iter().map(Into::into).collect())
    }

    pub fn min<T: Into<Self>>(terms: impl IntoIterator<Item = T>) -> Self {
        Self::Min(terms.into_iter().map(Into::into).collect())
    }

    /// This formula, unless all the tests hold: then `instead`.
    pub fn unless(self, tests: Vec<Test<Self>>, instead: impl Into<Self>) -> Self {
        Self::If(Box::new(Conditional { tests, then: instead.into(), otherwise: self }))
    }

    /// Itself for a positive sign, and its negative otherwise.
    pub fn signed(self, sign: f64) -> Self {
        if sign < 0.0 { -self } else { self }
    }

    fn apply(self, function: Function) -> Self {
        Self::Unary(function, Box::new(self))
    }

    /// With other values for its cells, such as a student's, it gives what follows from those.
    pub fn evaluate(&self, value_of: &dyn Fn(CellId) -> f64) -> f64 {
        let value = |term: &Self| term.evaluate(value_of);
        match self {
            Self::Cell(cell) => value_of(*cell),
            Self::Number(value) | Self::Constant(value, _) => *value,
            Self::Pi => f64::pi(),
            Self::Unary(function, operand) => {
                let value = operand.evaluate(value_of);
                match function {
                    Function::Negate => -value,
                    Function::Abs => value.abs(),
                    Function::Sqrt => value.sqrt(),
                    Function::Log10 => Real::log10(value),
                    Function::Sign => value.sign(),
                    Function::Round(precision) => value.round_at(*precision),
                    Function::RoundUp(precision) => value.round_up_at(*precision),
                }
            }
            Self::Binary(operator, left, right) => {
                let (left, right) = (left.evaluate(value_of), right.evaluate(value_of));
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    Operator::Ratio => left.ratio(right),
                    Operator::Power => left.pow(right),
                }
            }
            Self::Sum(terms) => terms.iter().map(value).sum(),
            Self::Max(terms) => terms.iter().map(value).fold(f64::NEG_INFINITY, f64::max),
            Self::Min(terms) => terms.iter().map(value).fold(f64::INFINITY, f64::min),
            Self::Convert(converted) => converted.conversion.apply(value(&converted.value)),
            Self::If(conditional) => value(conditional.branch(value_of)),
        }
    }

    /// The formula and all that is within it, from left to right.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let part = pending.pop()?;
            match part {
                Self::Cell(_) | Self::Number(_) | Self::Constant(..) | Self::Pi => {}
                Self::Unary(_, operand) => pending.push(operand),
                Self::Binary(_, left, right) => pending.extend([&**right, &**left]),
                Self::Sum(terms) | Self::Max(terms) | Self::Min(terms) => pending.extend(terms.iter().rev()),
                Self::Convert(converted) => pending.push(&converted.value),
                Self::If(conditional) => {
                    pending.extend([&conditional.otherwise, &conditional.then]);
                    pending.extend(conditional.tests.iter().rev().flat_map(|test| [&test.right, &test.left]));
                }
            }
            Some(part)
        })
    }

    /// The cells that it names, each once, in order.
    pub fn sources(&self) -> Vec<CellId> {
        let mut found = Vec::new();
        for part in self.parts() {
            if let Self::Cell(cell) = part
                && !found.contains(cell)
            {
                found.push(*cell);
            }
        }
        found
    }

    pub fn rounds_up(&self) -> bool {
        self.parts().any(|part| matches!(part, Self::Unary(Function::RoundUp(_), _)))
    }

    /// The rounding that its last step makes, for the explanation to name.
    pub fn rounding(&self) -> Option<Function> {
        match self {
            Self::Unary(function @ (Function::Round(_) | Function::RoundUp(_)), _) => Some(*function),
            _ => None,
        }
    }
}

impl Real for Expr {
    fn pi() -> Self {
        Self::Pi
    }

    fn constant(value: f64, constant: Constant) -> Self {
        Self::Constant(value, constant)
    }

    fn pow(self, exponent: impl Into<Self>) -> Self {
        Self::Binary(Operator::Power, Box::new(self), Box::new(exponent.into()))
    }

    fn sqrt(self) -> Self {
        self.apply(Function::Sqrt)
    }

    fn abs(self) -> Self {
        self.apply(Function::Abs)
    }

    fn log10(self) -> Self {
        self.apply(Function::Log10)
    }

    fn sign(self) -> Self {
        self.apply(Function::Sign)
    }

    fn round_at(self, precision: Precision) -> Self {
        self.apply(Function::Round(precision))
    }

    fn round_up_at(self, precision: Precision) -> Self {
        self.apply(Function::RoundUp(precision))
    }

    fn ratio(self, divisor: impl Into<Self>) -> Self {
        Self::Binary(Operator::Ratio, Box::new(self), Box::new(divisor.into()))
    }

    fn convert(self, from: Unit, to: Unit) -> Self {
        let conversion = Conversion { from, to };
        Self::Convert(Box::new(Converted { value: self, conversion, is_factor_last: false }))
    }

    fn convert_last(self, from: Unit, to: Unit) -> Self {
        let conversion = Conversion { from, to };
        Self::Convert(Box::new(Converted { value: self, conversion, is_factor_last: true }))
    }

    fn choose(test: Test<Self>, then: impl FnOnce() -> Self, otherwise: impl FnOnce() -> Self) -> Self {
        otherwise().unless(vec![test], then())
    }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Self {
        Self::Number(value)
    }
}

impl From<CellId> for Expr {
    fn from(cell: CellId) -> Self {
        Self::Cell(cell)
    }
}

macro_rules! arithmetic {
    ($type:ty: $($trait:ident $method:ident $operator:ident),*) => {
        $(impl<R: Into<Expr>> $trait<R> for $type {
            type Output = Expr;

            fn $method(self, right: R) -> Expr {
                Expr::Binary(Operator::$operator, Box::new(self.into()), Box::new(right.into()))
            }
        })*

        impl Neg for $type {
            type Output = Expr;

            fn neg(self) -> Expr {
                Expr::apply(self.into(), Function::Negate)
            }
        }
    };
}

arithmetic!(Expr: Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);
arithmetic!(CellId: Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);
