//! Watching a sample, and steering it, at no cost to a sample that nobody watches.

use super::components::Pending;
use super::frontier::Frontier;
use super::random::Draw;
use super::roulette::Choice;
use crate::number::Scaled;

/// A choice about to be made.
pub(super) struct Fork<'a> {
    pub(super) frontier: &'a Frontier,
    /// The importance of a maximal element.
    pub(super) weight: &'a dyn Fn(u16) -> f64,
    pub(super) draw: Draw,
}

impl Fork<'_> {
    /// Makes `choice` the `index`-th maximal element, whatever the random number said.
    pub(super) fn force(&self, choice: &mut Choice, index: usize) {
        (choice.index, choice.weight) = (index, (self.weight)(self.frontier.slots[index]));
    }
}

pub(super) trait Observer {
    /// Sees the choice that the random number made, and may change it.
    #[inline]
    fn choosing(&mut self, _fork: &Fork, _choice: &mut Choice) {}

    /// The cover from `upper` down to `lower` went with `upper`. It is also told of blanks as `lower`.
    #[inline]
    fn cover_deleted(&mut self, _upper: u16, _lower: u16) {}

    /// What remains fell into `parts` components, which are now the next in `pending`.
    #[inline]
    fn split(&mut self, _pending: &Pending, _parts: usize, _multinomial: Scaled) {}
}

impl Observer for () {}

impl Observer for &mut dyn Observer {
    fn choosing(&mut self, fork: &Fork, choice: &mut Choice) {
        (**self).choosing(fork, choice);
    }

    fn cover_deleted(&mut self, upper: u16, lower: u16) {
        (**self).cover_deleted(upper, lower);
    }

    fn split(&mut self, pending: &Pending, parts: usize, multinomial: Scaled) {
        (**self).split(pending, parts, multinomial);
    }
}
