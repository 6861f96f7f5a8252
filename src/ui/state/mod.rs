//! What outlives a page: the settings, the open project and unfinished entries. Event handlers
//! change it directly and call `changed`, and the app passes it down again as contexts.

pub(crate) mod assignments;
pub(crate) mod bookmarks;
pub(crate) mod drafts;
pub(crate) mod settings;
pub(crate) mod storage;
pub(crate) mod workspace;

use std::cell::RefCell;
use yew::functional::UseForceUpdateHandle;

thread_local! {
    static REDRAW: RefCell<Option<UseForceUpdateHandle>> = const { RefCell::new(None) };
}

pub(super) fn on_change(redraw: UseForceUpdateHandle) {
    REDRAW.set(Some(redraw));
}

pub(crate) fn changed() {
    if let Some(redraw) = REDRAW.with_borrow(Clone::clone) {
        redraw.force_update();
    }
}
