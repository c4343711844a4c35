//! Algorithms 1 and 2 of I. Beichl and A. Jensen, "A Sequential Importance Sampling Algorithm for
//! Estimating Linear Extensions" (2017).

use super::Random;
use super::components::Components;
use super::frontier::{Frontier, Part};
use super::observer::{Fork, Observer};
use super::weigher::Weigher;
use crate::number::{Product, Scaled};

/// One sample on its way down the decision tree.
pub(super) struct Descent<'a, W, O: ?Sized> {
    frontier: &'a mut Frontier,
    weigher: &'a mut W,
    random: &'a mut Random,
    observer: &'a mut O,
    estimate: Product,
}

impl<'a, W: Weigher, O: Observer + ?Sized> Descent<'a, W, O> {
    #[inline]
    pub(super) fn new(
        frontier: &'a mut Frontier,
        weigher: &'a mut W,
        random: &'a mut Random,
        observer: &'a mut O,
    ) -> Self {
        weigher.restart();
        Self { frontier, weigher, random, observer, estimate: Product::ONE }
    }

    /// Algorithm 1: delete maximal elements until none is left.
    #[inline]
    pub(super) fn algorithm_1(mut self) -> Scaled {
        let mut remaining = self.frontier.restart();
        while remaining.size > 0 {
            self.delete_a_maximal_element(&mut remaining);
        }
        self.estimate.value()
    }

    /// Algorithm 2: the same, but each connected component is treated alone, and a multinomial
    /// counts the ways to interleave them. A stack of components stands in for the recursion.
    #[inline]
    pub(super) fn algorithm_2(mut self, components: &mut Components) -> Scaled {
        let mut part = self.frontier.restart();
        let mut may_have_split = true;
        while part.size > 0 {
            if may_have_split && let Some((parts, multinomial)) = components.split(self.frontier, part) {
                self.observer.split(self.frontier, parts, multinomial);
                self.estimate.times(multinomial);
                part = components.next().unwrap_or(part);
            }
            let chosen = self.delete_a_maximal_element(&mut part);
            // An element that covers just one other was a loose end, and held nothing together.
            may_have_split = self.frontier.lower_covers.of(chosen).len() > 1;
            if part.size == 0 {
                part = components.next().unwrap_or(part);
            }
        }
        self.estimate.value()
    }

    /// Chooses m among the maximal elements M with probability r(m)/r(M), and multiplies the
    /// estimate by the reciprocal.
    #[inline(always)]
    fn delete_a_maximal_element(&mut self, part: &mut Part) -> u16 {
        let (maximal, left, draw) = (self.frontier.maximal(part), part.size, self.random.draw());
        let mut choice = self.weigher.choose(maximal, left, draw);
        let weight = &|v| self.weigher.weight(v, left);
        self.observer.choosing(&Fork { maximal, left, weight, draw }, &mut choice);
        self.estimate.times_ratio(choice.total, choice.weight);
        let chosen = self
            .frontier
            .delete(part, choice.index, |upper, lower| self.observer.cover_deleted(upper, lower));
        self.weigher.deleted(chosen, self.frontier);
        chosen
    }
}
