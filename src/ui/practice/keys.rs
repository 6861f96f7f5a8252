//! Moves between blanks as a spreadsheet does.

use crate::ui::browser;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, KeyboardEvent};

pub(super) fn select(field: &Element) {
    field.dyn_ref::<HtmlElement>().into_iter().for_each(|field| drop(field.focus()));
    field.dyn_ref::<HtmlInputElement>().into_iter().for_each(HtmlInputElement::select);
}

/// A field's row and column in its table.
fn position(field: &Element) -> Option<(i32, i32)> {
    let index = |tag: &str, name: &str| {
        let part = field.closest(tag).ok()??;
        Some(js_sys::Reflect::get(&part, &name.into()).ok()?.as_f64()? as i32)
    };
    index("tr", "rowIndex").zip(index("td", "cellIndex"))
}

/// Sideways within the row, or down the column and on to the top of the next.
fn in_table(field: &Element, is_sideways: bool, step: i32) -> Option<Element> {
    let (row, column) = position(field)?;
    let mut nearest: Option<(i32, Element)> = None;
    for other in browser::all_within(&field.closest("table").ok()??, "input") {
        let (other_row, other_column) = position(&other)?;
        let distance = step * ((other_column - column) * 100_000 + other_row - row);
        if distance > 0
            && (!is_sideways || other_row == row)
            && nearest.as_ref().is_none_or(|near| distance < near.0)
        {
            nearest = Some((distance, other));
        }
    }
    nearest.map(|(_, other)| other)
}

/// The next blank outside the field's table, or else the button that marks them.
fn beyond(field: &Element, step: i32) -> Option<Element> {
    let table = field.closest("table").ok()?;
    let mut stops = browser::all_within(&field.closest(".answers").ok()??, "input[type=text], .check");
    if step < 0 {
        stops.reverse();
    }
    let is_outside = |other: &Element| table.as_ref().is_none_or(|table| !table.contains(Some(other)));
    stops.into_iter().skip_while(|other| other != field).skip(1).find(is_outside)
}

pub(super) fn move_by(event: &KeyboardEvent, is_right_to_left: bool) -> Option<()> {
    let field: HtmlInputElement = browser::closest(event, "input[type=text]")?.dyn_into().ok()?;
    let length = field.value().encode_utf16().count() as u32;
    let (start, end) = (field.selection_start().ok()??, field.selection_end().ok()??);
    let rightwards = if is_right_to_left { -1 } else { 1 };
    let next = |step| in_table(&field, false, step).or_else(|| beyond(&field, step));
    let target = match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => None,
        "Enter" => next(if event.shift_key() { -1 } else { 1 }),
        _ if event.shift_key() => None,
        "ArrowDown" => next(1),
        "ArrowUp" => next(-1),
        // Within a number, the arrows move the caret.
        "ArrowRight" if end == length => in_table(&field, true, rightwards),
        "ArrowLeft" if start == 0 => in_table(&field, true, -rightwards),
        _ => None,
    }?;
    event.prevent_default();
    select(&target);
    Some(())
}
