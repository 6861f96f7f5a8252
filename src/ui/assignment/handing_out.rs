//! The ways in which an assignment reaches the class: a copy of Sabil, a file, a link, paper and Moodle.

use super::student::{problem_of, teachers_words};
use super::{OfAssignment, for_student, refusal};
use crate::text::Message;
use crate::ui::choosers::{list, tabs};
use crate::ui::hooks::use_locale;
use crate::ui::quiz::{SaveForMoodle, Variant};
use crate::ui::route::{Page, Route};
use crate::ui::teacher::link_to;
use crate::ui::{browser, icon::Icon};
use yew::prelude::*;

/// So many students' sheets are drawn and printed at a time.
const BATCH: usize = 25;
/// Moodle draws one at random, so a few do for a class of any size.
const MOODLE_VARIANTS: usize = 20;

#[component]
pub(super) fn HandingOut(OfAssignment { assignment }: &OfAssignment) -> Html {
    let (locale, fault) = (use_locale(), use_state_eq(|| None::<Message>));
    let (batch, is_key) = (use_state_eq(|| 0), use_state_eq(|| None::<bool>));
    let linked = use_memo(assignment.clone(), |assignment| {
        let route = Route { view: assignment.link(), ..Page::Assignment.into() };
        (link_to(&route), route.href())
    });
    let (students, name) = (assignment.plan.students, format!("sabil-{}", assignment.code));
    let in_batch = move |batch: usize| batch * BATCH + 1..=students.min((batch + 1) * BATCH);
    let sheets = use_memo(
        (assignment.clone(), *batch, *is_key, locale),
        |&(ref assignment, batch, is_key, _)| {
            let sheet = |number: usize| match assignment.variant(number) {
                Ok(variant) => html! {
                    <Variant {number} name={None::<String>} code={msg!("assignment-code", code = &assignment.code)} is_key={is_key == Some(true)} tasks={variant.tasks_for_paper()}>
                        if is_key == Some(false) {
                            <div class="stack opening-words"><h4><bdi>{ &assignment.plan.title }</bdi></h4>{ teachers_words(assignment, locale) }{ problem_of(&variant, locale) }</div>
                        }
                    </Variant>
                },
                Err(cause) => refusal(&cause, locale),
            };
            in_batch(batch).filter(|_| is_key.is_some()).map(sheet).collect::<Html>()
        },
    );
    let save_copy = {
        let (address, file, fault) = (linked.1.clone(), format!("{name}.html"), fault.setter());
        move |_| {
            let (address, file, fault) = (address.clone(), file.clone(), fault.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let page = browser::copy_opening_at(&address).await.ok().and_then(|page| page.as_string());
                let saved = page.map(|page| browser::download(&file, "text/html", page.as_bytes()));
                fault.set(saved.is_none().then(|| msg!("assignment-no-copy")));
            });
        }
    };
    let (own, file) = (assignment.clone(), format!("{name}.json"));
    let save_file = move |_| browser::download(&file, "application/json", own.text().as_bytes());
    let own = assignment.clone();
    let tasks = move |()| {
        let each = (1..=students.min(MOODLE_VARIANTS)).map(|student| own.separate_tasks(student));
        Ok(each.collect::<Result<Vec<_>, _>>()?.concat())
    };
    let range = |batch: usize| {
        (msg!("assignment-students", from = *in_batch(batch).start(), to = *in_batch(batch).end()), batch)
    };
    let (set_batch, show, words) =
        (batch.setter(), is_key.setter(), |message: Message| locale.text(&message));
    let kinds = [(msg!("class-sheets"), false), (msg!("class-key"), true)];
    html! {
        <>
            <section class="card offer share no-print">
                <div class="stack">
                    <h3>{ words(msg!("assignment-on-devices")) }</h3>
                    <p class="prose">{ words(msg!("assignment-on-devices-about")) }</p>
                    <p class="actions">
                        <button class="button primary copy" onclick={save_copy}>{ Icon::DOWNLOAD.html() }{ words(msg!("assignment-save-copy")) }</button>
                        <button class="button file" onclick={save_file}>{ Icon::DOWNLOAD.html() }{ words(msg!("assignment-save-file")) }</button>
                        <a class="button" href={for_student(&assignment.code).href()}>{ words(msg!("assignment-try")) }</a>
                    </p>
                    { for fault.iter().map(|cause| refusal(cause, locale)) }
                    { linked.0.obstacle(msg!("share-instead-assignment"), locale) }
                    { linked.0.field(Html::default(), locale) }
                    <p class="hint">{ words(msg!("assignment-not-secure")) }</p>
                </div>
                { linked.0.picture(locale) }
            </section>
            <section class="card offer stack no-print">
                <h3>{ words(msg!("teacher-tab-moodle")) }</h3>
                <p class="prose">{ words(msg!("assignment-in-moodle", count = students.min(MOODLE_VARIANTS))) }</p>
                <SaveForMoodle category={assignment.plan.title.clone()} {name} {tasks} />
            </section>
            <section class="card offer stack no-print">
                <h3>{ words(msg!("assignment-on-paper")) }</h3>
                <div class="controls">
                    { tabs(&msg!("assignment-on-paper"), kinds, *is_key, &Callback::from(move |it| show.set(Some(it))), locale) }
                    if students > BATCH {
                        { list((&msg!("class-sheets"), true), (0..students.div_ceil(BATCH)).map(range), &batch, &Callback::from(move |it| set_batch.set(it)), locale) }
                    }
                    if is_key.is_some() { <button class="button primary print" onclick={|_| drop(gloo::utils::window().print())}>{ words(msg!("class-print")) }</button> }
                </div>
            </section>
            <div class="variants">{ (*sheets).clone() }</div>
        </>
    }
}
