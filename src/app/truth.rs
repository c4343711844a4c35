//! Exact answers, and the measurements that are set beside them, as the page shows them.

use super::drawing::Drawing;
use crate::error::Result;
use crate::exact::bound_factors;
use crate::importance::Method;
use crate::number::{Figure, Scaled};
use crate::statistics::{Estimate, samples_for_one_percent};
use num_bigint::BigUint;
use serde::Serialize;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Count {
    figure: Figure,
    log10: f64,
    /// Every digit.
    digits: String,
}

impl From<BigUint> for Count {
    fn from(count: BigUint) -> Self {
        Self {
            figure: Figure::count(&count),
            log10: Scaled::from_count(&count).log10(),
            digits: count.to_string(),
        }
    }
}

/// A relative variance, and what it costs.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Variance {
    value: f64,
    figure: Figure,
    samples_for_one_percent: Figure,
    /// True of an exact variance, and of one from samples that give reason to trust it.
    reliable: bool,
}

impl Variance {
    pub(crate) fn exact(value: f64) -> Self {
        let samples_for_one_percent = Figure::amount(samples_for_one_percent(value));
        Self { value, figure: Figure::amount(value), samples_for_one_percent, reliable: true }
    }

    pub(crate) fn sampled(estimate: &Estimate) -> Self {
        let value = estimate.relative_variance;
        let samples_for_one_percent = Figure::rough(samples_for_one_percent(value));
        Self { value, figure: Figure::rough(value), samples_for_one_percent, reliable: estimate.reliable }
    }
}

/// Theorem 4.3 at one size.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct WorstCase {
    size: usize,
    /// A_i
    factor: Figure,
    /// A_1⋯A_i − 1, which no poset of this size exceeds in relative variance.
    bound: Figure,
    /// A poset that attains the factor, at this first choice.
    drawing: Drawing,
    element: usize,
}

pub(crate) fn worst_cases(method: &Method, up_to: usize) -> Result<Vec<WorstCase>> {
    let cases = bound_factors(method, up_to)?.into_iter().map(|case| WorstCase {
        size: case.size,
        factor: Figure::of(Scaled::new(case.factor)),
        bound: if case.bound < 1e-12 { Figure::amount(0.0) } else { Figure::of(Scaled::new(case.bound)) },
        drawing: Drawing::laid_out(&method.from.on_top(&case.poset)),
        element: case.element,
    });
    Ok(cases.collect())
}
