//! Choosing a maximal element with probability proportional to its weight, for several samples at once.

use super::LANES;
use super::frontier::Frontier;
use super::per_element::PerElement;
use super::random::Draw;
use std::array::from_fn;

pub(super) struct Choice {
    /// Which of the maximal elements.
    pub(super) index: usize,
    /// r(m)
    pub(super) weight: f64,
    /// r(M)
    pub(super) total: f64,
}

/// Scratch space for the running sums of the weights: a row for each slot, a column for each lane.
#[derive(Default)]
pub(super) struct Roulette(PerElement<[f64; LANES]>);

impl Roulette {
    /// In each lane, lays the weights end to end and picks the one on which the draw lands.
    ///
    /// All lanes go on to the end of the widest, so `weight(lane, v)` is also asked about whatever is left
    /// in the slots past a lane's own. Any answer will do there but a negative one.
    #[inline(always)]
    pub(super) fn spin<const N: usize>(
        &mut self,
        frontiers: [&Frontier; N],
        draws: [Draw; N],
        weight: impl Fn(usize, u16) -> f64,
    ) -> [Choice; N] {
        let widest = frontiers.iter().fold(0, |widest, frontier| frontier.width.max(widest));
        let mut sums = [0.0; N];
        for slot in 0..widest {
            for lane in 0..N {
                sums[lane] += weight(lane, frontiers[lane].slots[slot]);
                self.0[slot][lane] = sums[lane];
            }
        }
        let totals: [f64; N] = from_fn(|lane| self.0[frontiers[lane].width - 1][lane]);
        let targets: [f64; N] = from_fn(|lane| draws[lane].fraction() * totals[lane]);
        // A binary search that adds up its comparisons: a branch on one could not be predicted.
        let (mut passed, mut span) = ([0; N], widest);
        while span > 1 {
            let half = span / 2;
            for lane in 0..N {
                passed[lane] += half * usize::from(self.0[passed[lane] + half - 1][lane] <= targets[lane]);
            }
            span -= half;
        }
        from_fn(|lane| {
            // Among subnormal weights, rounding can carry the target up to the total.
            let index = passed[lane].min(frontiers[lane].width - 1);
            Choice { index, weight: weight(lane, frontiers[lane].slots[index]), total: totals[lane] }
        })
    }
}
