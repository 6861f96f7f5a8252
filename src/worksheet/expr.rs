//! A formula over the cells of a sheet.

use super::CellId;
use crate::hydraulics::real::Real;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Cell(CellId),
    Number(f64),
    Pi,
    Unary(Function, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Sum(Vec<Expr>),
    Max(Vec<Expr>),
    Min(Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Negate,
    Abs,
    Sqrt,
    Log10,
    Sign,
    Round(u8),
    RoundUp,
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

    pub fn ratio(self, divisor: impl Into<Self>) -> Self {
        Self::Binary(Operator::Ratio, Box::new(self), Box::new(divisor.into()))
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
        let values =
            |terms: &[Self]| terms.iter().map(|term| term.evaluate(value_of)).collect::<Vec<_>>().into_iter();
        match self {
            Self::Cell(cell) => value_of(*cell),
            Self::Number(value) => *value,
            Self::Pi => f64::pi(),
            Self::Unary(function, operand) => {
                let value = operand.evaluate(value_of);
                match function {
                    Function::Negate => -value,
                    Function::Abs => value.abs(),
                    Function::Sqrt => value.sqrt(),
                    Function::Log10 => Real::log10(value),
                    Function::Sign => value.sign(),
                    Function::Round(decimals) => value.round_to(*decimals),
                    Function::RoundUp => value.round_up(),
                }
            }
            Self::Binary(operator, left, right) => {
                let (left, right) = (left.evaluate(value_of), right.evaluate(value_of));
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Ratio if right == 0.0 => 0.0,
                    Operator::Divide | Operator::Ratio => left / right,
                    Operator::Power => left.pow(right),
                }
            }
            Self::Sum(terms) => values(terms).sum(),
            Self::Max(terms) => values(terms).fold(f64::NEG_INFINITY, f64::max),
            Self::Min(terms) => values(terms).fold(f64::INFINITY, f64::min),
        }
    }

    /// The cells that it names, each once, in order.
    pub fn sources(&self) -> Vec<CellId> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(expr) = pending.pop() {
            match expr {
                Self::Cell(cell) if !found.contains(cell) => found.push(*cell),
                Self::Cell(_) | Self::Number(_) | Self::Pi => {}
                Self::Unary(_, operand) => pending.push(operand),
                Self::Binary(_, left, right) => pending.extend([&**right, &**left]),
                Self::Sum(terms) | Self::Max(terms) | Self::Min(terms) => pending.extend(terms.iter().rev()),
            }
        }
        found
    }
}

impl Real for Expr {
    fn pi() -> Self {
        Self::Pi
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

    fn round_to(self, decimals: u8) -> Self {
        self.apply(Function::Round(decimals))
    }

    fn round_up(self) -> Self {
        self.apply(Function::RoundUp)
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
