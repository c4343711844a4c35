//! What the page asks about one poset.

use super::{JsResult, arguments, plain, taken, typed};
use crate::app::drawing::PackedPoset;
use crate::app::edit::{self, Edit, Edited};
use crate::app::truth::{Count, Variance};
use crate::app::walk::Walk;
use crate::app::why::Why;
use crate::app::workbench;
use crate::exact::{self, Budget};
use crate::statistics::Tally;
use js_sys::{Array, Float64Array, Reflect, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Method")]
    pub type Method;
    #[wasm_bindgen(typescript_type = "Point[]")]
    pub type Points;
    #[wasm_bindgen(typescript_type = "number[]")]
    pub type Elements;

    #[wasm_bindgen(typescript_type = "PackedPoset")]
    pub type JsPoset;
    #[wasm_bindgen(method, getter)]
    fn elements(this: &JsPoset) -> Vec<String>;
    #[wasm_bindgen(method, getter)]
    fn covers(this: &JsPoset) -> Vec<u8>;
}

#[wasm_bindgen]
pub struct Workbench(pub(super) workbench::Workbench);

#[wasm_bindgen]
impl Workbench {
    /// A `brief` workbench gives up on exact answers before it would hold up the page's own thread.
    #[wasm_bindgen(constructor)]
    pub fn new(packed: &JsPoset, brief: bool) -> JsResult<Self> {
        let budget = if brief { Budget::BRIEF } else { Budget::PAGE };
        let poset = PackedPoset { elements: packed.elements(), covers: packed.covers() }.into_poset()?;
        Ok(Self(workbench::Workbench::new(poset, budget)))
    }

    pub fn edit(&self, points: Points, change: Ts<Edit>) -> JsResult<Ts<Edited>> {
        typed(&edit::apply(&self.0.poset, taken(points)?, taken(change)?)?)
    }

    pub fn walk(
        &mut self,
        method: Method,
        seed: f64,
        sample: f64,
        forced: Elements,
        shares: bool,
    ) -> JsResult<Ts<Walk>> {
        let method = arguments::method(method)?;
        let forced = taken::<Vec<usize>>(forced)?;
        typed(&self.0.walk(&method, seed as u64, sample as u64, &forced, shares)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Walk[]")]
    pub fn tree(&mut self, method: Method, most_leaves: usize, shares: bool) -> JsResult<JsValue> {
        plain(&self.0.tree(&arguments::method(method)?, most_leaves, shares)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Walk[]")]
    pub fn treetop(&mut self, method: Method, shares: bool) -> JsResult<JsValue> {
        plain(&self.0.treetop(&arguments::method(method)?, shares)?)
    }

    pub fn why(&mut self, method: Method) -> JsResult<Ts<Why>> {
        typed(&self.0.why(&arguments::method(method)?)?)
    }

    /// For each method, the tallies that `Series.add` takes, and how the run's first samples began.
    /// The time that it all took lets the page size its next batch.
    #[wasm_bindgen(
        unchecked_return_type = "[batch: [tallies: Uint8Array, openings: number[][]][], milliseconds: number]"
    )]
    pub fn run(&mut self, methods: Vec<Method>, seed: f64, from: f64, to: f64) -> JsResult<Array> {
        let clock = clock()?;
        let batch = Array::new();
        let began = clock.now();
        for method in methods {
            let (tallies, openings) =
                self.0.run(&arguments::method(method)?, seed as u64, from as u64..to as u64)?;
            let tallies =
                postcard::to_allocvec(&tallies).map_err(|_| JsError::new("A batch could not be packed."))?;
            batch.push(&Array::of2(&Uint8Array::from(&tallies[..]), &plain(&openings)?));
        }
        Ok(Array::of2(&batch, &(clock.now() - began).into()))
    }

    /// The relative variance that the first `samples` samples show.
    pub fn measure(&mut self, method: Method, seed: f64, samples: u32) -> JsResult<Option<Ts<Variance>>> {
        let tally =
            Tally::of_run(self.0.sampler(&arguments::method(method)?)?, seed as u64, 0..samples.into())?;
        tally.summary().map(|summary| typed(&Variance::sampled(&summary.estimate))).transpose()
    }

    pub fn remedy(&self) -> String {
        self.0.remedy().to_owned()
    }

    pub fn count(&self) -> JsResult<Ts<Count>> {
        typed(&Count::from(exact::count(&self.0.poset, self.0.budget)?))
    }

    /// Undefined where it cannot be had.
    #[wasm_bindgen(unchecked_return_type = "(Variance | undefined)[]")]
    pub fn variances(&self, methods: Vec<Method>) -> JsResult<JsValue> {
        let methods = methods.into_iter().map(arguments::method).collect::<Result<Vec<_>, _>>()?;
        let variances = exact::variances(&self.0.poset, &methods, self.0.budget).into_iter();
        plain(&variances.map(|variance| variance.ok().map(Variance::exact)).collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "Mass[]")]
    pub fn distribution(&mut self, method: Method, most_leaves: usize) -> JsResult<JsValue> {
        plain(&self.0.distribution(&arguments::method(method)?, most_leaves)?)
    }

    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn orders(&self, after: Option<Elements>, limit: usize) -> JsResult<JsValue> {
        let after: Option<Vec<usize>> = after.map(taken).transpose()?;
        plain(&exact::orders(&self.0.poset, after.as_deref(), limit))
    }

    /// The last two are square, row by row.
    #[wasm_bindgen(
        unchecked_return_type = "[meanRanks: Float64Array, position: Float64Array, precedes: Float64Array]"
    )]
    pub fn marginals(&self) -> JsResult<Array> {
        let found: exact::Marginals = exact::marginals(&self.0.poset, self.0.budget)?;
        let parts = [&found.mean_ranks(), &found.position, &found.precedes];
        Ok(parts.into_iter().map(|part| Float64Array::from(&part[..])).collect())
    }

    /// For a poset whose squares of marginals are too large to be of use.
    #[wasm_bindgen(js_name = meanRanks)]
    pub fn mean_ranks(&self) -> JsResult<Vec<f64>> {
        Ok(exact::marginals(&self.0.poset, self.0.budget)?.mean_ranks())
    }
}

/// A worker has no `window`, but every global scope has a clock.
pub(super) fn clock() -> JsResult<Performance> {
    Ok(Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into())
}
