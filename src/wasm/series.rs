//! The totals of a run, which live on the page's own thread.

use super::{JsResult, plain, taken};
use crate::app::progress::Progress;
use crate::statistics::histogram::{Mass, histogram};
use crate::statistics::{Estimate, Tally, series};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Series(series::Series);

#[wasm_bindgen]
impl Series {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the tallies of the next batch.
    pub fn add(&mut self, tallies: &[u8]) -> JsResult<()> {
        let tallies: Vec<Tally> =
            postcard::from_bytes(tallies).map_err(|_| JsError::new("A batch was damaged."))?;
        tallies.into_iter().for_each(|tally| self.0.add(tally));
        Ok(())
    }

    pub fn estimate(&self) -> JsResult<Ts<Estimate>> {
        super::typed(
            &self
                .0
                .total
                .as_ref()
                .and_then(Tally::summary)
                .map_or(Estimate::NONE, |summary| summary.estimate),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "Progress | undefined")]
    pub fn progress(&self, exact_variance: Option<f64>) -> JsResult<JsValue> {
        plain(&Progress::of(&self.0, exact_variance))
    }

    #[wasm_bindgen(unchecked_return_type = "Bar[]")]
    pub fn histogram(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Mass[]")] exact: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Mass[]")] uniform: JsValue,
    ) -> JsResult<JsValue> {
        let sampled = self.0.total.as_ref().map(Tally::masses).unwrap_or_default();
        plain(&histogram(&sampled, &taken::<Vec<Mass>>(exact)?, &taken::<Vec<Mass>>(uniform)?))
    }
}
