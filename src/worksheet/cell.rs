//! One number, and where it came from.

use super::{Expr, Quantity};
use crate::design::project::{Network, Project, Stage};
use crate::text::{Arg, Locale, Message};
use std::rc::Rc;

/// A cell's place in its sheet. Cells come in the order of a hand calculation, so a formula
/// names only earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct CellId(pub usize);

impl CellId {
    pub fn expr(self) -> Expr {
        Expr::Cell(self)
    }
}

/// Writes a typed value into the project.
pub(crate) type Setter = Rc<dyn Fn(&mut Project, f64)>;

#[derive(Clone)]
pub(crate) struct Cell {
    pub quantity: &'static Quantity,
    pub place: Place,
    pub value: f64,
    pub decimals: u8,
    pub origin: Origin,
    /// A given cell with a setter is a field. A computed one offers it in its explanation.
    pub setter: Option<Setter>,
    /// Shown for the value where rounding is adjusted so that a column adds up.
    pub adjusted: Option<f64>,
    /// What the printed page has, where that differs.
    pub printed: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Origin {
    Given,
    Formula(Expr),
    /// A result of an earlier stage.
    Carried(Stage),
    /// Looked up or solved for, as the message says.
    Found(Message),
}

/// What a row or a cell is about, so that it can be lit together with the drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Subject {
    #[default]
    None,
    Node(usize),
    Pipe(usize),
    Loop(usize),
}

/// Tells apart the cells of one quantity.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Place {
    pub subject: Subject,
    /// Unique among the sheet's cells of a quantity, and the same in every language.
    pub key: Rc<str>,
    /// What the reader sees, such as a pipe's name.
    pub name: Option<Rc<Arg>>,
}

impl Place {
    pub fn named(key: &str, name: impl Into<Arg>) -> Self {
        Self { subject: Subject::None, key: key.into(), name: Some(Rc::new(name.into())) }
    }

    pub fn node(network: &Network, node: usize) -> Self {
        Self { subject: Subject::Node(node), ..Self::named(&network.nodes[node].id, &network.nodes[node].id) }
    }

    pub fn pipe(network: &Network, pipe: usize) -> Self {
        Self { subject: Subject::Pipe(pipe), ..Self::named(&network.pipes[pipe].id, &network.pipes[pipe].id) }
    }

    /// The same thing met again elsewhere on the sheet.
    pub fn within(&self, context: &str) -> Self {
        Self { key: format!("{context}/{}", self.key).into(), ..self.clone() }
    }
}

impl Cell {
    /// Such as `velocity@6`. Notes, drafts and tests find a cell by it.
    pub fn key(&self) -> String {
        let name = self.quantity.name();
        if self.place.key.is_empty() { name.to_owned() } else { format!("{name}@{}", self.place.key) }
    }

    /// Such as "Velocity, pipe 6".
    pub fn label(&self) -> Message {
        let what = self.quantity.label();
        let Some(name) = self.place.name.as_deref().cloned() else { return what };
        match self.place.subject {
            Subject::Node(_) => msg!("place-node", what = what, node = name),
            Subject::Pipe(_) => msg!("place-pipe", what = what, pipe = name),
            Subject::Loop(_) => msg!("place-loop", what = what, name = name),
            Subject::None => msg!("place-of", what = what, place = name),
        }
    }

    pub fn formula(&self) -> Option<&Expr> {
        match &self.origin {
            Origin::Formula(formula) => Some(formula),
            _ => None,
        }
    }

    pub fn is_field(&self) -> bool {
        self.origin == Origin::Given && self.setter.is_some()
    }

    /// The value as a message takes it: an input in full, a result to its decimals.
    pub fn arg(&self) -> Arg {
        match self.origin {
            Origin::Given if !is_whole_at(self.value, self.decimals) => Arg::Number(self.value),
            _ => Arg::Fixed(self.adjusted.unwrap_or(self.value), self.decimals),
        }
    }

    pub fn shown(&self, locale: Locale) -> String {
        locale.arg(&self.arg())
    }
}

fn is_whole_at(value: f64, decimals: u8) -> bool {
    let scaled = value * 10f64.powi(decimals.into());
    (scaled - scaled.round()).abs() < 1e-9
}
