//! Many samples at once.

use super::bounds::SpanningForest;
use super::{LANES, Sampler};
use crate::statistics::Tally;
use std::ops::Range;

impl Sampler {
    /// Tallies the estimates of the given samples.
    pub(crate) fn run(&mut self, seed: u64, samples: Range<u64>) -> Tally {
        let mut tally = Tally::new(self.terrain());
        let (groups, singles) = grouped(samples);
        for first in groups {
            self.descent.unobserved(seed, first).into_iter().for_each(|estimate| tally.add(estimate));
        }
        singles.for_each(|sample| tally.add(self.descent.observed(seed, sample, &mut ())));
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
        let mut record = |sample, estimate, forest: &mut SpanningForest| {
            tally.add(estimate);
            on_order(sample, forest.order());
            tally.add_upper_bound(forest.take_upper_bound());
        };
        let (groups, singles) = grouped(samples);
        for first in groups {
            for (lane, estimate) in self.descent.spanned(seed, first, &mut forests).into_iter().enumerate() {
                record(first + lane as u64, estimate, &mut forests[lane]);
            }
        }
        for sample in singles {
            record(sample, self.descent.observed(seed, sample, &mut forests[0]), &mut forests[0]);
        }
        tally
    }
}

/// The first sample of each group that fills the lanes, and the samples left over.
fn grouped(Range { start, end }: Range<u64>) -> (impl Iterator<Item = u64>, Range<u64>) {
    let rest = end - end.saturating_sub(start) % LANES as u64;
    ((start..rest).step_by(LANES), rest..end)
}
