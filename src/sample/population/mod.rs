//! Many walks that go down the decision tree together, with resampling. This is sequential Monte Carlo, and is not
//! in the paper. `docs/develop/walks.md` has the method.
//!
//! A walk's _weight_ is its share of the estimate. The paper's r, which sets the chances, is the _importance_.

mod luck;
mod systematic;
#[cfg(test)]
mod tests;

use super::Sampler;
use super::bounds::lower_bound;
use super::subposet::Subposet;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::importance::{Importance, weigh};
use crate::number::Scaled;
use crate::poset::{Element, Poset};
use luck::{Luck, Seeded};
use serde::Serialize;
pub(crate) use systematic::systematic;

pub(crate) const MOST_WALKS: usize = 10_000;

/// How many walks a [`population`](crate::population) has, and how they are treated.
///
/// ```
/// let walks = hasse_lab::Walks::new(100).look_ahead(false).seed(7).run(3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Walks {
    pub(crate) count: usize,
    pub(crate) resample: bool,
    pub(crate) look_ahead: bool,
    pub(crate) seed: u64,
    pub(crate) run: u64,
}

impl Walks {
    /// From 1 to 10,000 walks, with resampling and look-ahead, as run 0 of seed 1.
    pub fn new(count: usize) -> Self {
        Self { count, resample: true, look_ahead: true, seed: 1, run: 0 }
    }

    /// Without resampling, the estimate is the plain mean of as many samples.
    pub fn resample(self, resample: bool) -> Self {
        Self { resample, ..self }
    }

    /// With look-ahead, a walk's weight also counts the paper's lower bound for what it has left.
    pub fn look_ahead(self, look_ahead: bool) -> Self {
        Self { look_ahead, ..self }
    }

    /// The same seed and run give the same result on every platform.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The runs of one seed are independent.
    pub fn run(self, run: u64) -> Self {
        Self { run, ..self }
    }
}

/// What became of walks that went down the tree together. Depth 0 is their first step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Population {
    /// The base-10 logarithm of an unbiased estimate of the number of linear extensions.
    pub log10_estimate: f64,
    /// The effective number of walks at each depth, before any resampling there.
    pub effective: Vec<f64>,
    /// The depths at which they were resampled.
    pub resampled_at: Vec<usize>,
}

/// The walks at one depth, for whoever watches them.
#[cfg_attr(not(feature = "wasm"), expect(dead_code, reason = "only the page watches"))]
pub(crate) struct Depth<'a> {
    /// The element that each has just deleted, and what its weight was multiplied by.
    pub(crate) steps: &'a [(Element, f64)],
    /// They sum to 1.
    pub(crate) weights: &'a [f64],
    pub(crate) effective: f64,
    pub(crate) estimate: Scaled,
    /// The random offset, and the walk that each new one is a copy of.
    pub(crate) resampling: Option<(f64, &'a [usize])>,
}

impl Sampler {
    /// Takes the walks down as far as `depths`, or to the leaves.
    pub(crate) fn population(
        &mut self,
        walks: &Walks,
        depths: usize,
        watch: &mut dyn FnMut(Depth),
    ) -> Result<Population> {
        if !(1..=MOST_WALKS).contains(&walks.count) {
            let code = if walks.count == 0 { ErrorCode::Argument } else { ErrorCode::Limit };
            return Err(code.error("“walks” must be from 1 to the limit of 10,000."));
        }
        if self.method.recursive {
            return Err(ErrorCode::Argument.error("Walks go side by side under Algorithm 1 only."));
        }
        descend(&self.poset, &mut *self.importance, walks, depths, &mut Seeded::new(walks), watch)
    }
}

fn descend(
    poset: &Poset,
    r: &mut dyn Importance,
    &Walks { count, resample, look_ahead, .. }: &Walks,
    depths: usize,
    luck: &mut impl Luck,
    watch: &mut dyn FnMut(Depth),
) -> Result<Population> {
    let even = 1.0 / count as f64;
    let mut walks = vec![Subposet::whole(poset); count];
    let mut weights = vec![even; count];
    let mut estimate = if look_ahead { lower_bound(poset) } else { Scaled::ONE };
    let mut found = Population { log10_estimate: 0.0, effective: Vec::new(), resampled_at: Vec::new() };
    let mut steps = Vec::new();
    let mut importances = Vec::new();

    for depth in 0..depths.min(poset.len()) {
        // 1. Each walk takes a step, and multiplies its weight by that step's factor.
        steps.clear();
        for (number, (p, weight)) in walks.iter_mut().zip(&mut weights).enumerate() {
            let total = weigh(r, &p.remaining(), &mut importances)?;
            let chosen = luck.branch(number, &importances, total);
            let m = p.maximal()[chosen];
            // Deleting m multiplies the lower bound for what is left by d(m) / i.
            let ahead = if look_ahead { poset.descendant_count(m) as f64 / p.len() as f64 } else { 1.0 };
            let factor = total / importances[chosen] * ahead;
            *weight *= factor;
            p.delete(chosen);
            steps.push((m, factor));
        }

        // 2. The estimate is multiplied by the sum of the weights, and they are scaled to sum to 1.
        let sum: f64 = weights.iter().sum();
        estimate *= Scaled::new(sum);
        weights.iter_mut().for_each(|weight| *weight /= sum);

        // 3. If fewer than half of the walks are effective, they are resampled, and weigh the same again.
        let effective = effective_number(&weights);
        let offset = (resample && effective < count as f64 / 2.0).then(|| luck.offset(&weights));
        let parents = offset.map(|offset| systematic(&weights, offset));
        let resampling = offset.zip(parents.as_deref());
        watch(Depth { steps: &steps, weights: &weights, effective, estimate, resampling });
        found.effective.push(effective);
        if let Some(parents) = parents {
            walks = parents.iter().map(|&parent| walks[parent].clone()).collect();
            weights.fill(even);
            found.resampled_at.push(depth);
        }
    }
    Ok(Population { log10_estimate: estimate.log10(), ..found })
}

/// 1 / Σ w², for weights that sum to 1. Rounding could else take it just past their number.
pub(crate) fn effective_number(weights: &[f64]) -> f64 {
    (1.0 / weights.iter().map(|weight| weight * weight).sum::<f64>()).min(weights.len() as f64)
}
