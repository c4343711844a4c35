//! What holds for the layout of any poset.

use super::{any_named_poset, assert_settled, checked_layout};
use crate::app::gallery::{example, examples, random_poset};
use crate::app::layout::component::Component;
use crate::app::layout::{layout, levels, routes, settle, shapes};
use crate::testing::{any_poset, numbered, seeded};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_layout_is_legible_and_needs_no_settling(poset in any_named_poset(24)) {
        let points = checked_layout(&poset);
        prop_assert!(points.iter().all(|point| point.x.fract() == 0.0 && point.y.fract() == 0.0));
        let mut settled = points.clone();
        settle(&poset, &mut settled, None);
        prop_assert_eq!(settled, points);
    }

    /// The total is convex in the levels, so it is least if no set of elements gains by dropping one level.
    #[test]
    fn levels_make_the_covers_shortest(poset in any_poset(12)) {
        for component in Component::split(&poset, &shapes(&poset)) {
            let levels = levels::assign(&component, usize::MAX);
            let total = |dropped: usize| -> Option<usize> {
                let level = |v: usize| levels[v] + (dropped >> v & 1);
                let covers = (0..component.len()).flat_map(|v| component.lowers[v].iter().map(move |&w| (v, w)));
                covers.map(|(upper, lower)| level(lower).checked_sub(level(upper) + 1)).sum()
            };
            prop_assert!(total(0).is_some());
            prop_assert_eq!((0..1 << component.len()).filter_map(total).min(), total(0));
        }
    }
}

#[test]
fn the_gallery_needs_no_bends() {
    for id in examples().iter().map(|example| example.id) {
        let poset = example(id, &[]).unwrap();
        assert_eq!(routes(&poset, &checked_layout(&poset)), [], "{id}");
    }
}

#[test]
fn larger_posets_are_legible() {
    let random = [0.01, 0.03, 0.2].map(|p| random_poset(120, p, 1));
    for poset in random.into_iter().chain([example("subsets", &[6.0]), example("divisors", &[5040.0])]) {
        checked_layout(&poset.unwrap());
    }
}

#[test]
fn the_largest_posets_fit_a_small_stack() {
    let bipartite = numbered(2000, (0..100).flat_map(|upper| (100..2000).map(move |lower| (upper, lower))));
    let families = ["chain", "antichain", "tree-up", "crown"].map(|id| example(id, &[2000.0]).unwrap());
    let random = [0.002, 0.2].map(|p| random_poset(2000, p, 1).unwrap());
    let draw_all = move || {
        for poset in families.into_iter().chain(random).chain([bipartite]) {
            assert_settled(&poset, &layout(&poset));
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(draw_all).unwrap().join().unwrap();
}
