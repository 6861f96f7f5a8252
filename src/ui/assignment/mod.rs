//! Assignments: the student's page, and the teacher's tab from the form to the class's report.

mod collecting;
mod form;
mod handing_in;
mod handing_out;
mod marks;
mod report;
mod shelf;
mod student;

pub(super) use shelf::OwnWork;
pub(super) use student::AssignmentPage;

use super::editor::notice;
use super::hooks::{use_locale, use_route, use_workspace};
use super::route::{Page, Route};
use super::state::assignments;
use crate::assignment::Assignment;
use crate::text::{Locale, Message};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct OfAssignment {
    assignment: Rc<Assignment>,
}

fn for_student(code: &str) -> Route {
    Route::from(Page::Assignment).with("code", code)
}

fn for_teacher(code: &str) -> Route {
    Route::from(Page::Teacher).with("tab", "assignments").with("code", code)
}

pub(super) fn refusal(cause: &Message, locale: Locale) -> Html {
    notice("tone-bad", std::slice::from_ref(cause), locale)
}

fn text_field(label: Message, field: Html, locale: Locale) -> Html {
    html! { <label class="control wide"><span>{ locale.text(&label) }</span>{ field }</label> }
}

#[component]
pub(super) fn AssignmentsTab() -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    // What was said when an assignment was made, with that assignment's code.
    let made = use_state_eq(|| None::<(String, Message)>);
    let assignment = match route.view.get("code").map(assignments::open) {
        Some(Ok(assignment)) => assignment,
        other => {
            let made = made.setter();
            return html! {
                <div class="stack assignments">
                    if let Some(Err(cause)) = other { { refusal(&cause, locale) } }
                    <shelf::Shelf is_teacher=true />
                    <form::PlanForm key={&*open.id} on_made={move |it| made.set(Some(it))} />
                </div>
            };
        }
    };
    let (code, is_marking) = (assignment.code.clone(), route.view.get("step") == Some("mark"));
    let step = |(name, title): (&str, Message)| {
        html! { <a href={for_teacher(&code).with("step", name).href()} aria-current={((name == "mark") == is_marking).then_some("page")}>{ locale.text(&title) }</a> }
    };
    let told = made.iter().filter(|(of, _)| *of == code && !is_marking).map(|(_, told)| told.clone());
    let unsaved = (!assignments::is_stored(&code)).then(|| msg!("assignment-unsaved"));
    html! {
        <div class="stack assignments" key={code.clone()}>
            <div class="stack no-print">
                <div class="heading">
                    <h2><bdi>{ &assignment.plan.title }</bdi>{ " " }<span class="hint">{ locale.text(&msg!("assignment-code", code = &code)) }</span></h2>
                    <nav class="tabs" aria-label={locale.text(&assignment.title())}>
                        { for [("", msg!("assignment-hand-out")), ("mark", msg!("assignment-mark"))].map(step) }
                    </nav>
                </div>
                { notice("tone-good", &told.collect::<Vec<_>>(), locale) }
                { notice("tone-warn", unsaved.as_slice(), locale) }
            </div>
            if is_marking { <collecting::Collecting {assignment} /> } else { <handing_out::HandingOut {assignment} /> }
        </div>
    }
}
