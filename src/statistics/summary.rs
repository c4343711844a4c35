//! What the page may say of a run: its 95% margin, and any doubt about it.

use super::estimate::Estimate;
use super::tally::Tally;
use super::trust::{Doubt, LOPSIDED_VARIANCE, doubt_from_samples};
use crate::number::Scaled;

/// Standard errors on either side of a 95% interval.
pub(crate) const Z_95: f64 = 1.959_963_984_540_054;
/// With the variance known, the mean is near enough to normal from this many samples, and from this
/// many for each unit of relative variance.
const LEAST_SAMPLES: f64 = 30.0;
const SAMPLES_PER_VARIANCE: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Summary {
    pub(crate) estimate: Estimate,
    pub(crate) mean: Scaled,
    pub(crate) upper_bound: Option<Scaled>,
    doubt: Option<Doubt>,
}

impl Tally {
    /// `None` before the first sample.
    pub(crate) fn summary(&self) -> Option<Summary> {
        let (mean, estimate) = self.moments()?;
        let doubt = doubt_from_samples(self, mean, &estimate);
        let estimate = Estimate { reliable: doubt.is_none(), ..estimate };
        Some(Summary { estimate, mean, upper_bound: self.upper_bound, doubt })
    }
}

/// What may be said of a run.
pub(crate) struct Verdict {
    /// Half the width of the 95% interval, over the mean.
    pub(crate) margin: f64,
    pub(crate) doubt: Option<Doubt>,
    /// Where the exact variance is known, how many samples it takes for the interval to hold.
    pub(crate) samples_needed: Option<f64>,
}

impl Summary {
    /// The exact relative variance, where it is known, overrules what the samples say of themselves.
    pub(crate) fn verdict(&self, exact_variance: Option<f64>) -> Verdict {
        let Some(variance) = exact_variance else {
            return Verdict {
                margin: Z_95 * self.estimate.relative_error,
                doubt: self.doubt,
                samples_needed: None,
            };
        };
        let n = self.estimate.samples as f64;
        let needed =
            if variance == 0.0 { 1.0 } else { (SAMPLES_PER_VARIANCE * variance).max(LEAST_SAMPLES).ceil() };
        let cause = if variance > LOPSIDED_VARIANCE { Doubt::LargeVariance } else { Doubt::FewSamples };
        Verdict {
            margin: Z_95 * (variance / n).sqrt(),
            doubt: (n < needed).then_some(cause),
            samples_needed: Some(needed),
        }
    }
}

/// The samples that bring the 95% interval within ±1%.
pub(crate) fn samples_for_one_percent(relative_variance: f64) -> f64 {
    (relative_variance * (Z_95 / 0.01) * (Z_95 / 0.01)).ceil().max(1.0)
}
