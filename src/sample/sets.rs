//! Sets of elements, as words of 64 bits.

use super::per_element::PerElement;
use crate::poset::Poset;

/// A set for each element, end to end in one array.
pub(super) struct Sets {
    pub(super) words: usize,
    bits: Vec<u64>,
}

impl Sets {
    pub(super) fn new(n: usize) -> Self {
        let words = n.div_ceil(64);
        Self { words, bits: vec![0; n * words] }
    }

    /// Each element with all that is above it. In the sets, an element goes by its place.
    pub(super) fn ancestors(poset: &Poset, places: &PerElement<u16>) -> Self {
        let mut ancestors = Self::new(poset.len());
        for &v in poset.bottom_up().iter().rev() {
            insert(ancestors.of_mut(v), places[v].into());
            poset.upper_covers(v).iter().for_each(|&upper| ancestors.absorb(v, upper));
        }
        ancestors
    }

    #[inline]
    pub(super) fn of(&self, v: usize) -> &[u64] {
        &self.bits[v * self.words..][..self.words]
    }

    pub(super) fn of_mut(&mut self, v: usize) -> &mut [u64] {
        &mut self.bits[v * self.words..][..self.words]
    }

    /// Adds the set of `other` to that of `v`.
    pub(super) fn absorb(&mut self, v: usize, other: usize) {
        let range = |v: usize| v * self.words..(v + 1) * self.words;
        if let Ok([set, added]) = self.bits.get_disjoint_mut([range(v), range(other)]) {
            unite(set, added);
        }
    }
}

#[inline]
pub(super) fn insert(set: &mut [u64], member: usize) {
    set[member / 64] |= 1 << (member % 64);
}

#[inline]
pub(super) fn remove(set: &mut [u64], member: usize) {
    set[member / 64] &= !(1 << (member % 64));
}

#[inline]
pub(super) fn unite(set: &mut [u64], added: &[u64]) {
    set.iter_mut().zip(added).for_each(|(word, added)| *word |= added);
}

#[inline]
pub(super) fn contains(set: &[u64], member: usize) -> bool {
    set[member / 64] >> (member % 64) & 1 == 1
}

/// The elements from the bottom up, and the place of each in that order.
pub(super) fn places(poset: &Poset) -> (PerElement<u16>, PerElement<u16>) {
    let mut places = PerElement::default();
    poset.bottom_up().iter().enumerate().for_each(|(place, &v)| places[v] = place as u16);
    (poset.bottom_up().iter().map(|&v| v as u16).collect(), places)
}

/// Visits the members that `bits` has as a set's `word`-th word, ascending.
#[inline(always)]
pub(super) fn for_each_member(word: usize, mut bits: u64, mut visit: impl FnMut(usize)) {
    while bits != 0 {
        visit(word * 64 + bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}
