//! A working that is only a list of Δ's.

use super::{Found, LOOP_WORDS, PASS_WORDS, Reader, Row};
use crate::text::plain_digits;
use crate::text::words::{has_any, words};
use crate::worksheet::{LoopInPass, quantities as q};

impl Reader<'_> {
    /// In the order in which they were found, or with a row for each loop.
    pub(super) fn corrections(&self, rows: &[Row]) -> Option<Vec<Found>> {
        let (mut lines, mut are_loops) = (Vec::new(), true);
        for row in rows {
            let is_counter =
                |cell: &str| cell.trim_end_matches([':', '.', ')']).chars().all(char::is_numeric);
            let follows_word = |column: usize| {
                column.checked_sub(1).map(|it| &row[it]).is_some_and(|word| {
                    words(word).len() == 1 && (has_any(word, LOOP_WORDS) || has_any(word, PASS_WORDS))
                })
            };
            let cells =
                row.iter().enumerate().filter(|&(column, cell)| !(is_counter(cell) && follows_word(column)));
            let mut numbers: Vec<&str> = cells.filter_map(|(_, cell)| self.number_in(cell)).collect();
            let is_heading = numbers.iter().zip(1..).all(|(text, count)| *text == count.to_string());
            if numbers.is_empty() || (is_heading && numbers.len() > 1) {
                continue;
            }
            if numbers.len() == self.loops.len() + 1
                && plain_digits(numbers[0]) == (lines.len() + 1).to_string()
            {
                numbers.remove(0);
            }
            are_loops &= has_any(&row[0], LOOP_WORDS)
                || self.names.iter().any(|name| *name == row[0].trim_end_matches(':'));
            lines.push(numbers);
        }
        let (count, by_loop) = (self.loops.len(), are_loops && lines.len() == self.loops.len());
        // Longer rows are those of a table that could not be read.
        if !by_loop && lines.len() > 1 && lines.iter().any(|line| line.len() > count) {
            return None;
        }
        let mut found = Vec::new();
        for (line, numbers) in lines.into_iter().enumerate() {
            for (place, text) in numbers.into_iter().enumerate() {
                let (pass, loop_index) =
                    if by_loop { (place, line) } else { (found.len() / count, found.len() % count) };
                found.push(Found {
                    quantity: &q::CORRECTION,
                    table: LoopInPass { pass, loop_index },
                    pipe: None,
                    text: text.to_owned(),
                });
            }
        }
        (!found.is_empty()).then_some(found)
    }
}
