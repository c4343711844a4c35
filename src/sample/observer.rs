//! Watching a sample, and steering it, at no cost to a sample that nobody watches.

use super::components::Pending;
use super::frontier::Frontier;
use super::random::Draw;
use crate::number::Scaled;

/// A choice about to be made.
pub(super) struct Fork<'a> {
    pub(super) frontier: &'a Frontier,
    /// The importance of a maximal element.
    pub(super) weight: &'a dyn Fn(u16) -> f64,
    /// r(M)
    pub(super) total: f64,
    pub(super) draw: Draw,
}

impl Fork<'_> {
    /// r(m), for the `index`-th maximal element.
    pub(super) fn weight_at(&self, index: usize) -> f64 {
        (self.weight)(self.frontier.slots[index])
    }
}

pub(super) trait Observer {
    #[inline]
    fn is_watching(&self) -> bool {
        true
    }

    /// Sees which of the maximal elements the random number chose, and may change it.
    #[inline]
    fn choosing(&mut self, _fork: &Fork, _choice: &mut usize) {}

    /// The cover from `upper` down to `lower` went with `upper`. It is also told of blanks as `lower`.
    #[inline]
    fn cover_deleted(&mut self, _upper: u16, _lower: u16) {}

    /// What remains fell into components: the one in `frontier`, and the next `others` in `pending`.
    #[inline]
    fn split(&mut self, _frontier: &Frontier, _pending: &Pending, _others: usize, _multinomial: Scaled) {}
}

impl Observer for () {
    #[inline]
    fn is_watching(&self) -> bool {
        false
    }
}

impl Observer for &mut dyn Observer {
    fn choosing(&mut self, fork: &Fork, choice: &mut usize) {
        (**self).choosing(fork, choice);
    }

    fn cover_deleted(&mut self, upper: u16, lower: u16) {
        (**self).cover_deleted(upper, lower);
    }

    fn split(&mut self, frontier: &Frontier, pending: &Pending, others: usize, multinomial: Scaled) {
        (**self).split(frontier, pending, others, multinomial);
    }
}
