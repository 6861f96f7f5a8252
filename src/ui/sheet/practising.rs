//! While a table is practised, nothing that gives its answers away is in the page.

use super::use_scope;
use crate::quiz::Exercise;
use crate::ui::figure::FigureView;
use crate::ui::near::WhenNear;
use crate::worksheet::CellId;
use crate::worksheet::block::Block;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq)]
pub(crate) struct Practice {
    /// The table's key.
    pub table: String,
    pub exercise: Rc<Exercise>,
}

impl Practice {
    pub(super) fn conceals(&self, cell: CellId) -> bool {
        self.exercise.conceals(cell)
    }

    /// The blocks down to the table, less the answers and the notes on them. What follows it is worked out from it.
    pub(super) fn safe_blocks<'a>(&self, blocks: &'a [Block]) -> Vec<&'a Block> {
        let is_practised = |block: &Block| matches!(block, Block::Table(table) if table.key == self.table);
        let end = blocks.iter().position(is_practised).map_or(blocks.len(), |place| place + 1);
        blocks[..end].iter().filter(|block| !matches!(block, Block::Results(_) | Block::Notes(_))).collect()
    }
}

/// The sheet's own drawing.
#[component]
pub(crate) fn Beside() -> Html {
    let scope = use_scope();
    let figure =
        use_memo((scope.sheet.figure.clone(), scope.practice.is_some()), |(figure, is_practising)| {
            let figure = figure.clone()?;
            if *is_practising { figure.without_numbers().map(Rc::new) } else { Some(figure) }
        });
    let Some(figure) = (*figure).clone() else { return Html::default() };
    let has_stepper = scope.sheet.blocks.iter().any(|block| matches!(block, Block::Stepper(_)));
    let class = classes!("beside", (has_stepper && figure.is_map()).then_some("stepped"));
    // The key draws it anew at once, wherever the reader has scrolled to.
    html! {
        <WhenNear key={scope.practice.is_some().to_string()} {class} waits_for_typing=true><FigureView {figure} most_height={430.0} /></WhenNear>
    }
}
