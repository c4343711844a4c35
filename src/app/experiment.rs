//! The experiment of the paper's Section 7: the mean relative variance over random posets of each size.

use crate::app::gallery::random_poset;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::exact::{Budget, variances};
use crate::importance::Method;
use crate::limits::MAX_SAFE_INTEGER;
use crate::poset::Poset;
use crate::sample::Sampler;
use crate::statistics::Tally;
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

/// `race` is last, so that a run can leave out its slow samples.
const IMPORTANCES: [&str; 5] = ["uniform", "descendants", "spaces", "shared", "race"];
const METHODS: usize = 2 * IMPORTANCES.len();
/// A trial holds each method's sampled relative variance, then each method's exact one.
const COLUMNS: usize = 2 * METHODS;
/// A trial's cost grows with the cube of its size.
const LARGEST_SIZE: f64 = 300.0;

/// Checks the user's numbers, and lists the sizes that they ask for.
pub(crate) fn sizes(p: f64, smallest: f64, largest: f64, step: f64, seed: f64) -> Result<Vec<f64>> {
    let whole = |x: f64, least: f64, most: f64| (least..=most).contains(&x) && x.fract() == 0.0;
    let refusal = if !(0.0..=1.0).contains(&p) {
        "The probability p must be a number from 0 to 1."
    } else if !whole(smallest, 2.0, LARGEST_SIZE) {
        "The smallest size must be a whole number from 2 to 300."
    } else if !whole(largest, smallest, LARGEST_SIZE) {
        "The largest size must be a whole number from the smallest size to 300."
    } else if !whole(step, 1.0, LARGEST_SIZE) {
        "The step must be a whole number from 1 to 300."
    } else if !whole(seed, 0.0, MAX_SAFE_INTEGER as f64) {
        "The seed must be a whole number from 0 to 2^53 − 1."
    } else {
        return Ok((0..=((largest - smallest) / step) as u32)
            .map(|k| smallest + f64::from(k) * step)
            .collect());
    };
    Err(ErrorCode::Argument.error(refusal))
}

/// One random poset, and the seed of its samples.
pub(crate) struct Trial {
    pub(crate) poset: Poset,
    sample_seed: u64,
}

impl Trial {
    /// The size goes into the seed, or each poset would contain the smaller ones of the same number.
    pub(crate) fn new(p: f64, size: usize, seed: u64, number: u32) -> Result<Self> {
        let place = ((size as u64) << 32) | u64::from(number);
        let mut seeds = SplitMix64::seed_from_u64(SplitMix64::seed_from_u64(seed).next_u64() ^ place);
        Ok(Self { poset: random_poset(size, p, seeds.next_u64())?, sample_seed: seeds.next_u64() })
    }

    /// The relative variances, from n² samples and exactly, of the first so many `functions`. The others' are
    /// NaN. So are the exact ones without a budget, and all that share a budget if one is past it.
    pub(crate) fn measure(&self, functions: usize, budget: Option<Budget>) -> Result<[f64; COLUMNS]> {
        let mut row = [f64::NAN; COLUMNS];
        let mut methods = Vec::new();
        for (index, sampled) in row[..METHODS].iter_mut().enumerate().take(2 * functions) {
            let method = Method::new(IMPORTANCES[index / 2])?.recursive(index % 2 == 1);
            let samples = 0..self.poset.len().pow(2) as u64;
            let tally =
                Tally::of_run(&mut Sampler::for_poset(&self.poset, &method)?, self.sample_seed, samples)?;
            *sampled = tally.estimate().map_or(0.0, |estimate| estimate.relative_variance);
            methods.push(method);
        }
        // `race` has a budget of its own, since it would use up the others'.
        for (methods, exact) in methods.chunks(METHODS - 2).zip(row[METHODS..].chunks_mut(METHODS - 2)) {
            let answers = budget.map(|budget| variances(&self.poset, methods, budget)).unwrap_or_default();
            if let Ok(answers) = answers.into_iter().collect::<Result<Vec<_>>>() {
                exact[..answers.len()].copy_from_slice(&answers);
            }
        }
        Ok(row)
    }
}

/// The running mean of each column over the trials of one size. A NaN spoils its column for good, since the
/// posets that are within a budget are the narrow ones, and no fair sample.
#[derive(Default)]
pub(crate) struct Averages {
    posets: f64,
    columns: [Column; COLUMNS],
}

#[derive(Clone, Copy, Default)]
struct Column {
    mean: f64,
    squared_deviations: f64,
    largest: f64,
}

impl Averages {
    /// Welford's update, a trial at a time, so that the size of the batches makes no difference.
    pub(crate) fn add(&mut self, trials: &[f64]) {
        for trial in trials.chunks(COLUMNS) {
            self.posets += 1.0;
            for (column, &value) in self.columns.iter_mut().zip(trial) {
                let deviation = value - column.mean;
                column.mean += deviation / self.posets;
                column.squared_deviations += deviation * (value - column.mean);
                column.largest = column.largest.max(value);
            }
        }
    }

    /// The mean, its standard error (NaN for one poset), and the share of the sum that its largest term supplies.
    pub(crate) fn of(&self, importance: &str, recursive: bool, exact: bool) -> Option<[f64; 3]> {
        let method = 2 * IMPORTANCES.iter().position(|&name| name == importance)? + usize::from(recursive);
        let Column { mean, squared_deviations, largest } =
            self.columns[method + METHODS * usize::from(exact)];
        let n = self.posets;
        let share = if mean > 0.0 { largest / (mean * n) } else { 0.0 };
        (n > 0.0 && mean.is_finite()).then(|| [mean, (squared_deviations / (n - 1.0) / n).sqrt(), share])
    }
}

