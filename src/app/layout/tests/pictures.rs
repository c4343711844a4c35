//! Familiar posets look as they do in books.

use super::paths;
use crate::Poset;
use crate::app::gallery::example;
use crate::app::layout::{Point, bounds, layout, routes};
use crate::poset::PosetExt;
use crate::testing::numbered;

/// Each element's column and row in the coarsest even grid that holds the drawing, give or take a pixel.
fn cells(poset: &Poset) -> Vec<(i32, i32)> {
    let points = layout(poset);
    let axis = |of: fn(&Point) -> f64| -> Vec<i32> {
        let (least, most) = bounds(points.iter().map(of));
        let fit = |parts: i32| {
            let unit = (most - least) / f64::from(parts);
            let cell = |point| {
                let cell = ((of(point) - least) / unit).round();
                ((of(point) - least - cell * unit).abs() <= 1.0).then_some(cell as i32)
            };
            points.iter().map(cell).collect()
        };
        (1..10).find_map(fit).expect("an even grid")
    };
    axis(|point| point.x).into_iter().zip(axis(|point| point.y)).collect()
}

fn crossings(poset: &Poset) -> usize {
    let paths = paths(poset, &layout(poset));
    let segments: Vec<&[Point]> = paths.iter().flat_map(|path| path.windows(2)).collect();
    let side = |line: &[Point], p: Point| {
        (line[1].x - line[0].x) * (p.y - line[0].y) - (line[1].y - line[0].y) * (p.x - line[0].x)
    };
    let parts = |a: &[Point], b: &[Point]| side(a, b[0]) * side(a, b[1]) < 0.0;
    segments.iter().map(|a| segments.iter().filter(|b| parts(a, b) && parts(b, a)).count()).sum::<usize>() / 2
}

fn example_cells(id: &str, values: &[f64]) -> Vec<(i32, i32)> {
    cells(&example(id, values).unwrap())
}

#[test]
fn the_figures_have_the_coordinates_of_the_paper() {
    assert_eq!(example_cells("figure-1", &[]), [(0, 0), (2, 0), (1, 1), (3, 1)]);
    assert_eq!(example_cells("figure-2", &[]), [(0, 0), (2, 0), (4, 0), (1, 1), (3, 1)]);
}

#[test]
fn the_subsets_of_three_are_a_cube() {
    assert_eq!(
        example_cells("subsets", &[3.0]),
        [(1, 3), (0, 2), (1, 2), (0, 1), (2, 2), (1, 1), (2, 1), (1, 0)]
    );
}

#[test]
fn young_diagrams_stand_on_their_corner_or_hang_from_it() {
    let young = example("young", &[3.0, 2.0, 1.0]).unwrap();
    assert_eq!(cells(&young), [(2, 2), (1, 1), (0, 0), (3, 1), (2, 0), (4, 0)]);
    assert_eq!(cells(&young.dual()), [(2, 0), (1, 1), (0, 2), (3, 1), (2, 2), (4, 2)]);
}

#[test]
fn parents_are_centred_on_their_children() {
    assert_eq!(example_cells("tree", &[7.0]), [(3, 0), (1, 1), (5, 1), (0, 2), (2, 2), (4, 2), (6, 2)]);
    assert_eq!(example_cells("tree-up", &[6.0, 4.0]), [(3, 2), (0, 1), (2, 1), (4, 1), (6, 1), (0, 0)]);
}

#[test]
fn crossings_are_as_few_as_two_levels_allow() {
    // A cycle of 2k elements on two levels needs k − 1 crossings, and a path needs none.
    for k in 2..8 {
        assert_eq!(crossings(&example("crown", &[2.0 * k as f64]).unwrap()), k - 1);
    }
    let fence = example("fence", &[41.0]).unwrap();
    let shuffle = |v: usize| (v * 17 + 5) % 41;
    assert_eq!(crossings(&numbered(41, fence.cover_indices().map(|(a, b)| (shuffle(a), shuffle(b))))), 0);
}

#[test]
fn a_long_cover_stays_straight_beside_a_chain() {
    let poset = numbered(8, (1..7).map(|v| (v - 1, v)).chain([(0, 7), (7, 6)]));
    assert_eq!((routes(&poset, &layout(&poset)), crossings(&poset)), (vec![], 0));
}

#[test]
fn only_long_rows_of_components_wrap() {
    let size = |n: f64| {
        let points = layout(&example("antichain", &[n]).unwrap());
        [|point: &Point| point.x, |point: &Point| point.y].map(|of| {
            let (least, most) = bounds(points.iter().map(of));
            most - least
        })
    };
    assert_eq!(size(10.0)[1], 0.0);
    for [width, height] in [100.0, 2000.0].map(size) {
        assert!((1.2..2.0).contains(&(width / height)), "{width} × {height}");
    }
}

#[test]
fn constructions_have_parallel_sides() {
    for (text, slopes) in [
        ("skew shape 4, 3 / 1", 2),
        ("skew shape 5, 4, 4 / 2, 1", 2),
        ("J(fence of 4)", 2),
        ("J(fence of 5)", 3),
        ("product(chain of 2, fence of 4)", 3),
    ] {
        let poset = crate::parse(text, None).unwrap().poset().clone();
        let points = super::checked_layout(&poset);
        let mut runs: Vec<f64> =
            poset.cover_indices().map(|(upper, lower)| points[upper].x - points[lower].x).collect();
        runs.sort_by(f64::total_cmp);
        runs.dedup_by(|a, b| (*a - *b).abs() <= 2.0);
        assert_eq!(runs.len(), slopes, "{text}");
    }
}
