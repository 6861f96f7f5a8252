//! One slide: its heading, its table or lines, the drawing, and the working underneath.

use super::command::Command;
use super::{Showing, working};
use crate::design::Design;
use crate::slides::{Body, Room};
use crate::text::Locale;
use crate::ui::figure::FigureView;
use crate::ui::hooks::use_size;
use crate::ui::sheet::{Scope, TableView, symbol, unit};
use crate::worksheet::CellId;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::Figure;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Takes the room of a hidden number, so that the columns keep their widths, without giving its digits away.
fn stand_in(number: &str) -> String {
    let blank = |character: char| match character {
        '0'..='9' => '0',
        '٠'..='٩' => '٨',
        _ => character,
    };
    number.chars().map(blank).collect()
}

pub(super) fn slide(
    Showing { deck, position, room }: &Showing,
    design: &Design,
    locale: Locale,
    run: &Callback<Command>,
) -> Html {
    let (slide, mark, sheet) = (&deck.slides[position.slide], position.mark, &deck.sheet);
    let (current, hidden) = (deck.current(slide, mark, position.pace), slide.hidden(mark));
    let sources =
        current.and_then(|id| sheet[id].formula()).map(|formula| formula.sources()).unwrap_or_default();
    let scope = Scope {
        practice: None,
        practise: None,
        sheet: sheet.clone(),
        newest: Default::default(),
        editable: false,
        explains: false,
        owner: "".into(),
        selected: current,
        sources: sources.into(),
    };
    let carries: Vec<_> =
        deck.fresh(slide, mark, position.pace).iter().filter_map(|&id| deck.carry(id)).collect();
    let replace = (!hidden.is_empty()).then(|| {
        let scope = scope.clone();
        Callback::from(move |id: CellId| {
            let shown = |id: CellId| scope.sheet[id].shown(locale);
            if hidden.contains(&id) {
                let class = classes!("veiled", (current == Some(id)).then_some("asked"));
                return Some(html! { <span {class} dir="ltr"><span>{ stand_in(&shown(id)) }</span></span> });
            }
            let carry = carries.iter().find(|carry| carry.to == id)?;
            let class = format!("arriving tone-{}", Tone::Loop(carry.from_loop).name());
            Some(html! { <span {class} dir="ltr" data-from={shown(carry.from)}>{ scope.value(id, locale) }</span> })
        })
    });
    let line = |&id: &CellId| {
        let (cell, value) = (&sheet[id], replace.as_ref().and_then(|replace| replace.emit(id)));
        html! {
            <li>
                <span class="name">{ locale.text(&cell.label()) }</span>
                <span class="amount" dir="ltr">{ symbol(cell.quantity, locale) }{ "=" }{ value.unwrap_or_else(|| scope.value(id, locale)) }{ unit(cell.quantity, locale) }</span>
            </li>
        }
    };
    let (kind, tone, rows, content) = match &slide.body {
        Body::Table(table) => (
            "of-table",
            table.tone,
            table.rows.len(),
            html! { <TableView table={table.clone()} replace={replace.clone()} whole=true /> },
        ),
        Body::Lines(cells) => {
            ("of-lines", Tone::Plain, 0, html! { <ul class="lines">{ for cells.iter().map(line) }</ul> })
        }
        Body::Words(tone, words) => (
            "of-words",
            Tone::Plain,
            0,
            html! { <p class={format!("notice tone-{}", tone.name())}>{ locale.text(words) }</p> },
        ),
        Body::Figure => ("of-figure", Tone::Plain, 0, Html::default()),
    };
    html! {
        <ContextProvider<Scope> context={scope.clone()}>
            <h1 class={format!("tone-{}", tone.name())}>{ locale.text(&slide.heading) }</h1>
            <div class={format!("slide sheet {kind} tone-{}", tone.name())} style={format!("--rows:{rows}")} onclick={run.reform(|_| Command::On)}>
                <Fitted class="matter">{ content }</Fitted>
                if let Some(figure) = deck.figure(design, slide, mark, current) {
                    <Drawing {figure} room={*room} />
                }
            </div>
            if !slide.reveals.is_empty() {
                <div class="worked" role="status"><Fitted class="working">{ working::working(deck, design, current, mark.is_asking, locale) }</Fitted></div>
            }
        </ContextProvider<Scope>>
    }
}

#[derive(PartialEq, Properties)]
struct FittedProps {
    class: &'static str,
    children: Html,
}

/// Shrinks what would overflow, such as a very long formula or name. Slides are cut so that little does.
#[component]
fn Fitted(props: &FittedProps) -> Html {
    let node = use_node_ref();
    let frame = node.clone();
    use_effect(move || {
        let Some(frame) = frame.get().map(JsCast::unchecked_into::<web_sys::Element>) else { return };
        for percent in (30..=100).rev().step_by(5) {
            let _ = frame.set_attribute("style", &format!("font-size:{percent}%"));
            if frame.scroll_width() <= frame.client_width() + 1
                && frame.scroll_height() <= frame.client_height() + 1
            {
                break;
            }
        }
    });
    html! { <div ref={node} class={props.class}>{ props.children.clone() }</div> }
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    figure: Rc<Figure>,
    room: Room,
}

/// Drawn small and then enlarged, so that its labels grow with it.
#[component]
fn Drawing(props: &DrawingProps) -> Html {
    let node = use_node_ref();
    let drawn = use_size(&node).map(|(width, height)| {
        let scale = props.room.enlargement((width, height));
        let caption = props.room.em * if props.figure.legend.is_empty() { 2.0 } else { 3.6 };
        html! { <FigureView figure={props.figure.clone()} width={(width / scale).floor()} most_height={((height - caption) / scale).max(60.0).floor()} bare=true /> }
    });
    html! { <div ref={node} class="drawing">{ drawn }</div> }
}
