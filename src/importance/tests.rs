//! Tests that every function in the registry must pass. The tests of the sampler and of the theorems go through
//! the registry too, and `sample/fast/tests.rs` checks what each entry says that it depends on.

use super::entry::ExactOn;
use super::*;
use crate::poset::PosetExt;
use crate::testing::{
    all_orders, any_poset, close, every_function, importance, method, numbered, sampler, seeded,
};
use crate::{Poset, trace_order};
use proptest::prelude::*;

/// The maximal elements of `rest`, with the weights that `r` gives them.
fn weights(r: &mut dyn Importance, poset: &Poset, rest: &[Element]) -> Vec<(Element, f64)> {
    let is_maximal = |&v: &Element| poset.upper_covers(v).iter().all(|upper| !rest.contains(upper));
    let maximal = rest.iter().copied().filter(is_maximal).collect::<Vec<_>>();
    let mut weights = Vec::new();
    weigh(r, &Remaining::new(poset, &maximal, rest.len()), &mut weights).unwrap();
    maximal.into_iter().zip(weights).collect()
}

/// What `v` holds under `shared`, straight from the definition.
fn held(poset: &Poset, rest: &[Element], v: Element) -> f64 {
    let takers = |lower| poset.upper_covers(lower).iter().filter(|upper| rest.contains(upper)).count() as f64;
    1.0 + poset.lower_covers(v).iter().map(|&lower| held(poset, rest, lower) / takers(lower)).sum::<f64>()
}

#[test]
fn each_name_leads_to_its_own_entry() {
    for (index, entry) in REGISTRY.iter().enumerate() {
        assert!(entry.name.bytes().all(|letter| letter.is_ascii_lowercase()), "{}", entry.name);
        assert!(REGISTRY[..index].iter().all(|earlier| earlier.name != entry.name), "{}", entry.name);
        assert!(formula::Formula::parse(entry.name).is_err(), "{} would hide a formula", entry.name);
        assert!(entry.description.ends_with('.'), "{}", entry.name);
        assert_eq!(method(&format!(" {} ", entry.name.to_uppercase())).to_string(), entry.name);
    }
}

#[test]
fn the_same_function_is_as_reliable_by_name_as_by_formula() {
    let broom = numbered(600, (1..599).map(|v| (0, v)));
    let [by_name, by_formula] =
        ["descendants", "d"].map(|name| crate::estimate(&broom, &method(name), 150, 1));
    assert!(by_name == by_formula && by_name.unwrap().reliable);
}

#[test]
fn weights_too_small_to_draw_with_are_refused() {
    let poset = numbered(3, [(0, 1)]);
    let error = crate::estimate(&poset, &method("5e-324"), 9, 1).unwrap_err();
    assert!(error.to_string().contains("too small"), "{error}");
    let [tiny, plain] =
        ["1e-313", "1"].map(|formula| crate::estimate(&poset, &method(formula), 9999, 1).unwrap());
    assert!(close(tiny.log10_mean, plain.log10_mean));
}

/// The weight is d, but only once the function has been prepared.
struct Prepared(Vec<f64>);

impl Importance for Prepared {
    fn prepare(&mut self, remaining: &Remaining) {
        remaining.maximal().iter().for_each(|&m| self.0[m] = remaining.poset().descendant_count(m) as f64);
    }

    fn weight(&self, m: Element, _remaining: &Remaining) -> f64 {
        self.0[m]
    }
}

#[test]
fn a_function_is_prepared_before_its_weights_go_into_a_table() {
    let poset = numbered(3, [(0, 1)]);
    let table = Table::new(&poset, &mut Prepared(vec![1.0; 3]), Dependence::Variables).unwrap();
    assert_eq!(weights(&mut { table }, &poset, &[0, 1, 2]), [(0, 2.0), (2, 1.0)]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn weights_depend_only_on_what_remains(poset in any_poset(12), seeds: [u64; 3]) {
        let orders = seeds.map(|seed| sampler(&poset, &method("uniform")).path(seed, 0, &[]).unwrap().order);
        for method in every_function() {
            // One function jumps from set to set, as under Theorem 4.2, and a new one is made for each.
            let mut used = importance(&poset, &method);
            for rest in (0..poset.len()).flat_map(|k| orders.iter().map(move |order| &order[k..])) {
                let fresh = weights(&mut *importance(&poset, &method), &poset, rest);
                prop_assert_eq!(weights(&mut *used, &poset, rest), fresh, "{}", method);
            }
        }
    }

    #[test]
    fn shared_follows_its_definition_from_step_to_step(poset in any_poset(14), recursive: bool) {
        let mut rest: Vec<Element> = (0..poset.len()).collect();
        for step in sampler(&poset, &method("shared").recursive(recursive)).path(1, 0, &[]).unwrap().steps {
            for (&m, &weight) in step.maximal.iter().zip(&step.weights) {
                prop_assert!(close(weight, held(&poset, &rest, m)));
            }
            rest.retain(|&v| v != step.chosen());
        }
    }

    #[test]
    fn where_the_variance_is_said_to_be_zero_every_order_gives_the_count(poset in any_poset(6)) {
        let orders = all_orders(&poset);
        for method in every_function().chain([method("d / i")]).flat_map(|method| [method.clone(), method.recursive(true)]) {
            let is_zero = has_zero_variance(&poset, &method, &mut *importance(&poset, &method));
            prop_assert!(is_zero || !(poset.is_forest() && method.exact_on() != ExactOn::Unknown));
            for order in orders.iter().filter(|_| is_zero).take(20) {
                let names: Vec<_> = order.iter().map(|&v| poset.name(v)).collect();
                let estimate = 10f64.powf(trace_order(&poset, &method, &names).unwrap().log10_estimate);
                prop_assert!(close(estimate, orders.len() as f64), "{}", method);
            }
        }
    }

    #[test]
    fn a_remaining_set_holds_what_is_not_yet_deleted(poset in any_poset(10)) {
        let path = sampler(&poset, &method("uniform")).path(1, 0, &[]).unwrap();
        for (deleted, step) in path.steps.iter().enumerate() {
            let remaining = Remaining::new(&poset, &step.maximal, step.left);
            prop_assert!(path.order.iter().enumerate().all(|(place, &v)| remaining.contains(v) == (place >= deleted)));
        }
    }
}
