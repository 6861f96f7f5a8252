//! Where the show has come to. It lives in the address, so it outlasts a reload or a changed input.

use crate::slides::{Deck, Mark, Pace, Step, pass_count};
use crate::ui::route::Route;
use crate::ui::state::workspace;
use crate::worksheet::View;

/// Is in the view while the show is on, and names the step.
pub(super) const PRESENT: &str = "present";
/// Stands for the last slide and its last cell, before the slides are cut.
const END: usize = 99_999;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Position {
    pub slide: usize,
    pub mark: Mark,
    pub pace: Pace,
}

/// The part of the view that the slides are cut from.
pub(super) fn without_position(view: View) -> View {
    [PRESENT, "slide", "shown", "ask"].into_iter().fold(view, |view, name| view.with(name, ""))
}

impl Position {
    pub fn read(view: &View, deck: &Deck) -> Self {
        let step =
            Step::ALL.into_iter().find(|step| view.get(PRESENT) == Some(step.slug())).unwrap_or_default();
        let pace = Pace { step, asks: view.get("ask").is_some() };
        // The lesson may have been left at one loop.
        if let Some(slide) = view.number("loop").and_then(|number| deck.slide_of_loop(number.checked_sub(1)?))
        {
            return Self { slide, mark: Mark::default(), pace };
        }
        let slide = view.number("slide").unwrap_or(1).clamp(1, deck.slides.len()) - 1;
        let mark =
            Mark { shown: view.number("shown").unwrap_or(0), is_asking: view.get("ask") == Some("now") };
        Self { slide, mark: mark.on(&deck.slides[slide]), pace }
    }

    pub fn write(self, route: Route) -> Route {
        let ask = if !self.pace.asks {
            ""
        } else if self.mark.is_asking {
            "now"
        } else {
            "on"
        };
        route
            .with(PRESENT, self.pace.step.slug())
            .with("loop", "")
            .with("slide", self.slide + 1)
            .with("shown", self.mark.shown)
            .with("ask", ask)
    }

    pub fn go(self) {
        self.write(Route::current()).replace();
    }

    /// To the start of the next slide, or the end of the one before: in this pass, the next, or the next stage.
    pub fn turn(self, deck: &Deck, is_onward: bool) {
        let Some(open) = workspace::current() else { return };
        let beside = |at: usize, count: usize| {
            if is_onward { Some(at + 1).filter(|&next| next < count) } else { at.checked_sub(1) }
        };
        let edge = if is_onward { 0 } else { END };
        let arrived = Self { slide: edge, mark: Mark::at(edge), ..self };
        let (route, stages) = (Route::current(), open.design.project.stages());
        let next_stage =
            stages.iter().position(|&stage| stage == deck.stage).and_then(|at| beside(at, stages.len()));
        if let Some(slide) = beside(self.slide, deck.slides.len()) {
            Self { slide, ..arrived }.go();
        } else if let Some(pass) = beside(deck.pass, deck.passes) {
            arrived.write(route.with("pass", pass + 1)).replace();
        } else if let Some(stage) = next_stage.map(|at| stages[at]) {
            let pass = Some(pass_count(&open.design, stage)).filter(|&last| last > 1 && !is_onward);
            let lesson = Route { language: route.language, ..Route::lesson(&open.id, Some(stage)) };
            arrived
                .write(lesson.with("pass", pass.map(|pass| pass.to_string()).unwrap_or_default()))
                .replace();
        }
    }
}
