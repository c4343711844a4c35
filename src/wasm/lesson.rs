//! What the lesson's page asks.

use super::workbench::{Method, Workbench};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::lesson::{self, Coverage, ErrorBar, FirstChoice, LeafTable};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Workbench {
    #[wasm_bindgen(js_name = leafTable)]
    pub fn leaf_table(&self, method: Method) -> JsResult<Ts<LeafTable>> {
        typed(&LeafTable::new(&self.0.poset, &arguments::method(method)?)?)
    }

    #[wasm_bindgen(js_name = firstChoice)]
    pub fn first_choice(&self, method: Method, element: usize) -> JsResult<Ts<FirstChoice>> {
        typed(&FirstChoice::new(&self.0.poset, &arguments::method(method)?, element)?)
    }

    #[wasm_bindgen(js_name = errorBar)]
    pub fn error_bar(
        &self,
        method: Method,
        seed: u32,
        samples: u32,
        log10_count: f64,
    ) -> JsResult<Ts<ErrorBar>> {
        let estimate =
            crate::estimate(&self.0.poset, &arguments::method(method)?, samples.into(), seed.into())?;
        typed(&ErrorBar::new(&estimate, log10_count))
    }
}

#[wasm_bindgen]
pub fn coverage(
    #[wasm_bindgen(unchecked_param_type = "ErrorBar[]")] bars: JsValue,
) -> JsResult<Ts<Coverage>> {
    typed(&Coverage::new(&taken::<Vec<ErrorBar>>(bars)?))
}

#[wasm_bindgen(js_name = chainCosts, unchecked_return_type = "ChainCost[]")]
pub fn chain_costs(#[wasm_bindgen(unchecked_param_type = "number[]")] lengths: JsValue) -> JsResult<JsValue> {
    plain(&lesson::chain_costs(&taken::<Vec<usize>>(lengths)?)?)
}

#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(text: &str) -> JsResult<f64> {
    Ok(lesson::read_number(text)?)
}

#[wasm_bindgen(js_name = isAnswer)]
pub fn is_answer(text: &str, value: f64) -> JsResult<bool> {
    Ok(lesson::is_answer(text, value)?)
}

/// Negative if the first is the smaller, and 0 for a tie.
#[wasm_bindgen(js_name = compareVariances)]
pub fn compare_variances(first: f64, second: f64) -> i8 {
    lesson::compare_variances(first, second) as i8
}
