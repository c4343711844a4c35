//! Choosing a maximal element with probability proportional to its weight, for several samples at once.

use super::LANES;
use super::frontier::Frontier;
use super::per_element::PerElement;
use super::random::Draw;
use super::unrolled::unrolled;
use std::hint::select_unpredictable;

/// For each lane, the sum of the weights before each slot, and where the draw landed among them.
#[derive(Default)]
pub(super) struct Roulette {
    sums: [PerElement<f64>; LANES],
    /// r(M)
    pub(super) totals: [f64; LANES],
    pub(super) landed: [usize; LANES],
}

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
    ) {
        let (mut widest, mut sums) = (1, [0.0; N]);
        unrolled!(N, |lane| widest = frontiers[lane].width.max(widest));
        for slot in 0..widest {
            unrolled!(N, |lane| {
                sums[lane] += weight(lane, frontiers[lane].slots[slot]);
                self.sums[lane][slot + 1] = sums[lane];
            });
        }
        let mut targets = [0.0; N];
        unrolled!(N, |lane| {
            self.totals[lane] = self.sums[lane][frontiers[lane].width];
            targets[lane] = draws[lane].fraction() * self.totals[lane];
        });
        // A binary search that selects and does not branch, since its comparisons cannot be predicted. The
        // total is never below the target, even after rounding, so it stops short of the leftovers.
        let (mut passed, mut span) = ([0; N], widest);
        while span > 1 {
            let half = span / 2;
            unrolled!(N, |lane| {
                let middle = passed[lane] + half;
                passed[lane] =
                    select_unpredictable(self.sums[lane][middle] < targets[lane], middle, passed[lane]);
            });
            span -= half;
        }
        unrolled!(N, |lane| self.landed[lane] = passed[lane]);
    }
}
