//! What a sheet is laid out from: prose, tables, steps and controls.

use super::figure::Figure;
use super::{CellId, Quantity, Subject};
use crate::design::{
    Outcome,
    periods::DayUse,
    project::{NamedStyle, Project, Stage, Storage},
};
use crate::text::{Arg, Message};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Block {
    Heading(Message),
    /// Starts a part of a long sheet. A phone shows one part at a time.
    Part(Part),
    /// From here on, this figure stands beside the working on a wide screen. If the blocks that
    /// follow hold it too, it moves out of them.
    Beside(Rc<Figure>),
    Prose(Message),
    /// The formulas of these cells, in symbols.
    Rules(Vec<CellId>),
    /// One line for each cell: its name, formula and value.
    Steps(Vec<CellId>),
    /// The stage's answers.
    Results(Vec<CellId>),
    Controls(Vec<Control>),
    /// Controls that stay folded away until wanted.
    Options(Message, Vec<Control>),
    /// The same, under a line that states what they are set to.
    Method(Message, Vec<Control>),
    Table(Rc<Table>),
    Figure(Rc<Figure>),
    Notice(Tone, Message, Option<Action>),
    /// Moves through passes or the steps of a drawing.
    Stepper(Stepper),
    /// The pumping periods, on a 24-hour strip.
    Schedule(Vec<(f64, f64)>),
    /// The periods of use, with their hours to edit.
    UsePeriods(Storage),
    Notes(Vec<PageNote>),
    /// Stands for the sizes that are still to be found. Whoever shows it runs the search.
    SizingUnderWay,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Part {
    /// Its name in the address.
    pub slug: &'static str,
    pub title: Message,
    /// The name of the `View` that only this part reads, so that an address with it opens here.
    pub own_view: Option<&'static str>,
}

/// A meaning that the theme gives a colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Plain,
    Faint,
    Water,
    Ground,
    Good,
    Warn,
    Bad,
    /// From 0, below the range, through 1 to 3 within it, to 4 above it.
    Band(u8),
    Loop(usize),
}

impl Tone {
    pub const LOOP_COLOURS: usize = 6;

    /// Names both a CSS class, `tone-NAME`, and a colour, `--NAME`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "ink",
            Self::Faint => "ink-soft",
            Self::Water => "water",
            Self::Ground => "ground",
            Self::Good => "good",
            Self::Warn => "warn",
            Self::Bad => "bad",
            Self::Band(band) => ["band-0", "band-1", "band-2", "band-3", "band-4"][usize::from(band.min(4))],
            Self::Loop(index) => {
                ["loop-0", "loop-1", "loop-2", "loop-3", "loop-4", "loop-5"][index % Self::LOOP_COLOURS]
            }
        }
    }
}

pub(crate) type Change = Rc<dyn Fn(&mut Project)>;

