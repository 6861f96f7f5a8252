//! Undo and redo for the project being edited. They outlast a visit to its lesson.

use crate::design::{Design, Outcome, project::Project};
use crate::ui::state::workspace;
use std::cell::RefCell;
use std::rc::Rc;

const MOST_STEPS: usize = 200;
/// Each step is a whole copy, so a large network keeps fewer.
const MOST_PIPES_KEPT: usize = 400_000;

#[derive(Default)]
struct History {
    id: Rc<str>,
    designs: Vec<Rc<Design>>,
    place: usize,
}

thread_local! {
    static HISTORY: RefCell<History> = RefCell::default();
}

/// Whatever changed the project since the last look, here or on another page, becomes one step.
fn up_to_date<T>(act: impl FnOnce(&mut History) -> T) -> T {
    HISTORY.with_borrow_mut(|history| {
        history.catch_up();
        act(history)
    })
}

impl History {
    fn catch_up(&mut self) {
        let Some(open) = workspace::current() else { return };
        if self.id != open.id {
            *self = Self { id: open.id, ..Self::default() };
        }
        if self.designs.get(self.place) != Some(&open.design) {
            let pipes = open.design.network().map_or(0, |network| network.pipes.len());
            let most = (MOST_PIPES_KEPT / pipes.max(1)).clamp(1, MOST_STEPS);
            self.designs.truncate(self.place + 1);
            self.designs.drain(..self.designs.len().saturating_sub(most));
            self.place = self.designs.len();
            self.designs.push(open.design);
        }
    }

    fn place_after(&self, steps: isize) -> Option<usize> {
        self.place.checked_add_signed(steps).filter(|&place| place < self.designs.len())
    }
}

/// A deleted project's id may be used again.
pub(super) fn forget() {
    HISTORY.take();
}

/// Changes the open project, or says why not and leaves it as it was.
pub(super) fn edit(change: &mut dyn FnMut(&mut Project) -> Outcome<()>) -> Outcome<()> {
    let Some(open) = workspace::current() else { return Ok(()) };
    let mut project = open.design.project.clone();
    change(&mut project)?;
    if project != open.design.project {
        up_to_date(History::catch_up);
        workspace::set_design(Rc::new(Design::new(project)?));
    }
    Ok(())
}

/// For a change that gives the project's check nothing to refuse.
pub(super) fn reshape(change: &mut dyn FnMut(&mut Project)) {
    let _ = edit(&mut |project| {
        change(project);
        Ok(())
    });
}

/// −1 is undo, and 1 is redo.
pub(super) fn can_step(steps: isize) -> bool {
    up_to_date(|history| history.place_after(steps).is_some())
}

pub(super) fn step(steps: isize) {
    let design = up_to_date(|history| {
        history.place = history.place_after(steps)?;
        Some(history.designs[history.place].clone())
    });
    design.into_iter().for_each(workspace::set_design);
}
