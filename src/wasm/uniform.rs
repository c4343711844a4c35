//! What the page asks of uniformly random orders: a proven range, and stand-ins for the exact answers.

use super::workbench::{Method, Workbench, clock};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::proving::ProvenRange;
use crate::app::sampled_orders::{UniformEstimates, UniformMean, VarianceByOrders};
use js_sys::{Array, Float64Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Often enough to watch, and to let other calls in.
const SLICE_MS: f64 = 100.0;

#[wasm_bindgen]
impl Workbench {
    /// Takes the proof past the `known` pairs, for a short while.
    pub fn prove(&mut self, stage: usize, known: f64) -> JsResult<Ts<ProvenRange>> {
        let clock = clock()?;
        let began = clock.now();
        let mut ends = began + SLICE_MS;
        loop {
            let range = self.0.prove(stage)?;
            if range.progress < 1.0 && range.interval.pairs as f64 <= known {
                // This worker has had to start again. It goes on for as long again, or it might never gain.
                ends = ends.max(2.0 * clock.now() - began);
            } else if range.progress == 1.0 || clock.now() > ends {
                return typed(&range);
            }
        }
    }

    #[wasm_bindgen(js_name = uniformOrder, unchecked_return_type = "number[]")]
    pub fn uniform_order(&mut self, seed: f64, sample: f64) -> JsResult<JsValue> {
        plain(&self.0.uniform_order(seed as u64, sample as u64)?)
    }

    #[wasm_bindgen(js_name = uniformEstimates)]
    pub fn uniform_estimates(&mut self, method: Method, seed: f64) -> JsResult<Ts<UniformEstimates>> {
        typed(&self.0.uniform_estimates(&arguments::method(method)?, seed as u64)?)
    }

    /// As `marginals`, with the ranks' margins and the number of orders.
    #[wasm_bindgen(
        js_name = sampledMarginals,
        unchecked_return_type = "[meanRanks: Float64Array, position: Float64Array, precedes: Float64Array, margins: Float64Array, orders: number]"
    )]
    pub fn sampled_marginals(&mut self, seed: f64, with_squares: bool) -> JsResult<Array> {
        let found = self.0.sampled_marginals(seed as u64, with_squares)?;
        let parts = [&found.mean_ranks, &found.position, &found.precedes, &found.margins];
        let all: Array = parts.into_iter().map(|part| Float64Array::from(&part[..])).collect();
        all.push(&found.orders.into());
        Ok(all)
    }
}

/// The count lies between the two base-10 logarithms.
#[wasm_bindgen(js_name = varianceByOrders)]
pub fn variance_by_orders(mean: Ts<UniformMean>, least: f64, most: f64) -> JsResult<Ts<VarianceByOrders>> {
    typed(&taken::<UniformMean>(mean)?.variance(least, most))
}
