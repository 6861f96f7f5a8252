//! Reads a whole pasted working: the tables of several passes, or a list of Δ's.

mod cells;
mod corrections;
mod headings;
mod tables;

use super::remedies::in_network;
use super::{Form, Homework};
use crate::design::project::Network;
use crate::design::{Design, Outcome};
use crate::hydraulics::loops::Loop;
use crate::quiz::passes::MOST_PASSES;
use crate::quiz::progress::Entries;
use crate::text::{LONGEST_CALCULATION, Locale, Message};
use crate::units::Dimension;
use crate::worksheet::block::Change;
use crate::worksheet::{Address, LoopInPass, Place, Quantity, Section};
use std::rc::Rc;

const LONGEST_TEXT: usize = 200_000;
const LOOP_WORDS: &str = "loop maille boucle حلقه";
const PASS_WORDS: &str = "pass iteration trial passe essai دوره تكرار تقريب محاوله";

type Row = Vec<String>;

pub(crate) struct Pasted {
    pub form: Form,
    pub passes: usize,
    pub entries: Entries,
    /// Puts the project's loops in the student's order. The entries count on it.
    pub reordering: Option<Change>,
    /// The first cell of each row that holds numbers and was not used.
    left_out: Vec<String>,
}

impl Pasted {
    /// What was taken, and what was not.
    pub fn report(&self, homework: &Homework) -> Vec<Message> {
        let is_placed =
            |(key, _): &&(String, String)| homework.exercise.blanks.iter().any(|blank| blank.key == *key);
        let count = self.entries.iter().filter(is_placed).count();
        let remarks = [
            Some(msg!("homework-pasted", count = count, passes = self.passes)),
            self.reordering.as_ref().map(|_| msg!("homework-reordered")),
            (!self.left_out.is_empty()).then(|| msg!("homework-left-out", rows = self.left_out.clone())),
        ];
        remarks.into_iter().flatten().collect()
    }
}

/// A number of the working, and where it belongs. A sum or a Δ has no pipe.
struct Found {
    quantity: &'static Quantity,
    table: LoopInPass,
    pipe: Option<usize>,
    text: String,
}

struct Reader<'a> {
    network: &'a Network,
    loops: &'a [Loop],
    names: &'a [String],
    locale: Locale,
}

pub(crate) fn read(design: &Rc<Design>, text: &str, locale: Locale) -> Outcome<Pasted> {
    if text.len() > LONGEST_TEXT {
        return Err(msg!("homework-paste-too-long"));
    }
    let (network, balancing) = (design.network()?, design.balancing()?);
    let (rows, locale) = (cells::rows_of(text), locale.with_notation(design.notation()));
    let reader = Reader { network, loops: &balancing.loops, names: &balancing.names, locale };
    let first_pass = Homework::new(design.clone(), Form::Tables, 1)?;
    let (form, found, left_out) = match reader.tables(&rows, &first_pass)? {
        (found, left_out) if !found.is_empty() => (Form::Tables, found, left_out),
        _ => (Form::Corrections, reader.corrections(&rows).ok_or(msg!("homework-paste-unread"))?, Vec::new()),
    };
    let passes = found.iter().map(|it| it.table.pass + 1).max().unwrap_or(1);
    if passes > MOST_PASSES {
        return Err(msg!("homework-too-many-passes", passes = passes, most = MOST_PASSES));
    }
    let mut order: Vec<usize> = Vec::new();
    for index in found.iter().filter(|_| form == Form::Tables).map(|it| it.table.loop_index) {
        order.extend((!order.contains(&index)).then_some(index));
    }
    // A working that leaves a loop out says nothing of where that loop comes.
    if order.len() < balancing.loops.len() {
        order = (0..balancing.loops.len()).collect();
    }
    let entry = |found: Found| {
        let loop_index = order.iter().position(|&index| index == found.table.loop_index).unwrap_or(0);
        let row = found.pipe.map_or_else(Place::default, |pipe| Place::pipe(network, pipe));
        let place = row.within(Section::Loop(LoopInPass { loop_index, ..found.table }));
        (
            Address { quantity: found.quantity, place }.to_string(),
            found.text.chars().take(LONGEST_CALCULATION).collect(),
        )
    };
    let entries = found.into_iter().map(entry).collect();
    Ok(Pasted {
        form,
        passes,
        entries,
        reordering: reordered(design, &order).filter(|_| !order.is_sorted()),
        left_out,
    })
}

pub(super) fn reordered(design: &Design, order: &[usize]) -> Option<Change> {
    let named = design.balancing().ok()?.named_loops(design.network().ok()?);
    let mut loops: Vec<_> = order.iter().map(|&index| named[index].clone()).collect();
    // Loops that nobody has named are numbered again, so that the student's first loop is loop I.
    if design.network().ok()?.loops.iter().all(|it| it.name.is_empty()) {
        loops.iter_mut().for_each(|it| it.name.clear());
    }
    Some(in_network(move |network| network.loops = loops.clone()))
}

impl Reader<'_> {
    /// The number in a cell, which may be labelled, as in `Δ = −Σh/(2Σh/Q) = 15.03 L/s`.
    fn number_in<'t>(&self, cell: &'t str) -> Option<&'t str> {
        let text = cell.rsplit('=').next()?.trim();
        let is_number = self.locale.read_number(text).is_some()
            || self.locale.read_calculation(Dimension::Flow, text).is_ok_and(|_| cell.contains('='));
        is_number.then_some(text)
    }
}
