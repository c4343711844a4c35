//! Sequential importance sampling: one random path down the decision tree gives one estimate.

mod algorithms;
pub(crate) mod bounds;
mod components;
mod frontier;
mod leaves;
mod observer;
pub(crate) mod path;
mod per_element;
mod random;
mod roulette;
mod run;
mod search;
mod sets;
mod shared;
mod survey;
#[cfg(test)]
mod tests;
mod unrolled;
mod weigher;

use crate::error::Result;
use crate::exact::{Budget, Counts};
use crate::importance::{Importance, LocalWeights, Method};
use crate::number::Scaled;
use crate::poset::Poset;
use crate::statistics::Terrain;
use algorithms::Descent;
use bounds::SpanningForest;
use observer::Observer;
use shared::Shared;
use std::rc::Rc;
use weigher::{Descendants, Ideal, Spaces, Tabulated, Uniform, Weigher};

/// How many samples a run takes down the tree side by side. They share the cost of the loops over the
/// maximal elements, whose ends the processor cannot predict, and their arithmetic overlaps.
const LANES: usize = 4;

/// Draws samples of one poset by one method.
pub(crate) struct Sampler {
    descent: Box<dyn AnyDescent>,
    element_count: usize,
    lower_bound: Scaled,
    /// Whether theory says that every sample gives the count.
    exact: bool,
    /// Surveyed before the first run.
    terrain: Option<Terrain>,
}

impl Sampler {
    /// `ideal` needs the exact counts, which it works out within `budget`.
    pub(crate) fn new(poset: &Poset, method: &Method, budget: Budget) -> Result<Self> {
        Self::with_counts(poset, method, || Counts::new(poset, budget).map(Rc::new))
    }

    /// For callers that keep the exact counts. Only `ideal` asks for them.
    pub(crate) fn with_counts(
        poset: &Poset,
        method: &Method,
        counts: impl FnOnce() -> Result<Rc<Counts>>,
    ) -> Result<Self> {
        let descent = match &method.importance {
            Importance::Uniform => boxed(poset, method, Uniform),
            Importance::Descendants => boxed(poset, method, Descendants::new(poset)),
            Importance::Spaces => boxed(poset, method, Spaces(Descendants::new(poset))),
            Importance::Ideal => boxed(poset, method, Ideal::new(counts()?)),
            other => match LocalWeights::new(poset, other)? {
                Some(table) => boxed(poset, method, Tabulated::new(table)),
                None => boxed(poset, method, Shared::new(poset)),
            },
        };
        let follows_forests = matches!(method.importance, Importance::Descendants | Importance::Shared);
        Ok(Self {
            descent,
            element_count: poset.len(),
            lower_bound: bounds::lower_bound(poset),
            exact: method.importance == Importance::Ideal
                || poset.is_forest() && (follows_forests || method.recursive),
            terrain: None,
        })
    }
}

/// A [`Descent`], compiled for each importance function and each way of watching.
///
/// The dynamic call also keeps the descent in a function of its own. A browser optimises a hot function
/// only for its next call, so one that was inlined into the loop over samples would stay slow for a whole run.
trait AnyDescent {
    fn unobserved(&mut self, seed: u64, first: u64) -> [Scaled; LANES];
    fn spanned(&mut self, seed: u64, first: u64, forests: &mut [SpanningForest; LANES]) -> [Scaled; LANES];
    fn observed(&mut self, seed: u64, sample: u64, observer: &mut dyn Observer) -> Scaled;
}

impl<W: Weigher> AnyDescent for Descent<W> {
    fn unobserved(&mut self, seed: u64, first: u64) -> [Scaled; LANES] {
        self.descend(seed, first, &mut [(); LANES])
    }

    fn spanned(&mut self, seed: u64, first: u64, forests: &mut [SpanningForest; LANES]) -> [Scaled; LANES] {
        self.descend(seed, first, forests)
    }

    fn observed(&mut self, seed: u64, sample: u64, observer: &mut dyn Observer) -> Scaled {
        self.descend(seed, sample, &mut [observer])[0]
    }
}

fn boxed(poset: &Poset, method: &Method, weigher: impl Weigher + 'static) -> Box<dyn AnyDescent> {
    Box::new(Descent::new(poset, weigher, method.recursive))
}
