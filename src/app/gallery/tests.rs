use super::*;
use crate::error::ErrorCodeExt;
use crate::poset::PosetExt;
use crate::testing::references;

fn count(id: &str, values: &[f64]) -> u128 {
    crate::count(&example(id, values).unwrap()).unwrap().try_into().unwrap()
}

fn factorial(n: usize) -> u128 {
    (1..=n as u128).product()
}

#[test]
fn families_match_the_reference_posets() {
    let cases: [(&str, &str, &[f64]); 13] = [
        ("paper figure 1", "figure-1", &[]),
        ("paper figure 2", "figure-2", &[]),
        ("chain 6", "chain", &[6.0]),
        ("antichain 8", "antichain", &[8.0]),
        ("binary tree 15, root on top", "tree", &[15.0]),
        ("binary tree 15, root at the bottom", "tree-up", &[15.0]),
        ("fence 10", "fence", &[10.0]),
        ("crown 8", "crown", &[8.0]),
        ("subsets of 3", "subsets", &[3.0]),
        ("subsets of 5", "subsets", &[5.0]),
        ("divisors of 60", "divisors", &[60.0]),
        ("Young diagram 4,3,1", "young", &[1.0, 4.0, 3.0]),
        ("grid 6x6", "grid", &[6.0, 6.0]),
    ];
    let profile = |poset: &Poset| {
        let of = |v| (poset.descendant_count(v), poset.lower_covers(v).len(), poset.upper_covers(v).len());
        let mut profile: Vec<_> = (0..poset.len()).map(of).collect();
        profile.sort_unstable();
        profile
    };
    let references = references();
    for (name, id, values) in cases {
        let reference = references.iter().find(|reference| reference.name == name).unwrap();
        let poset = example(id, values).unwrap();
        assert_eq!(profile(&poset), profile(&reference.poset()), "{name}");
        assert_eq!(count(id, values).to_string(), reference.count, "{name}");
        if id.starts_with("figure") {
            assert_eq!(poset, reference.poset());
        }
    }
}

#[test]
fn the_counts_that_the_captions_quote_are_true() {
    let sizes = |id, most: u8, rest: &[f64]| -> Vec<_> {
        (1..=most).map(|n| count(id, &[&[f64::from(n)], rest].concat())).collect()
    };
    assert_eq!(sizes("fence", 7, &[]), [1, 1, 2, 5, 16, 61, 272]);
    assert_eq!(sizes("grid", 5, &[2.0]), [1, 2, 5, 14, 42]);
    assert_eq!(sizes("subsets", 5, &[])[2..], [48, 1_680_384, 14_807_804_035_657_359_360]);
    assert_eq!(count("divisors", &[84.0]), 2452);
    // A fence of six jobs comes before the van, and the four after it have eight orders.
    assert_eq!(count("moving", &[]), 61 * 8);
}

#[test]
fn young_diagrams_obey_the_hook_length_formula() {
    for rows in [[4, 3, 1, 0, 0], [5, 5, 5, 5, 5], [9, 6, 6, 2, 1], [7, 1, 1, 1, 1]] {
        let hook = |row: usize, column| {
            (rows[row] - column + rows[row + 1..].iter().filter(|&&length| length > column).count()) as u128
        };
        let hooks: u128 =
            (0..5).flat_map(|row| (0..rows[row]).map(move |column| hook(row, column))).product();
        assert_eq!(count("young", &rows.map(|length| length as f64)), factorial(rows.iter().sum()) / hooks);
    }
}

#[test]
fn trees_obey_the_forest_formula_either_way_up() {
    // A root over three subtrees of four, each a parent of three leaves.
    for id in ["tree", "tree-up"] {
        assert_eq!(count(id, &[13.0, 3.0]), factorial(13) / (13 * 4 * 4 * 4));
    }
}

#[test]
fn every_example_builds_at_both_ends_of_its_ranges() {
    for Example { id, parameters, .. } in examples() {
        assert!(example(id, &[]).unwrap().len() <= 12, "{id}");
        example(id, &parameters.iter().map(|parameter| parameter.min).collect::<Vec<_>>()).unwrap();
        example(id, &parameters.iter().map(|parameter| parameter.max).collect::<Vec<_>>()).unwrap();
    }
}

#[test]
fn bad_values_are_refused_by_name() {
    let refusal = |id, values: &[f64]| {
        let error = example(id, values).unwrap_err();
        format!("{}: {error}", error.code().name())
    };
    assert_eq!(refusal("chain", &[2001.0]), "limit: “Elements” must be a whole number from 1 to 2000.");
    assert_eq!(refusal("grid", &[2.0, 2.5]), "argument: “Columns” must be a whole number from 1 to 44.");
    assert_eq!(refusal("crown", &[7.0]), "argument: “Elements” must be an even number from 4 to 2000.");
    assert_eq!(refusal("random", &[5.0, f64::NAN]), "argument: “Probability” must be a number from 0 to 1.");
    assert_eq!(refusal("chain", &[1.0, 1.0]), "argument: Too many values for “chain”: it takes 1, not 2.");
    assert_eq!(refusal("cube", &[]), "argument: There is no example named “cube”.");
    assert_eq!(random_poset(usize::MAX, 0.2, 1).unwrap_err().code(), ErrorCode::Limit);
}

#[test]
fn random_posets_follow_the_model() {
    assert_eq!(random_poset(30, 0.0, 1), example("antichain", &[30.0]));
    assert_eq!(random_poset(30, 1.0, 1), example("chain", &[30.0]));
    // The first is above the third directly, or else through the second: 0.2 + 0.8 × 0.2².
    let above = (0..10_000).filter(|&seed| random_poset(3, 0.2, seed).unwrap().descendants(0).contains(2));
    assert!(above.count().abs_diff(2320) < 150);
}
