//! The public functions that sample and count.

use crate::error::{Error, ErrorCode, ErrorCodeExt, quoted};
use crate::exact::{self, Budget};
use crate::poset::index_names;
use crate::proof::{Prover, UniformOrders};
use crate::sample::Sampler;
use crate::sample::path::{Path, PathStep};
use crate::statistics::Tally;
use crate::{Estimate, Goal, Interval, Method, Poset};
use num_bigint::BigUint;
use rand::Rng;
use serde::Serialize;
use std::ops::ControlFlow;
use std::rc::Rc;

/// One random path down the decision tree.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Sample {
    /// A whole order, from the method's end. Under Algorithm 2 the components are interleaved uniformly at random.
    pub order: Vec<String>,
    /// The base-10 logarithm of an unbiased estimate of the number of linear extensions.
    pub log10_estimate: f64,
}

/// One sample, step by step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Trace {
    /// A whole order, from the method's end. Under Algorithm 2 the components are interleaved uniformly at random.
    pub order: Vec<String>,
    /// One for each element, in the order that the algorithm deleted them.
    pub steps: Vec<Step>,
    /// The base-10 logarithm of the sample's estimate.
    pub log10_estimate: f64,
    /// The base-10 logarithm of the upper bound from the sample's spanning forest.
    pub log10_forest_bound: f64,
}

/// One choice among the maximal elements.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Step {
    /// The split that Algorithm 2 made just before this choice.
    pub split: Option<Split>,
    /// The elements to choose from. From the bottom, they are the minimal ones.
    pub maximal: Vec<String>,
    /// The importance of each of them.
    pub weights: Vec<f64>,
    /// The chance of each of them.
    pub probabilities: Vec<f64>,
    /// Where the random number fell along `probabilities`, from 0 to 1. Absent if the choice was forced.
    pub draw: Option<f64>,
    /// The element that was deleted.
    pub chosen: String,
    /// The reciprocal of its chance.
    pub factor: f64,
    /// The base-10 logarithm of the product so far, this step and its split included.
    pub log10_product: f64,
}

/// What remained fell into connected components.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Split {
    /// In the order that they are treated.
    pub components: Vec<Vec<String>>,
    /// The base-10 logarithm of the number of ways to interleave them.
    pub log10_multinomial: f64,
}

/// Draws one sample, with the random numbers of any generator of the `rand` crate.
///
/// Each call sets the method up afresh, so [`estimate`] is far quicker for many samples.
///
/// ```
/// use hasse_lab::{Method, parse, sample};
/// use rand::{SeedableRng, rngs::SmallRng};
///
/// let parsed = parse("a > c, b > c, b > d", None)?;
/// let drawn = sample(parsed.poset(), &Method::new("ideal")?, &mut SmallRng::seed_from_u64(1))?;
/// assert_eq!(drawn.order.len(), 4);
/// assert!((10f64.powf(drawn.log10_estimate) - 5.0).abs() < 1e-9);
/// # Ok::<(), hasse_lab::Error>(())
/// ```
///
/// # Errors
/// A weight is not positive and finite, or the poset is too hard for `ideal`.
pub fn sample(poset: &Poset, method: &Method, random: &mut impl Rng) -> Result<Sample, Error> {
    let path = Sampler::for_poset(poset, method)?.path_from(random)?;
    let order = path.order.iter().map(|&v| poset.name(v).to_owned()).collect();
    Ok(Sample { order, log10_estimate: path.estimate.log10() })
}

/// Runs samples 0 to `samples − 1` of `seed`. The same arguments give the same bits on every platform.
///
/// # Errors
/// No samples are asked for, a weight is not positive and finite, or the poset is
/// too hard for `ideal`.
pub fn estimate(poset: &Poset, method: &Method, samples: u64, seed: u64) -> Result<Estimate, Error> {
    let tally = Tally::of_run(&mut Sampler::for_poset(poset, method)?, seed, 0..samples)?;
    tally.estimate().ok_or_else(|| ErrorCode::Argument.error("“samples” must be at least 1."))
}

/// Records sample number `sample` of `seed`, counting from 0.
///
/// # Errors
/// A weight is not positive and finite, or the poset is too hard for `ideal`.
pub fn trace(poset: &Poset, method: &Method, seed: u64, sample: u64) -> Result<Trace, Error> {
    Ok(named(poset, &Sampler::for_poset(poset, method)?.path(seed, sample, &[])?))
}

