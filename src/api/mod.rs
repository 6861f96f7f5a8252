//! `window.sabil`. Its functions, their arguments and their results are a promise.

mod calculations;
mod solve_inp;

use crate::text::{Language, Locale, Message};
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

type Function = fn(JsValue) -> Result<JsValue, Message>;

const FUNCTIONS: &[(&str, Function)] = &[
    ("hardyCross", calculations::hardy_cross),
    ("balancingVolume", calculations::balancing_volume),
    ("solveInp", solve_inp::call),
];

pub(crate) fn install() {
    let sabil = Object::new();
    for &(name, function) in FUNCTIONS {
        let closure = Closure::<dyn Fn(JsValue) -> Result<JsValue, JsError>>::new(move |input| {
            function(input).map_err(|cause| JsError::new(&english(&cause)))
        });
        let _ = Reflect::set(&sabil, &name.into(), &closure.into_js_value());
    }
    let _ = Reflect::set(&js_sys::global(), &"sabil".into(), &sabil);
}

/// Scripts get the same words whatever the page's language.
fn english(message: &Message) -> String {
    Locale::from(Language::English).text(message)
}
