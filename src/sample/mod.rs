//! Sequential importance sampling: one random path down the decision tree gives one estimate.

mod algorithms;
pub(crate) mod bounds;
mod components;
mod frontier;
mod leaves;
mod observer;
pub(crate) mod path;
mod per_element;
mod run;
mod shared;
#[cfg(test)]
mod tests;
mod weigher;

use crate::error::Result;
use crate::exact::{Budget, Counts};
use crate::importance::{Importance, LocalWeights, Method};
use crate::number::Scaled;
use crate::poset::Poset;
use algorithms::Descent;
use components::Components;
use frontier::Frontier;
use observer::Observer;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};
use shared::Shared;
use std::rc::Rc;
use weigher::{Ideal, Local, Uniform, Weigher};

/// Draws samples of one poset by one method.
pub(crate) struct Sampler {
    frontier: Frontier,
    weights: Weights,
    /// Present under Algorithm 2.
    components: Option<Components>,
    lower_bound: Scaled,
    /// A formula's least weight over its greatest; 1 for the named functions.
    evenness: f64,
}

enum Weights {
    Uniform(Uniform),
    Local(Local),
    Shared(Shared),
    Ideal(Ideal),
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
        let mut evenness = 1.0;
        let weights = match (&method.importance, LocalWeights::new(poset, &method.importance)?) {
            (Importance::Uniform, _) => Weights::Uniform(Uniform),
            (importance, Some(table)) => {
                if matches!(importance, Importance::Formula(_)) {
                    evenness = table.evenness();
                }
                Weights::Local(Local::new(table))
            }
            (Importance::Ideal, None) => Weights::Ideal(Ideal::new(counts()?)),
            (_, None) => Weights::Shared(Shared::new(poset)),
        };
        Ok(Self {
            frontier: Frontier::new(poset),
            weights,
            components: method.recursive.then(|| Components::new(poset)),
            lower_bound: bounds::lower_bound(poset),
            evenness,
        })
    }

    /// One sample's estimate. Stepping and running both come through here.
    fn sample<O: Observer + ?Sized>(&mut self, random: &mut Random, observer: &mut O) -> Scaled {
        fn descend<W: Weigher, O: Observer + ?Sized>(
            frontier: &mut Frontier,
            weigher: &mut W,
            components: Option<&mut Components>,
            random: &mut Random,
            observer: &mut O,
        ) -> Scaled {
            let descent = Descent::new(frontier, weigher, random, observer);
            match components {
                None => descent.algorithm_1(),
                Some(components) => descent.algorithm_2(components),
            }
        }
        let (frontier, components) = (&mut self.frontier, self.components.as_mut());
        match &mut self.weights {
            Weights::Uniform(weigher) => descend(frontier, weigher, components, random, observer),
            Weights::Local(weigher) => descend(frontier, weigher, components, random, observer),
            Weights::Shared(weigher) => descend(frontier, weigher, components, random, observer),
            Weights::Ideal(weigher) => descend(frontier, weigher, components, random, observer),
        }
    }
}

/// The random numbers of one sample. They depend on the seed and the sample's number alone, so
/// samples can be drawn in any order, on any worker. Shared links rely on this stream never changing.
#[derive(Clone)]
struct Random(Xoshiro256PlusPlus);

impl Random {
    #[inline]
    fn new(seed: u64, sample: u64) -> Self {
        let origin = SplitMix64::seed_from_u64(seed).next_u64();
        Self(Xoshiro256PlusPlus::seed_from_u64(origin.wrapping_add(sample)))
    }

    /// Uniform on [0, 1).
    #[inline]
    fn draw(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }
}
