use super::*;
use crate::exact::{Budget, bound_factors, count, counts, variance, variances};
use crate::importance::Remaining;
use crate::poset::PosetExt;
use crate::testing::{
    all_orders, any_poset, close, every_function, fraction, importance, method, reference_file, references,
    seeded,
};
use crate::{ErrorCode, Method};
use proptest::prelude::*;
use std::sync::LazyLock;

fn relative_variance(poset: &Poset, name: &str) -> f64 {
    variance(poset, &method(name), Budget::PAGE).unwrap()
}

/// The two algorithms along a given order, worked out with none of the sampler's code.
struct Plain<'a> {
    poset: &'a Poset,
    method: &'a Method,
}

impl Plain<'_> {
    /// r(M) / r(m), where `m` is the first of `rest`.
    fn factor(&self, rest: &[usize]) -> f64 {
        let is_maximal = |&v: &usize| self.poset.upper_covers(v).iter().all(|upper| !rest.contains(upper));
        let maximal: Vec<usize> = rest.iter().copied().filter(is_maximal).collect();
        let mut r = importance(self.poset, self.method);
        let remaining = Remaining::new(self.poset, &maximal, rest.len());
        r.prepare(&remaining);
        maximal.iter().map(|&m| r.weight(m, &remaining)).sum::<f64>() / r.weight(rest[0], &remaining)
    }

    /// The estimate of Algorithm 1 along `order`.
    fn estimate(&self, order: &[usize]) -> f64 {
        (0..order.len()).map(|k| self.factor(&order[k..])).product()
    }

    /// The estimate of Algorithm 2 along `order`.
    fn recursive_estimate(&self, order: &[usize]) -> f64 {
        let Some(&first) = order.first() else { return 1.0 };
        let related = |a, b| self.poset.descendants(a).contains(b) || self.poset.descendants(b).contains(a);
        let mut part = vec![first];
        let mut others = vec![];
        for _ in order {
            (part, others) = order.iter().partition(|&&v| part.iter().any(|&u| related(u, v)));
        }
        let ways: f64 = (1..=part.len()).map(|k| (others.len() + k) as f64 / k as f64).product();
        ways * self.factor(&part) * self.recursive_estimate(&part[1..]) * self.recursive_estimate(&others)
    }
}

#[test]
fn variances_match_the_references() {
    for reference in references() {
        let methods: Vec<Method> = reference.relative_variance.keys().map(|name| method(name)).collect();
        let found = variances(&reference.poset(), &methods, Budget::PAGE);
        for ((name, &expected), found) in reference.relative_variance.iter().zip(found) {
            let found = found.unwrap();
            let agrees = if expected.abs() < 1e-13 { found == 0.0 } else { close(found, expected) };
            assert!(agrees, "{}, {name}: {found} for {expected}", reference.name);
        }
    }
}

#[test]
fn plain_zeros_need_no_budget() {
    let nothing = Budget { work: 0, bytes: 0 };
    let cases = [
        (chain(1000), &["uniform", "spaces", "shared", "h + 1 / i"][..]),
        (antichain(1000), &["uniform", "spaces", "shared+recursive", "h + 1 / i"]),
        (binary_tree(1000), &["descendants", "shared", "d / i", "uniform+recursive"]),
        (random(300, 2, 1), &["ideal", "ideal+recursive"]),
    ];
    for (poset, names) in cases {
        for name in names {
            assert_eq!(variance(&poset, &method(name), nothing), Ok(0.0), "{name}");
        }
    }
}

#[test]
fn a_zero_found_by_the_recurrence_is_exact() {
    // Two long chains under a pair that is no forest: `descendants` is ideal, and rounding abounds.
    let chains = (3..400).filter(|&v| v != 170).map(|v| (v - 1, v));
    let poset = numbered(400, chains.chain([(0, 2), (1, 2), (0, 170), (1, 170)]));
    assert_eq!(relative_variance(&poset, "descendants"), 0.0);
    assert_eq!(relative_variance(&poset, "shared"), 0.0);
}

#[test]
fn a_tiny_variance_keeps_its_digits() {
    // The one choice has shares 2/3 and 1/3, and the weights miss them by 1e-9 / 9.
    let found = relative_variance(&numbered(3, [(0, 1)]), "d + 0.000000001");
    assert!((found / (1e-18 / 18.0) - 1.0).abs() < 1e-5, "{found}");
}

#[test]
fn only_a_variance_past_a_double_is_infinite() {
    // One lone element beside a chain of n: it comes k-th with chance 2^-k, or last with 2^-n.
    let beside_chain = |n: usize| numbered(n + 1, (1..n).map(|v| (v - 1, v)));
    let expected = 3.0 * 2f64.powi(1000) * (2f64.powi(30) / 1031.0 / 1031.0);
    assert!(close(relative_variance(&beside_chain(1030), "uniform"), expected));
    assert_eq!(relative_variance(&beside_chain(1100), "uniform"), f64::INFINITY);
    // Here r(M) / r(m) alone overflows, but not once it is multiplied by the squared share 1/9.
    let found = relative_variance(&beside_chain(2), "10 ^ (309 * (d - 1) - 150)");
    assert!(close(found, 1e308 / 0.9), "{found}");
}

