//! A run as it grows: its totals now, and what they were at log-spaced sample counts.

use super::summary::Summary;
use super::tally::Tally;
use std::ops::Range;

/// Every count to 32, then 16 to each doubling. So 10^12 samples leave under 600 points.
fn next_checkpoint(samples: u64) -> u64 {
    let spacing = 1 << (samples.max(16).ilog2() - 4);
    (samples / spacing + 1) * spacing
}

/// Cuts a range of samples at the checkpoints. A [`Series`] takes one tally for each piece.
pub(crate) fn pieces(samples: Range<u64>) -> impl Iterator<Item = Range<u64>> {
    let piece = move |start| (start < samples.end).then(|| start..next_checkpoint(start).min(samples.end));
    std::iter::successors(piece(samples.start), move |last| piece(last.end))
}

#[derive(Default)]
pub(crate) struct Series {
    pub(crate) total: Option<Tally>,
    checkpoints: Vec<Summary>,
}

impl Series {
    /// Adds the next piece.
    pub(crate) fn add(&mut self, piece: Tally) {
        let total = match &mut self.total {
            Some(total) => {
                total.merge(&piece);
                total
            }
            None => self.total.insert(piece),
        };
        if total.samples > 0 && next_checkpoint(total.samples - 1) == total.samples {
            self.checkpoints.extend(total.summary());
        }
    }

    /// The summary at each checkpoint, and last of all the present one.
    pub(crate) fn history(&self) -> Vec<Summary> {
        let recorded = self.checkpoints.last().map(|summary| summary.estimate.samples);
        let unrecorded = self.total.iter().filter(|total| Some(total.samples) != recorded);
        self.checkpoints.iter().copied().chain(unrecorded.filter_map(Tally::summary)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Scaled;
    use crate::sample::Survey;
    use crate::testing::{method, numbered, sampler, seeded};
    use proptest::prelude::*;

    fn tally(values: &[f64]) -> Tally {
        let mut tally = Tally::new(Survey::EVEN);
        values.iter().for_each(|&value| tally.add(Scaled::new(value)));
        tally
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn the_size_of_the_batches_makes_no_difference(values in prop::collection::vec(1.0..1e6f64, 1..900), size in 1..400usize) {
            let mut merged = tally(&[]);
            values.rchunks(size).for_each(|batch| merged.merge(&tally(batch)));
            prop_assert_eq!(merged.summary(), tally(&values).summary());
        }
    }

    #[test]
    fn the_history_is_the_same_however_the_run_is_cut() {
        let poset = numbered(5, [(0, 3), (1, 3), (1, 4)]);
        let mut sampler = sampler(&poset, &method("uniform"));
        let mut run = |samples| Tally::of_run(&mut sampler, 3, samples).unwrap();
        let mut series = Series::default();
        for piece in [0..1, 1..77, 77..78, 78..1001].into_iter().flat_map(pieces) {
            series.add(run(piece));
        }
        let history = series.history();
        assert_eq!(history.last().unwrap().estimate.samples, 1001);
        for summary in history {
            assert_eq!(Some(summary), run(0..summary.estimate.samples).summary());
        }
    }

    #[test]
    fn a_long_run_keeps_few_points() {
        assert!(pieces(0..1_000_000_000_000).count() < 600);
    }
}
