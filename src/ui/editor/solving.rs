//! Solves a very large network in steps before its lesson is shown, so that the page does not freeze.

use super::opening::Pacer;
use crate::design::project::Stage;
use crate::ui::hooks::{use_locale, use_route, use_workspace};
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub stage: Stage,
    pub children: Html,
}

#[component]
pub(crate) fn Solving(props: &Props) -> Html {
    let (locale, route, design) = (use_locale(), use_route(), use_workspace().design);
    let (done, redraw) = (use_state_eq(|| 0.0), use_force_update());
    let shows_results =
        matches!(props.stage, Stage::Distribution | Stage::Diameters | Stage::HardyCross | Stage::Pressures);
    let case = design.cases().into_iter().find(|case| route.view.get("case") == Some(case.slug()));
    let waiting = shows_results.then(|| design.slow_case(case)).flatten();
    let setter = done.setter();
    use_effect_with((design, waiting), move |(design, waiting)| {
        let is_wanted = Rc::new(Cell::new(true));
        if let Some(case) = *waiting {
            let show = Callback::from(move |done| setter.set(done));
            let (design, pacer) =
                (design.clone(), Pacer { is_wanted: is_wanted.clone(), show, rested_at: Cell::new(0.0) });
            wasm_bindgen_futures::spawn_local(async move {
                if design.solve_in_steps(case, &|done| pacer.pause(done)).await.is_ok() {
                    redraw.force_update();
                }
            });
        }
        move || is_wanted.set(false)
    });
    if waiting.is_none() {
        return props.children.clone();
    }
    let title = locale.text(&msg!("editor-solving"));
    html! { <div class="page narrow opening"><h1>{ &title }</h1><progress value={done.to_string()} aria-label={title} /></div> }
}
