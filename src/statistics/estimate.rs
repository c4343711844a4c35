//! The mean, relative variance and effective size of a tally.

use super::tally::{Bin, Tally};
use crate::number::Scaled;
use serde::Serialize;

/// Equal estimates reached by different paths differ by rounding, which leaves far less variance than this.
const ROUNDING_VARIANCE: f64 = 1e-22;

/// What a run of samples says about the number of linear extensions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Estimate {
    /// How many samples were drawn.
    pub samples: u64,
    /// The base-10 logarithm of their mean.
    pub log10_mean: f64,
    /// Their variance over the square of their mean. It cannot exceed `samples`, though the true value can.
    pub relative_variance: f64,
    /// The standard error over the mean. Infinite until there are two samples.
    pub relative_error: f64,
    /// (Σf)² / Σf²: how many samples of equal weight these are worth.
    pub effective_samples: f64,
    /// Whether the samples give reason to trust the standard error.
    pub reliable: bool,
}

impl Estimate {
    pub(crate) const NONE: Self = Self {
        samples: 0,
        log10_mean: f64::NAN,
        relative_variance: 0.0,
        relative_error: f64::INFINITY,
        effective_samples: 0.0,
        reliable: false,
    };
}

impl Tally {
    /// The mean, and an estimate that has yet to be judged reliable. `None` before the first sample.
    pub(super) fn moments(&self) -> Option<(Scaled, Estimate)> {
        let bins = self.bins();
        let n = self.samples as f64;
        let mean = bins.iter().map(|bin| bin.mean * Scaled::new(bin.count / n)).reduce(|a, b| a + b)?;
        let deviations = |bin: &Bin| {
            let ratio = (bin.mean / mean).to_f64();
            bin.count * ((ratio - 1.0) * (ratio - 1.0) + bin.spread * ratio * ratio)
        };
        let spread = bins.iter().map(deviations).sum::<f64>() / n;
        let spread = if spread < ROUNDING_VARIANCE { 0.0 } else { spread };
        let mut estimate = Estimate {
            samples: self.samples,
            log10_mean: mean.log10(),
            effective_samples: n / (1.0 + spread),
            ..Estimate::NONE
        };
        if self.samples > 1 {
            estimate.relative_variance = spread * n / (n - 1.0);
            estimate.relative_error = (estimate.relative_variance / n).sqrt();
        }
        Some((mean, estimate))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{close, seeded};
    use proptest::prelude::*;

    fn tally(values: &[f64], exponent: i32) -> Tally {
        let mut tally = Tally::new(crate::sample::Survey::EVEN);
        values.iter().for_each(|&value| tally.add(Scaled::with_exponent(value, exponent)));
        tally
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn agrees_with_the_textbook_formulas(values in prop::collection::vec(1.0..9f64, 2..900), exponent in 0..9000) {
            let n = values.len() as f64;
            let mean = values.iter().sum::<f64>() / n;
            let variance = values.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (n - 1.0);
            let got = tally(&values, exponent).estimate().unwrap();
            prop_assert!((got.log10_mean - mean.log10() - f64::from(exponent) * 2f64.log10()).abs() < 1e-11);
            prop_assert!(close(got.relative_variance, variance / mean / mean));
            prop_assert!(close(got.relative_error, (variance / n).sqrt() / mean));
            prop_assert!(close(got.effective_samples, (mean * n).powi(2) / values.iter().map(|x| x * x).sum::<f64>()));
        }
    }

    #[test]
    fn rounding_is_not_variance() {
        let estimate = tally(&[8f64.next_down(), 8.0, 8.000_000_000_001], 0).estimate().unwrap();
        assert_eq!((estimate.relative_variance, estimate.effective_samples), (0.0, 3.0));
    }
}
