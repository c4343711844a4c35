//! The rules that every drawing obeys, checked by brute force, and the tests that share them.

mod editing;
mod pictures;
mod properties;

use super::{Point, Shape, layout, routes, shapes};
use crate::Poset;
use crate::poset::PosetExt;
use crate::testing::any_poset;
use proptest::prelude::*;

/// Posets whose names range from one letter to three lines.
fn any_named_poset(most: usize) -> impl Strategy<Value = Poset> {
    let lengths = prop::collection::vec(prop_oneof![3 => Just(0), 1 => 0..12usize], most);
    (any_poset(most), lengths).prop_map(|(poset, words)| {
        let names = (0..poset.len()).map(|v| format!("{v}{}", " word".repeat(words[v]))).collect();
        Poset::from_indices(names, poset.cover_indices()).unwrap()
    })
}

/// The greater element is wholly higher, and no two boxes touch.
fn assert_settled(poset: &Poset, points: &[Point]) {
    let shapes = shapes(poset);
    let clear_above =
        |a: usize, b: usize| points[b].y - points[a].y > (shapes[a].height + shapes[b].height) / 2.0;
    for (upper, lower) in poset.cover_indices() {
        assert!(clear_above(upper, lower), "{upper} is not above {lower}");
    }
    for (a, b) in (0..poset.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let beside = (points[a].x - points[b].x).abs() > (shapes[a].width + shapes[b].width) / 2.0;
        assert!(beside || clear_above(a, b) || clear_above(b, a), "{a} overlaps {b}");
    }
}

/// Besides, no cover runs through another element.
fn assert_legible(poset: &Poset, points: &[Point]) {
    assert_settled(poset, points);
    let shapes = shapes(poset);
    for (ends, path) in poset.cover_indices().zip(paths(poset, points)) {
        assert!(least_distance(&shapes, points, ends, &path) > 1.0, "{ends:?} runs into an element");
    }
}

/// A fresh layout is legible, and its covers run downward all the way.
fn checked_layout(poset: &Poset) -> Vec<Point> {
    let points = layout(poset);
    assert_legible(poset, &points);
    for path in paths(poset, &points) {
        assert!(path.is_sorted_by(|a, b| a.y <= b.y), "{path:?} climbs");
    }
    points
}

/// Each cover as it is drawn.
fn paths(poset: &Poset, points: &[Point]) -> Vec<Vec<Point>> {
    let routes = routes(poset, points);
    let path = |(upper, lower): (usize, usize)| {
        let route = routes.iter().find(|route| (route.upper, route.lower) == (upper, lower));
        [&[points[upper]][..], route.map_or(&[][..], |route| &route.bends), &[points[lower]]].concat()
    };
    poset.cover_indices().map(path).collect()
}

/// How near a path comes to the outline of an element other than its ends, walking it two pixels at a time.
fn least_distance(shapes: &[Shape], points: &[Point], ends: (usize, usize), path: &[Point]) -> f64 {
    let mut least = f64::INFINITY;
    for pair in path.windows(2) {
        let dx = pair[1].x - pair[0].x;
        let dy = pair[1].y - pair[0].y;
        let steps = (dx.hypot(dy) / 2.0).ceil().max(1.0);
        for along in (0..=steps as usize).map(|step| step as f64 / steps) {
            for v in (0..points.len()).filter(|&v| v != ends.0 && v != ends.1) {
                let x =
                    ((pair[0].x + along * dx - points[v].x).abs() - shapes[v].width / 2.0 + 17.0).max(0.0);
                let y =
                    ((pair[0].y + along * dy - points[v].y).abs() - shapes[v].height / 2.0 + 17.0).max(0.0);
                least = least.min((x * x + y * y).sqrt() - 17.0);
            }
        }
    }
    least
}

fn points(coordinates: &[(i32, i32)]) -> Vec<Point> {
    coordinates.iter().map(|&(x, y)| Point { x: x.into(), y: y.into() }).collect()
}
