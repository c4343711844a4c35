use super::*;
use crate::exact::{Budget, count, counts};
use crate::poset::PosetExt;
use crate::testing::{any_poset, close, seeded};
use num_bigint::BigUint;
use proptest::prelude::*;

fn count_within(poset: &Poset, remains: impl Fn(usize) -> bool) -> BigUint {
    let kept: Vec<usize> = (0..poset.len()).filter(|&v| remains(v)).collect();
    let number = |v| kept.binary_search(&v).ok();
    let covers = poset.cover_indices().filter_map(|(upper, lower)| number(upper).zip(number(lower)));
    count(&numbered(kept.len(), covers), Budget::FULL).unwrap()
}

/// Checks the weights at each step of one path, which `seed` chooses.
fn check_a_path(poset: &Poset, seed: u64) {
    let exact_bits = if poset.dual().is_forest() && !poset.is_forest() { 36 } else { 53 };
    let counts = counts(poset, Budget::PAGE).unwrap();
    let mut random = SplitMix64::seed_from_u64(seed);
    let mut remains = vec![true; poset.len()];
    let to_f64 = |count: BigUint| count.to_string().parse::<f64>().unwrap();
    for _ in 0..poset.len() {
        let is_maximal =
            |&v: &usize| remains[v] && poset.upper_covers(v).iter().all(|&upper| !remains[upper]);
        let mut maximal: Vec<usize> = (0..poset.len()).filter(is_maximal).collect();
        maximal.sort_by_cached_key(|_| random.next_u64());
        let mut weights = vec![0.0; poset.len()];
        counts.beginning_with(&maximal, &mut weights);
        let whole = count_within(poset, |v| remains[v]);
        let total = weights.iter().sum::<f64>();
        for (m, weight) in maximal.iter().map(|&m| (m, weights[m])) {
            let expected = to_f64(count_within(poset, |v| remains[v] && v != m));
            if whole.bits() <= exact_bits {
                assert_eq!(weight, expected);
            } else {
                assert!(close(weight / total, expected / to_f64(whole.clone())));
            }
        }
        remains[maximal[0]] = false;
    }
}

#[test]
fn weights_are_exact_below_two_to_the_53_and_proportional_above() {
    for seed in 0..4 {
        check_a_path(&random(28, 6, seed), seed);
    }
    check_a_path(&random(70, 25, 1), 1);
    check_a_path(&antichain(22), 1);
    check_a_path(&fence(30), 1);
}

#[test]
fn an_upside_down_forest_is_weighed_by_its_hooks() {
    let poset = numbered(130, binary_tree(127).dual().cover_indices().chain([(128, 127)]));
    check_a_path(&poset, 1);
}

#[test]
fn a_large_forest_is_weighed_by_descendants() {
    let tree = binary_tree(1000);
    let maximal: Vec<usize> = (300..=600).collect();
    let mut weights = vec![0.0; tree.len()];
    counts(&tree, Budget::BRIEF).unwrap().beginning_with(&maximal, &mut weights);
    for m in maximal {
        assert!(close(weights[m] / weights[600], tree.descendant_count(m) as f64));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn weights_are_the_counts_of_the_branches(poset in any_poset(11), seed: u64) {
        check_a_path(&poset, seed);
    }
}
