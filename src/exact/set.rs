//! Sets of elements in a fixed number of words, so that small posets work in registers.

use std::array::from_fn;
use std::ops::{BitAnd, BitOr, Sub};

#[derive(Clone, Copy)]
pub(super) struct Set<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Set<WORDS> {
    pub(super) const EMPTY: Self = Self([0; WORDS]);

    #[inline]
    pub(super) fn with(mut self, v: usize) -> Self {
        self.0[v / 64 % WORDS] |= 1 << (v % 64);
        self
    }

    #[inline]
    pub(super) fn remove(&mut self, v: usize) {
        self.0[v / 64 % WORDS] &= !(1 << (v % 64));
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        !self.meets(self)
    }

    #[inline]
    pub(super) fn meets(&self, other: &Self) -> bool {
        (0..WORDS).fold(0, |common, k| common | self.0[k] & other.0[k]) != 0
    }

    #[inline]
    pub(super) fn equals(&self, other: &Self) -> bool {
        (0..WORDS).all(|k| self.0[k] == other.0[k])
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Removes and returns the least element.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<usize> {
        let k = self.0.iter().position(|&word| word != 0)?;
        let word = self.0[k];
        self.0[k] = word & (word - 1);
        Some(64 * k + word.trailing_zeros() as usize)
    }

    #[inline]
    pub(super) fn for_each(&self, mut action: impl FnMut(usize)) {
        for (k, &word) in self.0.iter().enumerate() {
            let mut left = word;
            while left != 0 {
                action(64 * k + left.trailing_zeros() as usize);
                left &= left - 1;
            }
        }
    }

    #[inline]
    pub(super) fn hash(&self) -> u64 {
        let folded = self.0.iter().fold(0, |hash, &word| scramble(hash ^ word));
        scramble(folded)
    }
}

/// Spreads every bit of `word` over the result, by Fibonacci hashing.
#[inline]
pub(super) fn scramble(word: u64) -> u64 {
    let product = word.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 32)
}

impl<const WORDS: usize> BitOr for Set<WORDS> {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(from_fn(|k| self.0[k] | other.0[k]))
    }
}

impl<const WORDS: usize> BitAnd for Set<WORDS> {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(from_fn(|k| self.0[k] & other.0[k]))
    }
}

impl<const WORDS: usize> Sub for Set<WORDS> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(from_fn(|k| self.0[k] & !other.0[k]))
    }
}
