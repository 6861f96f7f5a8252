//! `sabil.solveInp`: the heads and flows of an EPANET file at time zero.

use super::english;
use crate::files::inp::InpNetwork;
use crate::hydraulics::gradient::{self, Solution};
use crate::text::Message;
use js_sys::{Array, JsString, Object};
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
}

pub(super) fn call(input: JsValue) -> Result<JsValue, Message> {
    let network = super::inp_input::read(&input)?;
    let solution = gradient::solve(&network.model).map_err(|error| network.explain(&error))?;
    let warnings = Array::new();
    for warning in
        network.warnings.iter().chain(&network.left_out_of_time_zero()).chain(&network.remarks(&solution))
    {
        warnings.push(&english(warning).into());
    }
    let result: Record = Object::new().unchecked_into();
    result.set(&"nodes".into(), &nodes(&network, &solution));
    result.set(&"links".into(), &links(&network, &solution));
    result.set(&"warnings".into(), &warnings);
    Ok(result.into())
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
