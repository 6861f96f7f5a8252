//! The glossary, narrowed as the reader types.

use crate::text::Language;
use crate::tools::handbook::Page;
use crate::tools::handbook::glossary::{Term, search};
use crate::ui::browser;
use crate::ui::hooks::{use_locale, use_route};
use crate::ui::icon::Icon;
use crate::ui::route::Route;
use yew::prelude::*;

pub(super) const SEARCH: Icon = Icon("M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M15.5 15.5L21 21");

#[component]
pub(super) fn Glossary() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let terms = use_memo((), |_| Term::all());
    let query = route.view.get("find").unwrap_or_default().to_owned();
    let found = search(&terms, &query, locale);
    let entry = |term: &&Term| {
        let names = |language: Language| {
            let (name, synonyms) = term.names(language).split_first()?;
            let comma = if language.is_right_to_left() { "، " } else { ", " };
            Some(html! {
                <bdi lang={language.code()} dir={language.direction()}>
                    <b>{ name }</b><span class="synonyms">{ synonyms.iter().flat_map(|other| [comma, other]).collect::<String>() }</span>
                </bdi>
            })
        };
        let others = Language::ALL.into_iter().filter(|&other| other != locale.language);
        html! {
            <div key={term.id.clone()} class="card term">
                <dt>{ names(locale.language) }</dt>
                <dd>{ locale.text(&term.definition()) }</dd>
                { for others.map(|other| html! { <dd class="translation"><span class="code">{ other.code() }</span>{ names(other) }</dd> }) }
                if let Some(page) = term.page.as_deref().and_then(Page::find) {
                    <dd class="see"><a href={super::href(page.slug)}>{ page.text(locale.language).title }</a></dd>
                }
            </div>
        }
    };
    let count = if found.is_empty() {
        msg!("handbook-none-found")
    } else {
        msg!("handbook-found", found = found.len(), all = terms.len())
    };
    let oninput = |event: InputEvent| Route::current().with("find", browser::value_of(&event)).replace();
    html! {
        <>
            <p class="lead">{ locale.text(&msg!("handbook-glossary-about")) }</p>
            <div class="finder" role="search">
                <label class="control">
                    <span>{ locale.text(&msg!("handbook-search")) }</span>
                    <input type="search" dir={(!query.is_empty()).then_some("auto")} maxlength="80" autocomplete="off" value={query.clone()} {oninput} />
                </label>
                <p class="hint" role="status">{ locale.text(&count) }</p>
            </div>
            <dl class="terms">{ for found.iter().map(entry) }</dl>
        </>
    }
}
