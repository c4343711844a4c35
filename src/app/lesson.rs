//! The sums that the lesson shows, and the marking of its answers.

use crate::error::{ErrorCode, Result};
use crate::number::{Figure, Scaled};
use crate::statistics::samples_for_one_percent;
use crate::{Estimate, Method, Poset, exact};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

#[cfg(test)]
mod tests;

/// Every leaf of a small decision tree, and what it adds to the mean of the estimates.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct LeafTable {
    /// In alphabetical order.
    leaves: Vec<LeafRow>,
    /// The long-run mean: the sum of the contributions.
    total: f64,
    /// The mean if every leaf were equally likely.
    plain_mean: f64,
}

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct LeafRow {
    order: Vec<String>,
    /// The chance of reaching the leaf is 1 in this many.
    one_in: f64,
    estimate: f64,
    /// The chance times the estimate.
    contribution: f64,
}

impl LeafTable {
    const MOST_LEAVES: usize = 100;

    pub(crate) fn new(poset: &Poset, method: &Method) -> Result<Self> {
        let orders = exact::orders(poset, None, Self::MOST_LEAVES + 1);
        if orders.len() > Self::MOST_LEAVES {
            return Err(ErrorCode::Argument.error("This tree has too many leaves to list."));
        }
        let mut leaves = Vec::new();
        for order in orders {
            let names: Vec<_> = order.into_iter().map(|v| poset.name(v)).collect();
            let trace = crate::trace_order(poset, method, &names)?;
            // From the branches and not from the estimate: that the two agree is the point.
            let chance: f64 = trace.steps.iter().map(|step| chance_of(step, &step.chosen)).product();
            let estimate = libm::pow(10.0, trace.log10_estimate);
            leaves.push(LeafRow {
                order: trace.order,
                one_in: 1.0 / chance,
                estimate,
                contribution: chance * estimate,
            });
        }
        leaves.sort_by(|a, b| a.order.cmp(&b.order));
        Ok(Self {
            total: leaves.iter().map(|leaf| leaf.contribution).sum(),
            plain_mean: leaves.iter().map(|leaf| leaf.estimate).sum::<f64>() / leaves.len() as f64,
            leaves,
        })
    }
}

fn chance_of(step: &crate::Step, name: &str) -> f64 {
    step.maximal.iter().position(|maximal| maximal == name).map_or(0.0, |index| step.probabilities[index])
}

/// A maximal element's true share L_m / L beside its chance of going first, as in Theorem 4.3.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct FirstChoice {
    share: f64,
    share_over_chance: f64,
    chance_over_share: f64,
}

impl FirstChoice {
    pub(crate) fn new(poset: &Poset, method: &Method, element: usize) -> Result<Self> {
        let chance_under = |method: &Method| {
            crate::trace(poset, method, 0, 0).map(|trace| chance_of(&trace.steps[0], poset.name(element)))
        };
        let (chance, share) = (chance_under(method)?, chance_under(&Method::new("ideal")?)?);
        Ok(Self { share, share_over_chance: share / chance, chance_over_share: chance / share })
    }
}

/// What `uniform` costs on a chain that stands beside one free element.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct ChainCost {
    length: usize,
    count: Figure,
    variance: Figure,
    /// How many samples give ±1%. The rule is an approximation, so this and `growth` keep two digits.
    samples: Figure,
    /// How many times as many samples it takes as the first chain does.
    growth: f64,
}

pub(crate) fn chain_costs(lengths: &[usize]) -> Result<Vec<ChainCost>> {
    let two_digits = |x: f64| format!("{x:.1e}").parse().unwrap_or(x);
    let mut first_variance = None;
    let cost = |&length: &usize| {
        let names = (0..=length).map(|v| v.to_string()).collect();
        let poset = Poset::from_indices(names, (1..length).map(|v| (v - 1, v)))?;
        let variance = crate::variance(&poset, &Method::new("uniform")?)?;
        Ok(ChainCost {
            length,
            count: Figure::count(&crate::count(&poset)?),
            variance: Figure::amount(variance),
            samples: match two_digits(samples_for_one_percent(variance)) {
                samples @ ..1e9 => Figure::of(Scaled::new(samples)),
                samples => Figure::rough(samples),
            },
            growth: two_digits(variance / *first_variance.get_or_insert(variance)),
        })
    };
    lengths.iter().map(cost).collect()
}

/// The textbook's 95% interval from one run, trusted or not, in multiples of the true count.
#[derive(Debug, Serialize, Deserialize, tsify::Tsify)]
pub(crate) struct ErrorBar {
    mean: f64,
    low: f64,
    high: f64,
    /// Whether the true count lies within it.
    holds: bool,
    reliable: bool,
}

impl ErrorBar {
    const STANDARD_ERRORS: f64 = 1.96;

    pub(crate) fn new(estimate: &Estimate, log10_count: f64) -> Self {
        let mean = libm::pow(10.0, estimate.log10_mean - log10_count);
        let margin = Self::STANDARD_ERRORS * estimate.relative_error * mean;
        let (low, high) = (mean - margin, mean + margin);
        Self { mean, low, high, holds: (low..=high).contains(&1.0), reliable: estimate.reliable }
    }
}

/// How many of the runs held the true count, came out below it, and were called unreliable.
#[derive(Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Coverage {
    held: usize,
    share_held: f64,
    low: usize,
    doubted: usize,
}

impl Coverage {
    pub(crate) fn new(bars: &[ErrorBar]) -> Self {
        let count = |test: fn(&ErrorBar) -> bool| bars.iter().filter(|bar| test(bar)).count();
        let (held, low, doubted) =
            (count(|bar| bar.holds), count(|bar| bar.mean < 1.0), count(|bar| !bar.reliable));
        Self { held, share_held: held as f64 / bars.len() as f64, low, doubted }
    }
}

/// Reads a whole number, a decimal, a fraction or a percentage.
pub(crate) fn read_number(text: &str) -> Result<f64> {
    let decimal = |text: &str| {
        let plain = text.trim().bytes().all(|byte| b"-.0123456789".contains(&byte));
        text.trim().parse().ok().filter(|_| plain).unwrap_or(f64::NAN)
    };
    let value = match (text.split_once('/'), text.strip_suffix('%')) {
        (Some((above, below)), _) => decimal(above) / decimal(below),
        (None, Some(percent)) => decimal(percent) / 100.0,
        (None, None) => decimal(text),
    };
    let refusal = || ErrorCode::Argument.error("Type one number, such as 7, 0.25 or 1/4.");
    value.is_finite().then_some(value).ok_or_else(refusal)
}

/// Whether `text` gives `value`. Two decimal places are enough.
pub(crate) fn is_answer(text: &str, value: f64) -> Result<bool> {
    Ok((read_number(text)? - value).abs() <= 0.00501)
}

/// Variances that differ only by rounding are equal.
pub(crate) fn compare_variances(first: f64, second: f64) -> Ordering {
    if (first - second).abs() < 1e-9 * second { Ordering::Equal } else { first.total_cmp(&second) }
}
