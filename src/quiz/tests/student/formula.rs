//! The student's own arithmetic. It is a tree, so that a slip can be made in any part of any formula.

use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone)]
pub enum Formula {
    /// A constant, or a number from the prompt or the drawing.
    Number(f64),
    /// A factor that changes a unit.
    Conversion(f64),
    /// A field of the page, as the student has it.
    Field(usize),
    Apply(Operation, Vec<Formula>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Sum,
    Negative,
    Product,
    Quotient,
    Power,
    Root,
    Size,
    Sign,
    Largest,
    Smallest,
    PlaceOfLargest,
    RoundUp,
    RoundDown,
    /// Of the operands after the first, which ascend, the nearest that is not below the first.
    NextUp,
    NextDown,
}

impl Operation {
    pub fn of(self, operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::Apply(self, operands.into_iter().collect())
    }

    fn apply(self, numbers: &[f64]) -> f64 {
        let (first, rest) = (numbers[0], &numbers[1..]);
        let largest = || rest.iter().copied().fold(first, f64::max);
        match self {
            Self::Sum => numbers.iter().sum(),
            Self::Negative => -first,
            Self::Product => numbers.iter().product(),
            Self::Quotient => first / rest[0],
            Self::Power => first.powf(rest[0]),
            Self::Root => first.powf(1.0 / rest[0]),
            Self::Size => first.abs(),
            Self::Sign => first.signum(),
            Self::Largest => largest(),
            Self::Smallest => rest.iter().copied().fold(first, f64::min),
            Self::PlaceOfLargest => numbers.iter().position(|&it| it == largest()).unwrap_or(0) as f64,
            Self::RoundUp => first.ceil(),
            Self::RoundDown => first.floor(),
            Self::NextUp => *rest.iter().find(|&&size| size >= first).unwrap_or(&rest[rest.len() - 1]),
            Self::NextDown => *rest.iter().rfind(|&&size| size < first).unwrap_or(&rest[0]),
        }
    }
}

impl Formula {
    pub fn value(&self, fields: &[f64]) -> f64 {
        self.value_with(fields, &|_| None)
    }

    /// The value when some parts come out as `instead` says.
    pub fn value_with(&self, fields: &[f64], instead: &dyn Fn(&Self) -> Option<f64>) -> f64 {
        instead(self).unwrap_or_else(|| match self {
            Self::Number(number) | Self::Conversion(number) => *number,
            Self::Field(field) => fields[*field],
            Self::Apply(operation, operands) => {
                operation.apply(&operands.iter().map(|it| it.value_with(fields, instead)).collect::<Vec<_>>())
            }
        })
    }

    /// The whole, and every part of it.
    pub fn parts(&self) -> Vec<&Self> {
        let mut parts = vec![self];
        if let Self::Apply(_, operands) = self {
            parts.extend(operands.iter().flat_map(Self::parts));
        }
        parts
    }

    /// The fields that it reads, once each.
    pub fn fields(&self) -> Vec<usize> {
        let field = |part: &Self| if let Self::Field(field) = part { Some(*field) } else { None };
        let mut fields: Vec<usize> = self.parts().into_iter().filter_map(field).collect();
        fields.sort_unstable();
        fields.dedup();
        fields
    }

    pub fn uses_any(&self, operations: &[Operation]) -> bool {
        self.parts().iter().any(|part| matches!(part, Self::Apply(it, _) if operations.contains(it)))
    }

    pub fn converted(self, factor: f64) -> Self {
        if factor == 1.0 { self } else { self * Self::Conversion(factor) }
    }

    pub fn power(self, exponent: impl Into<Self>) -> Self {
        Operation::Power.of([self, exponent.into()])
    }

    pub fn root(self, degree: f64) -> Self {
        Operation::Root.of([self, degree.into()])
    }

    pub fn size(self) -> Self {
        Operation::Size.of([self])
    }

    pub fn sign(self) -> Self {
        Operation::Sign.of([self])
    }

    pub fn negated_if(self, is_negated: bool) -> Self {
        if is_negated { -self } else { self }
    }
}

pub fn sum(terms: impl IntoIterator<Item = Formula>) -> Formula {
    Operation::Sum.of(terms)
}

impl From<f64> for Formula {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl Neg for Formula {
    type Output = Self;

    fn neg(self) -> Self {
        Operation::Negative.of([self])
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident: $operation:ident, $second:expr;)*) => {$(
        impl<T: Into<Formula>> $operator<T> for Formula {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                Operation::$operation.of([self, $second(other.into())])
            }
        }
    )*};
}

operators! {
    Add add: Sum, Formula::from;
    Sub sub: Sum, Formula::neg;
    Mul mul: Product, Formula::from;
    Div div: Quotient, Formula::from;
}
