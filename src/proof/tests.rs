use super::*;
use crate::testing::{all_orders, any_poset, every_method, method, numbered, sampler, seeded};
use crate::{interval, uniform_order, watch_interval};
use proptest::prelude::*;
use std::ops::ControlFlow;

/// Chains of the given lengths side by side, and the base-10 logarithm of their multinomial.
fn chains(lengths: &[usize]) -> (Poset, f64) {
    let mut n = 0;
    let mut relations = Vec::new();
    for &length in lengths {
        relations.extend((n + 1..n + length).map(|v| (v - 1, v)));
        n += length;
    }
    let log10_factorial = |k: usize| libm::lgamma(k as f64 + 1.0) / std::f64::consts::LN_10;
    (numbered(n, relations), log10_factorial(n) - lengths.iter().map(|&k| log10_factorial(k)).sum::<f64>())
}

/// The square grid, and the base-10 logarithm of its count by the hook length formula.
fn grid(side: usize) -> (Poset, f64) {
    let n = side * side;
    let across = (0..n).filter(|v| v % side > 0).map(|v| (v - 1, v));
    let hook = |v: usize| (v / side + v % side + 1) as f64;
    let log10 = (0..n).map(|v| ((v + 1) as f64 / hook(v)).log10()).sum();
    (numbered(n, across.chain((side..n).map(|v| (v - side, v)))), log10)
}

fn holds(found: Interval, log10: f64) -> bool {
    (found.log10_lower..=found.log10_upper).contains(&log10)
}

/// How far Pearson's statistic is above its mean, in standard deviations.
fn unevenness(poset: &Poset, draws: impl Iterator<Item = Vec<usize>>) -> f64 {
    let orders = all_orders(poset);
    let mut counts = vec![0.0; orders.len()];
    draws.for_each(|order| counts[orders.binary_search(&order).expect("it is an extension")] += 1.0);
    let expected = counts.iter().sum::<f64>() / orders.len() as f64;
    let freedom = orders.len() as f64 - 1.0;
    let pearson: f64 = counts.iter().map(|count| (count - expected).powi(2) / expected).sum();
    (pearson - freedom) / (2.0 * freedom).sqrt().max(1.0)
}

fn coupled(poset: &Poset) -> UniformOrders {
    let orders = UniformOrders::new(Rc::new(poset.clone())).unwrap();
    assert!(matches!(orders, UniformOrders::Coupled { .. }));
    orders
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn coupled_orders_are_uniform_over_the_enumeration(poset in any_poset(6), seed: u64) {
        let mut orders = coupled(&poset);
        prop_assert!(unevenness(&poset, (0..4000).map(|k| orders.order(seed, k).unwrap())) < 5.0);
        for member in [0, 2] {
            let draws = (0..2000).map(|k| orders.related(seed, 3 * k, 3).unwrap().remove(member));
            prop_assert!(unevenness(&poset, draws) < 5.0);
        }
    }

    #[test]
    fn a_draw_is_the_same_however_far_back_it_first_tries(poset in any_poset(20), seed: u64) {
        let mut coupling = crate::sample::coupling::Coupling::new(&poset);
        prop_assert_eq!(coupling.draw(seed, 0, 1, 3, 2), coupling.draw(seed, 0, 777, 3, 2));
    }

    #[test]
    fn an_order_is_given_the_estimate_of_the_plain_algorithm(poset in any_poset(12), seed: u64) {
        let orders = coupled(&poset).related(seed, 0, 5).unwrap();
        for method in every_method() {
            let mut sampler = sampler(&poset, &method);
            for (order, found) in orders.iter().zip(sampler.estimates_of(&orders).unwrap()) {
                let ratio = found / sampler.path(0, 0, order).unwrap().estimate;
                prop_assert!((ratio.to_f64() - 1.0).abs() < 1e-12, "{}", method);
            }
        }
    }

    #[test]
    fn every_method_gives_a_narrow_interval_round_the_count(poset in any_poset(7), seed: u64) {
        let truth = (all_orders(&poset).len() as f64).log10();
        let goal = Goal::default().confidence(0.9999).relative_error(0.3).seed(seed);
        for goal in every_method().map(|method| goal.clone().importance(method)).chain([goal.clone()]) {
            let found = interval(&poset, &goal).unwrap();
            prop_assert!(holds(found, truth), "{goal:?}: {found:?}");
            prop_assert!(found.log10_upper - found.log10_lower <= 2.0 * 1.3f64.log10() + 1e-12);
        }
    }
}

