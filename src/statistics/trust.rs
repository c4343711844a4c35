//! Whether an error bar can be believed. `calibration` measures how well these rules do.

use super::estimate::Estimate;
use super::tally::Tally;
use crate::number::Scaled;
use crate::sample::Survey;
use serde::Serialize;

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
pub(super) const LOPSIDED_VARIANCE: f64 = 3.0;
const GROSS_STARVATION: f64 = 10.0;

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
    #[cfg(feature = "wasm")]
    LargeVariance,
}

impl Tally {
    /// What the samples say, and whether they give reason to trust it. `None` before the first.
    pub(crate) fn estimate(&self) -> Option<Estimate> {
        let (mean, estimate) = self.moments()?;
        Some(Estimate { reliable: doubt_from_samples(self, mean, &estimate).is_none(), ..estimate })
    }
}

pub(super) fn doubt_from_samples(tally: &Tally, mean: Scaled, estimate: &Estimate) -> Option<Doubt> {
    let Estimate { relative_variance, relative_error, effective_samples, .. } = *estimate;
    let Survey { lower_bound, lightest_branch, starvation } = tally.survey;
    let n = estimate.samples as f64;
    let needed = (LEAST_EFFECTIVE_SAMPLES * (1.0 + relative_variance)).min(MOST_EFFECTIVE_SAMPLES);
    let largest = (tally.largest.iter().next()? / mean).to_f64();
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
