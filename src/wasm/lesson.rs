//! What the lesson's page asks.

use super::workbench::{Method, Workbench};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::lesson::{self, Coverage, ErrorBar, LeafTable, Pile};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Workbench {
    #[wasm_bindgen(js_name = leafTable)]
    pub fn leaf_table(&self, method: Method) -> JsResult<Ts<LeafTable>> {
        typed(&LeafTable::new(&self.0.poset, &arguments::method(method)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Term[]")]
    pub fn terms(&self, method: Method) -> JsResult<JsValue> {
        plain(&lesson::terms(&self.0.poset, &arguments::method(method)?)?)
    }

    pub fn pile(&self, method: Method, seed: u32, samples: u32) -> JsResult<Ts<Pile>> {
        typed(&Pile::new(&self.0.poset, &arguments::method(method)?, seed.into(), samples)?)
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
