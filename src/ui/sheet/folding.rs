//! Folds each row of a table onto two or more lines where a phone would cut it at the side, or where
//! it has so many columns that a laptop would.
//!
//! This measures the columns, `drawing::folding` arranges them, and the style sheet does the rest.

use crate::drawing::folding::{self, Folding, Names};
use crate::slides::NARROW_SCREEN;
use crate::ui::browser;
use gloo::events::EventListener;
use gloo::utils::window;
use std::cell::Cell;
use web_sys::Element;
use yew::prelude::*;

/// A table with more is measured on every screen.
const MANY_COLUMNS: usize = 12;

fn fold(frame: &Element) -> Option<()> {
    frame.remove_attribute("data-folded").ok()?;
    // A media query, since asking for the width would lay the page out once for each table.
    let is_narrow = !browser::matches_media(&format!("(min-width: {NARROW_SCREEN}px)"));
    let headings = browser::all_within(frame, "thead th");
    if (!is_narrow && headings.len() <= MANY_COLUMNS) || frame.scroll_width() <= frame.client_width() + 1 {
        return None;
    }
    frame.set_attribute("data-measuring", "").ok()?;
    let widths: Vec<f64> =
        headings.iter().map(|heading| heading.get_bounding_client_rect().width()).collect();
    frame.set_attribute("data-measuring", "words").ok()?;
    let longest_word = headings.first()?.get_bounding_client_rect().width().ceil();
    frame.remove_attribute("data-measuring").ok()?;
    let names = Names { unwrapped: widths[0].ceil(), longest_word };
    let ends_in_words = !headings.last()?.class_list().contains("numeric");
    let Folding { name_width, tracks, lines, last_span } =
        folding::fold(frame.client_width().into(), names, &widths[1..], ends_in_words)?;
    let tracks: String = tracks.iter().map(|width| format!(" minmax(0,{width:.1}fr)")).collect();
    let style = format!("--tracks:{name_width:.1}px{tracks};--lines:{lines};--last-span:{last_span}");
    frame.set_attribute("style", &style).ok()?;
    frame.set_attribute("data-folded", "").ok()
}

/// Folds again when `shape` changes, or the window's width. `None` leaves the table to scroll.
#[hook]
pub(super) fn use_folding<T: PartialEq + 'static>(frame: &NodeRef, shape: Option<T>) {
    use_effect_with((frame.clone(), shape), |(frame, shape)| {
        let listener = frame.cast::<Element>().and_then(|frame| {
            if shape.is_none() {
                return frame.remove_attribute("data-folded").ok().and(None);
            }
            fold(&frame);
            // A keyboard that opens changes only the height.
            let folded_for = Cell::new(0.0);
            Some(EventListener::new(&window(), "resize", move |_| {
                if folded_for.replace(browser::window_width()) != folded_for.get() {
                    fold(&frame);
                }
            }))
        });
        || drop(listener)
    });
}
