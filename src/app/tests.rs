use super::drawing::Drawing;
use super::edit::{Edit, apply};
use super::progress::Progress;
use super::scene::reading::Reading;
use super::workbench::Workbench;
use crate::Poset;
use crate::app::layout::Point;
use crate::exact::Budget;
use crate::poset::PosetExt;
use crate::statistics::Doubt;
use crate::statistics::series::Series;
use crate::testing::{any_poset, close, method, numbered, seeded};
use hasse_formats::parse;
use proptest::prelude::*;

fn poset(text: &str) -> Poset {
    parse(text, None).unwrap().poset
}

fn figure_2() -> Workbench {
    Workbench::new(poset("a, b, c, a > d, b > d, b > e"), Budget::PAGE)
}

fn edit(poset: &Poset, edit: Edit) -> super::edit::Edited {
    apply(poset, Drawing::laid_out(poset).points, edit).unwrap()
}

#[test]
fn the_first_weights_of_figure_2_read_as_in_the_paper() {
    for (importance, weights) in [
        ("a=2.4, c=1/3", ["2.4", "1", "1/3"]),
        ("descendants", ["2", "3", "1"]),
        ("spaces", ["6/4", "7/3", "5/5"]),
        ("shared", ["3/2", "5/2", "1"]),
    ] {
        let walk = figure_2().walk(&method(importance), 1, 0, &[], false).unwrap();
        assert_eq!(walk.steps[0].branches.iter().map(|branch| &branch.weight).collect::<Vec<_>>(), weights);
    }
}

#[test]
fn a_walk_shows_chances_beside_true_shares() {
    let walk = figure_2().walk(&method("shared"), 1, 0, &[1], true).unwrap();
    let shares: Vec<_> =
        walk.steps[0].branches.iter().map(|branch| branch.share.as_deref().unwrap()).collect();
    assert_eq!(shares, ["8/25", "12/25", "5/25"]);
    assert_eq!((&*walk.steps[0].branches[1].chance, &*walk.steps[0].factor), ("1/2", "2"));
    let from_3 = |step: usize| -> Vec<_> {
        walk.steps[step]
            .handed
            .iter()
            .filter(|(_, lower, _)| *lower == 3)
            .map(|(.., amount)| &**amount)
            .collect()
    };
    assert_eq!((from_3(0), from_3(1)), (vec!["1/2", "1/2"], vec!["1"]));
}

#[test]
fn only_a_forced_choice_has_probability_1() {
    let walk = figure_2().walk(&method("10^(100*d)"), 1, 0, &[], false).unwrap();
    assert_eq!([&walk.steps[0].branches[1].chance, &walk.steps[4].branches[0].chance], ["≈1", "1"]);
}

#[test]
fn a_split_spells_out_its_multinomial() {
    let walk = figure_2().walk(&method("uniform+recursive"), 1, 0, &[], false).unwrap();
    let split = walk.steps[0].split.as_ref().unwrap();
    assert_eq!((&*split.formula, &*split.factor), ("5!/(4!·1!)", "5"));
}

#[test]
fn a_wide_step_lists_the_chosen_branch_and_counts_the_rest() {
    let walk =
        Workbench::new(numbered(1000, []), Budget::PAGE).walk(&method("uniform"), 1, 0, &[], false).unwrap();
    for (step, left) in walk.steps.iter().zip((1..=1000).rev()) {
        assert!(step.branches.iter().any(|branch| branch.element == step.chosen));
        assert_eq!(step.branches.len() + step.unlisted, left);
    }
}

#[test]
fn the_whole_tree_and_its_distribution_come_only_when_small() {
    let mut workbench = figure_2();
    let uniform = method("uniform");
    assert_eq!([24, 25].map(|most| workbench.tree(&uniform, most, false).unwrap().len()), [0, 25]);
    let masses = workbench.distribution(&uniform, 25).unwrap();
    assert!(close(masses.iter().map(|mass| mass.share * 10f64.powf(mass.log10)).sum(), 25.0));
    assert_eq!(workbench.distribution(&uniform, 24).unwrap(), []);
}

#[test]
fn the_top_of_a_large_tree_has_every_fork_of_its_last_level() {
    // An antichain of 6 has 6 forks on its second level, and 30 on its third.
    let walks = Workbench::new(numbered(6, []), Budget::PAGE).treetop(&method("uniform"), false).unwrap();
    let forks: Vec<_> = walks.iter().map(|walk| (walk.steps[0].chosen, walk.steps.len())).collect();
    assert_eq!(forks, (0..6).map(|first| (first, 2)).collect::<Vec<_>>());
}

#[test]
fn a_doubtful_run_has_no_band_and_no_margin() {
    let mut series = Series::default();
    figure_2().run(&method("uniform"), 1, 0..500).unwrap().0.into_iter().for_each(|piece| series.add(piece));
    let doubtful = Progress::of(&series, Some(1e6)).unwrap();
    assert_eq!(doubtful.doubt, Some(Doubt::LargeVariance));
    assert!(doubtful.curve.iter().all(|point| point.band.is_none()));
    let (low, high) = Progress::of(&series, None).unwrap().curve.last().unwrap().band.unwrap();
    assert!(low < 25f64.log10() && 25f64.log10() < high);
}

#[test]
fn a_relation_that_cannot_be_a_cover_is_declined_with_its_chain() {
    let chain = poset("a > b > c");
    for (upper, lower, words) in
        [(0, 2, "already follows from a > b > c"), (2, 0, "cycle, because a > b > c")]
    {
        let declined = edit(&chain, Edit::Relate { upper, lower });
        assert!(declined.drawing.is_none() && declined.remark.unwrap().contains(words));
        assert_eq!(declined.chain, [0, 1, 2]);
    }
    let remark = edit(&poset("a > c, b > c"), Edit::Relate { upper: 0, lower: 2 }).remark.unwrap();
    assert!(remark.starts_with("a > c now follows"), "{remark}");
}

#[test]
fn removing_an_element_keeps_the_order_among_the_rest() {
    let drawing = edit(&poset("a > b > x > c"), Edit::Remove { elements: vec![2, 1] }).drawing.unwrap();
    assert_eq!(drawing.poset.into_poset().unwrap(), poset("a > c"));
}

#[test]
fn typing_one_more_relation_leaves_the_elements_where_they_were() {
    let old = poset("a > b, c");
    let points = [(0.0, 0.0), (10.0, 90.0), (200.0, 10.0)].map(|(x, y)| Point { x, y });
    let reading = Reading::new(parse("a > b, c > b", None).unwrap(), Some((&old, &points)));
    assert_eq!(reading.drawing.points, points);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_edit_leaves_the_greater_element_higher(before in any_poset(8), kind in 0..8, a in 0..8usize, b in 0..8usize, y in -300.0..300.0) {
        prop_assume!(a < before.len() && b < before.len());
        let change = match kind {
            0 => Edit::Add { at: Some(Point { x: 0.0, y }) },
            1 => Edit::Remove { elements: vec![a, b] },
            2 => Edit::Move { element: a, to: Point { x: 0.0, y } },
            3 => Edit::Unrelate { upper: a, lower: b },
            4 => Edit::Flip,
            5 => Edit::Nudge { elements: vec![a, b], by: Point { x: 0.0, y } },
            _ => Edit::Relate { upper: a, lower: b },
        };
        if let Some(Drawing { poset: packed, points, .. }) = edit(&before, change).drawing {
            let after = packed.into_poset().unwrap();
            prop_assert_eq!(points.len(), after.len());
            prop_assert!(after.cover_indices().all(|(upper, lower)| points[upper].y < points[lower].y));
        }
    }
}
