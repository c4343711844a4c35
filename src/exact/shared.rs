//! The `shared` weights of one remaining set after another.
//!
//! Successive sets differ near the top, and what is held below every change stays as it was. So
//! this redoes only the upper part of the pass that `Holdings` defines.

use super::graph::Branch;
use crate::poset::Poset;
use fixedbitset::FixedBitSet;

pub(super) struct SharedWeights<'a> {
    poset: &'a Poset,
    /// Each element's place from the bottom up.
    ranks: Vec<usize>,
    remaining: FixedBitSet,
    changed: FixedBitSet,
    /// How many remaining elements cover each element.
    takers: Vec<u32>,
    /// What it hands to each of them or, if it is maximal, all that it holds.
    handed: Vec<f64>,
}

impl<'a> SharedWeights<'a> {
    pub(super) fn new(poset: &'a Poset) -> Self {
        let n = poset.len();
        let mut ranks = vec![0; n];
        poset.bottom_up().iter().enumerate().for_each(|(rank, &v)| ranks[v] = rank);
        let none = FixedBitSet::with_capacity(n);
        Self {
            poset,
            ranks,
            remaining: none.clone(),
            changed: none,
            takers: vec![0; n],
            handed: vec![0.0; n],
        }
    }

    /// Moves to the set that has these branches, and returns the work that it took.
    pub(super) fn move_to(&mut self, branches: &[Branch]) -> usize {
        let poset = self.poset;
        std::mem::swap(&mut self.remaining, &mut self.changed);
        self.remaining.clear();
        let (mut lowest, mut highest) = (poset.len(), 0);
        for m in branches.iter().map(|branch| usize::from(branch.element)) {
            self.remaining.union_with(poset.descendants(m));
            highest = highest.max(self.ranks[m]);
        }
        self.changed.symmetric_difference_with(&self.remaining);
        let mut steps = (branches.len() + 4) * (2 + poset.len() / 256);
        for v in self.changed.ones() {
            let change = if self.remaining.contains(v) { 1 } else { -1 };
            lowest = lowest.min(self.ranks[v]);
            for &lower in poset.lower_covers(v) {
                self.takers[lower] = self.takers[lower].wrapping_add_signed(change);
                lowest = lowest.min(self.ranks[lower]);
            }
            steps += 2 + poset.lower_covers(v).len();
        }
        for &v in poset.bottom_up().iter().take(highest + 1).skip(lowest) {
            steps += 1;
            if self.remaining.contains(v) {
                let held = poset.lower_covers(v).iter().fold(1.0, |held, &lower| held + self.handed[lower]);
                self.handed[v] = held / f64::from(self.takers[v].max(1));
                steps += 2 + poset.lower_covers(v).len();
            }
        }
        3 * steps
    }

    /// r(m), for a maximal element of the present set.
    pub(super) fn weight(&self, m: usize) -> f64 {
        self.handed[m]
    }
}
