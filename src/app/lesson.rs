//! The sums that the lesson shows. Its questions are in `practice/lesson.rs`.

use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::number::{Figure, Scaled};
use crate::poset::PosetExt;
use crate::sample::Sampler;
use crate::statistics::samples_for_one_percent;
use crate::{Estimate, Method, Poset, exact};
use serde::{Deserialize, Serialize};

#[cfg(test)]
mod tests;

/// Every leaf of a small decision tree, and what it adds to the mean of the estimates.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct LeafTable {
    /// In alphabetical order.
    leaves: Vec<LeafRow>,
    /// The long-run mean: the sum of the contributions.
    pub(super) total: f64,
    /// The mean if every leaf were equally likely.
    pub(super) plain_mean: f64,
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

/// Theorem 4.2 at the first fork, where RV + 1 is the sum of a term for each maximal element.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Term {
    element: usize,
    share: String,
    /// The true share over the chance.
    neglect: String,
    /// RV + 1, for what is left without the element.
    rest: String,
    term: String,
}

pub(crate) fn terms(poset: &Poset, method: &Method) -> Result<Vec<Term>> {
    let first_step =
        |method: &Method| crate::trace(poset, method, 0, 0).map(|mut trace| trace.steps.swap_remove(0));
    let sampled = first_step(method)?;
    let ideal = first_step(&Method::new("ideal")?)?;
    let written = |value| Figure::decimal(Scaled::new(value), 3).label();
    let term = |m: usize| {
        let share = chance_of(&ideal, poset.name(m));
        let chance = chance_of(&sampled, poset.name(m));
        let others: Vec<_> = (0..poset.len()).filter(|&v| v != m).collect();
        let rest = 1.0 + crate::variance(&poset.part(&others)?, method)?;
        Ok(Term {
            element: m,
            share: written(share),
            neglect: written(share / chance),
            rest: written(rest),
            term: written(share * share / chance * rest),
        })
    };
    poset.maximal().map(term).collect()
}

/// The first samples of a run on a small poset, stacked by their estimates.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Pile {
    /// Each estimate that has come up, and how often.
    stacks: Vec<(f64, u32)>,
    /// The number of samples and their mean, at even steps along a logarithmic axis and at the end.
    means: Vec<(u32, f64)>,
}

impl Pile {
    pub(crate) fn new(poset: &Poset, method: &Method, seed: u64, samples: u32) -> Result<Self> {
        let mut pile = Self { stacks: Vec::new(), means: Vec::new() };
        let mut drawn = 0;
        let mut sum = 0.0;
        Sampler::for_poset(poset, method)?.run(seed, 0..samples.into(), &mut |estimate: Scaled| {
            let estimate = estimate.to_f64();
            match pile.stacks.iter_mut().find(|stack| (stack.0 / estimate - 1.0).abs() < 1e-9) {
                Some(stack) => stack.1 += 1,
                None => pile.stacks.push((estimate, 1)),
            }
            drawn += 1;
            sum += estimate;
            if drawn == samples || pile.means.last().is_none_or(|last| drawn > last.0 + last.0 / 50) {
                pile.means.push((drawn, sum / f64::from(drawn)));
            }
        })?;
        Ok(pile)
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
        let low = mean - margin;
        let high = mean + margin;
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
        let held = count(|bar| bar.holds);
        let low = count(|bar| bar.mean < 1.0);
        let doubted = count(|bar| !bar.reliable);
        Self { held, share_held: held as f64 / bars.len() as f64, low, doubted }
    }
}
