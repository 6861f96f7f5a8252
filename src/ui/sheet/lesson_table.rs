//! A lesson's table, with its practice switch and its exports.

use super::table::{TableView, height_guess, is_long};
use super::use_scope;
use crate::ui::export::TableActions;
use crate::ui::hooks::use_locale;
use crate::ui::icon::Icon;
use crate::ui::near::{FirstDraw, WhenNear};
use crate::ui::practice::PracticeTable;
use crate::worksheet::block::Table;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub table: Rc<Table>,
    pub first_draw: FirstDraw,
}

#[component]
pub(super) fn LessonTable(&Props { ref table, first_draw }: &Props) -> Html {
    let scope = use_scope();
    html! {
        <WhenNear {first_draw} waits_for_typing={is_long(table)} stand_in={html! { <StandIn table={table.clone()} /> }}>
            { scope.around(html! { <Card table={table.clone()} /> }) }
        </WhenNear>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    table: Rc<Table>,
}

#[component]
fn Card(CardProps { table }: &CardProps) -> Html {
    let (locale, scope) = (use_locale(), use_scope());
    let can_practise = table.cells().any(|cell| scope.sheet[cell].formula().is_some());
    let practice = scope.practice.as_ref().filter(|practice| practice.table == table.key);
    let onclick = {
        let (practise, wanted) = (scope.practise.clone(), practice.is_none().then(|| table.key.clone()));
        move |_| practise.iter().for_each(|practise| practise.set(wanted.clone()))
    };
    let label = if practice.is_some() { msg!("lesson-stop-practising") } else { msg!("lesson-practise") };
    let switch = html! { if can_practise { <button class="button small practise" aria-pressed={practice.is_some().to_string()} {onclick}>{ Icon::PENCIL.html() }{ locale.text(&label) }</button> } };
    match practice {
        Some(practice) => {
            html! { <PracticeTable table_key={table.key.clone()} exercise={practice.exercise.clone()} actions={switch} /> }
        }
        // A copy of another table could hold the answers.
        None if scope.practice.is_some() => html! { <TableView table={table.clone()} actions={switch} /> },
        None => {
            html! { <TableView table={table.clone()} actions={html! { <>{ switch }<TableActions table={table.clone()} /></> }} /> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct StandInProps {
    table: Rc<Table>,
}

/// Has the table's title, so that the browser's search and a screen reader can lead to it.
#[component]
fn StandIn(StandInProps { table }: &StandInProps) -> Html {
    let locale = use_locale();
    html! {
        <div class="table-card stand-in" style={format!("block-size:{}px", height_guess(table))}>
            <div class="table-head"><p class="table-title">{ locale.text(&table.title) }</p></div>
        </div>
    }
}
