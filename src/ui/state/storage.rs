//! The browser's `localStorage`, which may be missing or full.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "sabil-shell")]
extern "C" {
    /// Asks the browser not to clear the storage by itself. Called once there is work to lose.
    #[wasm_bindgen(js_name = askToKeepStorage)]
    pub(crate) fn ask_to_keep();

    /// Whether this is Safari, or any browser on an iPhone or iPad, and Sabil is not installed.
    #[wasm_bindgen(js_name = mayBeErasedInAWeek)]
    pub(crate) fn may_be_erased_in_a_week() -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    Unavailable,
    Full,
}

fn local() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

pub(crate) fn read(key: &str) -> Option<String> {
    local()?.get_item(key).ok().flatten()
}

pub(crate) fn write(key: &str, text: &str) -> Result<(), Refusal> {
    local().ok_or(Refusal::Unavailable)?.set_item(key, text).map_err(|_| Refusal::Full)
}

pub(crate) fn remove(key: &str) {
    if let Some(storage) = local() {
        let _ = storage.remove_item(key);
    }
}

/// What follows the prefix in each key that has it.
pub(crate) fn names_under(prefix: &str) -> Vec<String> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|place| storage.key(place).ok().flatten());
    keys.filter_map(|key| key.strip_prefix(prefix).map(str::to_owned)).collect()
}