#[test]
fn the_test_of_evenness_fails_a_sampler_that_is_a_little_uneven() {
    let poset = numbered(5, [(0, 2), (1, 2), (1, 3), (3, 4)]);
    // `spaces` takes 0 first with the chance 3/11, where a third of the orders begin with it.
    let mut near = sampler(&poset, &method("spaces"));
    assert!(unevenness(&poset, (0..4000).map(|k| near.path(1, k, &[]).unwrap().order)) > 5.0);
}

/// The share of 200 seeds for which the range ever left the count out, as it narrowed to ±30% at 90%.
fn misses(poset: &Poset, log10: f64, importance: &str, tamper: impl Fn(&mut Prover)) -> f64 {
    let missed = (0..200).filter(|&seed| {
        let goal = Goal::default().confidence(0.9).relative_error(0.3).importance(method(importance));
        let mut prover = Prover::new(Rc::new(poset.clone()), &goal.seed(seed)).unwrap();
        tamper(&mut prover);
        while !prover.is_done() && holds(prover.interval(), log10) {
            prover.advance().unwrap();
        }
        !holds(prover.interval(), log10)
    });
    missed.count() as f64 / 200.0
}

#[test]
fn the_range_holds_as_often_as_it_says_at_every_moment() {
    let (poset, log10) = grid(4);
    for importance in ["uniform", "race"] {
        assert!(misses(&poset, log10, importance, |_| {}) <= 0.1, "{importance}");
    }
}

#[test]
fn it_holds_where_error_bars_fail() {
    let (poset, log10) = chains(&[14, 1, 1, 1, 1, 1, 1]);
    let error_bar_misses = (0..200).filter(|&seed| {
        let run = crate::estimate(&poset, &method("uniform"), 1000, seed).unwrap();
        (10f64.powf(log10 - run.log10_mean) - 1.0).abs() > 1.96 * run.relative_error
    });
    assert!(error_bar_misses.count() > 100);
    assert!(misses(&poset, log10, "uniform", |_| {}) <= 0.1);
}

#[test]
fn the_test_of_coverage_catches_orders_that_are_not_uniform() {
    let (poset, log10) = grid(4);
    let plant_a_bias = |prover: &mut Prover| {
        prover.orders =
            UniformOrders::Counted { sampler: Box::new(sampler(&poset, &method("descendants"))), work: 1.0 };
    };
    assert!(misses(&poset, log10, "uniform", plant_a_bias) > 0.2);
}

#[test]
fn it_picks_a_function_that_suits_a_deep_poset() {
    let (poset, log10) = grid(9);
    let found = interval(&poset, &Goal::default().confidence(0.999)).unwrap();
    assert!(holds(found, log10) && found.pairs < 2000, "{found:?}");
}

#[test]
fn a_deep_narrow_poset_gets_its_orders_by_counting() {
    let (poset, log10) = chains(&[500, 3]);
    assert!(matches!(UniformOrders::new(Rc::new(poset.clone())), Ok(UniformOrders::Counted { .. })));
    let order = uniform_order(&poset, 1, 0).unwrap();
    assert!(crate::trace_order(&poset, &method("uniform"), &order).is_ok());
    assert!(holds(interval(&poset, &Goal::default().relative_error(1.0)).unwrap(), log10));
}

#[test]
fn a_watcher_sees_it_narrow_and_may_stop_it() {
    let poset = grid(5).0;
    let mut seen = Vec::new();
    let stopped = watch_interval(&poset, &Goal::default(), |so_far| {
        seen.push(so_far);
        if so_far.pairs < 30 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert_eq!(stopped.ok().as_ref(), seen.last());
    let width = |found: &Interval| found.log10_upper - found.log10_lower;
    assert!(seen.windows(2).all(|pair| width(&pair[1]) <= width(&pair[0])));
    assert!(width(&seen[seen.len() - 1]) < width(&seen[0]));
}

#[test]
fn a_goal_that_makes_no_sense_or_is_out_of_reach_is_refused() {
    let refusal = |goal: Goal| interval(&grid(12).0, &goal).unwrap_err();
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(refusal(Goal::default().relative_error(bad)).to_string().contains("relative error"));
        assert!(refusal(Goal::default().confidence(bad)).to_string().contains("confidence"));
    }
    assert!(refusal(Goal::default().confidence(1.0)).to_string().contains("confidence"));
    assert_eq!(refusal(Goal::default().relative_error(0.001)).code(), ErrorCode::Budget);
}
