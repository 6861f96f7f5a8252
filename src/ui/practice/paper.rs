//! An exercise's data, steps and tables, with something in place of each blank.

use crate::quiz::Exercise;
use crate::text::Locale;
use crate::ui::sheet::{TableView, math, symbol, unit};
use crate::worksheet::block::{Block, Control};
use crate::worksheet::{CellId, Expr, math::rule};
use std::rc::Rc;
use yew::prelude::*;

/// `blank` draws the blank at a place in the exercise's list. It needs a `SheetScope` round it.
pub(crate) fn paper(
    exercise: &Rc<Exercise>,
    blank: Rc<dyn Fn(usize) -> Html>,
    actions: &Html,
    locale: Locale,
) -> Html {
    let (owner, sheet) = (exercise.clone(), &exercise.sheet);
    // Even the data is plain text here: its working could name a hidden cell.
    let replace = Callback::from(move |cell: CellId| {
        Some(match owner.blank_at(cell) {
            Some(place) => blank(place),
            None => html! { <span class="value" dir="ltr">{ owner.sheet[cell].shown(locale) }</span> },
        })
    });
    let line = |&id: &CellId| {
        let cell = &sheet[id];
        html! {
            <li>
                <span class="name">{ locale.text(&exercise.label(id)) }</span>
                <span class={classes!("amount", locale.notation.label(cell.quantity.dimension).is_none().then_some("unitless"))} dir="ltr">{ symbol(cell.quantity, locale) }{ "=" }{ replace.emit(id) }{ unit(cell.quantity, locale) }</span>
            </li>
        }
    };
    let list = |class: &'static str, cells: &[CellId]| html! { if !cells.is_empty() { <ul {class}>{ for cells.iter().map(&line) }</ul> } };
    let block = |block: &Block| match block {
        Block::Controls(controls) => {
            let field =
                |control: &Control| if let Control::Field(cell) = control { Some(*cell) } else { None };
            list("givens", &controls.iter().filter_map(field).collect::<Vec<_>>())
        }
        Block::Heading(words) => html! { <h2>{ locale.text(words) }</h2> },
        Block::Steps(cells) => list("to-find card", cells),
        Block::Rules(cells) if cells.is_empty() => Html::default(),
        Block::Rules(cells) => {
            let formula = |&cell: &CellId| {
                html! {
                    <div>
                        if cells.len() > 1 { <span class="name">{ locale.text(&exercise.rule_name(cell, cells)) }</span> }
                        { math(rule(sheet, cell, locale)) }
                        if sheet[cell].formula().is_some_and(Expr::rounds_up) { <span class="name">{ locale.text(&msg!("explain-rounded-up")) }</span> }
                    </div>
                }
            };
            html! { <div class="rules given">{ for cells.iter().map(formula) }</div> }
        }
        Block::Table(table) => {
            html! { <TableView table={table.clone()} replace={replace.clone()} actions={actions.clone()} whole=true /> }
        }
        _ => Html::default(),
    };
    exercise.blocks.iter().map(block).collect()
}
