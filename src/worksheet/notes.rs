//! Sets a project's notes on the printed page beside the cells that they are about.

use super::Sheet;
use super::block::{Block, PageNote};
use crate::design::project::{Note, Printed, Stage};

impl Sheet {
    /// A note on printed values lapses with them, once an edit has changed every one.
    pub(super) fn add_notes(&mut self, notes: &[Note], stage: Stage) {
        let mut shown = Vec::new();
        for note in notes.iter().filter(|note| note.stage == stage) {
            let mut cells = Vec::new();
            for Printed(key, exact, printed) in &note.printed {
                let last_figure = |decimals: u8| 0.1f64.powi(decimals.into());
                if let Some(cell) = self
                    .with_key(key)
                    .filter(|&cell| (self[cell].value - exact).abs() < 0.6 * last_figure(self[cell].decimals))
                {
                    self[cell].printed = Some(*printed);
                    cells.push(cell);
                }
            }
            if note.text.is_some() && (note.printed.is_empty() || !cells.is_empty()) {
                shown.push(PageNote {
                    text: note.text.as_ref().map(|text| text.message()),
                    assumption: note.assumption,
                    cells,
                });
            }
        }
        let (assumptions, misprints): (Vec<_>, Vec<_>) = shown.into_iter().partition(|note| note.assumption);
        if !assumptions.is_empty() {
            self.blocks.insert(0, Block::Notes(assumptions));
        }
        if !misprints.is_empty() {
            self.add(Block::Notes(misprints));
        }
    }
}
