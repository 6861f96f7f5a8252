//! `sabil.simulateInp`: the heads and flows of an EPANET file at every whole hour.

use super::english;
use crate::hydraulics::period;
use crate::text::Message;
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "sabil-shell")]
extern "C" {
    /// On a large network, a call for each node and link would take longer than the run.
    #[wasm_bindgen(js_name = hourlyResults)]
    fn hourly_results(
        times: &[f64],
        node_ids: &str,
        levels: &[f64],
        heads: &[f64],
        link_ids: &str,
        flows: &[f64],
        warnings: Vec<String>,
    ) -> JsValue;
}

pub(super) fn call(input: JsValue, options: JsValue) -> Result<JsValue, Message> {
    let duration_s = duration(&options)?;
    let network = super::inp_input::read(&input)?;
    let (hourly, remarks) = network.simulate(duration_s)?;
    let own_remarks = remarks.iter().filter(|remark| !network.warnings.contains(remark));
    Ok(hourly_results(
        &hourly.times_s.iter().map(|&time| time as f64).collect::<Vec<_>>(),
        &network.node_ids.join("\n"),
        &network.model.nodes.iter().map(|node| node.level_m).collect::<Vec<_>>(),
        &hourly.heads_m,
        &network.link_ids.join("\n"),
        &hourly.flows_lps,
        network.warnings.iter().chain(own_remarks).map(english).collect(),
    ))
}

fn duration(options: &JsValue) -> Result<Option<u64>, Message> {
    if options.is_undefined() || options.is_null() {
        return Ok(None);
    }
    let refusal = || msg!("inp-wrong-options");
    let names = Object::keys(Object::try_from(options).ok_or_else(refusal)?);
    if names.iter().any(|name| name != "hours") {
        return Err(refusal());
    }
    match Reflect::get(options, &"hours".into()).map_err(|_| refusal())? {
        hours if hours.is_undefined() || hours.is_null() => Ok(None),
        hours => {
            hours.as_f64().filter(|&it| it >= 0.0).map(|it| Some(period::in_seconds(it))).ok_or_else(refusal)
        }
    }
}
