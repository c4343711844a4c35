//! Theorem 4.3: RV ≤ A_1 ⋯ A_n − 1, where A_i is the largest r(M)/r(m) · L_m/L over all posets of
//! size i and their maximal elements m.

use super::budget::Budget;
use super::counts::counts;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::importance::{Method, Remaining, Setup, weigh};
use crate::number::Scaled;
use crate::poset::{Poset, PosetExt, SmallPoset};

const LARGEST: usize = 7;
/// Factors this close, in proportion, differ only by rounding.
const TIE: f64 = 1e-13;

/// A_i, and a case that attains it.
#[derive(Clone, Debug)]
pub(crate) struct BoundFactor {
    pub(crate) size: usize,
    pub(crate) factor: f64,
    /// A_1 ⋯ A_i − 1, which no poset of this size exceeds in relative variance.
    pub(crate) bound: f64,
    /// Of the posets that attain it, one with the fewest covers.
    pub(crate) poset: Poset,
    /// The maximal element m.
    pub(crate) element: usize,
}

/// A_1 to A_`up_to` for the method's importance function. The theorem is about Algorithm 1.
pub(crate) fn bound_factors(method: &Method, up_to: usize) -> Result<Vec<BoundFactor>> {
    if up_to > LARGEST {
        return Err(ErrorCode::Limit.error("The bound's factors can be found for up to 7 elements."));
    }
    if method.remembers_the_whole() {
        let message =
            "Theorem 4.3 does not cover this function, whose weights also depend on the deleted elements.";
        return Err(ErrorCode::Argument.error(message));
    }
    let mut factors: Vec<BoundFactor> = Vec::new();
    for size in 1..=up_to {
        let mut worst: Option<BoundFactor> = None;
        for small in SmallPoset::all(size)? {
            let poset = small.poset();
            let (factor, element) = worst_element(&poset, &small.subset_counts(), method)?;
            let beats = |worst: &BoundFactor| {
                let is_simpler = || poset.cover_count() < worst.poset.cover_count();
                factor > worst.factor * (1.0 + TIE) || factor >= worst.factor * (1.0 - TIE) && is_simpler()
            };
            if worst.as_ref().is_none_or(beats) {
                let bound = factors.iter().map(|earlier| earlier.factor).product::<f64>() * factor - 1.0;
                worst = Some(BoundFactor { size, factor, bound, poset, element });
            }
        }
        factors.extend(worst);
    }
    Ok(factors)
}

/// The largest r(M)/r(m) · L_m/L in one poset, and its m. It is never below 1.
fn worst_element(poset: &Poset, subset_counts: &[u32], method: &Method) -> Result<(f64, usize)> {
    let mut r = method.importance(&Setup { poset, exact_counts: &|| counts(poset, Budget::BRIEF) })?;
    let maximal = poset.maximal().collect::<Vec<_>>();
    let mut weights = Vec::new();
    let total = weigh(&mut *r, &Remaining::new(poset, &maximal, poset.len()), &mut weights)?;
    let all = subset_counts.len() - 1;
    let mut worst = (1.0, 0);
    for (m, weight) in maximal.into_iter().zip(weights) {
        let share = Scaled::ratio(subset_counts[all ^ (1 << m)].into(), subset_counts[all].into());
        let factor = (Scaled::ratio(total, weight) * share).to_f64();
        if factor > worst.0 * (1.0 + TIE) {
            worst = (factor, m);
        }
    }
    Ok(worst)
}