#[test]
fn a_bad_formula_is_refused_even_where_any_other_is_exact() {
    let error = variance(&chain(3), &method("d - 1"), Budget::FULL).unwrap_err();
    assert_eq!(error.code(), ErrorCode::Argument);
}

#[test]
fn one_hopeless_method_leaves_the_others_their_answers() {
    let methods = ["uniform", "descendants", "spaces+recursive"].map(method);
    let poset = numbered(127, binary_tree(127).cover_indices().chain([(1, 126)]));
    let answered: Vec<bool> = variances(&poset, &methods, Budget::BRIEF).iter().map(Result::is_ok).collect();
    assert_eq!(answered, [false, false, true]);
}

#[test]
fn bound_factors_match_the_references_and_are_attained() {
    for (name, expected) in reference_file()["boundFactors"].as_object().unwrap() {
        let factors = bound_factors(&method(name), 7).unwrap();
        assert_eq!(factors.len(), 7);
        for found in factors {
            assert!(close(found.factor, fraction(expected[found.size - 1].as_str().unwrap())), "{name}");
            let orders = all_orders(&found.poset);
            let beginning: Vec<_> = orders.iter().filter(|order| order[0] == found.element).collect();
            let share = beginning.len() as f64 / orders.len() as f64;
            assert!(close(
                Plain { poset: &found.poset, method: &method(name) }.factor(beginning[0]) * share,
                found.factor
            ));
        }
    }
    for found in bound_factors(&method("ideal"), 5).unwrap() {
        assert_eq!((found.factor, found.poset.covers().count()), (1.0, 0));
    }
    assert_eq!(bound_factors(&method("uniform"), 8).unwrap_err().code(), ErrorCode::Limit);
    assert_eq!(bound_factors(&method("race"), 5).unwrap_err().code(), ErrorCode::Argument);
}

static BOUNDS: LazyLock<Vec<(Method, Vec<f64>)>> = LazyLock::new(|| {
    let bounds =
        |method: &Method| bound_factors(method, 7).unwrap().iter().map(|found| found.bound).collect();
    let covered = every_function().filter(|method| !method.remembers_the_whole());
    covered.map(|method| (method.clone(), bounds(&method))).collect()
});

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn theorem_4_1_equals_theorem_4_2(poset in any_poset(7), method in prop::sample::select(every_function().collect::<Vec<_>>())) {
let plain = Plain { poset: &poset, method: &method };
let orders = all_orders(&poset);
        let count = orders.len() as f64;
        let mean = orders.iter().map(|order| plain.estimate(order) / count).sum::<f64>() / count;
        prop_assert!(close(relative_variance(&poset, &method.to_string()), mean - 1.0));
        // Each leaf of Algorithm 2 stands for as many orders as its multinomials say, so the same holds.
        let mean = orders.iter().map(|order| plain.recursive_estimate(order) / count).sum::<f64>() / count;
        let recursive = relative_variance(&poset, &format!("{method}+recursive"));
        prop_assert!(close(recursive, mean - 1.0));
    }

    #[test]
    fn theorem_4_3_bounds_the_variance(poset in any_poset(7)) {
        for (method, bounds) in &*BOUNDS {
            let bound = bounds[..poset.len()].last().copied().unwrap_or(0.0);
            prop_assert!(relative_variance(&poset, &method.to_string()) <= bound + 1e-12, "{}: does it look at deleted elements?", method);
        }
    }

    #[test]
    fn the_count_lies_between_the_lower_bound_and_every_spanning_forest(poset in any_poset(6)) {
let n = poset.len();
let counted = count(&poset, Budget::BRIEF).unwrap();
        let descendants: usize = (0..n).map(|v| poset.descendant_count(v)).product();
        prop_assert!(&counted * descendants >= (1..=n).product::<usize>().into());
        for order in all_orders(&poset) {
            let parent = |v| order.iter().rfind(|upper| poset.upper_covers(v).contains(upper));
            let forest = numbered(n, (0..n).filter_map(|v| Some((*parent(v)?, v))));
            prop_assert!(counted <= count(&forest, Budget::BRIEF).unwrap());
        }
    }

    /// i · L_m / L is the mean size of m's subtree in the spanning forest of a random extension.
    #[test]
    fn shares_are_mean_subtree_sizes(poset in any_poset(7)) {
let n = poset.len();
let orders = all_orders(&poset);
        let mut subtrees = vec![0.0; n];
        for order in &orders {
            let mut roots: Vec<usize> = (0..n).collect();
            for &v in order {
                subtrees[roots[v]] += 1.0;
                for &lower in poset.lower_covers(v) {
                    roots[lower] = roots[v];
                }
            }
        }
let maximal = poset.maximal().collect::<Vec<_>>();
let mut beginning_with = vec![0.0; n];
        counts(&poset, Budget::BRIEF).unwrap().beginning_with(&maximal, &mut beginning_with);
        for m in maximal {
            prop_assert_eq!(n as f64 * beginning_with[m], subtrees[m]);
        }
    }
}
