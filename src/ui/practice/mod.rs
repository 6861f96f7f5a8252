//! Blanks to fill in and have marked: on a lesson's table, and in the quiz.

mod answers;
mod at_hand;
pub(super) mod calculator;
pub(super) mod feedback;
mod fields;
mod keys;
mod paper;
pub(super) mod store;

pub(super) use answers::AnswerSheet;
pub(super) use fields::marked_paper;
pub(super) use paper::paper;

use super::browser;
use super::hooks::use_locale;
use super::sheet::use_scope;
use crate::quiz::{Exercise, tolerance::READING_BAND_PERCENT};
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub table_key: String,
    pub exercise: Rc<Exercise>,
    /// The switch that leaves practice.
    pub actions: Html,
}

#[component]
pub(super) fn PracticeTable(props: &Props) -> Html {
    let (locale, scope, exercise) = (use_locale(), use_scope(), props.exercise.clone());
    // The switch is drawn anew each time that it is pressed, and would lose the focus.
    use_effect_with(format!("[data-table=\"{}\"] .practise", props.table_key), |switch| {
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
        <div class="practice">
            <p class="hint">{ help }</p>
            <AnswerSheet {exercise} id={format!("practice/{}/{}", scope.owner, props.table_key)} actions={props.actions.clone()} />
        </div>
    }
}
