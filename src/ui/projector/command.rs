//! What the keys and the buttons do. Letters go by their place on the keyboard, whatever its layout.

use super::position::{PRESENT, Position};
use super::screen;
use crate::slides::{Deck, Mark, Pace, Step};
use crate::ui::{browser, route::Route};
use web_sys::KeyboardEvent;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Overlay {
    Blank,
    Keys,
    Inputs,
    Labs,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    On,
    Back,
    /// A whole slide on or back.
    Skip(bool),
    Start,
    End,
    By(Step),
    Ask,
    Toggle(Overlay),
    FillScreen,
    Leave,
}

const FIELDS: &str = "input, select, textarea";

fn is_shortcut(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

pub(super) fn starts(event: &KeyboardEvent) -> bool {
    event.code() == "KeyP" && !is_shortcut(event) && browser::closest(event, FIELDS).is_none()
}

impl Command {
    pub fn of(event: &KeyboardEvent) -> Option<Self> {
        let key = event.key();
        // A Latin layout such as AZERTY moves letters about, and there the letter itself is meant.
        let is_latin = key.len() == 1 && key.starts_with(|letter: char| letter.is_ascii_alphabetic());
        let code = if is_latin { format!("Key{}", key.to_ascii_uppercase()) } else { event.code() };
        let is_on_a_slider = browser::closest(event, "[type=range]").is_some();
        Some(match (key.as_str(), code.as_str()) {
            _ if is_shortcut(event) => return None,
            ("Escape", _) => Self::Leave,
            ("PageDown" | "PageUp", _) if event.shift_key() => Self::Skip(key == "PageDown"),
            ("PageDown", _) => Self::On,
            ("PageUp", _) => Self::Back,
            (_, "KeyT") if is_on_a_slider => Self::Toggle(Overlay::Labs),
            (_, "KeyI") if is_on_a_slider => Self::Toggle(Overlay::Inputs),
            _ if browser::closest(event, FIELDS).is_some() => return None,
            (" " | "Enter", _) if browser::closest(event, "button, summary").is_some() => return None,
            ("ArrowRight" | "ArrowDown", _) if event.shift_key() => Self::Skip(true),
            ("ArrowLeft" | "ArrowUp", _) if event.shift_key() => Self::Skip(false),
            ("ArrowRight" | "ArrowDown" | " " | "Enter", _) => Self::On,
            ("ArrowLeft" | "ArrowUp" | "Backspace", _) => Self::Back,
            ("Home", _) => Self::Start,
            ("End", _) => Self::End,
            ("?" | "؟", _) | (_, "Slash") => Self::Toggle(Overlay::Keys),
            // A clicker's blanking button sends B or a full stop.
            (".", _) | (_, "KeyB" | "Period") => Self::Toggle(Overlay::Blank),
            (_, "KeyI") => Self::Toggle(Overlay::Inputs),
            (_, "KeyT") => Self::Toggle(Overlay::Labs),
            (_, "KeyA") => Self::Ask,
            (_, "KeyF") => Self::FillScreen,
            (_, "Digit1" | "Numpad1") => Self::By(Step::Cell),
            (_, "Digit2" | "Numpad2") => Self::By(Step::Column),
            (_, "Digit3" | "Numpad3") => Self::By(Step::Table),
            _ => return None,
        })
    }

    /// Gives what covers the slide afterwards.
    pub fn run(self, deck: &Deck, overlay: Option<Overlay>) -> Option<Overlay> {
        let position = Position::read(&Route::current().view, deck);
        let (slide, pace) = (&deck.slides[position.slide], position.pace);
        let go = |mark: Option<Mark>| {
            mark.map_or_else(
                || position.turn(deck, self == Self::On),
                |mark| Position { mark, ..position }.go(),
            )
        };
        let next = match (self, overlay) {
            (Self::Toggle(wanted), _) => Some(wanted).filter(|_| overlay != Some(wanted)),
            (Self::Leave, Some(_)) | (_, Some(Overlay::Blank | Overlay::Keys | Overlay::Labs)) => None,
            _ => {
                match self {
                    Self::On => go(deck.after(slide, position.mark, pace)),
                    Self::Back => go(deck.before(slide, position.mark, pace)),
                    Self::Skip(is_onward) => position.turn(deck, is_onward),
                    Self::Start => go(Some(Mark::default())),
                    Self::End => go(Some(Mark::at(slide.reveals.len()))),
                    Self::By(step) => Position { pace: Pace { step, ..pace }, ..position }.go(),
                    Self::Ask => Position { pace: Pace { asks: !pace.asks, ..pace }, ..position }.go(),
                    Self::FillScreen => screen::fill(),
                    Self::Leave => Route::current().with(PRESENT, "").replace(),
                    Self::Toggle(_) => {}
                }
                overlay
            }
        };
        if next != overlay {
            browser::focus(".projector");
        }
        next
    }
}
