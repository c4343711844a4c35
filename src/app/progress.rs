//! What the page says and plots of a run so far.

use crate::number::{Figure, Quantity};
use crate::statistics::series::Series;
use crate::statistics::{Doubt, Estimate, Summary};
use serde::Serialize;

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Progress {
    pub(crate) estimate: Estimate,
    /// The mean, with its 95% margin if that can be trusted.
    pub(super) mean: Figure,
    pub(super) doubt: Option<Doubt>,
    /// How many samples it takes before the margin can be trusted, if that is known.
    samples_needed: Option<Figure>,
    /// Absent until there are two samples.
    variance: Option<Figure>,
    upper_bound: Option<Quantity>,
    pub(super) curve: Vec<Checkpoint>,
}

/// The mean, its band and the upper bound are base-10 logarithms.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Checkpoint {
    samples: u64,
    mean: f64,
    /// The 95% interval, where it can be trusted.
    pub(super) band: Option<(f64, f64)>,
    variance: Option<f64>,
    upper: Option<f64>,
}

impl Progress {
    /// `None` before the first sample.
    pub(crate) fn of(series: &Series, exact_variance: Option<f64>) -> Option<Self> {
        let history = series.history();
        let curve: Vec<_> = history.iter().map(|summary| Checkpoint::of(summary, exact_variance)).collect();
        let now = history.last()?;
        let variance = curve.last()?.variance;
        let verdict = now.verdict(exact_variance);
        Some(Self {
            estimate: now.estimate,
            mean: match verdict.doubt {
                // The mean of one sample is its estimate, and reads as that does.
                _ if now.estimate.samples == 1 => Figure::decimal(now.mean, 4),
                None => Figure::with_margin(now.mean, verdict.margin),
                Some(_) => Figure::rounded(
                    now.mean,
                    if verdict.margin < 0.5 || now.mean.log10() < 3.0 { 2 } else { 1 },
                ),
            },
            doubt: verdict.doubt,
            samples_needed: verdict.samples_needed.map(Figure::rough),
            variance: variance.map(Figure::rough),
            upper_bound: now.upper_bound.map(Quantity::of),
            curve,
        })
    }
}

impl Checkpoint {
    fn of(summary: &Summary, exact_variance: Option<f64>) -> Self {
        let Estimate { samples, log10_mean: mean, relative_variance, .. } = summary.estimate;
        let verdict = summary.verdict(exact_variance);
        let end = |sign: f64| mean + libm::log10(1.0 + sign * verdict.margin);
        Self {
            samples,
            mean,
            band: verdict.doubt.is_none().then(|| (end(-1.0), end(1.0))),
            variance: (samples > 1).then_some(relative_variance),
            upper: summary.upper_bound.map(|bound| bound.log10()),
        }
    }
}
