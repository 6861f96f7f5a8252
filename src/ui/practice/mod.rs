//! Blanks to fill in and have marked: on a lesson's table, and in the quiz.

mod answers;
mod feedback;
mod keys;
mod paper;
pub(super) mod store;

pub(super) use answers::AnswerSheet;
pub(super) use paper::paper;

use super::browser;
use super::hooks::{use_locale, use_workspace};
use super::sheet::use_scope;
use crate::quiz::{Exercise, tolerance::READING_BAND_PERCENT};
use crate::worksheet::block::Table;
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub table: Rc<Table>,
    /// The switch that leaves practice.
    pub actions: Html,
}

/// Hides the answers that stand above the table. The style sheet hides all that follows it.
fn veil(practice: &Element, exercise: &Exercise) -> Option<Vec<Element>> {
    let keys: Vec<String> = exercise.concealed().map(|cell| exercise.sheet[cell].key()).collect();
    let mut shown = browser::all_within(&practice.closest(".sheet").ok()??, ".steps [data-cell]");
    shown.retain(|cell| cell.get_attribute("data-cell").is_some_and(|key| keys.contains(&key)));
    shown.iter().for_each(|cell| drop(cell.set_attribute("data-veiled", "")));
    Some(shown)
}

#[component]
pub(super) fn PracticeTable(props: &Props) -> Html {
    let (locale, scope, open, node) = (use_locale(), use_scope(), use_workspace(), use_node_ref());
    let exercise = use_memo((scope.sheet.clone(), props.table.clone()), |(sheet, table)| {
        Exercise::of_table(sheet.clone(), table.clone(), open.design.project.network.as_ref())
    });
    let root = node.clone();
    use_effect_with(exercise.clone(), move |exercise| {
        let veiled = root.cast::<Element>().and_then(|root| veil(&root, exercise));
        move || veiled.iter().flatten().for_each(|cell| drop(cell.remove_attribute("data-veiled")))
    });
    // The switch is drawn anew each time that it is pressed, and would lose the focus.
    use_effect_with(format!("[data-table=\"{}\"] .practise", props.table.key), |switch| {
        browser::focus(switch);
        let switch = switch.clone();
        move || drop(Timeout::new(0, move || browser::focus(&switch)).forget())
    });
    let mut help = locale.text(&msg!("quiz-practice-help"));
    if exercise.takes_readings() {
        help =
            format!("{help} {}", locale.text(&msg!("quiz-practice-readings", band = READING_BAND_PERCENT)));
    }
    html! {
        <div ref={node} class="practice">
            <p class="hint">{ help }</p>
            <AnswerSheet {exercise} id={format!("practice/{}/{}", scope.owner, props.table.key)} actions={props.actions.clone()} />
        </div>
    }
}
