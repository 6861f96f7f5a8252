//! The four layouts, with a valve on every pipe.

use crate::tools::handbook::layouts::{COLUMNS, LAYOUTS, Layout, NODES};
use crate::ui::browser;
use crate::ui::hooks::use_locale;
use crate::ui::icon::Icon;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const PITCH: usize = 56;
const MARGIN: usize = 22;
const SIZE: (usize, usize) = (2 * MARGIN + (COLUMNS - 1) * PITCH, 2 * MARGIN + (NODES / COLUMNS - 1) * PITCH);
const HOUSE: &str = "m-8 8v-10l8-7 8 7v10z";
const TANK: &str = "m-13 -9a13 5 0 0 1 26 0v18a13 5 0 0 1-26 0zm0 0a13 5 0 0 0 26 0";
const VALVE: Icon = Icon("M5 7v10L19 7v10z");

fn position(node: usize) -> (usize, usize) {
    (MARGIN + node % COLUMNS * PITCH, MARGIN + node / COLUMNS * PITCH)
}

/// A node is named as on a street map: its row's letter and its column's number.
fn name(node: usize) -> String {
    format!("{}{}", char::from(b'A' + (node / COLUMNS) as u8), node % COLUMNS + 1)
}

fn drawing(layout: &Layout, closed: &[usize], dry: &[usize]) -> Html {
    let mut shapes = String::new();
    for (number, pipe) in layout.pipes().iter().enumerate() {
        let ((x1, y1), (x2, y2)) = (position(pipe.ends.0), position(pipe.ends.1));
        let is_empty = closed.contains(&number) || dry.contains(&pipe.ends.0);
        let (size, state) =
            (if pipe.is_main { "main" } else { "branch" }, if is_empty { "empty" } else { "full" });
        shapes += &format!(r#"<path class="{size} {state}" d="M{x1} {y1}L{x2} {y2}"/>"#);
    }
    for node in 0..NODES {
        let (x, y) = position(node);
        let (class, shape) = match (layout.tanks().contains(&node), dry.contains(&node)) {
            (true, _) => ("tank", TANK),
            (_, true) => ("house dry", HOUSE),
            _ => ("house", HOUSE),
        };
        shapes += &format!(r#"<path class="{class}" d="M{x} {y}{shape}"/>"#);
    }
    let svg =
        format!(r#"<svg class="town" viewBox="0 0 {} {}" aria-hidden="true">{shapes}</svg>"#, SIZE.0, SIZE.1);
    Html::from_html_unchecked(svg.into())
}

pub(super) fn thumbnail() -> Html {
    drawing(&LAYOUTS[1], &[], &[])
}

pub(super) fn figure(caption: &'static str) -> Html {
    html! {
        <figure class="figure layouts">
            { for (0..LAYOUTS.len()).map(|number| html! { <LiveLayout {number} /> }) }
            <figcaption><p>{ caption }</p></figcaption>
        </figure>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    number: usize,
}

#[component]
fn LiveLayout(props: &Props) -> Html {
    let (locale, layout) = (use_locale(), &LAYOUTS[props.number]);
    let closed = use_state_eq(Vec::<usize>::new);
    let (pipes, dry) = (layout.pipes(), layout.dry_nodes(&closed));
    let toggle = {
        let closed = closed.clone();
        Callback::from(move |pipe: usize| {
            let mut now: Vec<usize> = closed.iter().copied().filter(|&other| other != pipe).collect();
            now.extend((!closed.contains(&pipe)).then_some(pipe));
            closed.set(now);
        })
    };
    let valves = pipes.iter().enumerate().map(|(number, pipe)| {
        let ((x1, y1), (x2, y2)) = (position(pipe.ends.0), position(pipe.ends.1));
        let share = |sum: usize, whole: usize| 50.0 * sum as f64 / whole as f64;
        let label = locale.text(&msg!("handbook-close-pipe", from = name(pipe.ends.0), to = name(pipe.ends.1)));
        let is_closed = closed.contains(&number);
        html! {
            <button class="valve" aria-label={label} aria-pressed={is_closed.to_string()} tabindex={if number == 0 { "0" } else { "-1" }}
                style={format!("left:{:.2}%;top:{:.2}%", share(x1 + x2, SIZE.0), share(y1 + y2, SIZE.1))} onclick={toggle.reform(move |_| number)}>
                { if is_closed { Icon::CLOSE } else { VALVE }.html() }
            </button>
        }
    });
    let (tone, status) = match (closed.is_empty(), dry.len()) {
        (true, _) => ("hint", msg!("handbook-all-open")),
        (false, 0) => ("verdict tone-good", msg!("handbook-none-dry")),
        (false, dry) => ("verdict tone-bad", msg!("handbook-dry", dry = dry, all = layout.consumers())),
    };
    let (title, reopen) = (locale.text(&layout.name), closed.setter());
    html! {
        <div class="layout" data-layout={layout.key}>
            <div class="layout-head">
                <b>{ title.clone() }</b>
                <button class="button small" aria-disabled={closed.is_empty().to_string()} onclick={move |_| reopen.set(Vec::new())}>{ locale.text(&msg!("handbook-open-all")) }</button>
            </div>
            <div class="streets" dir="ltr" role="toolbar" aria-label={title} onkeydown={next_valve}>
                <div>{ drawing(layout, &closed, &dry) }</div>{ for valves }
            </div>
            <p class={tone} role="status">{ locale.text(&status) }</p>
            <p class="hint">{ locale.text(&msg!("handbook-layout-facts", pipes = pipes.len(), worst = layout.worst_repair())) }</p>
        </div>
    }
}

/// Tab stops once in each layout, and the arrows go from valve to valve.
fn next_valve(event: KeyboardEvent) {
    let neighbour = browser::closest(&event, ".valve").and_then(|valve| match event.key().as_str() {
        "ArrowRight" | "ArrowDown" => valve.next_element_sibling(),
        "ArrowLeft" | "ArrowUp" => valve.previous_element_sibling(),
        _ => None,
    });
    if let Some(neighbour) = neighbour.and_then(|element| element.dyn_into::<web_sys::HtmlElement>().ok()) {
        event.prevent_default();
        let _ = neighbour.focus();
    }
}
