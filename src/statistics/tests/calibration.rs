//! How often the 95% intervals that are called reliable hold the truth.
//!
//! `cargo test --release --lib --features wasm calibration -- --ignored --nocapture` runs the long version, and prints the
//! figures in docs/develop/reliability.md.

use crate::Poset;
use crate::app::gallery::random_poset;
use crate::exact::{self, Budget};
use crate::number::Scaled;
use crate::statistics::{Summary, Tally};
use crate::testing::{method, numbered, references, sampler};

/// The lower ends of the bands of exact relative variance.
const BANDS: [f64; 5] = [0.0, 1.0, 10.0, 100.0, 1000.0];
const TAME_SAMPLES: u64 = 5000;

struct Case {
    poset: Poset,
    /// As in `Reference::relative_variance`.
    key: String,
    count: Scaled,
    variance: f64,
}

fn reference_cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for reference in references() {
        let count = Scaled::from_count(&reference.count.parse().unwrap());
        for (key, &variance) in &reference.relative_variance {
            cases.push(Case { poset: reference.poset(), key: key.clone(), count, variance });
        }
    }
    cases
}

/// Random posets, and chains with one more element whose place a sampler rarely finds.
fn further_cases() -> Vec<Case> {
    let shapes = [(12, 0.2), (20, 0.1), (30, 0.15), (40, 0.3), (50, 0.2), (60, 0.4), (80, 0.2), (120, 0.3)];
    let random = shapes.into_iter().zip(1..).map(|((n, p), seed)| random_poset(n, p, seed).unwrap());
    let chain = |n: usize| numbered(n + 1, (1..n).map(|v| (v - 1, v)).chain([(n, n - 2)]));
    let mut cases = Vec::new();
    for poset in random.chain([12, 60].map(chain)) {
        let count = Scaled::from_count(&exact::count(&poset, Budget::FULL).unwrap());
        for key in ["uniform", "descendants", "spaces", "shared", "spaces+recursive", "d^2", "d^5"] {
            let variance = exact::variance(&poset, &method(key), Budget::FULL).unwrap();
            cases.push(Case { poset: poset.clone(), key: key.to_owned(), count, variance });
        }
    }
    cases
}

/// Runs, those that were called reliable, and those of them whose interval held the truth.
#[derive(Default, Clone, Copy)]
struct Score {
    runs: u32,
    reliable: u32,
    held: u32,
}

impl Score {
    fn add(&mut self, summary: &Summary, exact_variance: Option<f64>, truth: Scaled) {
        let verdict = summary.verdict(exact_variance);
        let held = ((truth / summary.mean).to_f64() - 1.0).abs() <= verdict.margin + 1e-12;
        self.runs += 1;
        self.reliable += u32::from(verdict.doubt.is_none());
        self.held += u32::from(verdict.doubt.is_none() && held);
    }

    fn coverage(self) -> f64 {
        f64::from(self.held) / f64::from(self.reliable)
    }
}

impl std::fmt::Display for Score {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        if self.reliable > 0 {
            write!(f, "{:.1}% of ", 100.0 * self.coverage())?;
        }
        write!(f, "{} / {}", self.reliable, self.runs)
    }
}

/// `sizes` pairs each number of samples with the number of runs to make of it.
fn calibrate(cases: &[Case], sizes: &[(u64, u32)]) {
    let mut by_size = vec![[Score::default(); BANDS.len()]; sizes.len()];
    let mut by_band = [Score::default(); BANDS.len()];
    let [mut all, mut with_exact, mut tame] = [Score::default(); 3];
    let mut seed = 0;
    for case in cases {
        let mut sampler = sampler(&case.poset, &method(&case.key));
        // A method with no variance always holds the truth, and would flatter the figures.
        let band = BANDS.iter().rposition(|&least| case.variance > least);
        let is_tame = case.variance < 1.0;
        for (row, &(samples, runs)) in sizes.iter().enumerate() {
            for _ in 0..if is_tame && samples > TAME_SAMPLES { 0 } else { runs } {
                seed += 1;
                let summary = Tally::of_run(&mut sampler, seed, 0..samples).unwrap().summary().unwrap();
                if is_tame && samples == TAME_SAMPLES {
                    tame.add(&summary, None, case.count);
                }
                let Some(band) = band else { continue };
                for score in [&mut by_size[row][band], &mut by_band[band], &mut all] {
                    score.add(&summary, None, case.count);
                }
                with_exact.add(&summary, Some(case.variance), case.count);
            }
        }
    }
    let print_row = |label: String, row: &[Score; BANDS.len()]| {
        println!("| {label} | {} |", row.map(|score| score.to_string()).join(" | "));
    };
    println!("Held of reliable / runs, for a variance above each of {BANDS:?}:");
    sizes.iter().zip(&by_size).for_each(|((samples, _), row)| print_row(samples.to_string(), row));
    print_row("All".to_owned(), &by_band);
    println!("Pooled: {all}\nWith the exact variance: {with_exact}\nTame: {tame}");

    assert!(all.coverage() >= 0.9 && with_exact.coverage() >= 0.9);
    assert!(f64::from(tame.reliable) >= 0.95 * f64::from(tame.runs));
    // The tame runs are so many that the pooled figure would hide a band that failed.
    for score in by_band.into_iter().filter(|score| score.reliable >= 200) {
        assert!(score.coverage() >= 0.9, "{score}");
    }
}

/// Its exact variance is over 10^11, yet the samples show little of it.
fn assert_the_hopeless_case_is_never_reliable(sizes: &[(u64, u32)]) {
    let poset = references().iter().find(|reference| reference.name == "random 100, p 0.2").unwrap().poset();
    for key in ["uniform", "uniform+recursive"] {
        let mut sampler = sampler(&poset, &method(key));
        for &(samples, runs) in sizes {
            let runs = (0..runs).map(|seed| {
                Tally::of_run(&mut sampler, seed.into(), 0..samples).unwrap().summary().unwrap().estimate
            });
            let estimates: Vec<_> = runs.collect();
            let most = estimates.iter().map(|estimate| estimate.effective_samples).fold(0.0, f64::max);
            println!("{key}, {} runs of {samples}: at most {most:.0} effective samples", estimates.len());
            assert!(estimates.iter().all(|estimate| !estimate.reliable));
        }
    }
}

#[test]
fn reliable_intervals_hold_the_truth() {
    calibrate(&reference_cases(), &[(200, 5), (1000, 5), (TAME_SAMPLES, 2)]);
}

#[test]
fn a_hopeless_method_is_never_reliable() {
    assert_the_hopeless_case_is_never_reliable(&[(100, 20), (5000, 3)]);
}

#[test]
#[ignore = "takes a few minutes"]
fn reliable_intervals_hold_the_truth_at_length() {
    let sizes = [(200, 30), (1000, 30), (TAME_SAMPLES, 30), (20_000, 15), (100_000, 6)];
    println!("\nThe reference posets");
    calibrate(&reference_cases(), &sizes);
    println!("\nFurther posets and formulas");
    calibrate(&further_cases(), &sizes);
    assert_the_hopeless_case_is_never_reliable(&[(1000, 200), (100_000, 20), (1_000_000, 5)]);
}
