//! Running totals that do not depend on the order in which samples arrive.
//!
//! Floating-point sums change with their grouping, and so with batch sizes and worker counts. Here
//! each estimate goes into a narrow bin of a logarithmic histogram, where its offset and the square
//! of that are summed as integers. Any grouping gives the same bits, at any magnitude, and the size
//! of a tally depends on the spread of the estimates, not on their number.

use super::tail::Largest;
use crate::error::Result;
use crate::number::Scaled;
use crate::sample::{Sampler, Survey};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// 2^5 bins to each doubling.
pub(super) const BIN_BITS: u32 = 5;
/// An estimate keeps 45 bits, and the squares have room for 2^48 samples in a bin.
const OFFSET_BITS: u32 = 40;
const UNIT: f64 = (1u64 << (BIN_BITS + OFFSET_BITS)) as f64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tally {
    bins: FxHashMap<i32, Sums>,
    pub(super) samples: u64,
    pub(super) largest: Largest,
    pub(super) upper_bound: Option<Scaled>,
    pub(super) survey: Survey,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Sums {
    count: u64,
    offsets: u128,
    squares: u128,
}

/// The estimates that fell in one bin.
pub(super) struct Bin {
    pub(super) count: f64,
    pub(super) mean: Scaled,
    /// Their variance over the square of their mean.
    pub(super) spread: f64,
}

impl Tally {
    pub(crate) fn new(survey: Survey) -> Self {
        Self {
            bins: FxHashMap::default(),
            samples: 0,
            largest: Largest::default(),
            upper_bound: None,
            survey,
        }
    }

    /// Draws the given samples, and tallies their estimates.
    pub(crate) fn of_run(sampler: &mut Sampler, seed: u64, samples: Range<u64>) -> Result<Self> {
        let mut tally = Self::new(sampler.survey()?);
        sampler.run(seed, samples, &mut |estimate| tally.add(estimate))?;
        Ok(tally)
    }

    #[inline]
    pub(crate) fn add(&mut self, estimate: Scaled) {
        let fraction = ((estimate.mantissa() - 1.0) * UNIT + 0.5) as u64;
        // A fraction that rounds up to 1 carries into the exponent.
        let key = (estimate.exponent() << BIN_BITS) + (fraction >> OFFSET_BITS) as i32;
        let offset = u128::from(fraction & ((1 << OFFSET_BITS) - 1));
        self.bins.entry(key).or_default().add(Sums { count: 1, offsets: offset, squares: offset * offset });
        self.samples += 1;
        self.largest.add(estimate);
    }

    /// The bins that hold anything, ascending.
    pub(super) fn bins(&self) -> Vec<Bin> {
        let mut keys: Vec<i32> = self.bins.keys().copied().collect();
        keys.sort_unstable();
        keys.into_iter().map(|key| self.bins[&key].describe(key)).collect()
    }
}

/// The page draws a run in batches, and keeps the least of their upper bounds.
#[cfg(feature = "wasm")]
impl Tally {
    #[inline]
    pub(crate) fn add_upper_bound(&mut self, bound: Scaled) {
        if self.upper_bound.is_none_or(|best| bound < best) {
            self.upper_bound = Some(bound);
        }
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        for (&key, &sums) in &other.bins {
            self.bins.entry(key).or_default().add(sums);
        }
        self.samples += other.samples;
        other.largest.iter().for_each(|estimate| self.largest.add(estimate));
        other.upper_bound.into_iter().for_each(|bound| self.add_upper_bound(bound));
    }
}

impl Sums {
    #[inline]
    fn add(&mut self, other: Self) {
        self.count += other.count;
        self.offsets += other.offsets;
        self.squares += other.squares;
    }

    fn describe(self, key: i32) -> Bin {
        let count = u128::from(self.count);
        let n = self.count as f64;
        let whole = self.offsets / count;
        let rest = self.offsets % count;
        // Σ(x − mean)², with all the cancellation done in integers.
        let deviations =
            (self.squares - whole * (self.offsets + rest)) as f64 - rest as f64 * rest as f64 / n;
        let start = UNIT + f64::from(key.rem_euclid(1 << BIN_BITS)) * (1u64 << OFFSET_BITS) as f64;
        let mean = start + whole as f64 + rest as f64 / n;
        Bin {
            count: n,
            mean: Scaled::with_exponent(mean / UNIT, key >> BIN_BITS),
            spread: deviations / n / (mean * mean),
        }
    }
}
