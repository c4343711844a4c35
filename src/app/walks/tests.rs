use super::before::{most_misjudged_pair, three_shares};
use super::errors::{error_curve, errors_of_three_methods, running_ratios, typical_error};
use super::side_by_side::descent;
use super::swaps::SwapChain;
use crate::app::workbench::Workbench;
use crate::exact::Budget;
use crate::testing::{all_orders, close, method, numbered, sampler};
use crate::{Poset, Walks, estimate, population};
use std::collections::BTreeMap;

/// A chain beside one free element, the last. That has `length + 1` places, and `uniform` halves their chances in turn.
fn chain_and_one(length: usize) -> Poset {
    numbered(length + 1, (1..length).map(|v| (v - 1, v)))
}

#[test]
fn the_rows_are_those_of_the_run() {
    for (length, count, rows) in [(9, 6, 10), (9, 500, 10), (99, 50, 34)] {
        let poset = chain_and_one(length);
        let uniform = method("uniform");
        let walks = Walks::new(count).seed(2);
        let run = population(&poset, &uniform, &walks).unwrap();
        let drawn = descent(&mut sampler(&poset, &uniform), poset.len(), &walks, usize::MAX).unwrap();
        assert_eq!((drawn.rows.len(), drawn.height), (rows, rows));
        assert_eq!(drawn.rows.iter().map(|row| row.resamplings).sum::<usize>(), run.resampled_at.len());
        assert!(drawn.rows.windows(2).all(|pair| pair[1].families <= pair[0].families));
        assert_eq!(
            drawn.rows[rows - 1].families < count,
            run.resampled_at.iter().any(|&depth| depth < length)
        );
        for row in &drawn.rows {
            let squares: f32 = row.weights.iter().map(|weight| weight * weight).sum();
            assert!(
                row.effective == run.effective[row.depth - 1]
                    && (row.effective as f32 * squares - 1.0).abs() < 1e-3
            );
            assert!((row.flows.iter().map(|flow| flow.weight).sum::<f32>() - 1.0).abs() < 1e-3);
            assert!(row.flows.iter().any(|flow| flow.lasts == rows - 1));
            assert_eq!(row.numbers.is_some(), count == 6);
        }
    }
}

#[test]
fn resampling_without_look_ahead_harms_a_function_that_is_exact() {
    let forest = numbered(30, (1..30).filter(|v| v % 10 > 0).map(|v| (v / 10 * 10 + v % 10 / 2, v)));
    let log10_count = estimate(&forest, &method("descendants"), 1, 1).unwrap().log10_mean;
    let mut exact = sampler(&forest, &method("descendants"));
    let runs: Vec<_> = (0..20)
        .map(|run| errors_of_three_methods(&mut exact, Walks::new(20).run(run), log10_count).unwrap())
        .collect();
    let [plain, blind, ahead] =
        [0, 1, 2].map(|k| typical_error(&runs.iter().map(|run| run[k]).collect::<Vec<_>>()));
    assert!(plain < 1e-9 && ahead < 1e-9 && blind > 0.05, "{plain} {blind} {ahead}");
    assert!(close(typical_error(&[1.0, -1.0]), 10f64.ln()));
}

#[test]
fn the_error_curve_has_the_quartiles_of_the_running_means() {
    let poset = chain_and_one(5);
    let ratios = running_ratios(&mut sampler(&poset, &method("uniform")), 3, 0, 100, 6f64.log10()).unwrap();
    let mean = 10f64.powf(estimate(&poset, &method("uniform"), 100, 3).unwrap().log10_mean);
    assert!(close(ratios[ratios.len() - 1], mean / 6.0));
    let curve = error_curve(&[0.5, 1.25, 1.0, 3.0, 0.0].map(|ratio| vec![ratio]), 1);
    assert_eq!((curve[0].samples, curve[0].quartiles), (1.0, [0.25, 0.5, 1.0]));
}

#[test]
fn the_proven_bars_hold_where_the_ordinary_ones_fail() {
    let mut bench = Workbench::new(chain_and_one(15), Budget::PAGE);
    let bars: Vec<_> =
        (0..40).map(|run| bench.both_bars(&method("uniform"), 1, run, 100, 16f64.log10()).unwrap()).collect();
    let ordinary =
        bars.iter().filter(|bars| serde_json::to_value(&bars.ordinary).unwrap()["holds"] == true).count();
    let proven = bars.iter().filter(|bars| bars.proven.as_ref().unwrap().holds).count();
    assert!(ordinary < 25 && proven >= 38, "{ordinary} {proven}");
}

#[test]
fn the_chain_visits_every_order_equally() {
    let poset = numbered(4, [(0, 2), (1, 2), (1, 3)]);
    let mut chain = SwapChain::new(&poset, 1);
    let mut visits = BTreeMap::<_, f64>::new();
    for _ in 0..200_000 {
        chain.advance();
        *visits.entry(chain.order.clone()).or_default() += 1.0 / 200_000.0;
    }
    assert_eq!(visits.keys().cloned().collect::<Vec<_>>(), all_orders(&poset));
    assert!(visits.values().all(|share| (share - 0.2).abs() < 0.015), "{visits:?}");
}

#[test]
fn only_the_unweighted_share_goes_to_the_wrong_number() {
    let poset = chain_and_one(4);
    let mut uniform = sampler(&poset, &method("uniform"));
    // The free element is among the first two in 2 of 5 orders, and in 3 of 4 samples.
    assert_eq!(most_misjudged_pair(&poset, &mut uniform, Budget::PAGE).unwrap(), [1, 4]);
    let last = three_shares(&poset, &mut uniform, 1, [4, 1]).unwrap().pop().unwrap();
    assert!(
        (last.unweighted - 0.75).abs() < 0.01
            && (last.weighted - 0.4).abs() < 0.01
            && (last.chain - 0.4).abs() < 0.02
    );
}
