//! Where the elements of a Hasse diagram are drawn.

mod shape;

pub(crate) use shape::{Shape, shape};

use crate::Poset;
use serde::{Deserialize, Serialize};

/// The centre of an element, in CSS pixels at zoom 1. `y` grows downward.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

/// The way round other elements for a cover that cannot be drawn straight.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Route {
    pub(crate) upper: usize,
    pub(crate) lower: usize,
    /// From the upper element to the lower.
    pub(crate) bends: Vec<Point>,
}

/// Draws the poset afresh, on whole pixels.
pub(crate) fn layout(poset: &Poset) -> Vec<Point> {
    let depths = poset.dual().heights();
    let mut ends = vec![0.0; poset.len() + 1];
    let place = |v: usize| {
        let (end, width) = (&mut ends[depths[v]], shape(poset.name(v)).width + 38.0);
        *end += width;
        Point { x: *end - width / 2.0, y: 80.0 * depths[v] as f64 }
    };
    let points: Vec<Point> = (0..poset.len()).map(place).collect();
    points
        .iter()
        .zip(depths)
        .map(|(point, depth)| Point { x: point.x - ends[depth] / 2.0, ..*point })
        .collect()
}

/// Bends for the covers whose straight line would pass through another element.
pub(crate) fn routes(_poset: &Poset, _points: &[Point]) -> Vec<Route> {
    Vec::new()
}

/// Puts every element back above those it covers.
pub(crate) fn settle(poset: &Poset, points: &mut [Point], _pinned: Option<usize>) {
    for &v in poset.bottom_up() {
        for &lower in poset.lower_covers(v) {
            points[v].y = points[v].y.min(points[lower].y - 40.0);
        }
    }
}

/// Places the elements that have no position yet.
pub(crate) fn extend(poset: &Poset, known: &[Option<Point>]) -> Vec<Point> {
    let mut points = known.iter().copied().collect::<Option<_>>().unwrap_or_else(|| layout(poset));
    settle(poset, &mut points, None);
    points
}
