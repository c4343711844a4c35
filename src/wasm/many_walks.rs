//! The functions of `engine.js` about many walks.

use super::arguments::{self, Options};
use super::{JsResult, typed};
use crate::{Population, Walks};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Takes up to 10,000 walks down the tree together. `resample` and `lookAhead` are true by default, the default seed
/// is 1, and `run` numbers the independent runs of a seed from 0.
#[wasm_bindgen]
pub fn population(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(
        unchecked_param_type = "From & { walks: number; importance?: string; resample?: boolean; lookAhead?: boolean; seed?: number; run?: number }"
    )]
    options: JsValue,
) -> JsResult<Ts<Population>> {
    let poset = arguments::poset(poset)?;
    let options = Options::new(options, "options")?;
    typed(&crate::population(&poset, &options.method_from_an_end()?, &walks(&options)?)?)
}

/// The divergence D, in nats. About exp(D) samples are needed.
#[wasm_bindgen]
pub fn divergence(
    #[wasm_bindgen(unchecked_param_type = "Poset")] poset: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "From & { importance?: string }")] options: JsValue,
) -> JsResult<f64> {
    Ok(crate::divergence(
        &arguments::poset(poset)?,
        &Options::new(options, "options")?.method_from_an_end()?,
    )?)
}

pub(super) fn walks(options: &Options) -> JsResult<Walks> {
    let count = options.whole_number("walks")?.unwrap_or(0);
    let usual = Walks::new(count.try_into().unwrap_or(usize::MAX));
    Ok(Walks {
        resample: options.switch("resample")?.unwrap_or(usual.resample),
        look_ahead: options.switch("lookAhead")?.unwrap_or(usual.look_ahead),
        seed: options.whole_number("seed")?.unwrap_or(usual.seed),
        run: options.whole_number("run")?.unwrap_or(usual.run),
        ..usual
    })
}
