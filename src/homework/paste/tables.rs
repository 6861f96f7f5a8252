//! Finds each loop's table in a pasted working by the names of its pipes. A loop's second table is
//! its second pass.

use super::headings::{Role, roles};
use super::{Found, LOOP_WORDS, PASS_WORDS, Reader, Row};
use crate::design::{Outcome, project::Pipe};
use crate::homework::Homework;
use crate::hydraulics::loops::Loop;
use crate::text::words::{has_any, words};
use crate::worksheet::{LoopInPass, Quantity, Subject, quantities as q};

/// The pipes' names are looked for in so many columns.
const NAME_COLUMNS: usize = 20;

fn is_named(pipe: &Pipe, name: &str) -> bool {
    let squeezed = |text: &str| words(text).concat();
    let name = squeezed(name);
    let name =
        ["pipe", "conduite", "troncon", "انبوب"].iter().find_map(|it| name.strip_prefix(it)).unwrap_or(&name);
    let (from, to) = (squeezed(&pipe.from), squeezed(&pipe.to));
    !name.is_empty()
        && [squeezed(&pipe.id), format!("{from}{to}"), format!("{to}{from}")].iter().any(|it| it == name)
}

fn is_about_delta(cell: &str) -> bool {
    cell.contains(['Δ', '∆', 'δ']) || has_any(cell, "dq delta correction تصحيح")
}

