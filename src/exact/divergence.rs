//! The divergence D: the mean of ln(f / L) over all the orders, where f is the estimate that an order would give.
//!
//! It is the Kullback–Leibler divergence of the uniform distribution from the sampler's, and follows the pattern of
//! Theorem 4.2. With p the chance of choosing m, and q = L_m / L its true share,
//!
//! ```text
//! D(P) = Σ q · (ln(q/p) + D(P∖m)).
//! ```

use super::budget::{Budget, Meter};
use super::counts::counts;
use super::graph::Graph;
use super::piece::Piece;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::importance::{Dependence, Method, Remaining, Setup, has_zero_variance, weigh};
use crate::poset::{Element, Poset, PosetExt};

/// In nats.
pub(crate) fn divergence(poset: &Poset, method: &Method, budget: Budget) -> Result<f64> {
    if method.recursive {
        return Err(ErrorCode::Argument.error("The divergence is worked out for Algorithm 1 only."));
    }
    if method.is_ideal() {
        return Ok(0.0);
    }
    let r = &mut *method.importance(&Setup { poset, exact_counts: &|| counts(poset, budget) })?;
    if has_zero_variance(poset, method, r) {
        return Ok(0.0);
    }
    let meter = &mut Meter::new(budget);
    let graph = Graph::new(&Piece::new(poset, poset.bottom_up()), false, meter)?;
    meter.allocate::<f64>(graph.states.len())?;
    meter.spend_each(graph.link_count(), 40)?;
    // The empty set comes first, and the whole poset last.
    let mut divergences = vec![0.0];
    let mut weights = Vec::new();
    for state in &graph.states[1..] {
        let branches = graph.branches(state);
        let maximal: Vec<Element> = branches.iter().map(|branch| branch.element.into()).collect();
        let remaining = Remaining::new(poset, &maximal, state.size.into());
        let total = weigh(r, &remaining, &mut weights)?;
        if method.depends_on() == Dependence::RemainingSet {
            meter.spend(r.work(&remaining))?;
        }
        let terms = branches.iter().zip(&weights).map(|(branch, &weight)| {
            let q = state.share(branch);
            q * (libm::log(q * total) - libm::log(weight) + divergences[branch.part as usize])
        });
        // Rounding must not make it negative.
        divergences.push(terms.sum::<f64>().max(0.0));
    }
    Ok(divergences[divergences.len() - 1])
}
