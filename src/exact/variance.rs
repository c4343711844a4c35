//! The exact relative variance, by Theorem 4.2.
//!
//! With p = r(m) / r(M), the chance of choosing m, and q = L_m / L, its true share, the theorem is
//!
//! ```text
//! RV(P) + 1 = Σ q²/p · (RV(P∖m) + 1).
//! ```
//!
//! As p and q each sum to 1, that is `RV(P) = Σ (q − p)²/p + Σ q²/p · RV(P∖m)`. No term of this form
//! is negative, so a tiny variance is not lost by subtracting 1.

use super::budget::{Budget, Meter};
use super::graph::Graph;
use super::piece::Piece;
use super::repeat::repeat_for;
use super::shared::SharedWeights;
use super::zero::plainly_zero;
use crate::error::Result;
use crate::importance::{Importance, LocalWeights, Method};
use crate::number::Scaled;
use crate::poset::Poset;
use std::ops::{Add, Div, Mul};

/// The relative variance of one sample's estimate: infinite only if it is past a double's range.
pub(crate) fn variance(poset: &Poset, method: &Method, budget: Budget) -> Result<f64> {
    variances(poset, std::slice::from_ref(method), budget).swap_remove(0)
}

/// The relative variance of each method. They share the remaining sets, and one budget.
pub(crate) fn variances(poset: &Poset, methods: &[Method], budget: Budget) -> Vec<Result<f64>> {
    let mut meter = Meter::new(budget);
    let mut results = vec![Ok(0.0); methods.len()];
    // Algorithm 2 goes first: its sets are among Algorithm 1's, which fails whenever it does.
    let mut failure = None;
    for recursive in [true, false] {
        meter.scoped(|meter| {
            let mut graph = failure.take().map(Err);
            for (method, result) in methods.iter().zip(&mut results) {
                if method.recursive == recursive {
                    *result = variance_sharing(&mut graph, poset, method, meter);
                }
            }
            failure = graph.and_then(Result::err);
        });
    }
    results
}

fn variance_sharing(
    graph: &mut Option<Result<Graph>>,
    poset: &Poset,
    method: &Method,
    meter: &mut Meter,
) -> Result<f64> {
    // Weights take a while to tabulate, so only a formula's, which may be refused, come first.
    let is_formula = matches!(method.importance, Importance::Formula(_));
    let formula = if is_formula { LocalWeights::new(poset, &method.importance)? } else { None };
    if plainly_zero(poset, method, formula.as_ref()) {
        return Ok(0.0);
    }
    let build = || Graph::new(&Piece::new(poset, poset.bottom_up()), method.recursive, meter);
    let graph = graph.get_or_insert_with(build).as_ref().map_err(Clone::clone)?;
    meter.spend_each(poset.len() * poset.len(), 4)?;
    let local = if is_formula { formula } else { LocalWeights::new(poset, &method.importance)? };
    // Doubles are quicker. They can overflow in a subtree even though the answer does not.
    let quick: f64 = meter.scoped(|meter| theorem_4_2(poset, graph, local.as_ref(), meter))?;
    if quick.is_finite() {
        return Ok(quick);
    }
    meter.scoped(|meter| theorem_4_2(poset, graph, local.as_ref(), meter)).map(Scaled::to_f64)
}

/// RV of the whole poset, from RV of each remaining set. Without `local` the weights are `shared`.
fn theorem_4_2<N: Number>(
    poset: &Poset,
    graph: &Graph,
    local: Option<&LocalWeights>,
    meter: &mut Meter,
) -> Result<N> {
    meter.allocate::<N>(graph.states.len())?;
    meter.spend_each(graph.link_count() + graph.states.len(), N::WORK)?;
    let mut shared = SharedWeights::new(poset);
    let mut weights = vec![0.0; poset.len()];
    let mut variances: Vec<N> = Vec::with_capacity(graph.states.len());
    repeat_for(graph.states.len(), &mut |handle| {
        let state = &graph.states[handle];
        let (size, branches) = (usize::from(state.size), graph.branches(state));
        if local.is_none() && branches.len() > 1 {
            meter.spend(shared.move_to(branches))?;
        }
        let mut total = 0.0;
        for (weight, branch) in weights.iter_mut().zip(branches) {
            let m = usize::from(branch.element);
            *weight = match local {
                _ if branches.len() == 1 => 1.0,
                Some(local) => local.weight(m, size),
                None => shared.weight(m),
            };
            total += *weight;
        }
        // Each element adds a few roundings to p and q. A gap within those is no gap.
        let rounding = (4 + size) as f64 * f64::EPSILON;
        let (mut mismatch, mut inherited, mut is_ideal) = (N::of(0.0), N::of(0.0), true);
        let mut more_parts = graph.more_parts(state);
        for (&weight, branch) in weights.iter().zip(branches) {
            let q = state.share(branch);
            let gap = q - weight / total;
            let one_over_p = N::of(total) / N::of(weight);
            is_ideal &= gap.abs() <= rounding * q;
            let mut rest = variances[branch.part as usize];
            for part in more_parts.by_ref().take(branch.more_parts.into()) {
                rest = of_product(rest, variances[part as usize]);
            }
            mismatch = mismatch + N::of(gap * gap) * one_over_p;
            inherited = inherited + N::of(q * q) * one_over_p * rest;
        }
        variances.push(if is_ideal { inherited } else { inherited + mismatch });
        Ok(())
    })?;
    Ok(graph.whole.iter().map(|link| variances[link.part as usize]).fold(N::of(0.0), of_product))
}

/// Algorithm 2 multiplies the independent estimates of the components, so their RV + 1 multiply.
fn of_product<N: Number>(a: N, b: N) -> N {
    a + b * (a + N::of(1.0))
}

/// A number that is not negative.
trait Number: Copy + Add<Output = Self> + Mul<Output = Self> + Div<Output = Self> {
    /// The work for one link.
    const WORK: usize;
    fn of(value: f64) -> Self;
}

impl Number for f64 {
    const WORK: usize = 12;
    fn of(value: f64) -> Self {
        value
    }
}

impl Number for Scaled {
    const WORK: usize = 50;
    fn of(value: f64) -> Self {
        // A scaled number is never zero, but no product of weights can bring this one into range.
        if value == 0.0 { Self::with_exponent(1.0, -(1 << 28)) } else { Self::new(value) }
    }
}
