//! The browser's full screen. Where it is refused or missing, the slides fill the window.

use gloo::utils::{document, document_element};
use wasm_bindgen::prelude::*;

fn ask(target: &JsValue, method: &str) {
    let method = js_sys::Reflect::get(target, &method.into())
        .ok()
        .and_then(|method| method.dyn_into::<js_sys::Function>().ok());
    if let Some(promise) =
        method.and_then(|method| method.call0(target).ok()?.dyn_into::<js_sys::Promise>().ok())
    {
        wasm_bindgen_futures::spawn_local(async {
            drop(wasm_bindgen_futures::JsFuture::from(promise).await)
        });
    }
}

pub(crate) fn fill() {
    ask(&document_element(), "requestFullscreen");
}

pub(crate) fn release() {
    ask(&document(), "exitFullscreen");
}
