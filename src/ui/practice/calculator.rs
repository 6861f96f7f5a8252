//! What makes a blank a calculator: the value of what is typed, and the keys that a number pad lacks.

use crate::quiz::Answer;
use crate::text::Locale;
use crate::ui::{browser, sheet::unit};
use crate::worksheet::Cell;
use wasm_bindgen::JsCast;
use web_sys::{EventInit, HtmlInputElement};
use yew::prelude::*;

/// The value of a calculation, or why it has none yet. It is empty for a plain number.
pub(crate) fn display(cell: &Cell, text: &str, locale: Locale) -> Html {
    let told = Answer::worked_out(cell, text, locale).map(|worked| match worked {
        Ok(value) => html! { <span class="amount" dir="ltr"><span class="typed">{ text.trim().trim_matches('=') }</span>{ "=" }<b>{ locale.arg(&value) }</b>{ unit(cell.quantity, locale) }</span> },
        Err(cause) => locale.text(&cause).into(),
    });
    html! { <output class="display">{ for told }</output> }
}

/// Puts a sign at the cursor of the field in hand, as if it were typed.
fn type_in(sign: &str) -> Option<()> {
    let field: HtmlInputElement = gloo::utils::document().active_element()?.dyn_into().ok()?;
    // A field that was just reached has all its text selected, and a sign goes on from that text.
    let end = field.selection_end().ok()??;
    field.set_range_text_with_start_and_end(sign, end, end).ok()?;
    field.set_selection_range(end + 1, end + 1).ok()?;
    let bubbling = EventInit::new();
    bubbling.set_bubbles(true);
    field.dispatch_event(&Event::new_with_event_init_dict("input", &bubbling).ok()?).ok().map(drop)
}

pub(crate) fn keys(locale: Locale) -> Html {
    let keys = [
        ("+", msg!("key-plus")),
        ("−", msg!("key-minus")),
        ("×", msg!("key-times")),
        ("÷", msg!("key-divide")),
        ("^", msg!("key-power")),
        ("√", msg!("key-root")),
        ("(", msg!("key-open")),
        (")", msg!("key-close")),
        ("π", msg!("key-pi")),
    ];
    let onclick = |event: MouseEvent| {
        browser::closest(&event, "button").and_then(|key| type_in(&key.text_content()?));
    };
    html! {
        // They leave the focus, and so a phone's keyboard, where they are.
        <span class="operators" dir="ltr" {onclick} onmousedown={|event: MouseEvent| event.prevent_default()}>
            for (sign, name) in keys { <button type="button" tabindex="-1" aria-label={locale.text(&name)}>{ sign }</button> }
        </span>
    }
}
