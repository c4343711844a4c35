use crate::poset::Poset;
use crate::testing::{all_orders, any_poset, close, method, numbered, sampler, seeded};
use proptest::prelude::*;

/// `parts[v][u]` of what `v` holds goes to `u`. This follows `docs/develop/race.md`, in double precision.
fn held(poset: &Poset, rest: &[usize], parts: &mut [Vec<f64>], heats: usize, stride: f64) -> Vec<f64> {
    let covers =
        |v| -> Vec<usize> { poset.upper_covers(v).iter().copied().filter(|u| rest.contains(u)).collect() };
    let mut top_down = rest.to_vec();
    top_down.sort_by_key(|&v| std::cmp::Reverse(poset.height(v)));
    let [mut held, mut mean, mut variance] = [0; 3].map(|_| vec![0.0; poset.len()]);
    for heat in 0..=heats {
        held.fill(1.0);
        for &v in top_down.iter().rev() {
            let sum: f64 = covers(v).iter().map(|&u| parts[v][u]).sum();
            for u in covers(v) {
                parts[v][u] /= sum;
                held[u] += parts[v][u] * held[v];
            }
        }
        for &v in top_down.iter().filter(|_| heat < heats) {
            let deviation = covers(v).iter().map(|&u| parts[v][u] * variance[u]).sum::<f64>().sqrt();
            let latest = covers(v).iter().map(|&u| mean[u]).fold(0.0, f64::max);
            let odds = |&u: &usize| (1.0 - (latest - mean[u]) / (6.4 * deviation)).max(0.4).powi(16);
            let odds: Vec<f64> = covers(v).iter().map(odds).collect();
            let sum = odds.iter().sum::<f64>().max(1.0);
            mean[v] = 1.0 / held[v] + 0.3 * deviation * (1.0 - 1.0 / sum);
            variance[v] = held[v].powi(-2);
            for (u, odds) in covers(v).into_iter().zip(odds) {
                mean[v] += odds / sum * mean[u];
                variance[v] += odds / sum * variance[u];
                parts[v][u] += stride * (odds / sum - parts[v][u]);
            }
        }
    }
    held
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn race_follows_its_definition_from_step_to_step(poset in any_poset(14), recursive: bool) {
        let mut rest: Vec<usize> = (0..poset.len()).collect();
        let mut first_parts = vec![vec![1.0; poset.len()]; poset.len()];
        held(&poset, &rest, &mut first_parts, 200, 0.1);
        for step in sampler(&poset, &method("race").recursive(recursive)).path(1, 0, &[]).unwrap().steps {
            let expected = held(&poset, &rest, &mut first_parts.clone(), 3, 0.4);
            for (&m, &weight) in step.maximal.iter().zip(&step.weights) {
                prop_assert!((weight - expected[m]).abs() < 1e-4, "{weight} is not {}", expected[m]);
            }
            rest.retain(|&v| v != step.chosen());
        }
    }
}

#[test]
fn a_dead_heat_gives_exact_fractions_and_no_variance() {
    // Three elements cover one, and a fifth stands apart.
    let poset = numbered(5, [(0, 3), (1, 3), (2, 3)]);
    let top = &crate::trace(&poset, &method("race"), 1, 0).unwrap().steps[0];
    assert_eq!(top.weights, [4.0 / 3.0, 4.0 / 3.0, 4.0 / 3.0, 1.0]);
    let run = crate::estimate(&poset, &method("race"), 200, 1).unwrap();
    assert_eq!(run.relative_variance, 0.0);
    assert!(close(10f64.powf(run.log10_mean), all_orders(&poset).len() as f64));
}

#[test]
fn it_beats_the_other_functions_on_a_deep_poset() {
    let cell = |row: usize, column: usize| 7 * row + column;
    let right = (0..7).flat_map(|row| (0..6).map(move |column| (cell(row, column), cell(row, column + 1))));
    let grid = numbered(49, right.chain((0..42).map(|v| (v, v + 7))));
    let variance = |name| crate::variance(&grid, &method(name)).unwrap();
    for other in ["descendants", "spaces", "shared"] {
        assert!(5.0 * variance("race") < variance(other), "{other}");
    }
}

#[test]
fn a_poset_with_too_many_covers_is_refused_at_once() {
    let dense = numbered(600, (0..300).flat_map(|upper| (300..600).map(move |lower| (upper, lower))));
    let error = crate::trace(&dense, &method("race"), 1, 0).unwrap_err();
    assert!(error.code() == crate::ErrorCode::Budget && error.to_string().contains("“shared”"));
}
