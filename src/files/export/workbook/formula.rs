//! A cell's formula in a spreadsheet's notation, and its value.

use super::Book;
use crate::worksheet::{CellId, Expr, Function, Operator};
use std::cell::OnceCell;

#[derive(Clone, Copy)]
pub(super) enum Relation {
    Below,
    AtMost,
    Equal,
}

/// Where all its tests hold, a cell takes `then`. The first such case wins.
pub(super) struct Case {
    pub tests: Vec<(Expr, Relation, Expr)>,
    pub then: Expr,
}

impl Case {
    pub fn when(left: Expr, relation: Relation, right: impl Into<Expr>, then: Expr) -> Self {
        Self { tests: vec![(left, relation, right.into())], then }
    }
}

/// Counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Address {
    pub tab: usize,
    pub row: usize,
    pub column: usize,
}

impl Address {
    /// No table has more than 26 columns.
    pub fn name(self) -> String {
        format!("{}{}", char::from(b'A' + self.column as u8), self.row + 1)
    }
}

impl Book {
    pub(super) fn set_cases(&mut self, id: CellId, cases: Vec<Case>) {
        self.cases.resize_with(self.sheet.cells.len(), Vec::new);
        self.cases[id.0] = cases;
    }

    fn cases_of(&self, id: CellId) -> &[Case] {
        self.cases.get(id.0).map_or(&[], Vec::as_slice)
    }

    pub(super) fn sources(&self, id: CellId) -> Vec<CellId> {
        let cases = self.cases_of(id).iter();
        let parts = cases.flat_map(|case| {
            case.tests.iter().flat_map(|(left, _, right)| [left, right]).chain([&case.then])
        });
        parts.chain(self.sheet[id].formula()).flat_map(Expr::sources).collect()
    }

    /// What a spreadsheet will find, for the viewers that show a file without recalculating it.
    pub(super) fn values(&self) -> Vec<f64> {
        let known = vec![OnceCell::new(); self.sheet.cells.len()];
        (0..known.len()).map(|id| self.value(CellId(id), &known)).collect()
    }

    fn value(&self, id: CellId, known: &[OnceCell<f64>]) -> f64 {
        let of = |expr: &Expr| expr.evaluate(&|source| self.value(source, known));
        let holds = |(left, relation, right): &(Expr, Relation, Expr)| match relation {
            Relation::Below => of(left) < of(right),
            Relation::AtMost => of(left) <= of(right),
            Relation::Equal => of(left) == of(right),
        };
        *known[id.0].get_or_init(|| {
            let case = self.cases_of(id).iter().find(|case| case.tests.iter().all(holds));
            case.map(|case| &case.then).or(self.sheet[id].formula()).map_or(self.sheet[id].value, of)
        })
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

/// Writes formulas for one tab.
pub(super) struct Writer<'a> {
    pub book: &'a Book,
    pub homes: &'a [Option<Address>],
    pub tab_names: &'a [String],
    pub tab: usize,
}

impl Writer<'_> {
    /// `None` for a plain number.
    pub fn formula(&self, id: CellId) -> Option<String> {
        let otherwise = self.write(self.book.sheet[id].formula()?).0;
        let test = |(left, relation, right): &(Expr, Relation, Expr)| {
            format!("{}{}{}", self.write(left).0, ["<", "<=", "="][*relation as usize], self.write(right).0)
        };
        Some(self.book.cases_of(id).iter().rfold(otherwise, |otherwise, case| {
            let tests = case.tests.iter().map(test).collect::<Vec<_>>().join(",");
            let tests = if case.tests.len() > 1 { format!("AND({tests})") } else { tests };
            format!("IF({tests},{},{otherwise})", self.write(&case.then).0)
        }))
    }

    pub fn reference(&self, id: CellId) -> String {
        match self.homes[id.0] {
            Some(home) if home.tab == self.tab => home.name(),
            Some(home) => format!("'{}'!{}", self.tab_names[home.tab], home.name()),
            None => "NA()".to_owned(),
        }
    }

    fn bound(&self, expr: &Expr, least: Binding) -> String {
        match self.write(expr) {
            (text, binding) if binding < least => format!("({text})"),
            (text, _) => text,
        }
    }

    /// `F5:F8`, where the terms are cells that lie one under another.
    fn range(&self, terms: &[Expr]) -> Option<String> {
        let home = |term: &Expr| if let Expr::Cell(id) = term { self.homes[id.0] } else { None };
        let first = home(terms.first()?).filter(|first| first.tab == self.tab && terms.len() > 1)?;
        let below = |count: usize| Address { row: first.row + count, ..first };
        let is_run = terms.iter().enumerate().all(|(count, term)| home(term) == Some(below(count)));
        is_run.then(|| format!("{}:{}", first.name(), below(terms.len() - 1).name()))
    }

    fn write(&self, expr: &Expr) -> (String, Binding) {
        let list = |terms: &[Expr], between| {
            terms.iter().map(|term| self.write(term).0).collect::<Vec<_>>().join(between)
        };
        let call = |name: &str, terms: &[Expr]| {
            format!("{name}({})", self.range(terms).unwrap_or_else(|| list(terms, ",")))
        };
        let atom = match expr {
            Expr::Cell(id) => self.reference(*id),
            Expr::Number(value) => {
                return (value.to_string(), if *value < 0.0 { Binding::Sum } else { Binding::Atom });
            }
            Expr::Pi => "PI()".to_owned(),
            Expr::Sum(terms) if terms.is_empty() => "0".to_owned(),
            Expr::Sum(terms) if self.range(terms).is_some() => call("SUM", terms),
            Expr::Sum(terms) => return (list(terms, "+").replace("+-", "-"), Binding::Sum),
            Expr::Max(terms) => call("MAX", terms),
            Expr::Min(terms) => call("MIN", terms),
            Expr::Unary(function, operand) => {
                let inner = self.write(operand).0;
                match function {
                    // A spreadsheet takes -A1^2 as the square of -A1.
                    Function::Negate => {
                        return (format!("-{}", self.bound(operand, Binding::Atom)), Binding::Sum);
                    }
                    Function::Abs => format!("ABS({inner})"),
                    Function::Sqrt => format!("SQRT({inner})"),
                    Function::Log10 => format!("LOG10({inner})"),
                    Function::Sign => format!("SIGN({inner})"),
                    Function::Round(decimals) => format!("ROUND({inner},{decimals})"),
                    Function::RoundUp => format!("(-INT(1E-9-({inner})))"),
                }
            }
            Expr::Binary(operator, left, right) => {
                let (sign, binding, for_right) = match operator {
                    Operator::Add => ('+', Binding::Sum, Binding::Product),
                    Operator::Subtract => ('-', Binding::Sum, Binding::Product),
                    Operator::Multiply => ('*', Binding::Product, Binding::Product),
                    Operator::Divide | Operator::Ratio => ('/', Binding::Product, Binding::Power),
                    Operator::Power => ('^', Binding::Power, Binding::Atom),
                };
                let (left, right) = (self.bound(left, binding), self.bound(right, for_right));
                match operator {
                    Operator::Ratio => format!("IF({right}=0,0,{left}/{right})"),
                    _ => return (format!("{left}{sign}{right}"), binding),
                }
            }
        };
        (atom, Binding::Atom)
    }
}
