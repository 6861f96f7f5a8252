//! On a phone the keyboard hides most of the page, so the numbers that a blank comes from are shown just above its row,
//! with the value of what is typed and the keys that a number pad lacks.

use super::calculator;
use crate::quiz::progress::Attempt;
use crate::quiz::{Answer, Exercise};
use crate::ui::browser;
use crate::ui::hooks::use_locale;
use crate::ui::sheet::{symbol_beside, unit};
use crate::worksheet::CellId;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// A longer list is a whole column, which is quicker to read in its table.
const MOST_NUMBERS: usize = 12;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub exercise: Rc<Exercise>,
    pub attempt: Attempt,
    /// The blank that has the focus.
    pub blank: usize,
}

fn place_above_row(strip: &Element) -> Option<()> {
    let field = document().active_element()?;
    let row = field.closest("tr, li").ok()??;
    let frame = strip.closest(".answers").ok()??.get_bounding_client_rect();
    let (top, right) = (row.get_bounding_client_rect().top(), field.get_bounding_client_rect().right());
    let style =
        format!("top:{:.0}px;--from-right:{:.0}px", top - frame.top(), (frame.right() - right).max(0.0));
    strip.set_attribute("style", &style).ok()?;
    // On a wide screen it holds only a calculation's value, and nothing needs to move.
    [strip, &row].into_iter().filter(|_| strip.client_height() > 0).for_each(browser::scroll_to);
    Some(())
}

#[component]
pub(super) fn AtHand(Props { exercise, attempt, blank }: &Props) -> Html {
    let (locale, node) = (use_locale(), use_node_ref());
    use_effect_with((node.clone(), *blank), |(node, _)| {
        let listener = node.cast::<Element>().map(|strip| {
            place_above_row(&strip);
            EventListener::new(&window(), "resize", move |_| place_above_row(&strip).unwrap_or_default())
        });
        || drop(listener)
    });
    let (sheet, own) = (&exercise.sheet, &exercise.sheet[exercise.blanks[*blank].cell]);
    let number = |&id: &CellId| {
        let cell = &sheet[id];
        let text = match exercise.blank_at(id).map(|blank| &exercise.blanks[blank]) {
            Some(blank) if !attempt.text(&blank.key).trim().is_empty() => {
                let typed = attempt.text(&blank.key);
                Answer::worked_out(cell, typed, locale)
                    .and_then(Result::ok)
                    .map_or(typed.to_owned(), |it| locale.arg(&it))
            }
            Some(blank) if !blank.is_optional => "?".to_owned(),
            _ => cell.shown(locale),
        };
        html! {
            <span class="amount" dir="ltr">
                { symbol_beside(cell, Some(own), locale) }{ "=" }<b>{ text }</b>{ unit(cell.quantity, locale) }
            </span>
        }
    };
    let numbers = Some(exercise.numbers_for(*blank))
        .filter(|numbers| numbers.len() <= MOST_NUMBERS)
        .unwrap_or_default();
    html! {
        <div ref={node} class="at-hand">
            // A screen reader has the same numbers in the table.
            <div class="numbers" aria-hidden="true"><p>{ locale.text(&own.label()) }</p>{ for numbers.iter().map(number) }</div>
            { calculator::display(own, attempt.text(&exercise.blanks[*blank].key), locale) }
            { calculator::keys(locale) }
        </div>
    }
}
