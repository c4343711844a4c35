//! Sequential importance sampling: one random path down the decision tree gives one estimate.
//!
//! Start with `algorithm_1.rs` and `algorithm_2.rs`, which follow the paper's pseudo-code. Runs of many samples
//! take a quicker way to the same numbers, in `fast/`.

mod algorithm_1;
mod algorithm_2;
pub(crate) mod bounds;
mod components;
pub(crate) mod coupling;
mod fast;
#[cfg(any(test, feature = "wasm"))]
mod leaves;
mod observer;
pub(crate) mod path;
pub(crate) mod population;
pub(crate) mod stream;
mod subposet;
mod survey;
#[cfg(test)]
mod tests;

use crate::error::Result;
use crate::exact::{self, Budget};
use crate::importance::ExactCounts;
use crate::importance::{Importance, Method, Setup};
use crate::number::Scaled;
use crate::poset::Poset;
use components::Components;
pub(crate) use fast::LANES;
use observer::Observer;
use rand::Rng;
use std::rc::Rc;
use subposet::Subposet;
pub(crate) use survey::Survey;

/// Draws samples of one poset by one method.
pub(crate) struct Sampler {
    poset: Rc<Poset>,
    method: Method,
    importance: Box<dyn Importance>,
    /// Present under Algorithm 2.
    components: Option<Components>,
    /// These two are made for the first run.
    kernel: Option<Box<fast::Kernel>>,
    survey: Option<Survey>,
}

impl Sampler {
    /// `poset` has the method's end on top already. `exact_counts` is called only if the function needs them.
    pub(crate) fn new(
        poset: Rc<Poset>,
        method: &Method,
        exact_counts: &dyn Fn() -> Result<Rc<dyn ExactCounts>>,
    ) -> Result<Self> {
        Ok(Self {
            importance: method.importance(&Setup { poset: &poset, exact_counts })?,
            components: method.recursive.then(|| Components::new(&poset)),
            method: method.clone(),
            poset,
            kernel: None,
            survey: None,
        })
    }

    /// As [`Sampler::new`], for an upright poset and a caller that keeps no exact counts of its own.
    pub(crate) fn for_poset(poset: &Poset, method: &Method) -> Result<Self> {
        let poset = Rc::new(method.from.on_top(poset));
        Self::new(poset.clone(), method, &|| exact::counts(&poset, Budget::FULL))
    }

    /// One sample's estimate, by the method's algorithm.
    fn estimate(&mut self, random: &mut dyn Rng, observer: &mut dyn Observer) -> Result<Scaled> {
        let p = Subposet::whole(&self.poset);
        let r = &mut *self.importance;
        match &mut self.components {
            None => algorithm_1::single_estimate(p, r, random, observer),
            Some(components) => algorithm_2::recursive_estimate(p, r, random, observer, components),
        }
    }
}
