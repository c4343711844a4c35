//! The functions of `engine.js` that give facts about a poset.

use super::arguments::{self, refusal};
use super::{JsResult, with_nulls};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;

/// What kind of poset it is. `downSets` is null past the budget.
#[wasm_bindgen(unchecked_return_type = "Facts<string> & { downSets: bigint | null }")]
pub fn facts(#[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue) -> JsResult<JsValue> {
    let found = crate::facts(&arguments::poset(poset)?);
    let value = with_nulls(&found)?;
    Reflect::set(&value, &"downSets".into(), &found.down_sets.map_or(JsValue::NULL, bigint))?;
    Ok(value)
}

/// The upper and lower bounds of some elements, with their join and their meet.
#[wasm_bindgen(unchecked_return_type = "Bounds<string>")]
pub fn bounds(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] elements: JsValue,
) -> JsResult<JsValue> {
    with_nulls(&crate::bounds(&arguments::poset(poset)?, &arguments::names(Some(elements), "elements")?)?)
}

/// The Möbius function, which is 0 unless `lower` is at or below `upper`.
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn mobius(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] lower: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] upper: JsValue,
) -> JsResult<JsValue> {
    Ok(bigint(crate::mobius(&arguments::poset(poset)?, &name(&lower, "lower")?, &name(&upper, "upper")?)?))
}

/// How many orders, top first, list `a` ahead of `b`.
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn before(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] a: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] b: JsValue,
) -> JsResult<JsValue> {
    Ok(bigint(crate::before(&arguments::poset(poset)?, &name(&a, "a")?, &name(&b, "b")?)?))
}

fn name(value: &JsValue, parameter: &str) -> JsResult<String> {
    Ok(value.as_string().ok_or_else(|| refusal(parameter, "the name of an element, as a string"))?)
}

fn bigint(number: impl ToString) -> JsValue {
    JsValue::bigint_from_str(&number.to_string())
}
