//! The registry of importance functions, as the page lists it.

use super::{JsResult, plain};
use crate::importance::REGISTRY;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An importance function that has a name.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct NamedFunction {
    name: &'static str,
    description: &'static str,
    /// Whether it is one of the three that the paper compares.
    in_paper: bool,
}

#[wasm_bindgen(js_name = importanceFunctions, unchecked_return_type = "NamedFunction[]")]
pub fn importance_functions() -> JsResult<JsValue> {
    let listed = REGISTRY.iter().map(|entry| NamedFunction {
        name: entry.name,
        description: entry.description,
        in_paper: entry.in_paper,
    });
    plain(&listed.collect::<Vec<_>>())
}
