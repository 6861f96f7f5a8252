//! The handbook: its contents, its pages and its glossary.

mod glossary;
mod layouts;

use super::browser;
use super::hooks::{use_locale, use_route, use_title};
use super::icon::Icon;
use super::route::{self, Route};
use crate::text::{Locale, Message};
use crate::tools::handbook::{CHAPTERS, Page, Part};
use yew::prelude::*;

const GLOSSARY: &str = "glossary";

/// The address of a page, or with no slug that of the contents.
pub(super) fn href(slug: &str) -> String {
    Route::from(route::Page::Handbook).with("page", slug).href()
}

/// For the handbook's own HTML and SVG, which are built in.
fn markup(text: &'static str) -> Html {
    Html::from_html_unchecked(text.into())
}

#[component]
pub(super) fn HandbookPage() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let slug = route.view.get("page").unwrap_or_default();
    let page = Page::find(slug);
    let title = match page {
        Some(page) => Message::verbatim(page.text(locale.language).title),
        None if slug == GLOSSARY => msg!("handbook-glossary"),
        None => msg!("nav-handbook"),
    };
    use_title(title.clone());
    let has_started = use_mut_ref(|| false);
    use_effect_with(slug.to_owned(), move |_| {
        if has_started.replace(true) {
            browser::focus("main");
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let is_contents = page.is_none() && slug != GLOSSARY;
    html! {
        <div key={slug} class={classes!("page", "handbook", page.is_some().then_some("narrow"))}>
            if !is_contents {
                <a class="crumb" href={href("")}>{ Icon::BACK.mirrored() }{ locale.text(&msg!("nav-handbook")) }</a>
            }
            <h1>{ locale.text(&title) }</h1>
            if let Some(page) = page {
                { article(page, locale) }
            } else if is_contents {
                { contents(!slug.is_empty(), locale) }
            } else {
                <glossary::Glossary />
            }
        </div>
    }
}

fn contents(is_lost: bool, locale: Locale) -> Html {
    let card = |page: &Page| {
        let text = page.text(locale.language);
        let picture = text.parts.iter().find_map(|part| match part {
            Part::Html(_) => None,
            Part::Figure { svg, .. } => Some(markup(svg)),
            Part::LiveLayouts { .. } => Some(layouts::thumbnail()),
        });
        html! {
            <li><a class="card topic" href={href(page.slug)}>
                <div class="thumbnail" dir="ltr" aria-hidden="true">{ picture }</div>
                <h3>{ text.title }</h3><p>{ markup(text.lead) }</p>
            </a></li>
        }
    };
    let chapter = |(title, slugs): &(Message, &[&str])| {
        html! { <><h2>{ locale.text(title) }</h2><ul class="topics">{ for slugs.iter().filter_map(|slug| Page::find(slug)).map(card) }</ul></> }
    };
    html! {
        <>
            <p class="lead">{ locale.text(&msg!("handbook-about")) }</p>
            if is_lost { <div class="notice tone-warn" role="status"><p>{ locale.text(&msg!("handbook-no-page")) }</p></div> }
            <p><a class="button" href={href(GLOSSARY)}>{ glossary::SEARCH.html() }{ locale.text(&msg!("handbook-search")) }</a></p>
            { for CHAPTERS.iter().map(chapter) }
        </>
    }
}

fn article(page: &Page, locale: Locale) -> Html {
    let text = page.text(locale.language);
    let part = |part: &Part| match *part {
        Part::Html(text) => markup(text),
        Part::Figure { svg, caption } => html! {
            <figure class="figure plate">
                <div dir="ltr" role="img" aria-label={caption}>{ markup(svg) }</div>
                <figcaption><p>{ caption }</p></figcaption>
            </figure>
        },
        Part::LiveLayouts { caption } => layouts::figure(caption),
    };
    let turn = |offset, rel: &'static str, label: Message, (slug, title): (&str, Message)| {
        let (slug, title) = match page.neighbour(offset) {
            Some(other) => (other.slug, other.text(locale.language).title.to_owned()),
            None => (slug, locale.text(&title)),
        };
        html! { <a class="card" {rel} href={href(slug)}><span class="hint">{ locale.text(&label) }</span>{ title }</a> }
    };
    html! {
        <>
            <p class="lead">{ markup(text.lead) }</p>
            <article>{ for text.parts.iter().map(part) }</article>
            <nav class="turns" aria-label={locale.text(&msg!("handbook-pages"))}>
                { turn(-1, "prev", msg!("handbook-previous"), ("", msg!("handbook-contents"))) }
                { turn(1, "next", msg!("handbook-next"), (GLOSSARY, msg!("handbook-glossary"))) }
            </nav>
        </>
    }
}
