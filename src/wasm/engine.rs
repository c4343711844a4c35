//! The functions of `engine.js`.

use super::arguments::{self, Options, refusal};
use super::{JsResult, plain, typed};
use crate::app::scene::Scene;
use crate::{Estimate, Goal, Interval, Method, Trace};
use hasse_formats::Format;
use js_sys::Function;
use serde::Serialize;
use std::ops::ControlFlow;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const DEFAULT_SEED: u64 = 1;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Poset { elements: string[]; covers: [upper: string, lower: string][] }
/** `importance` is uniform, descendants (the default), spaces, shared, race, ideal, a formula of d, i, c and h, or weights such as "a=2, b=0.5". */
export interface Method { importance?: string; recursive?: boolean }
/** From the bottom, a sample deletes minimal elements and lists its order from the bottom up. The default is the top. */
export interface From { from?: "top" | "bottom" }
"#;

/// A poset, the format that it was read as, and what was dropped or guessed.
#[derive(Serialize, Tsify)]
pub(crate) struct Parsed {
    elements: Vec<String>,
    #[tsify(type = "[upper: string, lower: string][]")]
    covers: Vec<(String, String)>,
    format: &'static str,
    notes: Vec<String>,
    /// The other formats that fit the input and give another poset.
    alternatives: Vec<&'static str>,
}

/// Reads a poset. Without a `format`, the content tells it.
#[wasm_bindgen]
pub fn parse(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: JsValue,
    #[wasm_bindgen(
        unchecked_optional_param_type = "{ format?: string; encoding?: string; columns?: { name: string; sense: 'higher' | 'lower' | 'ignored' }[] }"
    )]
    options: JsValue,
) -> JsResult<Ts<Parsed>> {
    let parsed = Scene::from(arguments::parsed(&input, options)?).parsed;
    let alternatives = parsed.other_formats().into_iter().map(Format::name).collect();
    let hasse_formats::Parsed { poset, format, notes, .. } = parsed;
    let covers = poset.covers().map(|(upper, lower)| (upper.to_owned(), lower.to_owned())).collect();
    typed(&Parsed { elements: poset.elements().to_vec(), covers, format: format.name(), notes, alternatives })
}

/// Writes a poset so that `parse` reads the same one back.
#[wasm_bindgen]
pub fn write(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] format: JsValue,
) -> JsResult<String> {
    let format = format.as_string().ok_or_else(|| refusal("format", "a string"))?;
    Ok(crate::write(&arguments::poset(poset)?, format.parse()?)?)
}

/// Records one sample, or the path that `order` forces. Samples count from 0, and the default seed is 1.
#[wasm_bindgen]
pub fn trace(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(
        unchecked_optional_param_type = "Method & From & { seed?: number; sample?: number; order?: string[] }"
    )]
    options: JsValue,
) -> JsResult<Ts<Trace>> {
    let poset = arguments::poset(poset)?;
    let options = Options::new(options, "options")?;
    let method = options.method_from_an_end()?;
    let seed = options.whole_number("seed")?;
    let sample = options.whole_number("sample")?;
    typed(&match options.get("order") {
        None => crate::trace(&poset, &method, seed.unwrap_or(DEFAULT_SEED), sample.unwrap_or(0))?,
        order => crate::trace_order(&poset, &method, &arguments::names(order, "order")?)?,
    })
}

/// Estimates the number of linear extensions. The default seed is 1.
#[wasm_bindgen]
pub fn estimate(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Method & From & { samples: number; seed?: number }")]
    options: JsValue,
) -> JsResult<Ts<Estimate>> {
    let poset = arguments::poset(poset)?;
    let options = Options::new(options, "options")?;
    let samples = options.whole_number("samples")?;
    let seed = options.whole_number("seed")?;
    let method = options.method_from_an_end()?;
    typed(&crate::estimate(&poset, &method, samples.unwrap_or(0), seed.unwrap_or(DEFAULT_SEED))?)
}

/// The exact number of linear extensions.
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn count(#[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue) -> JsResult<JsValue> {
    Ok(JsValue::bigint_from_str(&crate::count(&arguments::poset(poset)?)?.to_string()))
}

/// The exact relative variance of one sample's estimate.
#[wasm_bindgen]
pub fn variance(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Method & From")] method: JsValue,
) -> JsResult<f64> {
    Ok(crate::variance(&arguments::poset(poset)?, &Options::new(method, "method")?.method_from_an_end()?)?)
}

/// An exactly uniform linear extension, top first. Orders count from 0, and the default seed is 1.
#[wasm_bindgen(js_name = uniformOrder)]
pub fn uniform_order(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "{ seed?: number; sample?: number }")] options: JsValue,
) -> JsResult<Vec<String>> {
    let poset = arguments::poset(poset)?;
    let options = Options::new(options, "options")?;
    let seed = options.whole_number("seed")?;
    let sample = options.whole_number("sample")?;
    Ok(crate::uniform_order(&poset, seed.unwrap_or(DEFAULT_SEED), sample.unwrap_or(0))?)
}

/// A proven range for the count, by default ±10% at 95%. `watch` sees it narrow, and may return false to stop.
#[wasm_bindgen]
pub fn interval(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(
        unchecked_optional_param_type = "{ relativeError?: number; confidence?: number; importance?: string; seed?: number; watch?: (soFar: Interval) => unknown }"
    )]
    options: JsValue,
) -> JsResult<Ts<Interval>> {
    let poset = arguments::poset(poset)?;
    let options = Options::new(options, "options")?;
    let usual = Goal::default();
    let goal = Goal {
        relative_error: options.number("relativeError")?.unwrap_or(usual.relative_error),
        confidence: options.number("confidence")?.unwrap_or(usual.confidence),
        importance: options.text("importance")?.as_deref().map(Method::new).transpose()?,
        seed: options.whole_number("seed")?.unwrap_or(DEFAULT_SEED),
    };
    let watch = options.get("watch").map(JsCast::dyn_into::<Function>).transpose();
    let watch = watch.map_err(|_| refusal("watch", "a function"))?;
    let mut verdict = Ok(JsValue::UNDEFINED);
    let found = crate::watch_interval(&poset, &goal, |so_far| {
        if let Some(watch) = &watch {
            verdict = plain(&so_far).and_then(|so_far| Ok(watch.call1(&JsValue::UNDEFINED, &so_far)?));
        }
        let goes_on = verdict.as_ref().is_ok_and(|verdict| verdict.as_bool() != Some(false));
        if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    // What `watch` threw goes on to the caller.
    verdict?;
    typed(&found)
}
