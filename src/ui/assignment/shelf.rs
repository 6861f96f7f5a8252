//! The assignments on this device, and the way to open another from its file.

use super::{for_student, for_teacher, refusal};
use crate::assignment::Assignment;
use crate::text::Message;
use crate::ui::editor::opening::{bytes_of, files_in};
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::icon::Icon;
use crate::ui::route::{Page, Route};
use crate::ui::state::assignments;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub is_teacher: bool,
}

#[component]
pub(super) fn Shelf(&Props { is_teacher }: &Props) -> Html {
    let (locale, redraw, fault) = (use_locale(), use_force_update(), use_state_eq(|| None::<Message>));
    let route_to = if is_teacher { for_teacher } else { for_student };
    let item = |(code, title): (String, Message)| {
        let (removed, redraw) = (code.clone(), redraw.clone());
        let question = locale.text(&msg!("assignment-remove-ask", title = title.clone()));
        let remove = move |_| {
            if gloo::utils::window().confirm_with_message(&question) == Ok(true) {
                assignments::remove(&removed);
                redraw.force_update();
            }
        };
        html! {
            <li class="card">
                <a href={route_to(&code).href()}><bdi>{ locale.text(&title) }</bdi></a>
                <span class="hint" dir="ltr">{ &code }</span>
                <button class="icon-button" aria-label={locale.text(&msg!("assignment-remove", title = title))} onclick={remove}>{ Icon::CLOSE.html() }</button>
            </li>
        }
    };
    let report = fault.setter();
    let onchange = move |event: Event| {
        let (chooser, report) = (event.target_unchecked_into::<HtmlInputElement>(), report.clone());
        let Some(file) = files_in(chooser.files()).pop() else { return };
        chooser.set_value("");
        wasm_bindgen_futures::spawn_local(async move {
            match bytes_of(&file).await.and_then(|bytes| Assignment::open(&bytes)) {
                Ok(assignment) => route_to(&assignments::keep(assignment).code).go(),
                Err(cause) => report.set(Some(cause)),
            }
        });
    };
    html! {
        <div class="shelf">
            <ul>{ for assignments::titles().into_iter().map(item) }</ul>
            <label class="button choose">{ locale.text(&msg!("assignment-open")) }<input class="unseen" type="file" name="assignment" {onchange} /></label>
            { for fault.iter().map(|cause| refusal(cause, locale)) }
        </div>
    }
}

/// On the quiz's first page: the work that does not come from Sabil's own questions.
#[component]
pub(crate) fn OwnWork() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let has_loops = !open.is_example() && open.design.balancing().is_ok_and(|it| !it.loops.is_empty());
    html! {
        <div class="groups own-work">
            <section class="stack">
                <h2>{ locale.text(&msg!("homework-title")) }</h2>
                <p class="prose">{ locale.text(&msg!("homework-about")) }</p>
                <p class="actions">
                    if has_loops {
                        <a class="button" href={Route::from(Page::Homework { project: open.id.to_string() }).href()}><bdi>{ locale.text(&open.title()) }</bdi></a>
                    }
                    <a class="button" href={Route::from(Page::Editor).href()}>{ locale.text(&msg!("nav-editor")) }</a>
                </p>
            </section>
            <section class="stack">
                <h2>{ locale.text(&msg!("assignment-yours")) }</h2>
                <Shelf is_teacher=false />
            </section>
        </div>
    }
}
