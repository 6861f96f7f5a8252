//! Takes an EPANET file from a script, as text or as bytes.

use crate::files::inp::{self, InpNetwork, Reader};
use crate::text::Message;
use js_sys::{Array, ArrayBuffer, JsString, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    // Several times faster on a long text than wasm-bindgen's loop over its characters.
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Encoded;

    type Encoded;

    #[wasm_bindgen(method, getter)]
    fn read(this: &Encoded) -> u32;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

pub(super) fn read(input: &JsValue) -> Result<InpNetwork, Message> {
    Reader::new(&inp::decode(&bytes(input)?)?).without_map().finish()
}

/// Sizes are checked first, so that a huge input is never copied.
fn bytes(input: &JsValue) -> Result<Vec<u8>, Message> {
    if let Some(text) = input.dyn_ref::<JsString>() {
        inp::check_size(text.length() as usize)?;
        return Ok(utf8(text));
    }
    let property = |name: &str| Reflect::get(input, &name.into()).unwrap_or_default();
    let size = property("byteLength").as_f64().unwrap_or_default();
    inp::check_size(size as usize)?;
    if ArrayBuffer::is_view(input) || input.is_instance_of::<ArrayBuffer>() {
        let buffer = if ArrayBuffer::is_view(input) { property("buffer") } else { input.clone() };
        let offset = property("byteOffset").as_f64().unwrap_or_default();
        let view = || Uint8Array::new_with_byte_offset_and_length(&buffer, offset as u32, size as u32);
        // A detached buffer has no bytes, and throws when it is viewed.
        return Ok(if size == 0.0 { Vec::new() } else { view().to_vec() });
    }
    if let Some(list) = input.dyn_ref::<Array>() {
        inp::check_size(list.length() as usize)?;
        let byte = |item: JsValue| item.as_f64().filter(|&it| it == f64::from(it as u8)).map(|it| it as u8);
        return list.iter().map(byte).collect::<Option<_>>().ok_or_else(|| msg!("inp-wrong-argument"));
    }
    Err(msg!("inp-wrong-argument"))
}

fn utf8(text: &JsString) -> Vec<u8> {
    let mut bytes = vec![0; text.length() as usize];
    let start = TextEncoder::new().encode_into(text, &mut bytes);
    // There was room for all of it only if it is ASCII.
    bytes.truncate(start.written());
    bytes.extend_from_slice(String::from(text.slice(start.read(), text.length())).as_bytes());
    bytes
}
