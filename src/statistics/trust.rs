//! Whether an error bar can be believed. `calibration` measures how well these rules do.

use super::summary::{Estimate, Summary};
use super::tally::Tally;
use crate::number::Scaled;
use serde::{Deserialize, Serialize};

/// Standard errors on either side of a 95% interval.
const Z_95: f64 = 1.959_963_984_540_054;
/// A skewed mean needs more effective samples before it is near to normal. These are for a relative
/// variance of 0, and of 3 or more.
const LEAST_EFFECTIVE_SAMPLES: f64 = 100.0;
const MOST_EFFECTIVE_SAMPLES: f64 = 400.0;
/// The limit on the Pareto shape that Vehtari et al. give.
const HEAVIEST_TAIL: f64 = 0.7;
/// While the largest sample holds less of Σf² than this, the tail is filled in, whatever its shape.
const NEGLIGIBLE_SHARE: f64 = 0.02;
/// A branch has been tried once it is expected to have been taken this many times.
const LEAST_VISITS: f64 = 10.0;
/// Past these, a want of samples is blamed on the method and not on a short run.
const LOPSIDED_VARIANCE: f64 = 3.0;
const GROSS_STARVATION: f64 = 10.0;
/// With the variance known, the mean is near enough to normal from this many samples, and from this
/// many for each unit of relative variance.
const LEAST_SAMPLES: f64 = 30.0;
const SAMPLES_PER_VARIANCE: f64 = 50.0;

/// Why an interval may not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Doubt {
    FewSamples,
    /// A few large samples outweigh the rest.
    FewEffectiveSamples,
    HeavyTail,
    /// The weights make some branches so unlikely that the run may never have tried one.
    StarvedBranches,
    BelowLowerBound,
    /// The exact variance is too large for this many samples.
    LargeVariance,
}

/// What is known of a poset and a method before a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terrain {
    pub(crate) lower_bound: Scaled,
    /// The least that a branch's weight is, over the mean weight at its fork.
    pub(crate) lightest_branch: f64,
    /// Some branch is taken at least this many times less often than its share of the extensions.
    pub(crate) starvation: f64,
}

impl Terrain {
    pub(crate) const EVEN: Self = Self { lower_bound: Scaled::ONE, lightest_branch: 1.0, starvation: 1.0 };
}

pub(super) fn doubt_from_samples(tally: &Tally, mean: Scaled, estimate: &Estimate) -> Option<Doubt> {
    let Estimate { relative_variance, relative_error, effective_samples, .. } = *estimate;
    let Terrain { lower_bound, lightest_branch, starvation } = tally.terrain;
    let n = estimate.samples as f64;
    let needed = (LEAST_EFFECTIVE_SAMPLES * (1.0 + relative_variance)).min(MOST_EFFECTIVE_SAMPLES);
    let largest = (tally.largest.maximum()? / mean).to_f64();
    let largest_share = largest * largest * effective_samples / (n * n);
    let heavy = || tally.largest.pareto_shape(estimate.samples).is_some_and(|shape| shape > HEAVIEST_TAIL);
    if effective_samples < needed * starvation {
        Some(match () {
            () if starvation > GROSS_STARVATION => Doubt::StarvedBranches,
            () if relative_variance > LOPSIDED_VARIANCE => Doubt::FewEffectiveSamples,
            () => Doubt::FewSamples,
        })
    } else if largest_share > NEGLIGIBLE_SHARE && heavy() {
        Some(Doubt::HeavyTail)
    } else if n * lightest_branch < LEAST_VISITS && lightest_branch > relative_error {
        // The samples may agree only because none has taken that branch, which could outweigh the error bar.
        Some(Doubt::FewSamples)
    } else if (lower_bound / mean).to_f64() > 1.0 + 4.0 * relative_error + 1e-9 {
        Some(Doubt::BelowLowerBound)
    } else {
        None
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
