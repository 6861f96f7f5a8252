//! Small services of the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement, HtmlInputElement, KeyboardEvent};

#[wasm_bindgen(raw_module = "sabil-shell")]
extern "C" {
    /// Of Sabil's licence and the notices of all that it holds, as a text.
    #[wasm_bindgen(js_name = licencesAddress)]
    pub(crate) fn licences_address() -> String;

    /// The text of a `sabil.html` that opens at this address.
    #[wasm_bindgen(catch, js_name = copyOpeningAt)]
    pub(crate) async fn copy_opening_at(address: &str) -> Result<JsValue, JsValue>;
}

pub(crate) fn download(file_name: &str, media_type: &str, bytes: &[u8]) {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&address);
        link.set_download(file_name);
        link.click();
    }
    // The address must outlive the start of the download.
    gloo::timers::callback::Timeout::new(60_000, move || drop(address)).forget();
}

/// Opens the browser's file chooser. Its answer comes for as long as the listener is kept.
pub(crate) fn choose_file(on_file: yew::Callback<web_sys::File>) -> Option<EventListener> {
    let input: HtmlInputElement = document().create_element("input").ok()?.unchecked_into();
    input.set_type("file");
    let chooser = input.clone();
    let listener = EventListener::once(&input, "change", move |_| {
        chooser.files().and_then(|files| files.get(0)).into_iter().for_each(|file| on_file.emit(file))
    });
    input.click();
    Some(listener)
}

pub(crate) fn download_project(id: &str, text: &str) {
    download(&format!("{id}.sabil.json"), "application/json", text.as_bytes());
}

/// Any address that others could not open. Android gives a file one that starts with `content:`.
pub(crate) fn runs_from_file() -> bool {
    !window().location().protocol().is_ok_and(|protocol| protocol == "https:" || protocol == "http:")
}

/// The event's target, or its nearest ancestor, that matches a selector.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok().flatten()
}

pub(crate) fn all_within(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)?.dyn_into().ok()).collect()
}

pub(crate) fn focus(selector: &str) {
    if let Some(element) = document()
        .query_selector(selector)
        .ok()
        .flatten()
        .and_then(|element| element.dyn_into::<HtmlElement>().ok())
    {
        let _ = element.focus();
    }
}

/// The text of the input, list or text area that fired an event.
pub(crate) fn value_of(event: &Event) -> String {
    event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok()?.as_string())
        .unwrap_or_default()
}

pub(crate) fn listen_to_keys(act: impl Fn(&KeyboardEvent) + 'static) -> EventListener {
    EventListener::new_with_options(
        &window(),
        "keydown",
        EventListenerOptions::enable_prevent_default(),
        move |event| event.dyn_ref().into_iter().for_each(&act),
    )
}

pub(crate) fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// In pixels.
pub(crate) fn window_width() -> f64 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or_default()
}

/// Scrolls no farther than it takes.
pub(crate) fn scroll_to(element: &Element) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

pub(crate) fn bring_into_view(selector: &str) {
    document().query_selector(selector).ok().flatten().iter().for_each(scroll_to);
}
