//! `sabil.solveInp`.

use crate::text::Message;
use wasm_bindgen::JsValue;

pub(super) fn call(_input: JsValue) -> Result<JsValue, Message> {
    Err(Message::verbatim("solveInp is not built yet"))
}
