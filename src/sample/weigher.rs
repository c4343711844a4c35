//! Choosing a maximal element with probability proportional to its importance.

use super::frontier::Frontier;
use super::per_element::PerElement;
use crate::exact::Counts;
use crate::importance::LocalWeights;
use std::rc::Rc;

pub(super) struct Choice {
    /// Which of the maximal elements.
    pub(super) index: usize,
    /// r(m)
    pub(super) weight: f64,
    /// r(M)
    pub(super) total: f64,
}

/// An importance function, in the form that the sampler's inner loop calls.
pub(super) trait Weigher {
    /// Lays the weights of `maximal` end to end, and picks the one on which `draw` lands.
    fn choose(&mut self, maximal: &[u16], left: usize, draw: f64) -> Choice;

    /// The importance of `v` in the latest call of `choose`.
    fn weight(&self, v: u16, left: usize) -> f64;

    #[inline]
    fn restart(&mut self) {}

    #[inline]
    fn deleted(&mut self, _chosen: u16, _frontier: &Frontier) {}
}

/// Scratch space for the running sums of the weights.
pub(super) struct Roulette(PerElement<f64>);

impl Roulette {
    pub(super) fn new() -> Self {
        Self(PerElement::new())
    }

    #[inline(always)]
    pub(super) fn spin(&mut self, maximal: &[u16], draw: f64, weight: impl Fn(u16) -> f64) -> Choice {
        let mut total = 0.0;
        for (slot, &v) in maximal.iter().enumerate() {
            total += weight(v);
            self.0[slot] = total;
        }
        // Counted, not searched for: a search would end on a branch that cannot be predicted.
        let target = draw * total;
        let index = self.0.slice(0..maximal.len() - 1).iter().filter(|&&sum| sum <= target).count();
        Choice { index, weight: weight(maximal[index]), total }
    }
}

/// Knuth's estimator, which needs no sums.
pub(super) struct Uniform;

impl Weigher for Uniform {
    #[inline(always)]
    fn choose(&mut self, maximal: &[u16], _left: usize, draw: f64) -> Choice {
        let total = maximal.len() as f64;
        Choice { index: (draw * total) as usize, weight: 1.0, total }
    }

    fn weight(&self, _v: u16, _left: usize) -> f64 {
        1.0
    }
}

/// `descendants`, `spaces` and formulas, looked up in a table.
pub(super) struct Local {
    table: LocalWeights,
    roulette: Roulette,
}

impl Local {
    pub(super) fn new(table: LocalWeights) -> Self {
        Self { table, roulette: Roulette::new() }
    }
}

impl Weigher for Local {
    #[inline(always)]
    fn choose(&mut self, maximal: &[u16], left: usize, draw: f64) -> Choice {
        self.roulette.spin(maximal, draw, |v| self.table.weight(v.into(), left))
    }

    fn weight(&self, v: u16, left: usize) -> f64 {
        self.table.weight(v.into(), left)
    }
}

/// r(m) = L_m, from the exact counts.
pub(super) struct Ideal {
    counts: Rc<Counts>,
    by_slot: Vec<f64>,
    by_element: PerElement<f64>,
    roulette: Roulette,
}

impl Ideal {
    pub(super) fn new(counts: Rc<Counts>) -> Self {
        Self { counts, by_slot: Vec::new(), by_element: PerElement::new(), roulette: Roulette::new() }
    }
}

impl Weigher for Ideal {
    #[inline(never)]
    fn choose(&mut self, maximal: &[u16], _left: usize, draw: f64) -> Choice {
        self.by_slot.resize(maximal.len(), 0.0);
        self.counts.weights(maximal, &mut self.by_slot);
        for (&v, &weight) in maximal.iter().zip(&self.by_slot) {
            self.by_element[v] = weight;
        }
        self.roulette.spin(maximal, draw, |v| self.by_element[v])
    }

    fn weight(&self, v: u16, _left: usize) -> f64 {
        self.by_element[v]
    }
}
