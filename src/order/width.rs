//! Dilworth's theorem: a largest antichain, and a cover by as many chains.
//!
//! Both come from one maximum matching, which links each element to at most one above it and one below it.
//! Every link saves a chain, and König's theorem finds the antichain.

use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;
use std::iter::successors;

pub(super) struct Matching<'a> {
    poset: &'a Poset,
    next_below: Vec<Option<Element>>,
    next_above: Vec<Option<Element>>,
}

/// What can be reached by going down any relation and back up a link, again and again.
struct Search {
    uppers: Vec<Element>,
    /// For each element reached as a lower end, the upper end that reached it.
    reached_from: Vec<Option<Element>>,
    /// A lower end that has no link yet.
    free: Option<Element>,
}

impl<'a> Matching<'a> {
    pub(super) fn largest(poset: &'a Poset) -> Self {
        let unlinked = vec![None; poset.len()];
        let mut matching = Self { poset, next_below: unlinked.clone(), next_above: unlinked };
        for &upper in poset.bottom_up() {
            let Search { reached_from, free: mut lower, .. } = matching.search(vec![upper]);
            while let Some(end) = lower {
                let from = reached_from[end].expect("the search reached it");
                matching.next_above[end] = Some(from);
                lower = matching.next_below[from].replace(end);
            }
        }
        matching
    }

    /// Each is top first.
    pub(super) fn chains(&self) -> Vec<Vec<Element>> {
        let tops = (0..self.poset.len()).filter(|&v| self.next_above[v].is_none());
        tops.map(|top| successors(Some(top), |&v| self.next_below[v]).collect()).collect()
    }

    pub(super) fn antichain(&self) -> Vec<Element> {
        let bottoms = (0..self.poset.len()).filter(|&v| self.next_below[v].is_none()).collect();
        let Search { mut uppers, reached_from, .. } = self.search(bottoms);
        uppers.retain(|&v| reached_from[v].is_none());
        uppers.sort_unstable();
        uppers
    }

    fn search(&self, mut uppers: Vec<Element>) -> Search {
        let n = self.poset.len();
        let mut reached_from = vec![None; n];
        let mut reached = FixedBitSet::with_capacity(n);
        let mut fresh = reached.clone();
        let mut next = 0;
        while let Some(&upper) = uppers.get(next) {
            next += 1;
            fresh.clone_from(self.poset.descendants(upper));
            fresh.remove(upper);
            fresh.difference_with(&reached);
            reached.union_with(&fresh);
            // Covers come first, so that the chains follow the diagram's lines where they can.
            for lower in self.poset.lower_covers(upper).iter().copied().chain(fresh.ones()) {
                if reached_from[lower].is_some() {
                    continue;
                }
                reached_from[lower] = Some(upper);
                match self.next_above[lower] {
                    Some(linked) => uppers.push(linked),
                    None => return Search { uppers, reached_from, free: Some(lower) },
                }
            }
        }
        Search { uppers, reached_from, free: None }
    }
}
