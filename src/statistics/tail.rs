//! The shape of the upper tail of the estimates.

use crate::number::Scaled;
use serde::{Deserialize, Serialize};

/// The longest tail that is fitted, and one more estimate to mark where it starts.
const KEPT: usize = 301;
/// Fewer points than this say nothing about a shape.
const SHORTEST_TAIL: usize = 10;

/// The largest estimates so far, descending.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Largest(Vec<Scaled>);

impl Largest {
    #[inline]
    pub(super) fn add(&mut self, estimate: Scaled) {
        if self.0.get(KEPT - 1).is_none_or(|&least| estimate > least) {
            self.0.truncate(KEPT - 1);
            self.0.insert(self.0.partition_point(|&kept| kept >= estimate), estimate);
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Scaled> {
        self.0.iter().copied()
    }

    /// The shape k̂ of a generalised Pareto distribution fitted to the tail, as in Vehtari et al.,
    /// "Pareto Smoothed Importance Sampling". Past 1/2 the tail looks like one with no variance.
    /// `None` if ties leave too little to fit, as they do when a small tree has been seen whole.
    pub(super) fn pareto_shape(&self, samples: u64) -> Option<f64> {
        let length = (samples as f64 / 5.0).min(3.0 * (samples as f64).sqrt()) as usize;
        let length = length.min(KEPT - 1);
        let start = *self.0.get(length)?;
        let excesses =
            self.0[..length].iter().rev().map(|&estimate| (estimate / start).to_f64().min(1e100) - 1.0);
        let excesses: Vec<f64> = excesses.filter(|&excess| excess > 1e-9).collect();
        (excesses.len() >= SHORTEST_TAIL).then(|| fit_shape(&excesses))
    }
}

/// Zhang and Stephens's estimate: the likelihood-weighted mean of θ = −k/σ over a grid. `excesses` ascend.
fn fit_shape(excesses: &[f64]) -> f64 {
    let n = excesses.len() as f64;
    let shape_at = |theta: f64| excesses.iter().map(|x| libm::log1p(-theta * x)).sum::<f64>() / n;
    let quartile = excesses[(excesses.len() + 2) / 4 - 1];
    let maximum = excesses[excesses.len() - 1];
    let points = 20 + n.sqrt() as u32;
    let grid: Vec<(f64, f64)> = (0..points)
        .map(|j| 1.0 / maximum + (1.0 - (f64::from(points) / (f64::from(j) + 0.5)).sqrt()) / (3.0 * quartile))
        .map(|theta| (theta, shape_at(theta)))
        .map(|(theta, shape)| (theta, n * (libm::log(-theta / shape) - shape - 1.0)))
        .filter(|(_, log_likelihood)| log_likelihood.is_finite())
        .collect();
    let best = grid.iter().map(|point| point.1).fold(f64::MIN, f64::max);
    let weighted = grid.iter().map(|&(theta, log_likelihood)| (theta, libm::exp(log_likelihood - best)));
    let (sum, total) =
        weighted.fold((0.0, 0.0), |(sum, total), (theta, weight)| (sum + theta * weight, total + weight));
    shape_at(sum / total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn recovers_the_shape_from_pareto_quantiles() {
        for shape in [-0.3, 0.2, 0.5, 1.0] {
            let mut largest = Largest::default();
            for k in 0..10_000 {
                let survival = (f64::from(k) + 0.5) / 10_000.0;
                largest.add(Scaled::new(1.0 + (survival.powf(-shape) - 1.0) / shape));
            }
            let fitted = largest.pareto_shape(10_000).unwrap();
            assert!((fitted - shape).abs() < 0.03, "{fitted} for {shape}");
        }
    }
}
