//! Runs the search for pipe sizes for as long as it is on the page.

use crate::jobs::{FindSizes, ProjectParcel};
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::state::workspace;
use crate::ui::worker::{self, Task};
use yew::prelude::*;

#[component]
pub(super) fn SizingSearch() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let (done, failure) = (use_state_eq(|| 0.0), use_state_eq(|| None::<Message>));
    let (progress, report) = (done.setter(), failure.setter());
    use_effect_with(open.design, move |design| {
        let design = design.clone();
        progress.set(0.0);
        report.set(None);
        let search = Task::start(async move {
            let job = FindSizes(ProjectParcel::of(design.project.clone()));
            match worker::run(job, move |done| progress.set(done)).await {
                Ok(sizing) => {
                    design.keep_sizing(sizing);
                    workspace::result_arrived();
                }
                Err(cause) => report.set(Some(cause)),
            }
        });
        || drop(search)
    });
    let label = locale.text(&msg!("sizing-searching"));
    match &*failure {
        Some(cause) => {
            html! { <div class="notice tone-bad" role="alert"><p>{ locale.text(cause) }</p></div> }
        }
        None => html! {
            <div class="under-way"><p role="status">{ &label }</p><progress value={done.to_string()} aria-label={label} /></div>
        },
    }
}
