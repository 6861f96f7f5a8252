//! A sheet whose inputs live in the address, where a lesson's live in its project.

use crate::design::Outcome;
use crate::hydraulics::real::Real;
use crate::text::{Arg, Message};
use crate::worksheet::block::{Action, Block, Choice, Control, Effect, Tone};
use crate::worksheet::{CellId, Expr, Place, Quantity, Sheet, View, quantities as q};
use std::rc::Rc;

/// The least and the most.
pub(crate) type Range = (f64, f64);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Input {
    pub cell: CellId,
    /// Its name in the view.
    pub name: String,
    pub label: Message,
    pub range: Range,
    pub is_count: bool,
}

impl Input {
    pub fn check(&self, value: f64) -> Outcome<()> {
        let (least, most) = self.range;
        if !(least..=most).contains(&value) {
            Err(msg!("check-between", what = self.label.clone(), least = least, most = most))
        } else if self.is_count && value.fract() != 0.0 {
            Err(msg!("tools-not-whole", what = self.label.clone()))
        } else {
            Ok(())
        }
    }
}

pub(crate) struct Calculation {
    pub sheet: Sheet,
    pub inputs: Vec<Input>,
    pub(super) view: View,
}

impl Calculation {
    pub(super) fn new(view: &View) -> Self {
        Self { sheet: Sheet::default(), inputs: Vec::new(), view: view.clone() }
    }

    pub fn into_parts(self) -> (Rc<Sheet>, Rc<[Input]>) {
        (Rc::new(self.sheet), self.inputs.into())
    }

    pub(super) fn value(&self, cell: CellId) -> f64 {
        self.sheet[cell].value
    }

    pub(super) fn input(
        &mut self,
        name: &str,
        quantity: &'static Quantity,
        usual: f64,
        range: Range,
    ) -> CellId {
        self.input_at(&Place::default(), name, quantity, usual, range)
    }

    /// An address may have been edited by hand, so a bad value in it is named and set aside.
    pub(super) fn input_at(
        &mut self,
        place: &Place,
        name: &str,
        quantity: &'static Quantity,
        usual: f64,
        range: Range,
    ) -> CellId {
        let cell = self.sheet.at(place).given(quantity, usual);
        let input = self.describe(name, cell, range);
        if let Some(value) = self.view.get(name).map(|text| text.parse().unwrap_or(f64::NAN)) {
            match input.check(value) {
                Ok(()) => self.sheet[cell].value = value,
                Err(cause) => {
                    self.sheet.add_notice(Tone::Warn, msg!("tools-bad-address", cause = cause, usual = usual))
                }
            }
        }
        self.inputs.push(input);
        cell
    }

    /// Lets a result be typed over.
    pub(super) fn accept(&mut self, name: &str, cell: CellId, range: Range) {
        self.inputs.push(self.describe(name, cell, range));
    }

    fn describe(&self, name: &str, cell: CellId, range: Range) -> Input {
        let is_count = self.sheet[cell].quantity == &q::PIPE_COUNT;
        Input { cell, name: name.to_owned(), label: self.sheet[cell].label(), range, is_count }
    }

    /// A result with three figures at the least, however small it is.
    pub(super) fn derive(&mut self, quantity: &'static Quantity, formula: Expr) -> CellId {
        self.derive_at(&Place::default(), quantity, formula)
    }

    pub(super) fn derive_at(&mut self, place: &Place, quantity: &'static Quantity, formula: Expr) -> CellId {
        let cell = self.sheet.at(place).derive(quantity, formula);
        self.sheet[cell].decimals = quantity.decimals.max(decimals_for(self.value(cell), 3));
        cell
    }

    /// Which of the options the view has under this name, or else the first, and the tabs that change it.
    pub(super) fn choose(
        &self,
        name: &'static str,
        label: Message,
        options: &[(&str, Message)],
    ) -> (usize, Choice) {
        let chosen = options.iter().position(|(slug, _)| self.view.get(name) == Some(slug)).unwrap_or(0);
        let options =
            options.iter().map(|(slug, title)| (Arg::from(title.clone()), Effect::show(name, slug)));
        (chosen, Choice { label, options: options.collect(), selected: Some(chosen) })
    }

    /// How many rows a table has, and the buttons that add one and take one away.
    pub(super) fn row_count(
        &self,
        name: &'static str,
        usual: usize,
        (least, most): (usize, usize),
    ) -> (usize, Block) {
        let count = self.view.number(name).unwrap_or(usual).clamp(least, most);
        let button = |label, to: usize| {
            (least..=most)
                .contains(&to)
                .then(|| Control::Button(Action { label, effect: Effect::show(name, to) }))
        };
        let buttons = [button(msg!("tools-add-row"), count + 1), button(msg!("tools-remove-row"), count - 1)];
        (count, Block::Controls(buttons.into_iter().flatten().collect()))
    }

    pub(super) fn add_fields(&mut self, cells: &[CellId]) {
        self.sheet.add(Block::Controls(cells.iter().map(|&cell| Control::Field(cell)).collect()));
    }
}

fn decimals_for(value: f64, figures: u8) -> u8 {
    if value == 0.0 {
        0
    } else {
        (f64::from(figures) - 1.0 - value.abs().log10().floor()).clamp(0.0, 12.0) as u8
    }
}

/// A computed value, short enough to be taken as an input.
pub(crate) fn to_figures(value: f64, figures: u8) -> f64 {
    value.round_to(decimals_for(value, figures))
}
