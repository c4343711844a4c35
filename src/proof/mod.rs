//! A range that holds the count with a stated confidence, whatever the variance. `docs/develop/proof.md` has the argument.
//!
//! Let x be a sample, y a uniformly random order, and f the sampler's estimate for a path. For any constant c,
//!
//! g = f(x) / √(f(x)² + c²) and h = c / √(f(y)² + c²)
//!
//! lie between 0 and 1, and E\[g\] = (L / c) · E\[h\]. That is bridge sampling (Bennett 1976; Meng and Wong 1996).
//! No rare path can hide a large part of a bounded mean, so `bets.rs` can bound the ratio of the two means.

mod bets;
mod goal;
mod pilot;
#[cfg(test)]
mod tests;
mod uniform;
#[cfg(feature = "wasm")]
pub(crate) mod variance_by_orders;

use crate::error::{Error, ErrorCode, ErrorCodeExt, Result};
use crate::number::{Product, Scaled};
use crate::poset::Poset;
use crate::sample::LANES;
use crate::sample::bounds::lower_bound;
use bets::Bets;
pub use goal::Goal;
use pilot::Plan;
#[cfg(feature = "wasm")]
pub(crate) use pilot::sample_work;
use serde::Serialize;
use std::rc::Rc;
pub(crate) use uniform::UniformOrders;

/// The most work that a proof is expected to take. One unit is about a nanosecond of WebAssembly.
const MOST_WORK: f64 = 100e9;
/// The bounds that need no sampling are widened by this much in their logarithm, since a count may equal one.
const ROUNDING: f64 = 1e-10;

/// A range that holds the number of linear extensions, with the confidence asked for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Interval {
    /// The base-10 logarithm of its lower end.
    pub log10_lower: f64,
    /// The base-10 logarithm of its upper end.
    pub log10_upper: f64,
    /// How many pairs of a sample and a uniformly random order it rests on.
    pub pairs: u64,
}

/// A proof under way. Its interval may be read at any time.
pub(crate) struct Prover {
    goal: Goal,
    orders: UniformOrders,
    plan: Plan,
    bets: Bets,
    /// The base-10 logarithms of the paper's lower bound and of n!.
    certain: [f64; 2],
    pairs: u64,
}

impl Prover {
    pub(crate) fn new(poset: Rc<Poset>, goal: &Goal) -> Result<Self> {
        goal.check()?;
        let mut orders = UniformOrders::new(poset.clone())?;
        let plan = Plan::new(&poset, goal, &mut orders)?;
        let least = lower_bound(&poset).log10();
        let most = Product::of(1..=poset.len()).log10();
        let certain = [(least - ROUNDING).max(0.0), most + ROUNDING];
        Ok(Self { goal: goal.clone(), orders, bets: Bets::new(goal), plan, certain, pairs: 0 })
    }

    pub(crate) fn interval(&self) -> Interval {
        let scale = self.plan.scale.log10();
        let [least, most] = self.certain;
        let [log10_lower, log10_upper] =
            self.bets.ratios().map(|ratio| (scale + libm::log10(ratio)).clamp(least, most));
        Interval { log10_lower, log10_upper, pairs: self.pairs }
    }

    /// Goes on to a narrower range. The stakes may change at any time, so the confidence covers it all.
    #[cfg(feature = "wasm")]
    pub(crate) fn aim_for(&mut self, relative_error: f64) {
        self.goal.relative_error = relative_error;
        self.bets.relative_error = relative_error;
    }

    /// From 0 to 1, which means that the goal is met. The width falls with the square root of the work.
    pub(crate) fn progress(&self) -> f64 {
        let Interval { log10_lower, log10_upper, .. } = self.interval();
        (2.0 * libm::log10(1.0 + self.goal.relative_error) / (log10_upper - log10_lower)).min(1.0).powi(2)
    }

    pub(crate) fn is_done(&self) -> bool {
        self.progress() == 1.0
    }

    /// Draws a few more pairs, and bets on them.
    #[inline(never)]
    pub(crate) fn advance(&mut self) -> Result<()> {
        let Plan { scale, group, work_per_pair, .. } = self.plan;
        if self.pairs as f64 * work_per_pair > 2.0 * MOST_WORK {
            return Err(too_slow(&self.goal));
        }
        let pairs = self.pairs..self.pairs + group.max(LANES) as u64;
        let samples = self.plan.side.samples(self.goal.seed, pairs.clone())?;
        let mut orders = Vec::new();
        for first in pairs.clone().step_by(group) {
            orders.extend(self.orders.related(self.goal.seed, first, group)?);
        }
        let uniform = self.plan.side.estimates_of(orders)?;
        // The orders of a group are not independent, so their mean makes one bet.
        for (samples, uniform) in samples.chunks(group).zip(uniform.chunks(group)) {
            let g = samples.iter().map(|&f| bridge(scale / f)).sum::<f64>() / group as f64;
            let h = uniform.iter().map(|&f| bridge(f / scale)).sum::<f64>() / group as f64;
            self.bets.settle(g, h);
        }
        self.pairs = pairs.end;
        Ok(())
    }
}

/// 1 / √(1 + ratio²)
fn bridge(ratio: Scaled) -> f64 {
    1.0 / libm::hypot(1.0, ratio.to_f64())
}

fn too_slow(goal: &Goal) -> Error {
    let remedy =
        if goal.importance.is_some() { ", or leave the importance function to be chosen" } else { "" };
    let message = format!("A proven range this narrow would take too long. Ask for a wider one{remedy}.");
    ErrorCode::Budget.error(message)
}
