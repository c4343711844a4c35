//! The paper's P: a poset from which maximal elements are deleted.

use super::components::{Components, SetAside};
use crate::importance::Remaining;
use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// What remains of a poset, or one connected component of that.
#[derive(Clone)]
pub(super) struct Subposet<'a> {
    poset: &'a Poset,
    /// Its elements, by rank.
    ranks: FixedBitSet,
    len: usize,
    /// Their order decides which of them a random number chooses, so every seed's samples depend on it.
    maximal: Vec<Element>,
    /// The components are looked for below this element.
    just_deleted: Option<Element>,
}

impl<'a> Subposet<'a> {
    pub(super) fn whole(poset: &'a Poset) -> Self {
        let ranks = (0..poset.len()).collect();
        Self { poset, ranks, len: poset.len(), maximal: poset.maximal().collect(), just_deleted: None }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(super) fn maximal(&self) -> &[Element] {
        &self.maximal
    }

    pub(super) fn elements(&self) -> impl Iterator<Item = Element> {
        self.ranks.ones().map(|rank| self.poset.bottom_up()[rank])
    }

    /// As an importance function sees it.
    pub(super) fn remaining(&self) -> Remaining<'_> {
        Remaining::new(self.poset, &self.maximal, self.len)
    }

    /// Deletes the maximal element at `index`. The last takes its place, and those that it uncovers go last.
    pub(super) fn delete(&mut self, index: usize) {
        let m = self.maximal.swap_remove(index);
        self.ranks.remove(self.poset.rank(m));
        let covered = self.poset.lower_covers(m).iter();
        self.maximal.extend(covered.filter(|&&v| is_maximal(v, self.poset, &self.ranks)));
        self.len -= 1;
        self.just_deleted = Some(m);
    }

    /// Its connected components, in the order that Algorithm 2 treats them. It must be the whole poset, or
    /// have been connected before its last deletion.
    pub(super) fn into_components(mut self, components: &mut Components) -> Vec<Self> {
        let poset = self.poset;
        let mut aside = SetAside::default();
        let is_maximal = |v| is_maximal(v, poset, &self.ranks);
        let kept = components.split(
            poset,
            self.just_deleted,
            &self.ranks,
            is_maximal,
            &mut self.maximal,
            &mut aside,
        );
        self.maximal.truncate(kept);
        let mut parts = Vec::new();
        while let Some((maximal, len)) = aside.pop() {
            let ranks = components.at_or_below(poset, maximal);
            self.ranks.difference_with(&ranks);
            self.len -= len;
            parts.push(Self { poset, ranks, len, maximal: maximal.to_vec(), just_deleted: None });
        }
        if !self.is_empty() {
            parts.insert(0, self);
        }
        parts
    }
}

fn is_maximal(v: Element, poset: &Poset, ranks: &FixedBitSet) -> bool {
    !poset.upper_covers(v).iter().any(|&upper| ranks.contains(poset.rank(upper)))
}
