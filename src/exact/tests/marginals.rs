use super::*;
use crate::exact::{Budget, marginals};
use crate::poset::PosetExt;
use crate::testing::{all_orders, any_poset, close, seeded};
use proptest::prelude::*;

#[test]
fn larger_posets_have_chances_that_add_up() {
    for poset in [random(150, 20, 1), antichain(100), binary_tree(100), binary_tree(100).dual()] {
        let n = poset.len();
        let found = marginals(&poset, Budget::PAGE).unwrap();
        for v in 0..n {
            assert!(close(found.position[v * n..][..n].iter().sum(), 1.0));
            assert!(close((0..n).map(|u| found.position[u * n + v]).sum(), 1.0));
            let mean_position = (0..n).map(|k| k as f64 * found.position[v * n + k]).sum();
            assert!(close((0..n).map(|u| found.precedes[u * n + v]).sum(), mean_position));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn mean_ranks_match_brute_force(poset in any_poset(8)) {
let orders = all_orders(&poset);
let mut totals = vec![0; poset.len()];
        for order in &orders {
            order.iter().zip(1..).for_each(|(&v, rank)| totals[v] += rank);
        }
        let ranks = marginals(&poset, Budget::BRIEF).unwrap().mean_ranks();
        prop_assert_eq!(ranks.len(), poset.len());
        for (rank, total) in ranks.into_iter().zip(totals) {
            prop_assert!(close(rank, f64::from(total) / orders.len() as f64));
        }
    }

    #[test]
    fn match_brute_force(poset in any_poset(8)) {
let n = poset.len();
let orders = all_orders(&poset);
let mut position = vec![0; n * n];
let mut precedes = vec![0; n * n];
        for order in &orders {
            for (k, &u) in order.iter().enumerate() {
                position[u * n + k] += 1;
                order[k + 1..].iter().for_each(|&v| precedes[u * n + v] += 1);
            }
        }
        let found = marginals(&poset, Budget::BRIEF).unwrap();
        let chances = found.position.iter().chain(&found.precedes);
        for (&chance, &times) in chances.zip(position.iter().chain(&precedes)) {
            let expected = times as f64 / orders.len() as f64;
            let is_certain = times == 0 || times == orders.len();
            let agrees = if is_certain { chance == expected } else { close(chance, expected) };
            prop_assert!(agrees, "{chance} for {expected}");
        }
    }
}
