//! Many samples at once.

use super::bounds::SpanningForest;
use super::{LANES, Sampler};
use crate::statistics::Tally;
use std::ops::Range;

impl Sampler {
    /// Tallies the estimates of the given samples.
    pub(crate) fn run(&mut self, seed: u64, samples: Range<u64>) -> Tally {
        let mut tally = Tally::new(self.terrain());
        for first in samples.clone().step_by(LANES) {
            for (_, estimate) in (first..samples.end).zip(self.descent.unobserved(seed, first)) {
                tally.add(estimate);
            }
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
        let mut tally = Tally::new(self.terrain());
        let mut forests = std::array::from_fn(|_| SpanningForest::new(self.element_count));
        for first in samples.clone().step_by(LANES) {
            let estimates = self.descent.spanned(seed, first, &mut forests);
            for ((sample, estimate), forest) in (first..samples.end).zip(estimates).zip(&mut forests) {
                tally.add(estimate);
                on_order(sample, forest.order());
                tally.add_upper_bound(forest.take_upper_bound());
            }
        }
        tally
    }
}
