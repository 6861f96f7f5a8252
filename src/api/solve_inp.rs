//! `sabil.solveInp`: the heads and flows of an EPANET file at time zero.

use super::english;
use crate::files::inp::{self, InpNetwork, Reader};
use crate::hydraulics::gradient::{self, Solution};
use crate::text::Message;
use js_sys::{Array, ArrayBuffer, JsString, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

// Direct setters, since on a large network serde's would take longer than the solution.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = Object)]
    type Record;

    #[wasm_bindgen(method, setter)]
    fn set_head(this: &Record, value: f64);
    #[wasm_bindgen(method, setter)]
    fn set_pressure(this: &Record, value: f64);
    #[wasm_bindgen(method, setter)]
    fn set_flow(this: &Record, value: f64);
    #[wasm_bindgen(method, setter)]
    fn set_velocity(this: &Record, value: f64);
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Record, key: &JsValue, value: &JsValue);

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

pub(super) fn call(input: JsValue) -> Result<JsValue, Message> {
    let network = Reader::new(&inp::decode(&bytes(&input)?)?).without_map().finish()?;
    let solution = gradient::solve(&network.model).map_err(|error| network.explain(&error))?;
    let warnings = Array::new();
    for warning in network.warnings.iter().chain(&network.remarks(&solution)) {
        warnings.push(&english(warning).into());
    }
    let result: Record = Object::new().unchecked_into();
    result.set(&"nodes".into(), &nodes(&network, &solution));
    result.set(&"links".into(), &links(&network, &solution));
    result.set(&"warnings".into(), &warnings);
    Ok(result.into())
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

fn nodes(network: &InpNetwork, solution: &Solution) -> Object {
    by_id(&network.node_ids, &|node, record| match solution.heads_m[node] {
        Some(head) => {
            record.set_head(head);
            record.set_pressure(head - network.model.nodes[node].level_m);
        }
        None => {
            record.set(&"head".into(), &JsValue::NULL);
            record.set(&"pressure".into(), &JsValue::NULL);
        }
    })
}

fn links(network: &InpNetwork, solution: &Solution) -> Object {
    by_id(&network.link_ids, &|link, record| {
        let flow = solution.flows_lps[link];
        record.set_flow(flow);
        record.set_velocity(network.model.links[link].velocity_m_s(flow));
    })
}

fn by_id(ids: &[String], fill: &dyn Fn(usize, &Record)) -> Object {
    // Until it has a prototype, even `__proto__` is a key like any other.
    let table: Record = Object::create(JsValue::NULL.unchecked_ref::<Object>()).unchecked_into();
    // One string crosses into JavaScript much faster than thousands, and no id holds a line end.
    let keys = JsString::from(format!("\n{}", ids.join("\n"))).split("\n");
    for index in 0..ids.len() {
        let record = Object::new().unchecked_into();
        fill(index, &record);
        table.set(&keys.get(index as u32 + 1), &record);
    }
    Object::set_prototype_of(&table, &Object::get_prototype_of(&Object::new()))
}
