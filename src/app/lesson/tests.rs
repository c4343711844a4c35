use super::*;
use crate::testing::{close, method};

fn poset(text: &str) -> Poset {
    crate::parse(text, None).unwrap().poset
}

#[test]
fn every_leaf_of_figure_1_contributes_1() {
    let table = LeafTable::new(&poset("a > c, b > c, b > d"), &method("uniform")).unwrap();
    let by_hand = [("abcd", 4.0), ("abdc", 4.0), ("bacd", 8.0), ("badc", 8.0), ("bdac", 4.0)];
    assert_eq!(table.leaves.len(), by_hand.len());
    for (leaf, (order, estimate)) in table.leaves.iter().zip(by_hand) {
        assert_eq!(leaf.order.concat(), order);
        assert!(
            close(leaf.estimate, estimate) && close(leaf.one_in, estimate) && close(leaf.contribution, 1.0)
        );
    }
    assert!(close(table.total, 5.0) && close(table.plain_mean, 28.0 / 5.0));
}

#[test]
fn a_large_tree_is_refused_and_not_cut_short() {
    assert!(LeafTable::new(&poset("a, b, c, d, e"), &method("uniform")).is_err());
}

#[test]
fn a_first_choice_sets_the_share_beside_the_chance() {
    // Two of the orders acb, abc and bac begin with a.
    let choice = FirstChoice::new(&poset("a > c, b"), &method("uniform"), 0).unwrap();
    assert!(close(choice.share, 2.0 / 3.0));
    assert!(close(choice.share_over_chance, 4.0 / 3.0) && close(choice.chance_over_share, 0.75));
}

#[test]
fn chains_cost_what_their_formula_says() {
    // Beside a chain of n, the relative variance is (3·2ⁿ − 2)/(n + 1)² − 1.
    let costs = chain_costs(&[5, 20, 40]).unwrap();
    let row = |cost: &ChainCost| [&cost.count, &cost.variance, &cost.samples].map(Figure::label);
    assert_eq!(row(&costs[0]), ["6", "≈1.61", "62,000"]);
    assert_eq!(row(&costs[1]), ["21", "≈7,130", "270,000,000"]);
    assert_eq!(row(&costs[2]), ["41", "≈1.96e9", "≈7.5e13"]);
    assert_eq!([costs[0].growth, costs[1].growth], [1.0, 4400.0]);
}

#[test]
fn error_bars_reach_1_96_standard_errors() {
    let bar = |mean: f64, reliable| {
        ErrorBar::new(
            &Estimate { log10_mean: 400.0 + mean.log10(), relative_error: 0.1, reliable, ..Estimate::NONE },
            400.0,
        )
    };
    let bars = [bar(0.5, false), bar(0.83, true), bar(0.84, true), bar(1.24, true), bar(1.25, true)];
    assert!(close(bars[0].low, 0.402) && close(bars[0].high, 0.598));
    assert_eq!(bars.each_ref().map(|bar| bar.holds), [false, false, true, true, false]);
    assert_eq!(Coverage::new(&bars), Coverage { held: 2, share_held: 0.4, low: 3, doubted: 1 });
}

#[test]
fn an_answer_is_one_number() {
    for (text, value) in
        [("7", 7.0), ("7.", 7.0), (".25", 0.25), ("1 / 4", 0.25), ("-1.5/3", -0.5), ("50 %", 0.5)]
    {
        assert_eq!(read_number(text).unwrap(), value);
    }
    for text in ["", ".", "1/0", "1/2/3", "1/2%", "1e3", "inf", "1/inf", "1,5", "1 2", "seven"] {
        assert!(read_number(text).is_err(), "{text}");
    }
    assert_eq!(
        ["1.33", "4/3", "1.34", "1.3"].map(|text| is_answer(text, 4.0 / 3.0).unwrap()),
        [true, true, false, false]
    );
}

#[test]
fn only_rounding_makes_a_tie() {
    let outcomes = [0.1 + 0.2, 0.299_999, 0.300_001].map(|variance| compare_variances(variance, 0.3));
    assert_eq!(outcomes, [Ordering::Equal, Ordering::Less, Ordering::Greater]);
}
