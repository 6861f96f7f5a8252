//! Has the worker solve a large network, or run a long day, before its results are shown.

use super::hooks::{use_locale, use_route, use_workspace};
use super::route::{Page, Route};
use super::state::workspace::{self, Workspace};
use super::worker::{self, Task};
use crate::design::deferred::Unsolved;
use crate::design::{Design, Outcome};
use crate::jobs::{RunDay, Solve};
use crate::text::Message;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Whether the children show the solver's results at all.
    pub is_needed: bool,
    /// Whether they show the day's run too.
    pub needs_day: bool,
    pub children: Html,
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Solution(Unsolved),
    Day,
}

async fn solve(design: &Design, wanted: Wanted, on_progress: impl Fn(f64) + 'static) -> Outcome<()> {
    match wanted {
        Wanted::Solution(unsolved) => {
            let found = match design.model_of(unsolved) {
                Ok(model) => Ok(worker::run(Solve(model), on_progress).await?),
                Err(cause) => Err(cause),
            };
            design.keep_solution(unsolved, found);
        }
        Wanted::Day => {
            if let Some(script) = design.day_to_run() {
                design.keep_day(worker::run(RunDay(script.clone().into()), on_progress).await?);
            }
        }
    }
    Ok(())
}

#[component]
pub(crate) fn Solving(props: &Props) -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    let case = || open.design.case_named(route.view.get("case"));
    let unsolved = props.is_needed.then(|| open.design.unsolved_for(case())).flatten().map(Wanted::Solution);
    let unsolved =
        unsolved.or_else(|| (props.needs_day && open.design.day_to_run().is_some()).then_some(Wanted::Day));

    let done = use_state_eq(|| 0.0);
    // Why the solving of this design was given up. It starts again for another.
    let stopped = use_state_eq(|| None::<(Workspace, Message)>);
    let why_stopped = (*stopped).clone().filter(|(at, _)| *at == open).map(|(_, cause)| cause);
    let (progress, stop) = (done.setter(), stopped.setter());
    use_effect_with((open.clone(), unsolved.filter(|_| why_stopped.is_none())), move |(open, wanted)| {
        let open = open.clone();
        let solving = wanted.map(|unsolved| {
            progress.set(0.0);
            Task::start(async move {
                match solve(&open.design, unsolved, move |done| progress.set(done)).await {
                    Ok(()) => workspace::result_arrived(),
                    Err(cause) => stop.set(Some((open, cause))),
                }
            })
        });
        || drop(solving)
    });

    // After an edit the last results stay up under a notice, so that the field keeps the focus.
    let last_shown = use_mut_ref(|| None::<(Workspace, Route)>);
    if unsolved.is_none() {
        last_shown.replace(Some((open.clone(), route.clone())));
    }
    let is_same_page = |(shown, at): &(Workspace, Route)| {
        (&shown.id, shown.generation, at) == (&open.id, open.generation, &route) && why_stopped.is_none()
    };
    last_shown.borrow_mut().take_if(|last| !is_same_page(last));
    let shown = last_shown.borrow().clone().map(|(shown, _)| shown);

    let title = locale.text(&msg!("solving-title"));
    let bar = html! { <progress value={done.to_string()} aria-label={title.clone()} /> };
    let cancel = {
        let (stop, open) = (stopped.setter(), open.clone());
        let onclick = move |_| stop.set(Some((open.clone(), msg!("solving-cancelled"))));
        html! { <button class="button" {onclick}>{ locale.text(&msg!("job-cancel")) }</button> }
    };
    match (shown, why_stopped) {
        (Some(shown), _) => html! {
            <>
                <ContextProvider<Workspace> context={shown}>{ props.children.clone() }</ContextProvider<Workspace>>
                if unsolved.is_some() {
                    <div class="under-way floating"><p role="status">{ locale.text(&msg!("solving-again")) }</p>{ bar }{ cancel }</div>
                }
            </>
        },
        (None, None) => html! {
            <div class="page narrow opening"><h1>{ title }</h1>{ bar }<p class="actions">{ cancel }</p></div>
        },
        (None, Some(cause)) => html! {
            <div class="page narrow opening">
                <h1>{ locale.text(&msg!("solving-stopped")) }</h1>
                <p class="lead" role="status">{ locale.text(&cause) }</p>
                <p class="actions">
                    <button class="button primary" onclick={move |_| stopped.set(None)}>{ locale.text(&msg!("solving-resume")) }</button>
                    <a class="button" href={Route::from(Page::Editor).with("project", &open.id).href()}>{ locale.text(&msg!("lesson-edit-network")) }</a>
                </p>
            </div>
        },
    }
}
