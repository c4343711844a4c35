//! The cases in which every sample is exact, known without visiting the remaining sets.

use crate::importance::{Importance, LocalWeights, Method};
use crate::poset::Poset;

/// Whether the variance is zero for a plain reason. It may be zero without one.
///
/// `formula` has the weights if the importance function is a formula.
pub(super) fn plainly_zero(poset: &Poset, method: &Method, formula: Option<&LocalWeights>) -> bool {
    if method.importance == Importance::Ideal || is_stack_of_antichains(poset) {
        return true;
    }
    // In a forest L_m is proportional to d(m), which `shared` equals. Under Algorithm 2 there is
    // never a choice, since each component has one root.
    poset.is_forest()
        && (method.recursive
            || matches!(method.importance, Importance::Descendants | Importance::Shared)
            || formula.is_some_and(|formula| follows_descendants(poset, formula)))
}

/// Whether each element is above all those of lesser height, as in a chain or an antichain. The
/// maximal elements are then always interchangeable, and every function weighs them alike.
fn is_stack_of_antichains(poset: &Poset) -> bool {
    let heights = poset.heights();
    let mut at_most = vec![0; poset.len() + 1];
    heights.iter().for_each(|&height| at_most[height] += 1);
    (1..at_most.len()).for_each(|height| at_most[height] += at_most[height - 1]);
    heights.iter().enumerate().all(|(v, &height)| poset.descendant_count(v) == at_most[height - 1] + 1)
}

/// Whether the weights on a forest are proportional to d at every step.
fn follows_descendants(forest: &Poset, local: &LocalWeights) -> bool {
    let n = forest.len();
    let mut ancestors = vec![0; n];
    let mut ratios = vec![None; n + 1];
    forest.bottom_up().iter().rev().all(|&v| {
        ancestors[v] = forest.upper_covers(v).first().map_or(0, |&parent| ancestors[parent] + 1);
        let d = forest.descendant_count(v);
        (d..=n - ancestors[v]).all(|i| {
            let ratio = local.weight(v, i) / d as f64;
            ratio.is_normal() && (ratio / *ratios[i].get_or_insert(ratio) - 1.0).abs() <= 4.0 * f64::EPSILON
        })
    })
}