/// Records the path that deletes the elements in `order`, which begins at the method's end.
///
/// # Errors
/// As for [`trace`], or `order` is not a linear extension.
pub fn trace_order(poset: &Poset, method: &Method, order: &[impl AsRef<str>]) -> Result<Trace, Error> {
    let indices = index_names(poset.elements())?;
    let refuse =
        |name: &str, cause| ErrorCode::Argument.error(format!("The order {cause} {}.", quoted(name)));
    let find =
        |name: &str| indices.get(name).copied().ok_or_else(|| refuse(name, "names an unknown element,"));
    let forced = order.iter().map(|name| find(name.as_ref())).collect::<Result<Vec<_>, _>>()?;
    let path = Sampler::for_poset(poset, method)?.path(0, 0, &forced)?;
    match path.order.iter().find(|v| !forced.contains(v)) {
        Some(&missing) => Err(refuse(poset.name(missing), "leaves out")),
        None => Ok(named(poset, &path)),
    }
}

/// The exact number of linear extensions.
///
/// # Errors
/// The poset is too hard to treat within a fixed budget of work and memory.
pub fn count(poset: &Poset) -> Result<BigUint, Error> {
    exact::count(poset, Budget::FULL)
}

/// The exact relative variance of one sample's estimate, by Theorem 4.2.
///
/// # Errors
/// As for [`count`], or a weight is not positive and finite.
pub fn variance(poset: &Poset, method: &Method) -> Result<f64, Error> {
    exact::variance(&method.from.on_top(poset), method, Budget::FULL)
}

/// Order number `sample` of `seed`, top first. Every linear extension is exactly as likely as the next.
///
/// # Errors
/// The poset is both too deep for coupling from the past and too wide to count.
pub fn uniform_order(poset: &Poset, seed: u64, sample: u64) -> Result<Vec<String>, Error> {
    let order = UniformOrders::new(Rc::new(poset.clone()))?.order(seed, sample)?;
    Ok(order.iter().map(|&v| poset.name(v).to_owned()).collect())
}

/// A range that holds the number of linear extensions with the goal's confidence, whatever the variance.
///
/// ```
/// use hasse_lab::{Goal, interval, parse};
///
/// let parsed = parse("a > c, b > c, b > d", None)?;
/// let found = interval(parsed.poset(), &Goal::default())?;
/// assert!((found.log10_lower..found.log10_upper).contains(&5f64.log10()));
/// # Ok::<(), hasse_lab::Error>(())
/// ```
///
/// # Errors
/// As for [`uniform_order`] and [`estimate`], or the goal is out of range or would take minutes to meet.
pub fn interval(poset: &Poset, goal: &Goal) -> Result<Interval, Error> {
    watch_interval(poset, goal, |_| ControlFlow::Continue(()))
}

/// As [`interval`], but shows `watch` the range as it narrows, and stops early if `watch` breaks. The confidence is
/// the chance that all those ranges hold the count, so it is safe to stop for any reason.
///
/// # Errors
/// As for [`interval`].
pub fn watch_interval(
    poset: &Poset,
    goal: &Goal,
    mut watch: impl FnMut(Interval) -> ControlFlow<()>,
) -> Result<Interval, Error> {
    let mut prover = Prover::new(Rc::new(poset.clone()), goal)?;
    while !prover.is_done() && watch(prover.interval()).is_continue() {
        prover.advance()?;
    }
    Ok(prover.interval())
}

fn named(poset: &Poset, path: &Path) -> Trace {
    let name = |v: usize| poset.name(v).to_owned();
    let names = |elements: &Vec<usize>| elements.iter().map(|&v| name(v)).collect();
    let step = |step: &PathStep| Step {
        split: step.split.as_ref().map(|split| Split {
            components: split.components.iter().map(names).collect(),
            log10_multinomial: split.multinomial.log10(),
        }),
        maximal: names(&step.maximal),
        weights: step.weights.clone(),
        probabilities: step.weights.iter().map(|weight| weight / step.total).collect(),
        draw: step.draw,
        chosen: name(step.chosen()),
        factor: step.total / step.weights[step.choice],
        log10_product: step.product.log10(),
    };
    Trace {
        order: names(&path.order),
        steps: path.steps.iter().map(step).collect(),
        log10_estimate: path.estimate.log10(),
        log10_forest_bound: path.forest_bound.log10(),
    }
}
