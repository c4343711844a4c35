//! What the experiment's page asks: trials in the workers, and their averages on its own thread.

use super::JsResult;
use crate::Format;
use crate::app::experiment::{self, Trial};
use crate::exact::Budget;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = experimentSizes)]
pub fn experiment_sizes(p: f64, smallest: f64, largest: f64, step: f64, seed: f64) -> JsResult<Vec<f64>> {
    Ok(experiment::sizes(p, smallest, largest, step, seed)?)
}

/// Measures the posets numbered `from` to `to − 1`, for `Averages.add`.
#[wasm_bindgen]
pub fn trials(
    p: f64,
    size: usize,
    seed: f64,
    from: u32,
    to: u32,
    exact: bool,
    functions: usize,
) -> JsResult<Vec<f64>> {
    let mut rows = Vec::new();
    for number in from..to {
        let trial = Trial::new(p, size, seed as u64, number)?;
        rows.extend_from_slice(&trial.measure(functions, exact.then_some(Budget::PAGE))?);
    }
    Ok(rows)
}

/// One trial's poset, as relations.
#[wasm_bindgen(js_name = trialPoset)]
pub fn trial_poset(p: f64, size: usize, seed: f64, number: u32) -> JsResult<String> {
    Ok(crate::write(&Trial::new(p, size, seed as u64, number)?.poset, Format::Relations)?)
}

/// The slope and the intercept, or nothing.
#[wasm_bindgen(js_name = fitPowerLaw)]
pub fn fit_power_law(sizes: &[f64], means: &[f64]) -> Option<Vec<f64>> {
    experiment::fit_power_law(sizes, means).map(Vec::from)
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Averages(experiment::Averages);

#[wasm_bindgen]
impl Averages {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, trials: &[f64]) {
        self.0.add(trials);
    }

    /// The mean, its standard error and the share of its largest term, or nothing.
    pub fn of(&self, importance: &str, recursive: bool, exact: bool) -> Option<Vec<f64>> {
        self.0.of(importance, recursive, exact).map(Vec::from)
    }
}
