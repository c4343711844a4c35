use super::luck::Luck;
use super::{Walks, descend, systematic};
use crate::testing::{all_orders, any_poset, close, every_function, importance, method, numbered, seeded};
use crate::{ErrorCode, Method, Poset, estimate, population};
use proptest::prelude::*;

/// Goes through every outcome of a run in turn, as an odometer does.
#[derive(Default)]
struct EveryOutcome {
    /// Each choice so far, and how many alternatives it has.
    choices: Vec<(usize, usize)>,
    made: usize,
    chance: f64,
    /// A planted fault: the offset falls only in the first half of its range.
    is_lopsided: bool,
}

impl EveryOutcome {
    fn choose(&mut self, chances: &[f64]) -> usize {
        if self.made == self.choices.len() {
            self.choices.push((0, chances.len()));
        }
        let (choice, _) = self.choices[self.made];
        self.made += 1;
        self.chance *= chances[choice];
        choice
    }

    /// Says whether there is another.
    fn turn(&mut self) -> bool {
        while let Some((choice, alternatives)) = self.choices.pop() {
            if choice + 1 < alternatives {
                self.choices.push((choice + 1, alternatives));
                return true;
            }
        }
        false
    }
}

impl Luck for EveryOutcome {
    fn branch(&mut self, _walk: usize, importances: &[f64], total: f64) -> usize {
        self.choose(&importances.iter().map(|importance| importance / total).collect::<Vec<_>>())
    }

    /// The copies change only where a pointer crosses the end of a weight.
    fn offset(&mut self, weights: &[f64]) -> f64 {
        let mut cuts = vec![0.0, 1.0];
        cuts.extend(
            (1..weights.len()).map(|k| (weights.len() as f64 * weights[..k].iter().sum::<f64>()).fract()),
        );
        cuts.sort_by(f64::total_cmp);
        let piece = self.choose(&cuts.windows(2).map(|ends| ends[1] - ends[0]).collect::<Vec<_>>());
        (cuts[piece] + cuts[piece + 1]) / if self.is_lopsided { 4.0 } else { 2.0 }
    }
}

/// The mean of the estimate over all outcomes, and the chance that a run is resampled before its last choices.
fn over_all_outcomes(poset: &Poset, method: &Method, walks: Walks, is_lopsided: bool) -> (f64, f64) {
    let r = &mut *importance(poset, method);
    let mut luck = EveryOutcome { is_lopsided, ..EveryOutcome::default() };
    let mut mean = 0.0;
    let mut resampled = 0.0;
    loop {
        luck.made = 0;
        luck.chance = 1.0;
        let found = descend(poset, r, &walks, usize::MAX, &mut luck, &mut |_| {}).unwrap();
        mean += luck.chance * 10f64.powf(found.log10_estimate);
        if found.resampled_at.iter().any(|&depth| depth + 2 < poset.len()) {
            resampled += luck.chance;
        }
        if !luck.turn() {
            return (mean, resampled);
        }
    }
}

/// The paper's Figure 1, which has 5 orders, with importances that are uneven enough to call for resampling.
fn uneven() -> (Poset, Method) {
    (numbered(4, [(0, 2), (1, 2), (1, 3)]), method("e0=1, e1=9, e2=20, e3=1"))
}

#[test]
fn the_estimate_is_unbiased_over_all_outcomes() {
    let (figure, weights) = uneven();
    for look_ahead in [false, true] {
        let (mean, resampled) =
            over_all_outcomes(&figure, &weights, Walks::new(3).look_ahead(look_ahead), false);
        assert!(close(mean, 5.0) && resampled > 0.05, "{mean}, {resampled}");
        for poset in [figure.clone(), numbered(4, [(0, 1), (1, 2)]), numbered(3, [])] {
            for method in every_function().chain([method("1/d^4")]) {
                let (mean, _) =
                    over_all_outcomes(&poset, &method, Walks::new(3).look_ahead(look_ahead), false);
                assert!(close(mean, all_orders(&poset).len() as f64), "{method}: {mean}");
            }
        }
    }
}

#[test]
fn that_sum_catches_a_planted_bias() {
    let (figure, weights) = uneven();
    let (mean, _) = over_all_outcomes(&figure, &weights, Walks::new(3).look_ahead(false), true);
    assert!((mean - 5.0).abs() > 1e-3, "{mean}");
}

#[test]
fn each_pointer_copies_the_walk_that_it_lands_on() {
    assert_eq!(systematic(&[0.1, 0.6, 0.05, 0.25], 0.2), [0, 1, 1, 3]);
    assert_eq!(systematic(&[0.1, 0.6, 0.05, 0.25], 0.9), [1, 1, 2, 3]);
    assert_eq!(systematic(&[0.0, 1.0, 0.0], 0.0), [1, 1, 1]);
}

#[test]
fn too_many_walks_are_refused() {
    let refusal =
        |count, method: &Method| population(&numbered(2, []), method, &Walks::new(count)).unwrap_err().code();
    assert_eq!(refusal(10_001, &Method::default()), ErrorCode::Limit);
    assert_eq!(refusal(0, &Method::default()), ErrorCode::Argument);
    assert_eq!(refusal(2, &Method::default().recursive(true)), ErrorCode::Argument);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn without_resampling_it_is_the_plain_mean(poset in any_poset(12), look_ahead: bool) {
        for method in every_function() {
            let found = population(&poset, &method, &Walks::new(20).resample(false).look_ahead(look_ahead).seed(5)).unwrap();
            let plain = estimate(&poset, &method, 20, 5).unwrap();
            assert!((found.log10_estimate - plain.log10_mean).abs() < 1e-9 && found.resampled_at.is_empty());
            assert!(found.effective.last().is_none_or(|last| (last - plain.effective_samples).abs() < 1e-6));
        }
    }

    #[test]
    fn the_divergence_is_the_mean_over_the_orders(poset in any_poset(6)) {
        let orders = all_orders(&poset);
        for method in every_function() {
            let log_ratio = |order: &Vec<usize>| {
                let names: Vec<_> = order.iter().map(|&v| poset.name(v)).collect();
                crate::trace_order(&poset, &method, &names).unwrap().log10_estimate * 10f64.ln() - (orders.len() as f64).ln()
            };
            let mean = orders.iter().map(log_ratio).sum::<f64>() / orders.len() as f64;
            let divergence = crate::divergence(&poset, &method).unwrap();
            assert!(divergence >= 0.0 && (divergence - mean).abs() < 1e-9, "{method}");
        }
    }
}

/// tests/node/walks.test.js holds the wasm to the same numbers.
#[test]
fn a_seed_keeps_its_run() {
    let grid = crate::parse("6x6 grid", None).unwrap();
    let run = population(grid.poset(), &method("uniform"), &Walks::new(100).look_ahead(false).seed(7).run(3))
        .unwrap();
    assert_eq!((run.log10_estimate, run.resampled_at), (15.237648256630768, vec![11, 17, 24, 32]));
}
