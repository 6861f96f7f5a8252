//! Offers the workbook with live formulas.

use crate::files::export::workbook;
use crate::jobs::{ProjectParcel, WriteWorkbook};
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::worker::{self, Task};
use crate::ui::{browser, icon::Icon};
use yew::prelude::*;

#[component]
pub(super) fn WorkbookTab() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let (writing, refusal) = (use_state(|| None::<Task>), use_state_eq(|| None::<Message>));
    let (stop, report) = (writing.setter(), refusal.setter());
    use_effect_with(open.design.clone(), move |_| {
        stop.set(None);
        report.set(None);
    });
    let save = {
        let (open, writing, refusal) = (open.clone(), writing.setter(), refusal.setter());
        move |_| {
            let job = WriteWorkbook(ProjectParcel::of(open.design.project.clone()), locale);
            let (name, finish, refusal) = (format!("{}.xlsx", open.id), writing.clone(), refusal.clone());
            writing.set(Some(Task::start(async move {
                let written = worker::run(job, |_| {}).await.flatten();
                refusal
                    .set(written.map(|bytes| browser::download(&name, workbook::MEDIA_TYPE, &bytes)).err());
                finish.set(None);
            })));
        }
    };
    let cancel = writing.setter();
    let notice = |tone: &str, words: &Message| html! { <div class={format!("notice tone-{tone}")} role="status"><p>{ locale.text(words) }</p></div> };
    let label =
        locale.text(&if writing.is_some() { msg!("workbook-writing") } else { msg!("workbook-save") });
    html! {
        <section class="card offer stack">
            <h2>{ locale.text(&msg!("workbook-heading")) }</h2>
            <p class="prose">{ locale.text(&msg!("workbook-about")) }</p>
            { for workbook::left_out(&open.design).map(|cause| notice("warn", &msg!("workbook-no-passes", cause = cause))) }
            <p class="actions">
                <button class="button primary" disabled={writing.is_some()} onclick={save}>{ Icon::DOWNLOAD.html() }{ &label }</button>
                if writing.is_some() {
                    <button class="button" onclick={move |_| cancel.set(None)}>{ locale.text(&msg!("job-cancel")) }</button>
                }
            </p>
            if writing.is_some() { <div class="under-way"><progress aria-label={label} /></div> }
            { for refusal.iter().map(|cause| notice("bad", cause)) }
            <p class="hint">{ locale.text(&msg!("workbook-other-exports")) }</p>
        </section>
    }
}
