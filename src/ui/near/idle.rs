//! Drawing that can wait. It starts once the changes pause, and goes one part at a time, so that a
//! key or a tap never waits for more than one part.

use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use yew::Callback;

/// In milliseconds.
const PAUSE: u32 = 300;

#[derive(Default)]
struct Queue {
    turns: VecDeque<Weak<Callback<()>>>,
    timer: Option<Timeout>,
    /// Runs from a key press until the page has been drawn for it.
    keystroke: Option<Timeout>,
}

thread_local! {
    static QUEUE: RefCell<Queue> = RefCell::default();
}

/// Says that the change in hand was typed, so that another is likely to follow at once.
pub(crate) fn note_keystroke() {
    let end = || QUEUE.with_borrow_mut(|queue| queue.keystroke = None);
    QUEUE.with_borrow_mut(|queue| queue.keystroke = Some(Timeout::new(0, end)));
}

pub(super) fn is_keystroke() -> bool {
    QUEUE.with_borrow(|queue| queue.keystroke.is_some())
}

/// The turn is given up if the result is dropped before it comes.
pub(super) fn queue(draw: Callback<()>) -> Rc<Callback<()>> {
    let turn = Rc::new(draw);
    QUEUE.with_borrow_mut(|queue| {
        queue.turns.push_back(Rc::downgrade(&turn));
        queue.timer = Some(Timeout::new(PAUSE, next_turn));
    });
    turn
}

fn next_turn() {
    let turn = QUEUE.with_borrow_mut(|queue| {
        let turn = std::iter::from_fn(|| queue.turns.pop_front()).find_map(|turn| turn.upgrade())?;
        queue.timer = Some(Timeout::new(0, next_turn));
        Some(turn)
    });
    if let Some(draw) = turn {
        draw.emit(());
    }
}