#[derive(Clone)]
pub(crate) enum Effect {
    Edit(Change),
    /// Sets these names of the `View`.
    Show(Vec<(&'static str, String)>),
    Go(Stage),
    /// Scrolls to the sheet's drawing, which a phone may show far from the control.
    LookAtDrawing,
    /// The second is done if the first succeeds.
    Both(Rc<(Effect, Effect)>),
}

impl Effect {
    pub fn edit(change: impl Fn(&mut Project) + 'static) -> Self {
        Self::Edit(Rc::new(change))
    }

    pub fn then(self, next: Self) -> Self {
        Self::Both(Rc::new((self, next)))
    }

    /// For a change that brings a new stage.
    pub fn then_go(self, stage: Stage) -> Self {
        self.then(Self::Go(stage))
    }

    pub fn show(name: &'static str, value: impl ToString) -> Self {
        Self::Show(vec![(name, value.to_string())])
    }
}

#[derive(Clone)]
pub(crate) struct Action {
    pub label: Message,
    pub effect: Effect,
}

#[derive(Clone)]
pub(crate) struct Choice {
    pub label: Message,
    pub options: Vec<(Arg, Effect)>,
    pub selected: Option<usize>,
}

impl Choice {
    /// Each option is its name, whether it is the current one, and what choosing it does.
    pub fn new<T: Into<Arg>>(label: Message, options: impl IntoIterator<Item = (T, bool, Effect)>) -> Self {
        let mut choice = Self { label, options: Vec::new(), selected: None };
        for (name, is_current, effect) in options {
            choice.selected = choice.selected.or(is_current.then_some(choice.options.len()));
            choice.options.push((name.into(), effect));
        }
        choice
    }
}

pub(crate) type Renamer = Rc<dyn Fn(&mut Project, &str)>;
pub(crate) type Paster = Rc<dyn Fn(DayUse) -> Outcome<Change>>;

#[derive(Clone)]
pub(crate) enum Control {
    Field(CellId),
    /// A drop-down list.
    Choice(Choice),
    /// A few choices side by side.
    Tabs(Choice),
    /// One option for each of these styles, with its picture.
    Styles(&'static [NamedStyle], Choice),
    /// More controls, folded away.
    Folded(Message, Vec<Control>),
    Switch {
        label: Message,
        on: bool,
        toggle: Effect,
    },
    Button(Action),
    Name {
        label: Message,
        text: Message,
        rename: Renamer,
    },
    /// Sets a name of the `View` to a whole number from 0 to `most`.
    Slider {
        label: Message,
        name: &'static str,
        value: usize,
        most: usize,
        /// Adds a button that runs through the numbers.
        plays: bool,
    },
    /// Sets a name of the `View` to what is typed, where a list would be too long.
    Lookup {
        label: Message,
        name: &'static str,
        text: String,
    },
    /// Takes a day's use from a spreadsheet.
    Paste {
        label: Message,
        paste: Paster,
    },
}

#[derive(Clone)]
pub(crate) struct Stepper {
    pub position: Message,
    /// From the longest stride back to the longest stride on. `None` where it cannot be taken.
    pub strides: Vec<(Stride, Message, Option<Effect>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stride {
    First,
    FarBack,
    Back,
    On,
    FarOn,
    Last,
}

#[derive(Clone)]
pub(crate) struct PageNote {
    pub text: Option<Message>,
    pub assumption: bool,
    /// The cells whose printed values it is about.
    pub cells: Vec<CellId>,
}

#[derive(Clone)]
pub(crate) struct Table {
    /// Unique on the sheet, and the same in every language.
    pub key: String,
    pub title: Message,
    pub tone: Tone,
    pub columns: Vec<Column>,
    /// A row's first entry names it. A short row is blank at its end.
    pub rows: Vec<Row>,
    /// Takes a column that is pasted into any of its fields.
    pub paste: Option<Paster>,
}

impl Table {
    pub fn new(key: &str, title: Message, columns: Vec<Column>, rows: Vec<Row>) -> Self {
        Self { key: key.to_owned(), title, tone: Tone::Plain, columns, rows, paste: None }
    }

    /// A column of names, and one for each quantity.
    pub fn of(
        key: &str,
        title: Message,
        names: Message,
        quantities: impl IntoIterator<Item = &'static Quantity>,
        rows: Vec<Row>,
    ) -> Self {
        let columns = [Column::Words(names)].into_iter().chain(quantities.into_iter().map(Column::Of));
        Self::new(key, title, columns.collect(), rows)
    }

    /// The row and the column where a cell first stands.
    pub fn position_of(&self, cell: CellId) -> Option<(usize, usize)> {
        let column = |row: &Row| row.entries.iter().position(|entry| entry.cell() == Some(cell));
        self.rows.iter().enumerate().find_map(|(number, row)| Some((number, column(row)?)))
    }

    /// Row by row. Sort them for the order of a hand calculation.
    pub fn cells(&self) -> impl Iterator<Item = CellId> {
        self.rows.iter().flat_map(|row| &row.entries).filter_map(Entry::cell)
    }
}

#[derive(Clone, PartialEq)]
pub(crate) enum Column {
    Words(Message),
    /// Headed by its name, symbol and unit.
    Of(&'static Quantity),
    /// Headed by its symbol and unit alone, as in the lecture's wide tables.
    Brief(&'static Quantity),
    /// Holds buttons, so exports leave it out.
    Controls(Message),
}

#[derive(Clone, Default)]
pub(crate) struct Row {
    pub subject: Subject,
    pub entries: Vec<Entry>,
    pub is_sum: bool,
    /// Tints a row that matters, such as the largest surplus.
    pub tone: Tone,
}

impl Row {
    pub fn new(subject: Subject, entries: Vec<Entry>) -> Self {
        Self { subject, entries, ..Self::default() }
    }

    /// A name, and then a cell or a blank for each column.
    pub fn named<T: Into<Entry>>(name: impl Into<Arg>, cells: impl IntoIterator<Item = T>) -> Self {
        Self::new(
            Subject::None,
            [Entry::name(name)].into_iter().chain(cells.into_iter().map(Into::into)).collect(),
        )
    }

    /// A Σ row with its cells in these columns.
    pub fn sum(cells: &[(usize, CellId)]) -> Self {
        let mut entries = vec![Entry::name("Σ")];
        for &(column, cell) in cells {
            entries.resize(column, Entry::Blank);
            entries.push(Entry::Cell(cell));
        }
        Self { entries, is_sum: true, ..Self::default() }
    }
}

#[derive(Clone)]
pub(crate) enum Entry {
    Blank,
    Words(Arg),
    Cell(CellId),
    /// A shared pipe's flow before and after another loop corrected it.
    Changed {
        old: CellId,
        new: CellId,
        by_loop: usize,
    },
    Verdict(Tone, Message),
    Control(Control),
}

impl Entry {
    pub fn name(name: impl Into<Arg>) -> Self {
        Self::Words(name.into())
    }

    pub fn cell(&self) -> Option<CellId> {
        match *self {
            Self::Cell(cell) | Self::Changed { new: cell, .. } => Some(cell),
            _ => None,
        }
    }
}

impl From<CellId> for Entry {
    fn from(cell: CellId) -> Self {
        Self::Cell(cell)
    }
}

impl From<Option<CellId>> for Entry {
    fn from(cell: Option<CellId>) -> Self {
        cell.map_or(Self::Blank, Self::Cell)
    }
}