/// The slope and intercept of log₁₀ mean against log₁₀ size, by least squares. It takes two positive means.
pub(crate) fn fit_power_law(sizes: &[f64], means: &[f64]) -> Option<[f64; 2]> {
    let [mut n, mut x_sum, mut y_sum, mut xx_sum, mut xy_sum] = [0.0; 5];
    for (&size, &mean) in sizes.iter().zip(means).filter(|(_, mean)| **mean > 0.0) {
        let x = libm::log10(size);
        let y = libm::log10(mean);
        n += 1.0;
        x_sum += x;
        y_sum += y;
        xx_sum += x * x;
        xy_sum += x * y;
    }
    let slope = (n * xy_sum - x_sum * y_sum) / (n * xx_sum - x_sum * x_sum);
    (n >= 2.0).then_some([slope, (y_sum - slope * x_sum) / n])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::close;

    fn measured(p: f64, size: usize, seed: u64, number: u32) -> [f64; COLUMNS] {
        Trial::new(p, size, seed, number).unwrap().measure(IMPORTANCES.len(), Some(Budget::BRIEF)).unwrap()
    }

    #[test]
    fn the_exact_means_at_ten_elements_are_those_found_independently() {
        let mut averages = Averages::default();
        (0..1000).for_each(|number| averages.add(&measured(0.2, 10, 1, number)));
        let known = [("uniform", 2.4, 0.05), ("descendants", 0.10, 0.005), ("spaces", 0.18, 0.005)];
        for (importance, expected, rounding) in known {
            let [mean, error, _] = averages.of(importance, false, true).unwrap();
            assert!(error < 0.08 * mean, "{importance}: {mean} ± {error}");
            assert!((mean - expected).abs() < 3.0 * error + rounding, "{importance}: {mean} ± {error}");
        }
    }

    #[test]
    fn each_column_is_what_the_engine_gives_for_its_method() {
        let trial = Trial::new(0.2, 16, 3, 5).unwrap();
        let mut averages = Averages::default();
        averages.add(&trial.measure(IMPORTANCES.len(), Some(Budget::BRIEF)).unwrap());
        for (importance, recursive) in IMPORTANCES.into_iter().flat_map(|name| [(name, false), (name, true)])
        {
            let method = Method::new(importance).unwrap().recursive(recursive);
            let sampled = crate::estimate(&trial.poset, &method, 256, trial.sample_seed).unwrap();
            let mean = |exact| averages.of(importance, recursive, exact).unwrap()[0];
            assert_eq!(mean(false), sampled.relative_variance);
            assert_eq!(mean(true), crate::variance(&trial.poset, &method).unwrap());
        }
    }

    #[test]
    fn a_trial_follows_its_seed_and_number() {
        assert_eq!(measured(0.2, 12, 1, 2), measured(0.2, 12, 1, 2));
        assert_ne!(measured(0.2, 12, 1, 2), measured(0.2, 12, 2, 1));
        assert_ne!(measured(0.2, 12, 1, 2), measured(0.2, 12, 1, 3));
    }

    #[test]
    fn one_poset_past_the_budget_leaves_no_exact_mean() {
        let mut averages = Averages::default();
        [0.5, 0.02, 0.5].into_iter().for_each(|p| averages.add(&measured(p, 50, 1, 0)));
        assert!(averages.of("spaces", true, true).is_none());
        assert!(averages.of("spaces", true, false).is_some());
    }

    #[test]
    fn averages_agree_with_the_textbook_formulas() {
        let mut averages = Averages::default();
        assert!(averages.of("shared", true, true).is_none());
        averages.add(&[[1.0; COLUMNS], [7.0; COLUMNS], [4.0; COLUMNS]].concat());
        let [mean, error, share] = averages.of("shared", true, true).unwrap();
        assert!(close(mean, 4.0) && close(error, 3f64.sqrt()) && close(share, 7.0 / 12.0));
    }

    #[test]
    fn the_fit_recovers_a_known_slope_and_passes_over_zeros() {
        let sizes = [10.0, 15.0, 40.0, 150.0];
        let mut means = sizes.map(|n: f64| 0.01 * n.powf(2.5));
        means[1] = 0.0;
        let [slope, intercept] = fit_power_law(&sizes, &means).unwrap();
        assert!(close(slope, 2.5) && close(intercept, -2.0));
        assert!(fit_power_law(&sizes[..2], &means[..2]).is_none());
    }

    #[test]
    fn bad_numbers_are_refused_by_name() {
        assert_eq!(sizes(0.2, 10.0, 22.0, 5.0, 1.0).unwrap(), [10.0, 15.0, 20.0]);
        let refusals = [
            (sizes(f64::NAN, 10.0, 20.0, 5.0, 1.0), "probability"),
            (sizes(0.2, 1.0, 20.0, 5.0, 1.0), "The smallest"),
            (sizes(0.2, 10.0, 9.0, 5.0, 1.0), "The largest"),
            (sizes(0.2, 10.0, 301.0, 5.0, 1.0), "The largest"),
            (sizes(0.2, 10.0, 20.0, 0.0, 1.0), "step"),
            (sizes(0.2, 10.0, 20.0, 5.0, 1.5), "seed"),
        ];
        for (refusal, name) in refusals {
            assert!(refusal.unwrap_err().to_string().contains(name), "{name}");
        }
    }
}
