//! Algorithms 1 and 2 of I. Beichl and A. Jensen, "A Sequential Importance Sampling Algorithm for
//! Estimating Linear Extensions" (2017).

use super::LANES;
use super::components::{Components, Pending};
use super::frontier::{Covers, Frontier};
use super::observer::{Fork, Observer};
use super::random::{Draw, Random};
use super::roulette::Roulette;
use super::unrolled::unrolled;
use super::weigher::Weigher;
use crate::number::{Product, Scaled};
use crate::poset::Poset;
use std::array::from_fn;

/// Takes samples down the decision tree, side by side.
pub(super) struct Descent<W> {
    weigher: W,
    covers: Covers,
    /// Present under Algorithm 2.
    components: Option<Components>,
    roulette: Roulette,
    samples: [Sample; LANES],
}

/// A sample under way.
#[derive(Default)]
struct Sample {
    frontier: Frontier,
    random: Random,
    estimate: Product,
    /// The element deleted last.
    latest: Option<u16>,
    pending: Pending,
}

impl<W: Weigher> Descent<W> {
    pub(super) fn new(poset: &Poset, weigher: W, recursive: bool) -> Self {
        Self {
            weigher,
            covers: Covers::new(poset),
            components: recursive.then(|| Components::new(poset)),
            roulette: Roulette::default(),
            samples: Default::default(),
        }
    }

    /// The estimates of `N` samples, numbered from `first`. Stepping and running both come here.
    ///
    /// Algorithm 1 deletes maximal elements until none is left. Algorithm 2 does the same, but treats
    /// each connected component alone.
    #[inline(always)]
    pub(super) fn descend<const N: usize>(
        &mut self,
        seed: u64,
        first: u64,
        observers: &mut [impl Observer; N],
    ) -> [Scaled; N] {
        for (lane, sample) in self.samples[..N].iter_mut().enumerate() {
            sample.restart(&self.covers, Random::new(seed, first + lane as u64));
            self.weigher.restart(lane);
        }
        // The last choice is forced, and matters only to an observer.
        for _ in usize::from(!observers[0].is_watching())..self.covers.element_count() {
            if let Some(components) = &mut self.components {
                for (sample, observer) in self.samples.iter_mut().zip(&mut *observers) {
                    sample.enter_a_component(components, observer);
                }
            }
            self.delete_a_maximal_element(observers);
        }
        from_fn(|lane| self.samples[lane].estimate.value())
    }

    /// In each sample, chooses m among the maximal elements M with probability r(m)/r(M), multiplies the
    /// estimate by the reciprocal, and deletes m.
    #[inline(always)]
    fn delete_a_maximal_element<const N: usize>(&mut self, observers: &mut [impl Observer; N]) {
        let mut draws = [Draw::default(); N];
        unrolled!(N, |lane| draws[lane] = self.samples[lane].random.draw());
        let mut frontiers = [&self.samples[0].frontier; N];
        unrolled!(N, |lane| frontiers[lane] = &self.samples[lane].frontier);
        self.weigher.choose(&mut self.roulette, frontiers, draws);
        unrolled!(N, |lane| {
            let Sample { frontier, estimate, latest, .. } = &mut self.samples[lane];
            let observer = &mut observers[lane];
            let (mut choice, total) = (self.roulette.landed[lane], self.roulette.totals[lane]);
            let weight = |v| self.weigher.weight(lane, v, frontier.left);
            observer.choosing(&Fork { frontier, weight: &weight, total, draw: draws[lane] }, &mut choice);
            estimate.times_ratio(total, weight(frontier.slots[choice]));
            let chosen =
                frontier.delete(&self.covers, choice, |upper, lower| observer.cover_deleted(upper, lower));
            self.weigher.deleted(lane, chosen, &self.covers, frontier);
            *latest = Some(chosen);
        });
    }
}

impl Sample {
    fn restart(&mut self, covers: &Covers, random: Random) {
        self.frontier.restart(covers);
        self.pending.clear();
        (self.random, self.estimate, self.latest) = (random, Product::ONE, None);
    }

    /// The step that Algorithm 2 adds. If what remains has fallen into components, it multiplies the
    /// estimate by the ways to interleave them, and goes on with just one.
    #[inline(never)]
    fn enter_a_component(&mut self, components: &mut Components, observer: &mut impl Observer) {
        if let Some((others, multinomial)) =
            components.split(self.latest, &mut self.frontier, &mut self.pending)
        {
            observer.split(&self.frontier, &self.pending, others, multinomial);
            self.estimate.times(multinomial);
        } else if self.frontier.left == 0 {
            self.pending.hand_next_to(&mut self.frontier);
        }
    }
}
