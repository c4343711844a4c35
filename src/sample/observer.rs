//! Watching a sample, and steering it, at no cost to a sample that nobody watches.

use super::frontier::{Frontier, Part};
use super::weigher::Choice;
use crate::number::Scaled;

/// A choice about to be made.
pub(super) struct Fork<'a> {
    pub(super) maximal: &'a [u16],
    /// The elements left: the paper's i.
    pub(super) left: usize,
    /// The importance of a maximal element.
    pub(super) weight: &'a dyn Fn(u16) -> f64,
    /// The random number, in [0, 1).
    pub(super) draw: f64,
}

impl Fork<'_> {
    /// Makes `choice` the `index`-th maximal element, whatever the random number said.
    pub(super) fn force(&self, choice: &mut Choice, index: usize) {
        (choice.index, choice.weight) = (index, (self.weight)(self.maximal[index]));
    }
}

pub(super) trait Observer {
    /// Sees the choice that the random number made, and may change it.
    #[inline]
    fn choosing(&mut self, _fork: &Fork, _choice: &mut Choice) {}

    /// The cover from `upper` down to `lower` went with `upper`.
    #[inline]
    fn cover_deleted(&mut self, _upper: u16, _lower: u16) {}

    /// What remains fell into `parts`, the last of which is treated first.
    #[inline]
    fn split(&mut self, _frontier: &Frontier, _parts: &[Part], _multinomial: Scaled) {}
}

impl Observer for () {}
