//! Self-assessment: the list of skills, one question, or a mock exam. Also the teacher's sets.

mod class_sets;
mod exam;
mod manner;
mod moodle;
mod question;
mod set_form;
mod skills;
mod variant;

pub(crate) use class_sets::ClassSets;
pub(crate) use moodle::{MoodleExport, SaveForMoodle};
pub(super) use question::pager;
pub(super) use set_form::kinds_and_level;
pub(crate) use variant::Variant;

use super::hooks::{use_locale, use_route, use_title};
use super::route::{Page, Route};
use crate::design::project::Stage;
use crate::quiz::{Kind, Level, Manner, QuestionId, VERSION};
use crate::text::Message;
use yew::prelude::*;

pub(super) fn random_seed() -> u32 {
    (js_sys::Math::random() * 1e6) as u32
}

fn href(query: &str) -> String {
    format!("#/quiz?{query}")
}

/// A question whose Back leads to the chapter that it was opened from.
pub(super) fn from_guide(id: QuestionId, project: &str, stage: Stage) -> String {
    href(&format!("{}&project={project}&chapter={}", id.query(), stage.slug()))
}

/// The quiz stays in the manner that its address has.
fn at_level(level: Level) -> Route {
    in_manner(
        Route::from(Page::Quiz).with("level", level.number()),
        Manner::read(&Route::current().view).unwrap_or_default(),
    )
}

fn in_manner(route: Route, manner: Manner) -> Route {
    manner.names().into_iter().fold(route, |route, (name, value)| route.with(name, value))
}

/// A link with no seed gives a fresh question each time that it is followed.
fn fresh(kind: Kind, level: Level) -> String {
    at_level(level).with("kind", kind.slug()).href()
}

fn fresh_exam(level: Level) -> String {
    at_level(level).with("exam", "new").href()
}

#[component]
pub(super) fn QuizPage() -> Html {
    let route = use_route();
    let unseeded = match (route.view.get("exam"), route.view.get("kind"), route.view.get("seed")) {
        (Some("new"), ..) => Some("exam"),
        (None, Some(_), None) => Some("seed"),
        _ => None,
    };
    use_effect_with(route.clone(), move |route| {
        if let Some(name) = unseeded {
            route.clone().with(name, random_seed()).with("v", VERSION).replace();
        }
    });
    // A new question is a new page, though the app sees only another view of this one.
    let has_started = use_mut_ref(|| false);
    let place =
        ["kind", "seed", "exam", "part"].map(|name| route.view.get(name).unwrap_or_default()).join("/");
    use_effect_with(place, move |_| {
        if has_started.replace(true) {
            super::browser::focus("main");
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    match (route.view.get("exam"), route.view.get("kind")) {
        _ if unseeded.is_some() => Html::default(),
        (Some(_), _) => html! { <exam::ExamPage /> },
        (None, Some(_)) => html! { <question::QuestionPage /> },
        (None, None) => html! { <skills::Skills /> },
    }
}

#[derive(PartialEq, Properties)]
struct RefusalProps {
    cause: Message,
}

#[component]
fn Refusal(props: &RefusalProps) -> Html {
    let locale = use_locale();
    use_title(msg!("nav-quiz"));
    html! {
        <div class="page narrow">
            <h1>{ locale.text(&msg!("nav-quiz")) }</h1>
            <p class="notice tone-bad" role="alert">{ locale.text(&props.cause) }</p>
            <p><a class="button primary" href="#/quiz">{ locale.text(&msg!("quiz-all-skills")) }</a></p>
        </div>
    }
}
