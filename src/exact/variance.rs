//! The exact relative variance, by Theorem 4.2.
//!
//! With p = r(m) / r(M), the chance of choosing m, and q = L_m / L, its true share, the theorem is
//!
//! ```text
//! RV(P) + 1 = Σ q²/p · (RV(P∖m) + 1).
//! ```
//!
//! As p and q each sum to 1, that is `RV(P) = Σ (q − p)²/p + Σ q²/p · RV(P∖m)`. No term of this form
//! is negative, so a tiny variance is not lost by subtracting 1. [`recurrence`] is that sum, and the rest of this
//! file takes it through the remaining sets within a budget.

use super::budget::{Budget, Meter};
use super::counts::counts;
use super::graph::{Graph, State};
use super::piece::Piece;
use crate::error::Result;
use crate::importance::{Dependence, Importance, Method, Remaining, Setup, has_zero_variance, weigh};
use crate::number::Scaled;
use crate::poset::{Element, Poset, PosetExt};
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
                    *result = variance_sharing(&mut graph, poset, method, budget, meter);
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
    budget: Budget,
    meter: &mut Meter,
) -> Result<f64> {
    // Its answer is known without the counts that it would take to make the function.
    if method.is_ideal() {
        return Ok(0.0);
    }
    let r = &mut *method.importance(&Setup { poset, exact_counts: &|| counts(poset, budget) })?;
    if has_zero_variance(poset, method, r) {
        return Ok(0.0);
    }
    let build = || Graph::new(&Piece::new(poset, poset.bottom_up()), method.recursive, meter);
    let graph = graph.get_or_insert_with(build).as_ref().map_err(Clone::clone)?;
    meter.spend_each(poset.len() * poset.len(), 4)?;
    let is_metered = method.depends_on() == Dependence::RemainingSet;
    let mut theorem = Theorem { poset, graph, r, is_metered, maximal: Vec::new(), weights: Vec::new() };
    // Doubles are quicker. They can overflow in a subtree even though the answer does not.
    let quick: f64 = meter.scoped(|meter| theorem.of_whole(meter))?;
    if quick.is_finite() {
        return Ok(quick);
    }
    meter.scoped(|meter| theorem.of_whole(meter)).map(Scaled::to_f64)
}

/// Theorem 4.2, for one importance function on the remaining sets of one poset.
struct Theorem<'a> {
    poset: &'a Poset,
    graph: &'a Graph,
    r: &'a mut dyn Importance,
    /// Whether `r` does enough work on each set for that to count against the budget.
    is_metered: bool,
    maximal: Vec<Element>,
    weights: Vec<f64>,
}

impl Theorem<'_> {
    fn of_whole<N: Number>(&mut self, meter: &mut Meter) -> Result<N> {
        let graph = self.graph;
        meter.allocate::<N>(graph.states.len())?;
        meter.spend_each(graph.link_count() + graph.states.len(), N::WORK)?;
        let mut variances: Vec<N> = Vec::with_capacity(graph.states.len());
        // The empty set comes first.
        variances.push(N::of(0.0));
        for state in &graph.states[1..] {
            variances.push(self.of_set(state, &variances, meter)?);
        }
        Ok(graph.whole.iter().map(|link| variances[link.part as usize]).fold(N::of(0.0), variance_of_product))
    }

    /// RV of one remaining set, from the `variances` of those that it leads to.
    #[inline(never)]
    fn of_set<N: Number>(&mut self, state: &State, variances: &[N], meter: &mut Meter) -> Result<N> {
        let size = usize::from(state.size);
        let branches = self.graph.branches(state);
        self.maximal.clear();
        self.maximal.extend(branches.iter().map(|branch| Element::from(branch.element)));
        let remaining = Remaining::new(self.poset, &self.maximal, size);
        let total = weigh(self.r, &remaining, &mut self.weights)?;
        if self.is_metered {
            meter.spend(self.r.work(&remaining))?;
        }
        Ok(recurrence(self.graph, state, &self.weights, total, variances))
    }
}

/// RV(P) = Σ (q − p)²/p + Σ q²/p · RV(P∖m), where P is `state`, and `weights` and `total` are r(m) and r(M).
fn recurrence<N: Number>(graph: &Graph, state: &State, weights: &[f64], total: f64, variances: &[N]) -> N {
    let mut mismatch = N::of(0.0);
    let mut inherited = N::of(0.0);
    // Each element adds a few roundings to p and q. If they differ by no more than that, they are equal.
    let rounding = f64::from(4 + state.size) * f64::EPSILON;
    let mut p_equals_q = true;
    let mut more_parts = graph.more_parts(state);
    for (&weight, branch) in weights.iter().zip(graph.branches(state)) {
        let p = weight / total;
        let q = state.share(branch);
        let one_over_p = N::of(total) / N::of(weight);
        p_equals_q &= (q - p).abs() <= rounding * q;
        // RV(P∖m). Under Algorithm 2, P∖m may have several components.
        let mut rest = variances[branch.part as usize];
        for part in more_parts.by_ref().take(branch.more_parts.into()) {
            rest = variance_of_product(rest, variances[part as usize]);
        }
        mismatch = mismatch + N::of((q - p) * (q - p)) * one_over_p;
        inherited = inherited + N::of(q * q) * one_over_p * rest;
    }
    if p_equals_q { inherited } else { inherited + mismatch }
}

/// Algorithm 2 multiplies the independent estimates of the components, so their RV + 1 multiply.
/// This is (a + 1)(b + 1) − 1, without the subtraction.
fn variance_of_product<N: Number>(a: N, b: N) -> N {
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
