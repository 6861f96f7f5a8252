//! `window.sabil`. Its functions, their arguments and their results are a promise.

mod calculations;
mod inp_input;
mod simulate_inp;
mod solve_inp;

use crate::text::{Language, Locale, Message};
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

/// Takes an input and its options.
type Function = fn(JsValue, JsValue) -> Result<JsValue, Message>;

const FUNCTIONS: &[(&str, Function)] = &[
    ("hardyCross", |input, _| calculations::hardy_cross(input)),
    ("balancingVolume", |input, _| calculations::balancing_volume(input)),
    ("solveInp", |input, _| solve_inp::call(input)),
    ("simulateInp", simulate_inp::call),
];

pub(crate) fn install() {
    let sabil = Object::new();
    for &(name, function) in FUNCTIONS {
        let closure =
            Closure::<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsError>>::new(move |input, options| {
                function(input, options).map_err(|cause| JsError::new(&english(&cause)))
            });
        let _ = Reflect::set(&sabil, &name.into(), &closure.into_js_value());
    }
    let _ = Reflect::set(&js_sys::global(), &"sabil".into(), &sabil);
}

/// Scripts get the same words whatever the page's language.
fn english(message: &Message) -> String {
    Locale::from(Language::English).text(message)
}
