//! Shared descendants, which is not in the paper.
//!
//! Every remaining element starts with weight 1. From the bottom up, each hands all that it holds, in equal
//! parts, to the remaining elements that cover it. r(m) is what the maximal element m ends with.
//! `descendants` credits a descendant in full to each of its ancestors, and this divides the credit.
//!
//! Deleting an element changes the parts of those that it covered, and so what their ancestors hold. Nothing
//! else changes, so only those are worked out again. In this file an element goes by its rank, so that going
//! through a set goes from the bottom up.

use super::entry::ExactOn;
use super::{Entry, Importance, Remaining};
use crate::poset::{Element, Poset, PosetExt, Ranked};
use fixedbitset::FixedBitSet;

const DESCRIPTION: &str =
    "Each element starts with 1, and hands all it holds, in equal parts, to those that cover it.";

pub(crate) const ENTRY: Entry = Entry {
    exact_on: ExactOn::Forests,
    ..Entry::new("shared", DESCRIPTION, |setup| Ok(Box::new(Shared::new(setup.poset))))
};

pub(crate) struct Shared {
    ranked: Ranked,
    /// For each element, those whose holdings depend on whether it remains.
    pub(crate) affected: Vec<FixedBitSet>,
    /// The set that the holdings are for.
    set: FixedBitSet,
    holdings: Vec<Holding>,
    /// The elements whose holdings are out of date.
    stale: FixedBitSet,
    /// How much the last call of `prepare` did.
    steps: usize,
}

#[derive(Clone, Copy, Default)]
struct Holding {
    /// How many remaining elements cover this one.
    takers: i32,
    /// What it hands to each of them or, if it is maximal, all that it holds.
    part: f64,
}

impl Importance for Shared {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        self.part(remaining.poset(), m)
    }

    fn prepare(&mut self, remaining: &Remaining) {
        self.steps = 0;
        let mut changed = self.ranked.at_or_below(remaining.poset(), remaining.maximal());
        changed.symmetric_difference_with(&self.set);
        changed.ones().for_each(|v| self.toggle(v));
        self.hand_up();
    }

    fn work(&self, remaining: &Remaining) -> usize {
        3 * (self.steps + (remaining.maximal().len() + 4) * (2 + self.holdings.len() / 256))
    }
}

impl Shared {
    pub(crate) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let ranked = Ranked::new(poset);
        let mut affected = vec![FixedBitSet::with_capacity(n); n];
        for (upper, lower) in poset.cover_indices() {
            // An element with one cover above it hands that everything, until it is maximal and keeps it all.
            if poset.upper_covers(lower).len() > 1 {
                affected[poset.rank(upper)].union_with(&ranked.ancestors[poset.rank(lower)]);
            }
        }
        // An element comes and goes only while its own ancestors are gone.
        affected.iter_mut().zip(&ranked.ancestors).for_each(|(set, above)| set.difference_with(above));
        let set = FixedBitSet::with_capacity(n);
        let stale = FixedBitSet::with_capacity(n);
        let holdings = vec![Holding::default(); n];
        Self { ranked, affected, set, holdings, stale, steps: 0 }
    }

    /// What a remaining element hands to each that covers it. A maximal one has nobody to share with.
    pub(crate) fn part(&self, poset: &Poset, v: Element) -> f64 {
        self.holdings[poset.rank(v)].part
    }

    /// Takes `v` out of the set, or puts it back.
    fn toggle(&mut self, v: usize) {
        self.set.toggle(v);
        let change = if self.set.contains(v) { 1 } else { -1 };
        for &lower in &self.ranked.lower_covers[v] {
            self.holdings[lower].takers += change;
        }
        self.stale.union_with(&self.affected[v]);
        self.stale.insert(v);
        self.steps += 2 + self.ranked.lower_covers[v].len();
    }

    /// The definition, applied to the holdings that are out of date.
    fn hand_up(&mut self) {
        self.stale.intersect_with(&self.set);
        for v in self.stale.ones() {
            let covered = &self.ranked.lower_covers[v];
            let held = covered.iter().fold(1.0, |held, &lower| held + self.holdings[lower].part);
            self.holdings[v].part = held / f64::from(self.holdings[v].takers.max(1));
            self.steps += 2 + covered.len();
        }
        self.stale.clear();
    }
}
