//! The exercises on many walks, answered from nothing but what the student is shown.

use super::{fresh, kinds, marked};
use crate::app::practice::sheet::Sheet;
use crate::{End, Method, Poset, trace_order};

/// Answers each level's exercises as `solve` does, which must earn full marks.
fn check(kind: &str, solve: impl Fn(&Poset, &Sheet, &[Vec<&str>], &[f64]) -> Vec<f64>) {
    for (level, seed) in (1..=5).flat_map(|level| (0..20).map(move |seed| (level, seed))) {
        let (poset, sampling) = fresh(kinds::named(kind).unwrap(), level, seed, End::Top).unwrap();
        let sheet = marked(kind, &poset, &sampling, &[]).unwrap();
        let orders: Vec<Vec<&str>> =
            sheet.working.rows.iter().map(|row| row[1].split(", ").collect()).collect();
        let weights: Vec<f64> =
            sheet.working.rows.iter().map(|row| row[2].replace(',', "").parse().unwrap()).collect();
        for (order, weight) in orders.iter().zip(&weights) {
            let path = trace_order(&poset, &Method::new("uniform").unwrap(), order).unwrap();
            assert_eq!(path.steps.iter().map(|step| step.maximal.len() as f64).product::<f64>(), *weight);
        }
        let answers: Vec<_> = solve(&poset, &sheet, &orders, &weights).iter().map(f64::to_string).collect();
        let done = marked(kind, &poset, &sampling, &answers).unwrap();
        assert!(done.done && done.score == 1.0, "{kind} {level} {seed}: {answers:?}");
    }
}

#[test]
fn the_effective_number_is_the_squared_sum_over_the_sum_of_squares() {
    check("effective", |_, _, _, weights| {
        let sum: f64 = weights.iter().sum();
        vec![weights[0] / sum, sum * sum / weights.iter().map(|w| w * w).sum::<f64>()]
    });
}

#[test]
fn each_pointer_copies_the_walk_under_it() {
    check("resample", |_, sheet, _, weights| {
        let first: f64 = sheet.task.split("fallen at ").nth(1).unwrap()[..4].parse().unwrap();
        let gap = 1.0 / weights.len() as f64;
        let sum: f64 = weights.iter().sum();
        let under = |k: usize| {
            (1..).find(|&count| weights[..count].iter().sum::<f64>() / sum > first + k as f64 * gap).unwrap()
        };
        [first + gap].into_iter().chain((0..weights.len()).map(|k| under(k) as f64)).chain([gap]).collect()
    });
}

#[test]
fn the_self_normalised_estimate_weighs_each_walk() {
    check("weighted", |poset, sheet, orders, weights| {
        let pair = &sheet.question.as_ref().unwrap().marked;
        let place =
            |order: &[&str], side: usize| order.iter().position(|&name| name == poset.name(pair[side]));
        let share = |weights: &[f64]| {
            let ahead = orders.iter().zip(weights).filter(|(order, _)| place(order, 0) < place(order, 1));
            ahead.map(|(_, weight)| weight).sum::<f64>() / weights.iter().sum::<f64>()
        };
        vec![share(&vec![1.0; weights.len()]), share(weights)]
    });
}

#[test]
fn a_poset_whose_walks_all_weigh_the_same_is_refused() {
    let refusal =
        marked("effective", &super::poset("a, b, c"), &super::sampling(Method::default()), &[]).unwrap_err();
    assert!(refusal.to_string().contains("weigh about the same"));
}
