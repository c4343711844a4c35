//! What the four experiments on many walks ask about one poset.

use super::arguments::Options;
use super::many_walks::walks;
use super::workbench::{Method, Workbench};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::walks::error_bars::BothBars;
use crate::app::walks::side_by_side::{Descent, descent};
use crate::app::walks::swaps::{Swaps, after_moves};
use crate::app::walks::{before, errors};
use crate::exact;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(
        typescript_type = "{ importance: string; walks: number; seed: number; resample?: boolean; lookAhead?: boolean; run?: number }"
    )]
    pub type WalksOptions;
}

#[wasm_bindgen]
impl Workbench {
    pub fn descent(&mut self, options: WalksOptions, depths: usize) -> JsResult<Ts<Descent>> {
        let options = Options::new(options.into(), "options")?;
        let size = self.0.poset.len();
        typed(&descent(self.0.sampler(&options.method()?)?, size, &walks(&options)?, depths)?)
    }

    #[wasm_bindgen(js_name = errorsOfThreeMethods, unchecked_return_type = "number[]")]
    pub fn errors_of_three_methods(&mut self, options: WalksOptions, log10_count: f64) -> JsResult<JsValue> {
        let options = Options::new(options.into(), "options")?;
        plain(&errors::errors_of_three_methods(
            self.0.sampler(&options.method()?)?,
            walks(&options)?,
            log10_count,
        )?)
    }

    #[wasm_bindgen(js_name = bothBars)]
    pub fn both_bars(
        &mut self,
        method: Method,
        seed: f64,
        run: u32,
        samples: u32,
        log10_count: f64,
    ) -> JsResult<Ts<BothBars>> {
        typed(&self.0.both_bars(
            &arguments::method(method)?,
            seed as u64,
            run.into(),
            samples.into(),
            log10_count,
        )?)
    }

    #[wasm_bindgen(js_name = runningRatios, unchecked_return_type = "number[]")]
    pub fn running_ratios(
        &mut self,
        method: Method,
        seed: f64,
        run: u32,
        samples: u32,
        log10_count: f64,
    ) -> JsResult<JsValue> {
        let sampler = self.0.sampler(&arguments::method(method)?)?;
        plain(&errors::running_ratios(sampler, seed as u64, run.into(), samples.into(), log10_count)?)
    }

    pub fn divergence(&self, method: Method) -> JsResult<f64> {
        Ok(exact::divergence(&self.0.poset, &arguments::method(method)?, self.0.budget)?)
    }

    #[wasm_bindgen(js_name = threeShares, unchecked_return_type = "ThreeShares[]")]
    pub fn three_shares(&mut self, method: Method, seed: f64, a: usize, b: usize) -> JsResult<JsValue> {
        let poset = self.0.poset.clone();
        plain(&before::three_shares(
            &poset,
            self.0.sampler(&arguments::method(method)?)?,
            seed as u64,
            [a, b],
        )?)
    }

    #[wasm_bindgen(js_name = mostMisjudgedPair, unchecked_return_type = "number[]")]
    pub fn most_misjudged_pair(&mut self, method: Method) -> JsResult<JsValue> {
        let poset = self.0.poset.clone();
        let budget = self.0.budget;
        plain(&before::most_misjudged_pair(&poset, self.0.sampler(&arguments::method(method)?)?, budget)?)
    }

    pub fn swaps(&self, seed: f64, moves: usize) -> JsResult<Ts<Swaps>> {
        typed(&after_moves(&self.0.poset, seed as u64, moves))
    }
}

#[wasm_bindgen(js_name = typicalError)]
pub fn typical_error(
    #[wasm_bindgen(unchecked_param_type = "number[]")] log10_errors: JsValue,
) -> JsResult<f64> {
    Ok(errors::typical_error(&taken::<Vec<f64>>(log10_errors)?))
}

#[wasm_bindgen(js_name = errorCurve, unchecked_return_type = "ErrorSpread[]")]
pub fn error_curve(
    #[wasm_bindgen(unchecked_param_type = "number[][]")] runs: JsValue,
    samples: u32,
) -> JsResult<JsValue> {
    plain(&errors::error_curve(&taken::<Vec<Vec<f64>>>(runs)?, samples.into()))
}
