//! What the page asks before it has a poset.

use super::{JsResult, arguments, plain, taken, typed};
use crate::app::drawing::Drawing;
use crate::app::gallery;
use crate::app::truth;
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A seed from the system's source of randomness, short enough to read out to a class.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> JsResult<u32> {
    Ok(getrandom::u32().map_err(|error| JsError::new(&error.to_string()))? % 100_000)
}

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> JsResult<JsValue> {
    plain(&gallery::examples())
}

#[wasm_bindgen]
pub fn example(
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "number[]")] values: JsValue,
) -> JsResult<Ts<Drawing>> {
    typed(&Drawing::laid_out(&gallery::example(id, &taken::<Vec<f64>>(values)?)?))
}

#[wasm_bindgen(js_name = worstCases, unchecked_return_type = "WorstCase[]")]
pub fn worst_cases(
    #[wasm_bindgen(unchecked_param_type = "Method & From")] method: JsValue,
    up_to: usize,
) -> JsResult<JsValue> {
    plain(&truth::worst_cases(&arguments::Options::new(method, "method")?.method_from_an_end()?, up_to)?)
}
