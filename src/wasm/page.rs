//! What the page asks before it has a poset.

use super::{Thrown, arguments, plain, taken, typed};
use crate::format::{Format, Settings};
use crate::gallery;
use crate::page::drawing::{Drawing, FormatName, LinkReading, Reading};
use crate::page::truth;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: JsValue,
    format: Option<String>,
) -> Thrown<Ts<Reading>> {
    let format = format.map(|name| name.parse()).transpose()?;
    typed(&Reading::new(crate::parse(arguments::bytes(&input)?, format)?, None))
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(fragment: &str) -> Thrown<Ts<LinkReading>> {
    typed(&LinkReading::new(fragment)?)
}

#[wasm_bindgen(js_name = readSetting)]
pub fn read_setting(name: &str, value: &str) -> Thrown<Ts<Settings>> {
    typed(&Settings::from_pairs([(name, value)])?)
}

#[wasm_bindgen(unchecked_return_type = "FormatName[]")]
pub fn formats() -> Thrown<JsValue> {
    plain(&Format::ALL.map(FormatName::from))
}

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Thrown<JsValue> {
    plain(&gallery::examples())
}

#[wasm_bindgen]
pub fn example(
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "number[]")] values: JsValue,
) -> Thrown<Ts<Drawing>> {
    typed(&Drawing::laid_out(&gallery::example(id, &taken::<Vec<f64>>(values)?)?))
}

#[wasm_bindgen(js_name = worstCases, unchecked_return_type = "WorstCase[]")]
pub fn worst_cases(
    #[wasm_bindgen(unchecked_param_type = "Method")] method: JsValue,
    up_to: usize,
) -> Thrown<JsValue> {
    plain(&truth::worst_cases(&arguments::method(method)?, up_to)?)
}
