use super::bounds::{lower_bound, spanning_forest};
use crate::poset::PosetExt;
use crate::testing::*;
use crate::{Estimate, Method, Poset};
use proptest::prelude::*;

fn run(poset: &Poset, method: &Method, seed: u64, samples: u64) -> Estimate {
    crate::estimate(poset, method, samples, seed).unwrap()
}

/// The components of the diagram among `elements`, sorted.
fn components_of(poset: &Poset, elements: &[usize]) -> Vec<Vec<usize>> {
    let mut components: Vec<Vec<usize>> = elements.iter().map(|&v| vec![v]).collect();
    for (upper, lower) in poset.cover_indices().filter(|(upper, _)| elements.contains(upper)) {
        let joined = components.extract_if(.., |part| part.contains(&upper) || part.contains(&lower));
        let mut joined: Vec<usize> = joined.flatten().collect();
        joined.sort();
        components.push(joined);
    }
    components.sort();
    components
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn probabilities_sum_to_one_and_the_mean_is_the_count(poset in any_poset(7)) {
        let count = all_orders(&poset).len() as f64;
        for method in every_method() {
let mut total = 0.0;
let mut mean = 0.0;
            let whole = sampler(&poset, &method).visit_leaves(5040, |leaf| {
                assert_eq!(leaf.order.len(), poset.len());
                total += leaf.probability;
                mean += leaf.probability * leaf.estimate.to_f64();
            }).unwrap();
            prop_assert!(whole && close(total, 1.0) && close(mean, count), "{method}: {total}, {mean}");
        }
    }

    #[test]
    fn the_count_lies_between_the_bounds(poset in any_poset(6), recursive: bool) {
        let orders = all_orders(&poset);
let count = orders.len() as f64;
let lower = lower_bound(&poset).to_f64() * (1.0 - 1e-12);
        prop_assert!(lower <= count);
        let mut sampler = sampler(&poset, &Method::default().recursive(recursive));
        for order in orders {
            let path = sampler.path(0, 0, &order).unwrap();
            let parents = spanning_forest(&poset, &order).into_iter().zip(0..);
            let forest = numbered(poset.len(), parents.filter_map(|(upper, lower)| Some((upper?, lower))));
            prop_assert!(close(path.forest_bound.to_f64(), all_orders(&forest).len() as f64));
            prop_assert!(count <= path.forest_bound.to_f64() + 1e-9 && lower <= path.estimate.to_f64());
        }
    }

    #[test]
    fn a_recorded_sample_shows_where_its_random_numbers_fell(poset in any_poset(12), sample in 0..99u64) {
        for method in every_method() {
            let mut sampler = sampler(&poset, &method);
            let path = sampler.path(5, sample, &[]).unwrap();
            prop_assert!(close(sampler.path(0, 0, &path.order).unwrap().estimate.to_f64(), path.estimate.to_f64()));
            for step in &path.steps {
                let landed = step.draw.unwrap() * step.total - step.weights[..step.choice].iter().sum::<f64>();
                prop_assert!((0.0..step.weights[step.choice]).contains(&landed));
            }
        }
    }

    #[test]
    fn algorithm_2_finds_the_components_that_a_plain_search_does(poset in sparse_poset(200)) {
        let mut stack = vec![(0..poset.len()).collect::<Vec<_>>()];
        for step in sampler(&poset, &method("uniform+recursive")).path(1, 0, &[]).unwrap().steps {
            let mut treated = stack.pop().unwrap();
            let expected = components_of(&poset, &treated);
            prop_assert_eq!(step.split.is_some(), expected.len() > 1);
            if let Some(split) = &step.split {
                let mut found = split.components.clone();
                stack.extend(found.iter().rev().cloned());
                treated = stack.pop().unwrap();
                found.sort();
                prop_assert_eq!(found, expected);
            }
            let is_maximal = |&v: &usize| poset.upper_covers(v).iter().all(|upper| !treated.contains(upper));
            let maximal: Vec<usize> = treated.iter().copied().filter(is_maximal).collect();
            prop_assert_eq!((&step.maximal, step.left), (&maximal, treated.len()));
            treated.retain(|&v| v != step.chosen());
            stack.extend((!treated.is_empty()).then_some(treated));
        }
    }
}

