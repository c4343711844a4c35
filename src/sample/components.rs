//! Finding the connected components of what remains, for Algorithm 2.
//!
//! What remains is everything below its maximal elements. Two of those are linked when they have a
//! descendant in common, which no deletion changes. So the search need visit only maximal elements.

use super::frontier::Frontier;
use super::per_element::PerElement;
use super::sets::{self, Sets};
use crate::number::Scaled;
use crate::poset::Poset;
use std::ops::Range;

/// The components that a sample has still to treat. This stack stands in for the recursion.
#[derive(Default)]
pub(super) struct Pending {
    /// The maximal elements of each, end to end.
    maximal: Vec<u16>,
    parts: Vec<Part>,
}

struct Part {
    maximal: Range<usize>,
    size: usize,
}

impl Pending {
    pub(super) fn clear(&mut self) {
        self.maximal.clear();
        self.parts.clear();
    }

    /// The maximal elements of each component, in the order that they will be treated.
    pub(super) fn iter(&self) -> impl Iterator<Item = &[u16]> {
        self.parts.iter().rev().map(|part| &self.maximal[part.maximal.clone()])
    }

    #[inline(never)]
    pub(super) fn hand_next_to(&mut self, frontier: &mut Frontier) {
        let part = self.parts.pop().expect("an element that is left is in some component");
        frontier.turn_to(&self.maximal[part.maximal.start..], part.size);
        self.maximal.truncate(part.maximal.start);
    }
}

pub(super) struct Components {
    descendants: Sets,
    /// For each element, those with which it has a descendant in common.
    linked: Sets,
    /// Whether what is below an element is in pieces without it. If not, its deletion splits nothing.
    joints: PerElement<bool>,
    factorials: Vec<Scaled>,
    /// Scratch: the maximal elements that are in no component yet, and the elements of one component.
    unplaced: Vec<u64>,
    below: Vec<u64>,
}

impl Components {
    pub(super) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let (mut descendants, mut linked) = (Sets::new(n), Sets::ancestors(poset, |v| v));
        for &v in poset.bottom_up() {
            sets::insert(descendants.of_mut(v), v);
            for &lower in poset.lower_covers(v) {
                descendants.absorb(v, lower);
                linked.absorb(v, lower);
            }
        }
        let mut components = Self {
            unplaced: vec![0; linked.words],
            below: vec![0; linked.words],
            descendants,
            linked,
            joints: PerElement::default(),
            factorials: Scaled::factorials(n),
        };
        for v in 0..n {
            let covered = poset.lower_covers(v);
            covered.iter().for_each(|&lower| sets::insert(&mut components.unplaced, lower));
            components.joints[v] = components.stack(covered.len(), &mut Pending::default()) > 1;
        }
        components
    }

    #[inline]
    pub(super) fn is_joint(&self, v: u16) -> bool {
        self.joints[v]
    }

    /// If what remains is not connected, adds its components to `pending`. Then it returns their number,
    /// and the multinomial of their sizes.
    #[inline(never)]
    pub(super) fn split(&mut self, frontier: &Frontier, pending: &mut Pending) -> Option<(usize, Scaled)> {
        frontier.maximal().iter().for_each(|&v| sets::insert(&mut self.unplaced, v.into()));
        let (first, start) = (pending.parts.len(), pending.maximal.len());
        if self.stack(frontier.width, pending) == 1 {
            pending.parts.truncate(first);
            pending.maximal.truncate(start);
            return None;
        }
        // The widest is the dearest to measure, and is what the others leave.
        let parts = &mut pending.parts[first..];
        let widest = (0..parts.len()).max_by_key(|&k| parts[k].maximal.len())?;
        for (_, part) in parts.iter_mut().enumerate().filter(|&(k, _)| k != widest) {
            part.size = self.size_below(&pending.maximal[part.maximal.clone()]);
        }
        parts[widest].size = parts.iter().fold(frontier.left, |rest, part| rest - part.size);
        let orders = self.factorials[frontier.left];
        Some((parts.len(), parts.iter().fold(orders, |ways, part| ways / self.factorials[part.size])))
    }

    /// Moves the `count` unplaced elements to `pending`, a component at a time, and returns how many that made.
    fn stack(&mut self, count: usize, Pending { maximal, parts }: &mut Pending) -> usize {
        let (first, end) = (parts.len(), maximal.len() + count);
        // The words that may have unplaced elements. Most soon have none, long before the search ends.
        let mut open = (1 << self.unplaced.len()) - 1;
        // The greatest first, so that the components are treated in about the order of their elements.
        while let Some(origin) = sets::greatest(&self.unplaced) {
            let (start, mut next) = (maximal.len(), maximal.len());
            sets::remove(&mut self.unplaced, origin);
            maximal.push(origin as u16);
            while next < maximal.len() && maximal.len() < end {
                let linked = self.linked.of(maximal[next].into());
                sets::for_each_member(0, open, |word| {
                    sets::for_each_member(word, self.unplaced[word] & linked[word], |v| {
                        maximal.push(v as u16)
                    });
                    self.unplaced[word] &= !linked[word];
                    open &= !(u64::from(self.unplaced[word] == 0) << word);
                });
                next += 1;
            }
            parts.push(Part { maximal: start..maximal.len(), size: 0 });
        }
        parts.len() - first
    }

    fn size_below(&mut self, maximal: &[u16]) -> usize {
        maximal.iter().for_each(|&v| sets::unite(&mut self.below, self.descendants.of(v.into())));
        self.below.iter_mut().map(|word| std::mem::take(word).count_ones() as usize).sum()
    }
}
