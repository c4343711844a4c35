//! The variants of one exercise are equally hard.

use super::*;
use crate::variance;

fn class(kind: &str, given: &Poset, function: &str, version: u32) -> Vec<(Poset, Sampling)> {
    let kind = kinds::named(kind).unwrap();
    let own = |number: u32| variant(kind, given, sampling(method(function)), &number.to_string(), version);
    (0..16).map(|number| own(number).unwrap()).collect()
}

fn target(poset: &Poset) -> f64 {
    let task = marked("tune", poset, &sampling(Method::default()), &[]).unwrap().task;
    task.split("under ").nth(1).unwrap().split(". ").next().unwrap().parse().unwrap()
}

/// Whether descendants will do, and the factor by which equal weights must be improved.
fn hardness_of_tuning(poset: &Poset) -> (bool, f64) {
    let under = |function| variance(poset, &method(function)).unwrap();
    (under("d") < target(poset), under("1") / target(poset))
}

/// Whether descendants will do for some and not for others, and how far apart the factors are.
fn unfairness(given: &Poset, version: u32) -> (bool, f64) {
    let all: Vec<_> =
        class("tune", given, "uniform", version).iter().map(|own| hardness_of_tuning(&own.0)).collect();
    let factors = || all.iter().map(|hardness| hardness.1);
    (
        all.iter().any(|hardness| hardness.0 != all[0].0),
        factors().fold(0.0, f64::max) / factors().fold(f64::MAX, f64::min),
    )
}

#[test]
fn one_students_tuning_is_no_easier_than_anothers() {
    let dealt = (1..=5).map(|level| fresh(kinds::named("tune").unwrap(), level, 1, End::Top).unwrap().0);
    let mut was_unfair = false;
    for given in dealt.chain([poset("a, b, c, a > d, b > d, b > e"), poset("a > b > c, x")]) {
        let (is_split, spread) = unfairness(&given, 3);
        let released = unfairness(&given, 2);
        println!("{is_split} {spread:.1}, and in version 2 {released:.1?}");
        assert!(!is_split && spread < 4.0, "{spread}");
        was_unfair |= released.0 && released.1 > 4.0;
    }
    assert!(was_unfair);
}

#[test]
fn every_student_has_as_many_orders_to_list() {
    let given = poset("a > c, b > c, b > d, d > e");
    let all = class("orders", &given, "uniform", 3);
    assert!(all.iter().all(|own| all_orders(&own.0).len() == all_orders(&given).len()));
}

#[test]
fn every_student_has_as_many_questions_in_a_walk() {
    let given = poset("a > c, b > c, b > d, x > y");
    for function in ["spaces", "uniform+recursive", "a=2, x=3"] {
        let parts = |poset: &Poset, sampling: &Sampling| {
            (kinds::named("walk").unwrap().exercise)(poset, sampling).unwrap().parts()
        };
        let wanted = parts(&given, &sampling(method(function)));
        assert!(
            class("walk", &given, function, 3).iter().all(|own| parts(&own.0, &own.1) == wanted),
            "{function}"
        );
    }
}

#[test]
fn a_class_gets_many_posets_of_every_kind() {
    for kind in KINDS {
        let given = fresh(kind, 4, 1, End::Top).unwrap().0;
        let all = class(kind.name, &given, "uniform", 3);
        let drawings: BTreeSet<Vec<_>> = all.iter().map(|own| own.0.cover_indices().collect()).collect();
        let degrees = |poset: &Poset| {
            let mut all: Vec<_> =
                (0..poset.len()).map(|v| (poset.descendant_count(v), poset.upper_covers(v).len())).collect();
            all.sort_unstable();
            all
        };
        let shapes: BTreeSet<_> = all.iter().map(|own| degrees(&own.0)).collect();
        println!("{}: {} drawings, at least {} shapes", kind.name, drawings.len(), shapes.len());
        assert!(drawings.len() > 12, "{}", kind.name);
    }
}
