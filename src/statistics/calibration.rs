//! How often the 95% intervals that are called reliable hold the truth, over the reference posets.
//!
//! `cargo test --release calibration -- --ignored --nocapture` runs the long version and prints its table.

use super::Summary;
use crate::exact::Budget;
use crate::number::Scaled;
use crate::sample::Sampler;
use crate::testing::{method, references};

/// Runs that were called reliable, and those of them whose interval held the truth.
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

    fn passed(self) -> f64 {
        f64::from(self.reliable) / f64::from(self.runs)
    }
}

fn calibrate(seeds: u64, sizes: &[u64]) {
    let bands = [0.0, 1.0, 30.0, 1000.0, f64::INFINITY];
    let mut by_samples = vec![[Score::default(); 4]; sizes.len()];
    let (mut all, mut with_exact, mut tame) = (Score::default(), Score::default(), Score::default());
    let mut seed = 0;
    for reference in references() {
        let (poset, truth) = (reference.poset(), Scaled::from_count(&reference.count.parse().unwrap()));
        for (key, &variance) in &reference.relative_variance {
            let mut sampler = Sampler::new(&poset, &method(key), Budget::FULL).unwrap();
            for (row, &samples) in sizes.iter().enumerate().flat_map(|size| (0..seeds).map(move |_| size)) {
                seed += 1;
                let summary = sampler.run(seed, 0..samples).summary().unwrap();
                if samples == 5000 && variance < 1.0 {
                    tame.add(&summary, None, truth);
                }
                if reference.name == "random 100, p 0.2" && key.starts_with("uniform") {
                    assert!(!summary.estimate.reliable, "{key}, seed {seed}, {samples} samples");
                }
                // Methods with no variance always hold the truth, and would flatter the figures.
                if let Some(band) = bands.iter().rposition(|&least| variance > least) {
                    by_samples[row][band].add(&summary, None, truth);
                    all.add(&summary, None, truth);
                    with_exact.add(&summary, Some(variance), truth);
                }
            }
        }
    }
    println!("| Samples | RV to 1 | 1 to 30 | 30 to 1,000 | over 1,000 |");
    for (samples, row) in sizes.iter().zip(by_samples) {
        println!(
            "| {samples} | {} |",
            row.map(|s| format!("{} / {} / {}", s.held, s.reliable, s.runs)).join(" | ")
        );
    }
    println!("{} of {} reliable, of which held: {:.3}", all.reliable, all.runs, all.coverage());
    println!("with the exact variance {} reliable, held: {:.3}", with_exact.reliable, with_exact.coverage());
    println!("5,000 samples, variance under 1: {} of {} reliable", tame.reliable, tame.runs);
    assert!(all.coverage() >= 0.9 && with_exact.coverage() >= 0.9);
    assert!(tame.passed() >= 0.95);
}

#[test]
fn reliable_intervals_hold_the_truth() {
    calibrate(3, &[50, 200, 1000, 5000]);
}

#[test]
#[ignore = "takes a few minutes"]
fn reliable_intervals_hold_the_truth_at_length() {
    calibrate(50, &[50, 200, 1000, 5000, 50_000]);
}
