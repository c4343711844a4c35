//! Shared descendants: each descendant's credit is divided among its ancestors.
//!
//! Every remaining element starts with weight 1. From the bottom up, each hands all that it holds,
//! in equal parts, to the remaining elements that cover it. The weight of a maximal element is what
//! it ends with.

use crate::poset::Poset;

/// What each element holds once the weight has been handed up.
pub(crate) struct Holdings {
    /// One for itself, and all that it was handed.
    pub(crate) held: Vec<f64>,
    /// What it hands to each remaining element that covers it.
    pub(crate) handed: Vec<f64>,
}

impl Holdings {
    pub(crate) fn new(poset: &Poset) -> Self {
        Self { held: vec![0.0; poset.len()], handed: vec![0.0; poset.len()] }
    }

    /// Hands the weight up through the down-set for which `remains` holds. Other entries go stale.
    pub(crate) fn hand_up(&mut self, poset: &Poset, remains: impl Fn(usize) -> bool) {
        for &v in poset.bottom_up().iter().filter(|&&v| remains(v)) {
            self.held[v] = poset.lower_covers(v).iter().fold(1.0, |held, &lower| held + self.handed[lower]);
            let takers = poset.upper_covers(v).iter().filter(|&&upper| remains(upper)).count();
            self.handed[v] = self.held[v] / takers.max(1) as f64;
        }
    }
}
