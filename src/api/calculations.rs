//! `sabil.hardyCross` and `sabil.balancingVolume`.

use crate::design::{Outcome, storage::Day};
use crate::hydraulics::hardy_cross::script::Problem;
use crate::text::Message;
use js_sys::{Array, Object, Reflect};
use serde::{Deserialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

/// Goes through JSON first, so that a getter that throws or a cycle is an error like any other.
fn argument<T: DeserializeOwned>(input: &JsValue, shape: Message) -> Outcome<T> {
    let unreadable = |cause: String| {
        msg!("script-unreadable", cause = cause.trim_start_matches("Error: "), shape = shape.clone())
    };
    let plain = js_sys::JSON::stringify(input)
        .and_then(|text| js_sys::JSON::parse(&text.as_string().unwrap_or("null".into())));
    serde_wasm_bindgen::from_value(plain.map_err(|_| unreadable("JSON".into()))?)
        .map_err(|error| unreadable(error.to_string()))
}

/// Names what is not a number, which JSON would turn into null and serde would leave unnamed.
fn check_numbers(input: &JsValue) -> Outcome<()> {
    let field = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).unwrap_or_default();
    for (name, refusal) in [("exponent", msg!("script-exponent")), ("tolerance", msg!("script-tolerance"))] {
        if field(input, name).as_f64().is_some_and(|value| !value.is_finite()) {
            return Err(refusal);
        }
    }
    let pipes = field(input, "pipes");
    for pipe in Array::is_array(&pipes).then(|| Array::from(&pipes)).into_iter().flatten() {
        let Some(id) = field(&pipe, "id").as_string() else { continue };
        let is_number = |name| field(&pipe, name).as_f64().is_some_and(f64::is_finite);
        if !is_number("k") {
            return Err(msg!("script-k", pipe = id));
        }
        if !is_number("flow") {
            return Err(msg!("script-flow", pipe = id));
        }
    }
    Ok(())
}

fn object<'a>(entries: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let pairs: Array = entries.into_iter().map(|(key, value)| Array::of2(&key.into(), &value)).collect();
    Object::from_entries(&pairs).unwrap_or_default().into()
}

pub(super) fn hardy_cross(input: JsValue) -> Outcome<JsValue> {
    check_numbers(&input)?;
    let problem: Problem = argument(&input, msg!("script-hardy-cross-shape"))?;
    let answer = problem.solve()?;
    let flows =
        object(problem.pipes.iter().zip(answer.flows).map(|(pipe, flow)| (pipe.id.as_str(), flow.into())));
    Ok(object([
        ("converged", answer.converged.into()),
        ("passes", serde_wasm_bindgen::to_value(&answer.passes).unwrap_or_default()),
        ("flows", flows),
    ]))
}

#[derive(Deserialize)]
struct Schedule {
    /// JSON turns NaN into null.
    demand: Vec<Option<f64>>,
    pumping: Vec<Vec<f64>>,
}

pub(super) fn balancing_volume(input: JsValue) -> Outcome<JsValue> {
    let schedule: Schedule = argument(&input, msg!("script-volume-shape"))?;
    let used: Vec<f64> = schedule.demand.iter().map(|used| used.unwrap_or(f64::NAN)).collect();
    let period = |hours: &Vec<f64>| {
        if let [from, to] = hours[..] { Ok((from, to)) } else { Err(msg!("script-period")) }
    };
    let periods = schedule.pumping.iter().map(period).collect::<Outcome<Vec<_>>>()?;
    Ok(Day::new(&used, &periods)?.balancing_volume().into())
}
