//! Searching the connected component of an element, a whole set of elements at a time.
//!
//! What remains is everything below its maximal elements. Two elements are linked when they have a
//! descendant in common, which no deletion changes. So a search need visit only maximal elements.

use crate::poset::{Element, Poset, Ranked};
use fixedbitset::{Block, FixedBitSet};

/// For each rank, what a visit to it finds.
pub(super) struct Links {
    pub(super) ranked: Ranked,
    linked: Vec<FixedBitSet>,
}

impl Links {
    pub(super) fn new(poset: &Poset) -> Self {
        let ranked = Ranked::new(poset);
        let mut linked: Vec<FixedBitSet> = Vec::new();
        for (ancestors, covered) in ranked.ancestors.iter().zip(&ranked.lower_covers) {
            let mut set = ancestors.clone();
            covered.iter().for_each(|&lower| set.union_with(&linked[lower]));
            linked.push(set);
        }
        Self { ranked, linked }
    }
}

/// Its sets hold ranks.
pub(super) struct Search {
    pub(super) reached: FixedBitSet,
    /// The descendants of the visited elements. A visit to one of them would find nothing new.
    explored: FixedBitSet,
    /// The maximal elements visited.
    pub(super) maximal: Vec<Element>,
    none: FixedBitSet,
}

impl Search {
    pub(super) fn new(n: usize) -> Self {
        let none = FixedBitSet::with_capacity(n);
        Self { reached: none.clone(), explored: none.clone(), maximal: Vec::new(), none }
    }

    #[inline]
    pub(super) fn start_at(&mut self, rank: usize) {
        // In WebAssembly, clearing or copying memory calls out to the host, which costs more than a short loop.
        self.reached.intersect_with(&self.none);
        self.explored.intersect_with(&self.none);
        self.reached.insert(rank);
        self.maximal.clear();
    }

    /// Visits `rank`, and says whether the search has now met `other`.
    #[inline]
    pub(super) fn visit(
        &mut self,
        rank: usize,
        links: &Links,
        remaining: &FixedBitSet,
        other: &Self,
    ) -> bool {
        self.reached.union_with(&links.linked[rank]);
        self.reached.intersect_with(remaining);
        self.explored.union_with(&links.ranked.descendants[rank]);
        !self.reached.is_disjoint(&other.reached)
    }

    /// Takes over a search of the same component.
    #[inline]
    pub(super) fn absorb(&mut self, other: &Self) {
        self.reached.union_with(&other.reached);
        self.explored.union_with(&other.explored);
        other.maximal.iter().for_each(|&v| self.maximal.push(v));
    }

    /// The rank to visit next, or `None` if the whole component is explored.
    #[inline]
    pub(super) fn next(&self) -> Option<usize> {
        // All that is above a reached element is reached too, so the highest unexplored one is maximal.
        let words = self.reached.as_slice().iter().zip(self.explored.as_slice()).enumerate();
        words.rev().find_map(|(word, (reached, explored))| {
            Some(word * Block::BITS as usize + (reached & !explored).checked_ilog2()? as usize)
        })
    }
}