#[test]
fn every_path_of_the_papers_figures_has_its_reference_value() {
    for reference in references() {
        let poset = reference.poset();
        let lower = fraction(&reference.lower_bound);
        assert!(close(lower_bound(&poset).to_f64(), lower), "{}", reference.name);
        for expected in &reference.paths {
            let index = |name: &serde_json::Value| {
                poset.elements().iter().position(|element| name == element).unwrap()
            };
            let order: Vec<usize> = expected["order"].as_array().unwrap().iter().map(index).collect();
            for importance in ["uniform", "descendants", "spaces", "shared"] {
                let path = sampler(&poset, &method(importance)).path(0, 0, &order).unwrap();
                assert!(close(path.estimate.to_f64(), fraction(expected[importance].as_str().unwrap())));
                assert!(close(path.forest_bound.to_f64(), expected["forestBound"].as_f64().unwrap()));
            }
        }
    }
}

#[test]
fn the_leaves_have_the_reference_variance() {
    for reference in references().iter().filter(|reference| reference.count.len() <= 4) {
        for (key, &variance) in &reference.relative_variance {
            let mut second_moment = 0.0;
            let mut sampler = sampler(&reference.poset(), &method(key));
            sampler
                .visit_leaves(9999, |leaf| second_moment += leaf.probability * leaf.estimate.to_f64().powi(2))
                .unwrap();
            assert!(
                close(second_moment / fraction(&reference.count).powi(2) - 1.0, variance),
                "{}, {key}",
                reference.name
            );
        }
    }
}

#[test]
fn an_antichain_of_a_thousand_gives_its_factorial_with_no_variance() {
    let poset = numbered(1000, []);
    for method in every_method() {
        let estimate = run(&poset, &method, 1, 3);
        assert!((estimate.log10_mean - 2_567.604_644_222_133).abs() < 1e-10, "{method}");
        assert_eq!(estimate.relative_variance, 0.0);
    }
}

#[test]
fn the_deepest_poset_needs_no_deep_stack() {
    let sample = || {
        let chain = numbered(2000, (1..2000).map(|v| (v - 1, v)));
        assert_eq!(sampler(&chain, &method("uniform+recursive")).path(1, 0, &[]).unwrap().steps.len(), 2000);
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(sample).unwrap().join().unwrap();
}

#[test]
fn components_are_found_across_several_words() {
    // 100 copies of the paper's Figure 1, on which `descendants` is exact: 400! / 24^100 · 5^100.
    let poset = numbered(400, (0..100).flat_map(|k| [(k, 200 + k), (100 + k, 200 + k), (100 + k, 300 + k)]));
    let estimate = run(&poset, &method("descendants+recursive"), 1, 5);
    let expected = libm::lgamma(401.0) / 10f64.ln() + 100.0 * (5.0f64 / 24.0).log10();
    assert!((estimate.log10_mean - expected).abs() < 1e-9 && estimate.relative_variance == 0.0);
}

#[test]
fn ideal_draws_every_order_equally_often() {
    let poset = references()[1].poset();
    for recursive in [false, true] {
        let mut sampler = sampler(&poset, &method("ideal").recursive(recursive));
        let drawn: Vec<_> = (0..5000).map(|k| sampler.path(1, k, &[]).unwrap().order).collect();
        let times = |order| drawn.iter().filter(|&other| other == order).count() as f64;
        let chi_squared: f64 =
            all_orders(&poset).iter().map(|order| (times(order) - 200.0).powi(2) / 200.0).sum();
        // The 99.9th percentile with 24 degrees of freedom.
        assert!(chi_squared < 51.2, "{chi_squared}");
    }
}

#[test]
fn samples_that_agree_by_chance_are_not_called_reliable() {
    // Element 0 is nearly always deleted first. That leaves a forest, on which `descendants` is exact.
    let poset = numbered(500, (1..498).map(|v| (0, v)).chain([(498, 1), (498, 499)]));
    let mut agreeing = 0;
    for seed in 0..10 {
        let estimate = run(&poset, &method("descendants"), seed, 150);
        agreeing += u32::from(estimate.relative_variance == 0.0);
        assert!(!estimate.reliable);
    }
    assert!(agreeing > 0);
}

#[test]
fn samples_that_must_agree_are_called_reliable() {
    let antichain = numbered(600, []);
    let broom = numbered(600, (1..599).map(|v| (0, v)));
    for (poset, importance) in [
        (&antichain, "uniform"),
        (&broom, "descendants"),
        (&broom, "d"),
        (&broom, "2 * d / i"),
        (&references()[0].poset(), "descendants"),
    ] {
        assert!(run(poset, &method(importance), 1, 150).reliable);
    }
}

#[test]
fn a_formula_that_starves_branches_is_not_called_reliable() {
    // Nearly every sample takes the same path, so the variance looks small and the mean is wrong.
    let estimate = run(&references()[0].poset(), &method("d^30"), 1, 5000);
    assert!(estimate.log10_mean < 4f64.log10() && estimate.effective_samples > 1000.0 && !estimate.reliable);
}
