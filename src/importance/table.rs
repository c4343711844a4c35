//! Every weight that a sample can meet, for a function that depends only on a formula's variables.

use super::weights::check_weight;
use super::{Dependence, Importance, Remaining};
use crate::error::Result;
use crate::poset::{Element, Poset, PosetExt};
use rustc_hash::FxHashMap;

pub(crate) struct Table {
    /// `weights[origins[v] + i]` is r(v) with `i` elements left. Zeros at both ends keep any `i` in range.
    pub(crate) origins: Vec<usize>,
    pub(crate) weights: Vec<f64>,
}

impl Table {
    /// Asks `r` for each weight once, and checks it. Elements that `r` cannot tell apart share a row.
    pub(crate) fn new(poset: &Poset, r: &mut dyn Importance, depends_on: Dependence) -> Result<Self> {
        let n = poset.len();
        let most_left = most_left(poset);
        let variables = |v| match depends_on {
            Dependence::DescendantsAndSize => (poset.descendant_count(v), 0, 0),
            _ => (poset.descendant_count(v), poset.lower_covers(v).len(), poset.height(v)),
        };
        // A row is filled in for the one of its elements that can be maximal earliest.
        let mut owners = FxHashMap::default();
        for v in 0..n {
            let owner = owners.entry(variables(v)).or_insert(v);
            if most_left[v] > most_left[*owner] {
                *owner = v;
            }
        }
        let mut origins = vec![0; n];
        let mut weights = vec![0.0; n];
        let row = |v| poset.descendant_count(v)..most_left[v] + 1;
        weights.reserve_exact(n + owners.values().map(|&v| row(v).len()).sum::<usize>());
        for v in (0..n).filter(|&v| owners[&variables(v)] == v) {
            origins[v] = weights.len() - row(v).start;
            for i in row(v) {
                // No real set need be like this one: the function has promised to look only at its size.
                let remaining = Remaining::new(poset, std::slice::from_ref(&v), i);
                r.prepare(&remaining);
                weights.push(check_weight("formula", r.weight(v, &remaining), v, &remaining)?);
            }
        }
        weights.resize(weights.len() + n, 0.0);
        Ok(Self { origins: (0..n).map(|v| origins[owners[&variables(v)]]).collect(), weights })
    }

    /// Whether the weights are proportional to d at every step.
    pub(super) fn follows_descendants(&self, poset: &Poset) -> bool {
        let mut ratios = vec![None; poset.len() + 1];
        most_left(poset).into_iter().enumerate().all(|(v, most_left)| {
            let d = poset.descendant_count(v);
            (d..=most_left).all(|i| {
                let ratio = self.weights[self.origins[v] + i] / d as f64;
                let first = *ratios[i].get_or_insert(ratio);
                ratio.is_normal() && (ratio / first - 1.0).abs() <= 4.0 * f64::EPSILON
            })
        })
    }
}

impl Importance for Table {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        self.weights[self.origins[m] + remaining.len()]
    }
}

/// For each element, the most that can remain while it is maximal: all but those above it.
fn most_left(poset: &Poset) -> Vec<usize> {
    let mut most = vec![poset.len() + 1; poset.len()];
    (0..poset.len()).flat_map(|v| poset.descendants(v).ones()).for_each(|below| most[below] -= 1);
    most
}
