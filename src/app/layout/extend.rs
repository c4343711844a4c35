//! Adds new elements to a drawing that the user already knows.

use super::settle::{OccupiedSpace, free_x, room};
use super::shape::DIAMETER;
use super::{GAP, LEVEL_GAP, Point, Shape, bounds, layout, settle, shapes};
use crate::Poset;
use std::collections::VecDeque;

/// Places the elements that have no position yet. If most are new, it is a new poset and is drawn afresh.
pub(crate) fn extend(poset: &Poset, known: &[Option<Point>]) -> Vec<Point> {
    let n = poset.len();
    let mut placed: Vec<_> = (0..n).map(|v| known.get(v).copied().flatten().map(Point::bounded)).collect();
    let mut waiting: VecDeque<usize> = (0..n).filter(|&v| placed[v].is_some()).collect();
    if 2 * waiting.len() < n {
        return layout(poset);
    }
    let shapes = shapes(poset);
    // Outward from the kept elements, and then from each new one that is related to none of them.
    while let Some(from) = waiting.pop_front().or_else(|| placed.iter().position(Option::is_none)) {
        for &v in [from].iter().chain(poset.lower_covers(from)).chain(poset.upper_covers(from)) {
            if placed[v].is_none() {
                placed[v] = Some(place(poset, &shapes, &placed, v));
                waiting.push_back(v);
            }
        }
    }
    let mut points: Vec<Point> = placed.into_iter().flatten().collect();
    settle(poset, &mut points, None);
    points
}

/// The free place nearest to the middle of the covers that `v` has in the drawing, or else the top right.
fn place(poset: &Poset, shapes: &[Shape], placed: &[Option<Point>], v: usize) -> Point {
    let drawn = |covers: &[usize]| covers.iter().filter_map(|&cover| placed[cover]).collect::<Vec<_>>();
    let uppers = drawn(poset.upper_covers(v));
    let lowers = drawn(poset.lower_covers(v));
    let above = uppers.iter().map(|upper| upper.y).reduce(f64::max);
    let below = lowers.iter().map(|lower| lower.y).reduce(f64::min);
    let (left, right) = bounds(uppers.iter().chain(&lowers).map(|cover| cover.x));
    let x = left.midpoint(right).round();
    let all = || placed.iter().flatten();
    // The next level in that direction if the drawing has one near by, or else a new one.
    let next_level = |y: f64, direction: f64| {
        let usual = (shapes[v].height + DIAMETER) / 2.0 + LEVEL_GAP;
        let drops =
            all().map(|other| (other.y - y) * direction).filter(|drop| (usual..2.0 * usual).contains(drop));
        y + direction * drops.reduce(f64::min).unwrap_or(usual + LEVEL_GAP / 2.0)
    };
    let wanted = match (above, below) {
        (Some(above), Some(below)) => Point { x, y: above.midpoint(below).round() },
        (Some(above), None) => Point { x, y: next_level(above, 1.0) },
        (None, Some(below)) => Point { x, y: next_level(below, -1.0) },
        (None, None) => {
            Point { x: bounds(all().map(|other| other.x)).1 + GAP, y: bounds(all().map(|other| other.y)).0 }
        }
    };
    let others = placed.iter().zip(shapes).filter_map(|(&other, shape)| {
        let room = room(&shapes[v], shape, LEVEL_GAP);
        Some(OccupiedSpace { centre: other?, room: Point { x: room.x + GAP - LEVEL_GAP, ..room } })
    });
    Point { x: free_x(wanted, &others.collect::<Vec<_>>()), ..wanted }
}
