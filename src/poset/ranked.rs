//! The poset with each element replaced by its rank: its place in an order from the bottom up.
//!
//! Going through a set of ranks meets each element after all that lie below it, and the greatest rank in a
//! set is a maximal element of it.

use super::{Element, Poset};
use crate::poset::PosetExt;
use fixedbitset::FixedBitSet;

/// Everything here is indexed by rank, and holds ranks.
pub(crate) struct Ranked {
    pub(crate) lower_covers: Vec<Vec<usize>>,
    /// Each element with all that is below it.
    pub(crate) descendants: Vec<FixedBitSet>,
    /// Each element with all that is above it.
    pub(crate) ancestors: Vec<FixedBitSet>,
}

impl Ranked {
    pub(crate) fn new(poset: &Poset) -> Self {
        let ranks = |covers: &[Element]| covers.iter().map(|&v| poset.rank(v)).collect::<Vec<_>>();
        let lower_covers: Vec<_> = poset.bottom_up().iter().map(|&v| ranks(poset.lower_covers(v))).collect();
        let upper_covers: Vec<_> = poset.bottom_up().iter().map(|&v| ranks(poset.upper_covers(v))).collect();
        Self {
            descendants: closure(&lower_covers, 0..poset.len()),
            ancestors: closure(&upper_covers, (0..poset.len()).rev()),
            lower_covers,
        }
    }

    /// The ranks of `elements` and of all that is below them.
    pub(crate) fn at_or_below(&self, poset: &Poset, elements: &[Element]) -> FixedBitSet {
        let mut set = FixedBitSet::with_capacity(poset.len());
        elements.iter().for_each(|&v| set.union_with(&self.descendants[poset.rank(v)]));
        set
    }
}

/// Each element with all that it reaches through `covers`. In `order`, each follows those that it reaches.
pub(crate) fn closure(covers: &[Vec<usize>], order: impl Iterator<Item = usize>) -> Vec<FixedBitSet> {
    let mut reached = vec![FixedBitSet::new(); covers.len()];
    for v in order {
        let mut set = FixedBitSet::with_capacity(covers.len());
        set.insert(v);
        covers[v].iter().for_each(|&next| set.union_with(&reached[next]));
        reached[v] = set;
    }
    reached
}
