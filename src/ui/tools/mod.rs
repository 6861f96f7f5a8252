//! The pipe tools. The address holds the tool and its inputs.

mod inputs;
mod nomograph;

use super::figure::FigureView;
use super::hooks::{use_locale, use_route, use_title};
use super::icon::Icon;
use super::route::{Page, Route};
use super::sheet::SheetScope;
use crate::tools::{self, Tool, handbook};
use crate::worksheet::{CellId, Sheet, View};
use yew::prelude::*;

/// In the order of `Tool::ALL`.
const ICONS: [Icon; 6] = [
    Icon::RULER,
    Icon("M3 7h18M3 17h18M3 5v4M21 5v4M3 15v4M21 15v4M8 12h8M13.5 9.5L16 12l-2.5 2.5"),
    Icon("M2 12h4M18 12h4M6 7h12v10H6z"),
    Icon("M3 7h18M3 12h18M3 17h18M15 2l-1 3M13.2 8.5l-.6 2M11.6 13.5l-.6 2M10 19l-1 3"),
    Icon("M3 20h18M6 20v-7h4v7M14 20V5h4v15"),
    Icon("M3 4h18M3 9h7l2-2 2 2h7M12 12c-2 3-3 4.5-3 6a3 3 0 0 0 6 0c0-1.5-1-3-3-6z"),
];

#[component]
pub(super) fn ToolsPage() -> Html {
    let (locale, route) = (use_locale(), use_route());
    // Browsers ration changes to the address, so it waits until the ruler is let go.
    let moving = use_state_eq(|| None::<View>);
    let view = (*moving).clone().unwrap_or_else(|| route.view.clone());
    let tool = Tool::of(&view);
    let (title, about) = tool.introduction();
    use_title(title.clone());
    let (sheet, inputs) = (*use_memo(view.clone(), |view| tools::calculate(view).into_parts())).clone();

    let tab = |other: Tool| {
        html! {
            <a href={route.clone().with("tool", other.slug()).href()} aria-current={(other == tool).then_some("page")}>
                { ICONS[other as usize].html() }{ locale.text(&other.introduction().0) }
            </a>
        }
    };
    let beside = match &sheet.figure {
        Some(figure) => Some(html! { <FigureView figure={figure.clone()} most_height={440.0} /> }),
        None => (tool == Tool::Nomograph).then(
            || html! { <nomograph::Nomograph {view} inputs={inputs.clone()} moving={moving.setter()} /> },
        ),
    };
    let background = handbook::Page::find(tool.background()).map(|page| {
        html! {
            <a class="further" href={super::handbook::href(page.slug)}>
                { Icon::BOOK.html() }{ locale.text(&msg!("tools-in-handbook", page = page.text(locale.language).title)) }
            </a>
        }
    });
    html! {
        <div class="page tools">
            <nav class="tool-tabs" aria-label={locale.text(&msg!("nav-tools"))}>{ for Tool::ALL.map(tab) }</nav>
            <SheetScope key={tool.slug()} {sheet} class={classes!("bench", tool.slug(), beside.is_some().then_some("with-figure"))}>
                <div class="intro">
                    <h1>{ locale.text(&title) }</h1>
                    <p class="lead">{ locale.text(&about) }</p>
                    <p class="hint">{ locale.text(&msg!("tools-hint")) }</p>
                </div>
                if let Some(beside) = beside { <div class="beside">{ beside }</div> }
                <inputs::Working {inputs} />
                { background }
            </SheetScope>
        </div>
    }
}

/// Where the nomograph shows this cell, if it is a Hazen-Williams slope or a reading from a chart.
pub(super) fn nomograph_route(sheet: &Sheet, cell: CellId) -> Option<Route> {
    Some(Route { view: tools::nomograph::view_of(sheet, cell)?, ..Page::Tools.into() })
}
