//! The public functions about many walks: how they fare together, and how many are needed.

use crate::exact::{self, Budget};
use crate::sample::Sampler;
use crate::sample::population::{Population, Walks};
use crate::{Error, Method, Poset};

/// Takes walks down the decision tree together, and resamples them whenever fewer than half are effective.
///
/// ```
/// use hasse_lab::{Method, Walks, parse, population};
///
/// let parsed = parse("divisors of 60", None)?;
/// let found = population(parsed.poset(), &Method::new("uniform")?, &Walks::new(1000))?;
/// assert!((10f64.powf(found.log10_estimate) / 2452.0 - 1.0).abs() < 0.1);
/// # Ok::<(), hasse_lab::Error>(())
/// ```
///
/// # Errors
/// As for [`estimate`](crate::estimate), or there are more than 10,000 walks, or the method is Algorithm 2.
pub fn population(poset: &Poset, method: &Method, walks: &Walks) -> Result<Population, Error> {
    Sampler::for_poset(poset, method)?.population(walks, usize::MAX, &mut |_| {})
}

/// The Kullback–Leibler divergence D of the uniform distribution from the sampler's, in nats. About exp(D) samples
/// are needed before the estimate is of any use (Chatterjee and Diaconis 2018).
///
/// # Errors
/// As for [`variance`](crate::variance), or the method is Algorithm 2.
pub fn divergence(poset: &Poset, method: &Method) -> Result<f64, Error> {
    exact::divergence(&method.from.on_top(poset), method, Budget::FULL)
}
