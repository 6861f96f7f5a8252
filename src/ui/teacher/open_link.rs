//! `#/open`: takes in the project that a link carries, and goes to it.

use crate::design::Design;
use crate::files::export::link;
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_route, use_title};
use crate::ui::route::Route;
use crate::ui::state::workspace;
use yew::prelude::*;

/// A link that is followed twice makes one project, unless the first has been changed since.
fn take_in(design: Design) -> String {
    let is_same = |id: &String| workspace::peek(id).is_some_and(|own| own.design.project == design.project);
    workspace::own_projects().into_iter().find(is_same).unwrap_or_else(|| workspace::create(design))
}

#[component]
pub(crate) fn OpenLinkPage() -> Html {
    let (locale, route, refusal) = (use_locale(), use_route(), use_state_eq(|| None::<Message>));
    use_title(msg!("link-title"));
    let report = refusal.setter();
    use_effect_with(route, move |route| match link::read(&route.view) {
        Ok((design, stage)) => {
            let id = match design.project.stages().is_empty() {
                true => return report.set(Some(msg!("link-empty"))),
                false => take_in(design),
            };
            Route { language: route.language, ..Route::lesson(&id, stage) }.replace();
        }
        Err(cause) => report.set(Some(cause)),
    });
    html! {
        <div class="page narrow">
            <h1>{ locale.text(&msg!("link-title")) }</h1>
            if let Some(cause) = &*refusal {
                <div class="notice tone-bad" role="alert"><p>{ locale.text(cause) }</p></div>
                <p class="prose">{ locale.text(&msg!("link-nothing-lost")) }</p>
                <p><a class="button primary" href="#/">{ locale.text(&msg!("app-home")) }</a></p>
            }
        </div>
    }
}
