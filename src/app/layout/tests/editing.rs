//! Drawings that the user has had a hand in.

use super::{any_named_poset, assert_legible, assert_settled, least_distance, points};
use crate::app::gallery::example;
use crate::app::layout::{Point, extend, layout, routes, settle, shapes};
use crate::testing::{numbered, seeded};
use proptest::prelude::*;

const MOST: usize = 16;

/// Crowded positions, half of them on a grid so that some coincide or line up exactly.
fn any_points() -> impl Strategy<Value = Vec<Point>> {
    let coordinate = || prop_oneof![-200.0..200.0, (-3..3).prop_map(|cell| f64::from(cell) * 46.0)];
    prop::collection::vec((coordinate(), coordinate()).prop_map(|(x, y)| Point { x, y }), MOST)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_positions_settle_once_and_for_all(poset in any_named_poset(MOST), start in any_points(), pin in 0..MOST) {
        let pinned = (pin < poset.len()).then_some(pin);
        let mut points = start[..poset.len()].to_vec();
        settle(&poset, &mut points, pinned);
        assert_legible(&poset, &points);
        prop_assert!(pinned.is_none_or(|v| points[v] == start[v]));
        let mut again = points.clone();
        settle(&poset, &mut again, None);
        prop_assert_eq!(again, points);
    }

    #[test]
    fn only_blocked_covers_bend(poset in any_named_poset(MOST), start in any_points()) {
        let points = &start[..poset.len()];
        for route in routes(&poset, points) {
            let straight = [points[route.upper], points[route.lower]];
            prop_assert!(least_distance(&shapes(&poset), points, (route.upper, route.lower), &straight) < 12.0);
        }
    }

    #[test]
    fn any_elements_can_be_added(poset in any_named_poset(MOST), kept in prop::collection::vec(0..4, MOST)) {
        let known: Vec<_> = layout(&poset).into_iter().zip(kept).map(|(at, kept)| (kept > 0).then_some(at)).collect();
        assert_legible(&poset, &extend(&poset, &known));
    }
}

#[test]
fn a_dragged_element_pushes_only_what_is_in_its_way() {
    let poset = numbered(5, [(0, 1), (1, 2)]);
    let mut drawn = points(&[(0, 0), (0, 100), (100, -20), (140, -20), (300, 0)]);
    settle(&poset, &mut drawn, Some(2));
    assert_eq!(drawn, points(&[(0, -112), (0, -66), (100, -20), (146, -20), (300, 0)]));
}

#[test]
fn a_new_relation_moves_the_lighter_side() {
    let poset = numbered(4, [(0, 1), (1, 2), (1, 3)]);
    let mut drawn = points(&[(0, 0), (100, 0), (70, 50), (130, 50)]);
    settle(&poset, &mut drawn, None);
    assert_eq!(drawn, points(&[(0, -46), (100, 0), (70, 50), (130, 50)]));
}

#[test]
fn new_elements_join_the_levels_of_the_kept_ones() {
    let kept = points(&[(0, 0), (0, 90), (200, 0)]);
    let known: Vec<_> = kept.iter().copied().map(Some).collect();
    let drawn = extend(&numbered(5, [(0, 1), (2, 3)]), &known);
    assert_eq!(drawn, [kept, points(&[(200, 90), (268, 0)])].concat());
}

#[test]
fn nonsense_positions_do_no_harm() {
    let poset = example("subsets", &[]).unwrap();
    for value in [f64::NAN, f64::INFINITY, f64::MIN, 0.0] {
        let mut drawn = vec![Point { x: value, y: -value }; 8];
        assert!(routes(&poset, &drawn).iter().flat_map(|route| &route.bends).all(|bend| bend.x.is_finite()));
        assert_settled(&poset, &extend(&poset, &[Some(drawn[0]); 20]));
        settle(&poset, &mut drawn[..3], Some(5));
        settle(&poset, &mut drawn, Some(99));
        assert_settled(&poset, &drawn);
    }
    assert_eq!(routes(&poset, &[]), []);
}
