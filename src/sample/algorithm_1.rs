//! Algorithm 1 of I. Beichl and A. Jensen, "A Sequential Importance Sampling Algorithm for Estimating Linear
//! Extensions" (2017): the Single Estimate Algorithm.

use super::observer::{Fork, Observer};
use super::stream::random_fraction;
use super::subposet::Subposet;
use crate::error::Result;
use crate::importance::{Importance, weigh};
use crate::number::Scaled;
use rand::Rng;

/// One unbiased estimate of the number of linear extensions of `p`: the reciprocal of the probability of the
/// path that it takes down the decision tree.
///
/// The paper stops when one element is left. Deleting that one too multiplies by 1, and completes the order.
pub(super) fn single_estimate(
    mut p: Subposet,
    r: &mut dyn Importance,
    random: &mut dyn Rng,
    observer: &mut dyn Observer,
) -> Result<Scaled> {
    let mut estimate = Scaled::ONE;
    let mut weights = Vec::new();
    while !p.is_empty() {
        // Weigh: r(m) for each maximal element m, and their sum r(M).
        let total = weigh(r, &p.remaining(), &mut weights)?;
        // Draw: m is chosen with probability r(m) / r(M), unless the observer steers.
        let draw = random_fraction(random) * total;
        let drawn = landed_on(&weights, draw);
        let chosen = observer.choose(&Fork { p: &p, weights: &weights, total, draw, drawn });
        // Multiply by the reciprocal of that probability.
        estimate *= Scaled::ratio(total, weights[chosen]);
        // Delete m.
        p.delete(chosen);
    }
    Ok(estimate)
}

/// Lays the weights end to end, and finds the one that `draw` lands on. It must not be past their sum.
pub(super) fn landed_on(weights: &[f64], draw: f64) -> usize {
    let mut chosen = 0;
    let mut sum = weights[0];
    while sum < draw {
        chosen += 1;
        sum += weights[chosen];
    }
    chosen
}