impl Reader<'_> {
    fn pipe_in(&self, cell: &str) -> Option<usize> {
        let in_loops = || self.loops.iter().flat_map(|it| &it.legs).map(|leg| leg.pipe);
        // A flow such as −1.2 is not the pipe from node 1 to node 2.
        let is_flow = !cell.contains(char::is_alphabetic)
            && (cell.contains(['.', ',', '٫']) || cell.starts_with(['-', '−', '+']));
        let by_id = in_loops().find(|&pipe| self.network.pipes[pipe].id == cell);
        by_id.or_else(|| in_loops().find(|&pipe| !is_flow && is_named(&self.network.pipes[pipe], cell)))
    }

    /// Each row's pipe, from the column that names the most of them.
    fn pipes_of(&self, rows: &[Row]) -> (usize, Vec<Option<usize>>) {
        let in_column = |column: usize| -> (usize, Vec<_>) {
            (column, rows.iter().map(|row| self.pipe_in(row.get(column)?)).collect())
        };
        let distinct = |(_, pipes): &(usize, Vec<Option<usize>>)| {
            (0..self.network.pipes.len()).filter(|&pipe| pipes.contains(&Some(pipe))).count()
        };
        (0..NAME_COLUMNS).rev().map(in_column).max_by_key(distinct).unwrap_or_default()
    }

    /// The loop whose pipes the next rows are, and how many rows that takes.
    fn loop_at(&self, pipes: &[Option<usize>]) -> Option<(usize, usize)> {
        let has_rows = |circuit: &Loop| {
            let rows = pipes.get(..circuit.legs.len());
            rows.is_some_and(|rows| circuit.legs.iter().all(|leg| rows.contains(&Some(leg.pipe))))
        };
        self.loops.iter().position(has_rows).map(|index| (index, self.loops[index].legs.len()))
    }

    /// With the rows that were left out. It is refused where some are, before a later table: that table's
    /// pass could not be told. Nothing is found where the rows hold no table of a loop.
    pub(super) fn tables(&self, rows: &[Row], first_pass: &Homework) -> Outcome<(Vec<Found>, Vec<String>)> {
        let (name_column, pipes) = self.pipes_of(rows);
        let (mut found, mut left_out, mut columns) = (Vec::new(), Vec::new(), None::<Vec<Option<Role>>>);
        let (mut passes_seen, mut open, mut at) = (vec![0; self.loops.len()], None, 0);
        let mut is_broken = false;
        while let Some(row) = rows.get(at) {
            let Some((loop_index, count)) = self.loop_at(&pipes[at..]) else {
                let before = found.len();
                match (
                    roles(row).filter(|_| row.iter().all(|it| self.number_in(it).is_none())),
                    open,
                    &columns,
                ) {
                    (Some(roles), ..) => (columns, open) = (Some(roles), None),
                    (None, Some(table), Some(columns)) if pipes[at].is_none() => {
                        self.read_sums(row, table, columns, &mut found)
                    }
                    _ => {}
                }
                let has_numbers = row.iter().filter_map(|cell| self.number_in(cell)).count() > 1;
                let label =
                    row.iter().find(|cell| !cell.is_empty()).filter(|_| has_numbers && found.len() == before);
                is_broken |= pipes[at].is_some() && has_numbers;
                left_out.extend(label.map(|label| pipes[at].map_or(label, |_| &row[name_column])).cloned());
                at += 1;
                continue;
            };
            let body: Vec<_> = (at..at + count).filter_map(|row| Some((pipes[row]?, &rows[row]))).collect();
            columns = columns.or_else(|| self.guess_columns(&body, name_column, first_pass, loop_index));
            let Some(roles) = &columns else { break };
            if is_broken {
                return Err(msg!("homework-paste-broken", rows = left_out));
            }
            let table = LoopInPass { pass: passes_seen[loop_index], loop_index };
            self.read_body(&body, table, roles, &mut found);
            passes_seen[loop_index] += roles.iter().flatten().map(|(_, pass)| pass + 1).max().unwrap_or(1);
            (open, at) = (Some(table), at + count);
        }
        Ok((found, left_out))
    }

    fn read_body(
        &self,
        body: &[(usize, &Row)],
        table: LoopInPass,
        columns: &[Option<Role>],
        found: &mut Vec<Found>,
    ) {
        let is_shared = |pipe: usize| {
            self.loops.iter().filter(|it| it.legs.iter().any(|leg| leg.pipe == pipe)).count() > 1
        };
        let delta_column = columns.iter().position(|role| role.is_some_and(|(it, _)| it == &q::CORRECTION));
        // Between spaces, an empty Δ leaves no trace, and the new flow moves into its column.
        let hides_gaps = body.iter().any(|(_, row)| row.len() == columns.len())
            || body.iter().all(|(_, row)| row.len() + 1 == columns.len())
                && body.iter().all(|(pipe, row)| *pipe == body[0].0 || row.last() != body[0].1.last());
        // A shared pipe's Δ may have its neighbour's in it, so the others are read first.
        let in_order = [false, true]
            .into_iter()
            .flat_map(|shared| body.iter().filter(move |(pipe, _)| is_shared(*pipe) == shared));
        for &(pipe, row) in in_order {
            let mut cells: Vec<&str> = row.iter().map(String::as_str).collect();
            if let Some(delta) =
                delta_column.filter(|&it| hides_gaps && it + 2 == columns.len() && it + 1 == cells.len())
            {
                cells.insert(delta, "");
            }
            for (cell, &(quantity, later)) in
                cells.into_iter().zip(columns).filter_map(|(cell, role)| Some((cell, role.as_ref()?)))
            {
                let pipe = (quantity != &q::CORRECTION).then_some(pipe);
                let text = self.number_in(cell).unwrap_or(cell.trim());
                add(found, quantity, LoopInPass { pass: table.pass + later, ..table }, pipe, text);
            }
        }
    }

    /// A row under a table: its sums, or its Δ.
    fn read_sums(&self, row: &Row, table: LoopInPass, columns: &[Option<Role>], found: &mut Vec<Found>) {
        let sum_of = |quantity: &Quantity| match () {
            () if quantity == &q::LOSS => Some(&q::LOSS_SUM),
            () if quantity == &q::LOSS_RATIO => Some(&q::RATIO_SUM),
            () => (quantity == &q::CORRECTION).then_some(&q::CORRECTION),
        };
        if row.iter().any(|cell| has_any(cell, LOOP_WORDS) || has_any(cell, PASS_WORDS))
            && !row.iter().any(|it| is_about_delta(it))
        {
            return;
        }
        let is_aligned = row.len()
            > columns.iter().position(|role| role.is_some_and(|it| it.0 == &q::LOSS)).unwrap_or(0)
            && (row.iter().any(String::is_empty) || row.len() >= columns.len());
        let (mut in_turn, mut is_delta) = ([&q::LOSS_SUM, &q::RATIO_SUM, &q::CORRECTION].into_iter(), false);
        for (column, cell) in row.iter().enumerate() {
            is_delta |= is_about_delta(cell);
            let Some(text) = self.number_in(cell) else { continue };
            let role = columns.get(column).copied().flatten();
            // Beside a later pass, a Δ belongs to the columns that it stands under.
            let later = columns.iter().take(column + 1).flatten().last().map_or(0, |&(_, later)| later);
            let quantity = match () {
                () if std::mem::take(&mut is_delta) => Some(&q::CORRECTION),
                () if is_aligned => role.and_then(|(quantity, _)| sum_of(quantity)),
                () => in_turn.next(),
            };
            let table = LoopInPass { pass: table.pass + later, ..table };
            quantity.into_iter().for_each(|quantity| add(found, quantity, table, None, text));
        }
    }

    /// With no headings, the columns are those of Sabil's own table that the numbers fit best.
    fn guess_columns(
        &self,
        body: &[(usize, &Row)],
        name_column: usize,
        first_pass: &Homework,
        loop_index: usize,
    ) -> Option<Vec<Option<Role>>> {
        let (sheet, table) = (&first_pass.exercise.sheet, first_pass.exercise.tables().nth(loop_index)?);
        let cell_in = |column: usize| table.rows.iter().find_map(|row| row.entries.get(column)?.cell());
        let fits = |pasted: usize, own: usize| {
            let agrees = |&&(pipe, row): &&(usize, &Row)| {
                let of_pipe = table.rows.iter().find(|it| it.subject == Subject::Pipe(pipe));
                let cell = &sheet[of_pipe?.entries.get(own)?.cell().or(cell_in(own))?];
                let number = self.locale.read_amount(cell.quantity.dimension, row.get(pasted)?).ok()?.value;
                Some((number.abs() - cell.value.abs()).abs() <= 0.1 * cell.value.abs())
            };
            body.iter().filter(|row| agrees(row) == Some(true)).count()
        };
        let pasted: Vec<usize> = (name_column + 1..body.iter().map(|(_, row)| row.len()).max()?).collect();
        let own_columns =
            |choice: u32| (1..table.columns.len()).filter(move |column| choice >> column & 1 == 1);
        let score = |&choice: &u32| {
            pasted.iter().zip(own_columns(choice)).map(|(&it, own)| fits(it, own)).sum::<usize>()
        };
        let choices = (0..1 << table.columns.len())
            .step_by(2)
            .filter(|it: &u32| it.count_ones() as usize == pasted.len());
        let best = choices
            .max_by_key(score)
            .filter(|best| pasted.len() > 1 && 2 * score(best) > pasted.len() * body.len())?;
        let role = |own: usize| {
            Some((sheet[cell_in(own).filter(|&it| first_pass.exercise.blank_at(it).is_some())?].quantity, 0))
        };
        Some(vec![None; name_column + 1].into_iter().chain(own_columns(best).map(role)).collect())
    }
}

/// The first text for a cell stands.
fn add(
    found: &mut Vec<Found>,
    quantity: &'static Quantity,
    table: LoopInPass,
    pipe: Option<usize>,
    text: &str,
) {
    let is_known = found
        .iter()
        .rev()
        .take_while(|it| it.table.loop_index == table.loop_index)
        .any(|it| (it.quantity, it.table, it.pipe) == (quantity, table, pipe));
    // Words in a row's cell are kept, so that the student sees them marked as unreadable.
    let is_entry =
        if pipe.is_some() { text.contains(char::is_alphanumeric) } else { text.contains(char::is_numeric) };
    if !is_known && is_entry {
        found.push(Found { quantity, table, pipe, text: text.to_owned() });
    }
}
