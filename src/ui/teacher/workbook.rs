//! Offers the workbook with live formulas.

use crate::files::export::workbook;
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::{browser, icon::Icon};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

#[component]
pub(super) fn WorkbookTab() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let (is_busy, refusal) = (use_state_eq(|| false), use_state_eq(|| None::<Message>));
    let report = refusal.setter();
    use_effect_with(open.design.clone(), move |_| report.set(None));
    let onclick = {
        let (open, is_busy, refusal) = (open.clone(), is_busy.setter(), refusal.setter());
        move |_| {
            let (open, is_busy, refusal) = (open.clone(), is_busy.clone(), refusal.clone());
            is_busy.set(true);
            // The button is painted as busy before a long run is written.
            let save = move || {
                let bytes = workbook::write(&open.design, locale);
                refusal.set(
                    bytes
                        .map(|bytes| {
                            browser::download(&format!("{}.xlsx", open.id), workbook::MEDIA_TYPE, &bytes)
                        })
                        .err(),
                );
                is_busy.set(false);
            };
            Timeout::new(30, save).forget();
        }
    };
    let notice = |tone: &str, words: &Message| html! { <div class={format!("notice tone-{tone}")} role="status"><p>{ locale.text(words) }</p></div> };
    html! {
        <section class="card offer stack">
            <h2>{ locale.text(&msg!("workbook-heading")) }</h2>
            <p class="prose">{ locale.text(&msg!("workbook-about")) }</p>
            { for workbook::left_out(&open.design).map(|cause| notice("warn", &msg!("workbook-no-passes", cause = cause))) }
            <p><button class="button primary" disabled={*is_busy} {onclick}>
                { Icon::DOWNLOAD.html() }{ locale.text(&if *is_busy { msg!("workbook-writing") } else { msg!("workbook-save") }) }
            </button></p>
            { for refusal.iter().map(|cause| notice("bad", cause)) }
            <p class="hint">{ locale.text(&msg!("workbook-other-exports")) }</p>
        </section>
    }
}
