//! Which elements are comparable, and the two ways in which a set of them can come apart.

use super::ranked::closure;
use super::{Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// Each list is indexed by element, and each set includes the element itself.
pub(crate) struct Comparable {
    pub(crate) at_or_above: Vec<FixedBitSet>,
    with: Vec<FixedBitSet>,
}

impl Comparable {
    pub(crate) fn new(poset: &Poset) -> Self {
        let upper_covers: Vec<_> = (0..poset.len()).map(|v| poset.upper_covers(v).to_vec()).collect();
        let at_or_above = closure(&upper_covers, poset.bottom_up().iter().rev().copied());
        let with = (0..poset.len()).map(|v| &at_or_above[v] | poset.descendants(v)).collect();
        Self { at_or_above, with }
    }

    pub(crate) fn everything(&self) -> FixedBitSet {
        let mut set = FixedBitSet::with_capacity(self.with.len());
        set.insert_range(..);
        set
    }

    /// The connected components of `set`, which lie side by side.
    pub(crate) fn components(&self, set: &FixedBitSet) -> Vec<FixedBitSet> {
        self.parts(set, FixedBitSet::difference_with)
    }

    /// The parts of `set` that lie wholly one above another, in no particular order.
    pub(crate) fn layers(&self, set: &FixedBitSet) -> Vec<FixedBitSet> {
        self.parts(set, FixedBitSet::intersect_with)
    }

    /// `keep_apart` leaves the elements that need not share a part with one, given those comparable with it.
    fn parts(&self, set: &FixedBitSet, keep_apart: fn(&mut FixedBitSet, &FixedBitSet)) -> Vec<FixedBitSet> {
        let mut parts = Vec::new();
        let mut unreached = set.clone();
        let mut waiting = FixedBitSet::with_capacity(set.len());
        while let Some(start) = unreached.minimum() {
            let mut part = unreached.clone();
            unreached.remove(start);
            waiting.insert(start);
            while let Some(v) = waiting.minimum() {
                waiting.remove(v);
                // What leaves `unreached` here is left waiting.
                waiting.union_with(&unreached);
                keep_apart(&mut unreached, &self.with[v]);
                waiting.difference_with(&unreached);
            }
            part.difference_with(&unreached);
            parts.push(part);
        }
        parts
    }
}
