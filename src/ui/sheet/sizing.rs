//! Runs the search for pipe sizes for as long as it is on the page.

use crate::design::sizing::Sizing;
use crate::jobs::{FindSizes, ProjectParcel};
use crate::text::Message;
use crate::ui::browser;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::state::workspace;
use crate::ui::worker::{self, Task};
use crate::worksheet::quantities as q;
use gloo::utils::document;
use yew::prelude::*;

#[component]
pub(super) fn SizingSearch() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let (done, failure) = (use_state_eq(|| 0.0), use_state_eq(|| None::<Message>));
    let best = use_state(|| None::<Sizing>);
    let (progress, report, keep) = (done.setter(), failure.setter(), best.setter());
    use_effect_with(open.design.clone(), move |design| {
        let design = design.clone();
        progress.set(0.0);
        report.set(None);
        keep.set(None);
        let search = Task::start(async move {
            let job = FindSizes(ProjectParcel::of(design.project.clone()));
            match worker::run_with_interim(
                job,
                move |done| progress.set(done),
                move |best| keep.set(best.ok()),
            )
            .await
            {
                Ok(sizing) => {
                    design.keep_sizing(sizing);
                    workspace::result_arrived();
                }
                Err(cause) => report.set(Some(cause)),
            }
        });
        || drop(search)
    });
    // A search that an edit has started again must not take the page from under that field.
    let panel = use_node_ref();
    use_effect_with(panel.clone(), |panel| {
        let is_typing = document().active_element().is_some_and(|focused| focused.tag_name() == "INPUT");
        panel.cast().filter(|_| !is_typing).iter().for_each(browser::scroll_to);
    });
    let label = locale.text(&msg!("sizing-searching"));
    let so_far =
        best.as_ref().map(|best| msg!("sizing-best-so-far", cost = q::SIZED_COST.rounded_amount(best.cost)));
    let stop = (*best).clone().map(|best| {
        Callback::from(move |_| {
            open.design.keep_sizing(Ok(best.clone()));
            workspace::result_arrived();
        })
    });
    match &*failure {
        Some(cause) => {
            html! { <div class="notice tone-bad" role="alert"><p>{ locale.text(cause) }</p></div> }
        }
        None => html! {
            <div ref={panel} class="under-way">
                <p role="status">{ &label }</p>
                <progress value={done.to_string()} aria-label={label} />
                <p class="best-so-far">{ for so_far.map(|words| locale.text(&words)) }</p>
                <button class="button" disabled={stop.is_none()} onclick={stop}>{ locale.text(&msg!("sizing-stop")) }</button>
            </div>
        },
    }
}
