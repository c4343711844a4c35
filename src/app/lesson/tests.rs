use super::*;
use crate::testing::{close, method};

fn poset(text: &str) -> Poset {
    hasse_formats::parse(text, None).unwrap().poset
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
fn the_terms_of_figure_1_add_up_to_its_variance_and_1() {
    // Without a the estimates are 2 and 2. Without b they are 4, 4 and 2. The sum is 28/25.
    let terms = terms(&poset("a > c, b > c, b > d"), &method("uniform")).unwrap();
    let rows: Vec<_> =
        terms.iter().map(|term| [&*term.share, &*term.neglect, &*term.rest, &*term.term]).collect();
    assert_eq!(rows, [["0.4", "0.8", "1", "0.32"], ["0.6", "1.2", "≈1.11", "0.8"]]);
}

#[test]
fn a_pile_holds_every_sample() {
    let pile = Pile::new(&poset("a > c, b > c, b > d"), &method("uniform"), 1, 4000).unwrap();
    let eights = f64::from(pile.stacks.iter().find(|stack| stack.0 == 8.0).unwrap().1);
    assert!(pile.stacks.len() == 2 && (eights - 1000.0).abs() < 100.0);
    assert_eq!(pile.means.last(), Some(&(4000, 4.0 + eights / 1000.0)));
}

#[test]
fn chains_cost_what_their_formula_says() {
    // Beside a chain of n, the relative variance is (3·2ⁿ − 2)/(n + 1)² − 1.
    let costs = chain_costs(&[5, 20, 40]).unwrap();
    let row = |cost: &ChainCost| [&cost.count, &cost.variance, &cost.samples].map(Figure::label);
    assert_eq!(row(&costs[0]), ["6", "≈1.61", "62,000"]);
    assert_eq!(row(&costs[1]), ["21", "≈7,130", "270,000,000"]);
    assert_eq!(row(&costs[2]), ["41", "≈1.96 × 10⁹", "≈7.5 × 10¹³"]);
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
