//! Repairs a drawing after an edit, with small moves: the greater element higher, and no overlaps.

use super::{Point, Shape, bounds, shapes};
use crate::Poset;
use crate::poset::PosetExt;

/// The least space between two elements: enough for a cover to pass.
pub(super) const LEAST_GAP: f64 = 12.0;
/// Shortfalls this small are rounding, and are let be.
const TOLERANCE: f64 = 1e-3;

/// Puts every element above those it covers, and clear of all others. The pinned one does not move.
pub(crate) fn settle(poset: &Poset, points: &mut [Point], pinned: Option<usize>) {
    if points.len() != poset.len() {
        return;
    }
    points.iter_mut().for_each(|point| *point = point.bounded());
    let drawing = Drawing { poset, shapes: &shapes(poset) };
    let pinned = pinned.filter(|&v| v < poset.len());
    let before = points.to_vec();
    match pinned {
        Some(pinned) => {
            drawing.push_up(points, |v| poset.descendants(v).contains(pinned));
            drawing.push_down(points);
        }
        None => {
            let mut raised = before.clone();
            drawing.push_up(&mut raised, |_| true);
            drawing.push_down(points);
            let travel =
                |after: &[Point]| after.iter().zip(&before).map(|(a, b)| (a.y - b.y).abs()).sum::<f64>();
            if travel(&raised) < travel(points) {
                points.copy_from_slice(&raised);
            }
        }
    }
    // Of two that collide, the one that has had to move already gives way.
    let mut order: Vec<usize> = (0..poset.len()).collect();
    order.sort_by_key(|&v| (Some(v) != pinned, points[v] != before[v]));
    drawing.separate(points, &order);
}

struct Drawing<'a> {
    poset: &'a Poset,
    shapes: &'a [Shape],
}

impl Drawing<'_> {
    /// How far apart two centres must be, either across or down.
    fn room(&self, a: usize, b: usize) -> Point {
        room(&self.shapes[a], &self.shapes[b], LEAST_GAP)
    }

    /// The least `y` that keeps `v` below its upper covers.
    fn ceiling(&self, points: &[Point], v: usize) -> f64 {
        bounds(self.poset.upper_covers(v).iter().map(|&upper| points[upper].y + self.room(upper, v).y)).1
    }

    /// The greatest `y` that keeps `v` above those of its lower covers that count.
    fn floor(&self, points: &[Point], v: usize, counts: impl Fn(usize) -> bool) -> f64 {
        let lowers = self.poset.lower_covers(v).iter().filter(|&&lower| counts(lower));
        bounds(lowers.map(|&lower| points[lower].y - self.room(v, lower).y)).0
    }

    fn push_down(&self, points: &mut [Point]) {
        for &v in self.poset.bottom_up().iter().rev() {
            let ceiling = self.ceiling(points, v);
            if points[v].y < ceiling - TOLERANCE {
                points[v].y = ceiling;
            }
        }
    }

    fn push_up(&self, points: &mut [Point], pushes: impl Fn(usize) -> bool) {
        for &v in self.poset.bottom_up() {
            let floor = self.floor(points, v, &pushes);
            if points[v].y > floor + TOLERANCE {
                points[v].y = floor;
            }
        }
    }

    /// Keeps each element in turn if it is clear of those kept, then finds the rest the nearest free place.
    fn separate(&self, points: &mut [Point], order: &[usize]) {
        let mut kept = Vec::new();
        let mut displaced = Vec::new();
        for &v in order {
            let collides = kept.iter().any(|&other: &usize| {
                let room = self.room(v, other);
                within(points[v].y, points[other].y, room.y) && within(points[v].x, points[other].x, room.x)
            });
            if collides { displaced.push(v) } else { kept.push(v) }
        }
        for v in displaced {
            let at = points[v];
            let mut others: Vec<OccupiedSpace> = kept
                .iter()
                .map(|&other| OccupiedSpace { centre: points[other], room: self.room(v, other) })
                .collect();
            let x = free_x(at, &others);
            let turn = |point: Point| Point { x: point.y, y: point.x };
            for other in &mut others {
                *other = OccupiedSpace { centre: turn(other.centre), room: turn(other.room) };
            }
            let ys = free_sides(turn(at), &others);
            let allowed = self.ceiling(points, v)..=self.floor(points, v, |_| true);
            let vertical = ys.into_iter().filter(|y| allowed.contains(y)).map(|y| Point { y, ..at });
            let distance = |point: &Point| (point.x - at.x).abs() + (point.y - at.y).abs();
            let nearer = |best, next| if distance(&next) < distance(&best) { next } else { best };
            points[v] = vertical.fold(Point { x, ..at }, nearer);
            kept.push(v);
        }
    }
}

/// How far apart the centres of two shapes must be, either across or down, to leave `gap` between them.
pub(super) fn room(a: &Shape, b: &Shape, gap: f64) -> Point {
    Point { x: (a.width + b.width) / 2.0 + gap, y: (a.height + b.height) / 2.0 + gap }
}

/// An element in the way, and how far a centre must keep from its own.
pub(super) struct OccupiedSpace {
    pub(super) centre: Point,
    pub(super) room: Point,
}

/// The nearest `x` at the same height that is clear of the others.
pub(super) fn free_x(at: Point, others: &[OccupiedSpace]) -> f64 {
    let [left, right] = free_sides(at, others);
    if at.x - left < right - at.x { left } else { right }
}

/// The nearest free `x` to the left, and to the right.
fn free_sides(at: Point, others: &[OccupiedSpace]) -> [f64; 2] {
    let level = others.iter().filter(|other| within(at.y, other.centre.y, other.room.y));
    let mut spans: Vec<(f64, f64)> =
        level.map(|OccupiedSpace { centre, room }| (centre.x - room.x, centre.x + room.x)).collect();
    spans.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let mut taken = [f64::NEG_INFINITY; 2];
    for (start, end) in spans {
        if start + TOLERANCE < taken[1] {
            taken[1] = taken[1].max(end);
        } else if start < at.x {
            taken = [start, end];
        } else {
            break;
        }
    }
    if at.x < taken[1] { taken } else { [at.x; 2] }
}

fn within(a: f64, b: f64, distance: f64) -> bool {
    (a - b).abs() < distance - 2.0 * TOLERANCE
}
