//! How far repeated runs fall from the exact count.

use super::checkpoints;
use crate::error::Result;
use crate::number::Scaled;
use crate::sample::Sampler;
use crate::sample::population::Walks;
use serde::Serialize;

/// The base-10 logarithm of one run's estimate over the count: without resampling, with it, and with look-ahead too.
pub(crate) fn errors_of_three_methods(
    sampler: &mut Sampler,
    walks: Walks,
    log10_count: f64,
) -> Result<Vec<f64>> {
    let error = |(resample, look_ahead)| {
        let found = sampler.population(&Walks { resample, look_ahead, ..walks }, usize::MAX, &mut |_| {})?;
        Ok(found.log10_estimate - log10_count)
    };
    [(false, false), (true, false), (true, true)].into_iter().map(error).collect()
}

/// The root mean square of ln(estimate / count), from base-10 logarithms.
pub(crate) fn typical_error(log10_errors: &[f64]) -> f64 {
    let mean_square = log10_errors.iter().map(|error| error * error).sum::<f64>() / log10_errors.len() as f64;
    std::f64::consts::LN_10 * mean_square.sqrt()
}

/// The running mean over the count, at each checkpoint of one run of `samples` samples.
pub(crate) fn running_ratios(
    sampler: &mut Sampler,
    seed: u64,
    run: u64,
    samples: u64,
    log10_count: f64,
) -> Result<Vec<f64>> {
    let mut ratios = Vec::new();
    let mut sum: Option<Scaled> = None;
    let mut done = 0;
    for checkpoint in checkpoints(samples) {
        let range = run * samples + done..run * samples + checkpoint;
        sampler.run(seed, range, &mut |estimate| sum = Some(sum.map_or(estimate, |sum| sum + estimate)))?;
        ratios.extend(sum.map(|sum| libm::pow(10.0, sum.log10() - log10_count) / checkpoint as f64));
        done = checkpoint;
    }
    Ok(ratios)
}

/// The quartiles of |mean / count − 1| over many runs, after some number of samples.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct ErrorSpread {
    pub(super) samples: f64,
    pub(super) quartiles: [f64; 3],
}

/// Each of `runs` is the result of [`running_ratios`].
pub(crate) fn error_curve(runs: &[Vec<f64>], samples: u64) -> Vec<ErrorSpread> {
    let spread = |(at, samples): (usize, u64)| {
        let mut errors: Vec<f64> = runs.iter().filter_map(|run| Some((run.get(at)? - 1.0).abs())).collect();
        errors.sort_by(f64::total_cmp);
        let last = errors.len().checked_sub(1)?;
        Some(ErrorSpread {
            samples: samples as f64,
            quartiles: [1, 2, 3].map(|k| errors[(k * last + 2) / 4]),
        })
    };
    checkpoints(samples).into_iter().enumerate().filter_map(spread).collect()
}
