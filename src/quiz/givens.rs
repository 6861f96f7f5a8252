//! What a stage gives a student besides its blanks: the data, and the formulas.

use super::stage::cells_in;
use super::{Exercise, is_any, tolerance};
use crate::text::Message;
use crate::worksheet::block::{Block, Control};
use crate::worksheet::{Cell, CellId, Expr, Item, Sheet, quantities as q};
use std::mem::discriminant;

/// Where so few rows differ in their formulas, each row's is given.
const FEW_ROWS: usize = 5;

/// Of a formula with two forms, the one that the reader sees.
fn form_in_force<'a>(sheet: &Sheet, cell: &'a Cell) -> Option<&'a Expr> {
    Some(cell.formula()?.in_force(&|source| sheet[source].value))
}

/// Whether two cells have one formula, though each takes the numbers of its own row.
fn have_one_formula(sheet: &Sheet, one: &Cell, other: &Cell) -> bool {
    let is_alike = |(part, other): (&Expr, &Expr)| match (part, other) {
        (Expr::Cell(cell), Expr::Cell(other)) => sheet[*cell].quantity == sheet[*other].quantity,
        (Expr::Number(_), _) => part == other,
        _ => discriminant(part) == discriminant(other),
    };
    let formulas =
        form_in_force(sheet, one).zip(form_in_force(sheet, other)).filter(|_| one.quantity == other.quantity);
    formulas.is_some_and(|(own, other)| {
        own.parts().count() == other.parts().count() && own.parts().zip(other.parts()).all(is_alike)
    })
}

/// The sum or the largest of a column needs none, and continuity has another at every node.
fn needs_a_formula(sheet: &Sheet, cell: &Cell) -> bool {
    cell.formula().filter(|_| !is_any(cell, &[&q::ASSUMED_FLOW, &q::DEMAND, &q::PATH_LOSS])).is_some_and(
        |formula| {
            let sources = formula.sources();
            let is_one_column = sources.len() > 1
                && sources.iter().all(|&it| sheet[it].quantity == sheet[sources[0]].quantity);
            let is_under_it =
                cell.place.label.is_none() || sources.iter().all(|&it| sheet[it].quantity == cell.quantity);
            !(is_one_column && is_under_it && tolerance::only_adds(formula))
        },
    )
}

impl Exercise {
    /// Puts the data that no table shows before the first block that needs it, and drops each heading
    /// with nothing under it.
    pub(super) fn with_givens(&self, mut is_given: Vec<bool>) -> Vec<Block> {
        let (mut blocks, mut heading) = (Vec::new(), None);
        for block in &self.blocks {
            let mut data: Vec<CellId> = Vec::new();
            let blanks = cells_in(block).into_iter().filter_map(|cell| self.blank_at(cell));
            for id in blanks.flat_map(|blank| self.inputs_of(blank)) {
                let cell = &self.sheet[id];
                let is_same = |other: &Cell| {
                    (other.quantity, &other.place.item, other.value)
                        == (cell.quantity, &cell.place.item, cell.value)
                };
                let names_its_row = cell.place.item == Item::Value(cell.value);
                let is_repeat = data.iter().any(|&other| is_same(&self.sheet[other]));
                if !std::mem::replace(&mut is_given[id.0], true)
                    && !is_repeat
                    && !names_its_row
                    && !cell.place.is_solved
                {
                    data.push(id);
                }
            }
            data.sort_unstable();
            match block {
                Block::Heading(_) => heading = Some(block.clone()),
                Block::Steps(cells) | Block::Rules(cells) if cells.is_empty() => {}
                _ => {
                    let data = (!data.is_empty())
                        .then(|| Block::Controls(data.into_iter().map(Control::Field).collect()));
                    blocks.extend(heading.take().into_iter().chain(data).chain([block.clone()]));
                }
            }
        }
        blocks
    }

    /// What a formula is called `among` others: by its row too, where rows differ in their formulas.
    pub fn rule_name(&self, cell: CellId, among: &[CellId]) -> Message {
        let quantity = self.sheet[cell].quantity;
        let has_rival = among.iter().any(|&other| other != cell && self.sheet[other].quantity == quantity);
        if has_rival { self.sheet[cell].label() } else { quantity.label() }
    }

    /// Puts each formula before the first block that needs it. A course's rules differ from the next one's,
    /// so a student cannot be expected to guess them.
    pub fn give_formulas(&mut self) {
        let (sheet, mut given, mut blocks) = (&self.sheet, Vec::<CellId>::new(), Vec::new());
        for block in self.blocks.iter().filter(|block| !matches!(block, Block::Rules(_))) {
            let is_asked =
                |&cell: &CellId| self.blank_at(cell).is_some_and(|blank| self.blanks[blank].earns_a_mark());
            let mut cells: Vec<CellId> = cells_in(block).into_iter().filter(is_asked).collect();
            // The steps between two blanks have formulas too.
            let between =
                cells.iter().filter_map(|&cell| self.step_of(cell)).flat_map(|step| step.sources.clone());
            cells.extend(
                between.filter(|&it| self.conceals(it) && self.blank_at(it).is_none()).collect::<Vec<_>>(),
            );
            cells.sort_unstable();
            let known = given.len();
            cells.retain(|&cell| needs_a_formula(sheet, &sheet[cell]));
            for &cell in &cells {
                let is_like = |&other: &CellId| have_one_formula(sheet, &sheet[other], &sheet[cell]);
                let column = || cells.iter().filter(|&&other| sheet[other].quantity == sheet[cell].quantity);
                let rows_differ = column().count() <= FEW_ROWS && !column().all(is_like);
                given.extend((rows_differ || !given.iter().any(is_like)).then_some(cell));
            }
            blocks.extend((given.len() > known).then(|| Block::Rules(given[known..].to_vec())));
            blocks.push(block.clone());
        }
        self.blocks = blocks;
    }
}
