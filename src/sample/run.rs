//! Many samples at once.

use super::bounds::SpanningForest;
use super::{Random, Sampler};
use crate::statistics::Tally;
use std::ops::Range;

impl Sampler {
    /// Tallies the estimates of the given samples.
    pub(crate) fn run(&mut self, seed: u64, samples: Range<u64>) -> Tally {
        let mut tally = Tally::new(self.lower_bound, self.evenness);
        for sample in samples {
            tally.add(self.sample(&mut Random::new(seed, sample), &mut ()));
        }
        tally
    }

    /// As [`Sampler::run`], but also tallies the forest bounds, and shows each sample's order to `on_order`.
    pub(crate) fn run_watched(
        &mut self,
        seed: u64,
        samples: Range<u64>,
        mut on_order: impl FnMut(u64, &[u16]),
    ) -> Tally {
        let mut tally = Tally::new(self.lower_bound, self.evenness);
        let mut forest = SpanningForest::new(self.frontier.element_count());
        for sample in samples {
            tally.add(self.sample(&mut Random::new(seed, sample), &mut forest));
            on_order(sample, &forest.order);
            tally.add_upper_bound(forest.take_upper_bound());
        }
        tally
    }
}
