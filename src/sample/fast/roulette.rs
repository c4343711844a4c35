//! Choosing a maximal element with probability proportional to its weight, in all the lanes at once.

use super::LANES;
use super::lane::Lane;
use super::per_element::PerElement;
use crate::poset::Element;
use crate::sample::stream::random_fraction;
use std::array::from_fn;
use std::hint::select_unpredictable;

/// For each lane, the sum of the weights before each slot.
#[derive(Default)]
pub(super) struct Roulette([PerElement<f64>; LANES]);

impl Roulette {
    /// In each lane, lays the weights end to end and picks the one on which a random number lands.
    ///
    /// All lanes go on to the end of the widest, so `weight(lane, v, left)` is also asked about whatever is left in
    /// the slots past a lane's own. Any answer will do there but a negative one.
    #[inline(always)]
    pub(super) fn spin(&mut self, lanes: &mut [Lane; LANES], weight: impl Fn(usize, Element, usize) -> f64) {
        let sums = &mut self.0;
        let left = lanes.each_ref().map(|lane| lane.left);
        let widest = lanes.iter().fold(1, |widest, lane| lane.width.max(widest));
        let mut running = [0.0; LANES];
        for slot in 0..widest {
            for k in 0..LANES {
                running[k] += weight(k, lanes[k].slots[slot], left[k]);
                sums[k][slot + 1] = running[k];
            }
        }
        let totals: [f64; LANES] = from_fn(|k| sums[k][lanes[k].width]);
        let draws: [f64; LANES] = from_fn(|k| random_fraction(&mut lanes[k].random) * totals[k]);
        // A binary search that selects and does not branch, since its comparisons cannot be predicted. The
        // total is never below the draw, even after rounding, so it stops short of the leftovers.
        let mut passed = [0; LANES];
        let mut span = widest;
        while span > 1 {
            let half = span / 2;
            for k in 0..LANES {
                let middle = passed[k] + half;
                passed[k] = select_unpredictable(sums[k][middle] < draws[k], middle, passed[k]);
            }
            span -= half;
        }
        for k in 0..LANES {
            lanes[k].chosen = passed[k];
            lanes[k].total = totals[k];
        }
    }
}
