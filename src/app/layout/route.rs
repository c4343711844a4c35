//! Bends the covers that would otherwise pass through an unrelated element.
//!
//! A cover follows its straight line, walks round each element in the way, and is then pulled taut.

use super::obstacles::{Obstacle, Obstacles};
use super::settle::LEAST_GAP;
use super::{Point, shapes};
use crate::Poset;
use crate::poset::PosetExt;
use rustc_hash::FxHashMap;
use serde::Serialize;

/// A detour keeps this far from an element's box, and so as far from every other.
const MARGIN: f64 = LEAST_GAP / 2.0;
/// The distance between covers that bend round the same corner.
const FAN: f64 = 4.0;
/// How many times the way to a corner may itself be bent round further corners.
const RETRIES: usize = 3;

/// The way round other elements for a cover that cannot be drawn straight.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct Route {
    pub(crate) upper: usize,
    pub(crate) lower: usize,
    /// From the upper element to the lower.
    pub(crate) bends: Vec<Point>,
}

/// A point of a path.
#[derive(Clone, Copy)]
struct Bend {
    at: Point,
    /// At a corner, the direction in `x` that leads away from its element. Elsewhere 0.
    outward: f64,
}

impl Bend {
    fn free(at: Point) -> Self {
        Self { at, outward: 0.0 }
    }
}

/// Bends for the covers whose straight line would pass through another element.
pub(crate) fn routes(poset: &Poset, points: &[Point]) -> Vec<Route> {
    if points.len() != poset.len() {
        return Vec::new();
    }
    let points: Vec<Point> = points.iter().map(|point| point.bounded()).collect();
    let obstacles = Obstacles::new(&points, &shapes(poset));
    let mut crowds = FxHashMap::default();
    let covers = poset.cover_indices().take_while(|_| !obstacles.is_spent());
    let route = |(upper, lower): (usize, usize)| {
        let cover = Cover { obstacles: &obstacles, ends: [upper, lower] };
        if cover.is_clear(points[upper], points[lower]) {
            return None;
        }
        let mut path = vec![Bend::free(points[upper])];
        cover.go_round(&mut path, Bend::free(points[lower]), RETRIES);
        let mut path = cover.pull_taut(&path);
        cover.fan_out(&mut path, &mut crowds);
        let bends: Vec<Point> = path[1..path.len() - 1].iter().map(|bend| bend.at).collect();
        (!bends.is_empty()).then_some(Route { upper, lower, bends })
    };
    covers.filter_map(route).collect()
}

struct Cover<'a> {
    obstacles: &'a Obstacles,
    ends: [usize; 2],
}

impl Cover<'_> {
    fn is_clear(&self, from: Point, to: Point) -> bool {
        self.obstacles.hit(from, to, self.ends).next().is_none()
    }

    /// Continues the path to `goal`, past the elements in the way.
    ///
    /// Going from corner to corner looks best, but may meet other elements. The last resort rejoins the
    /// line after each element, which cannot fail while the margins are disjoint.
    fn go_round(&self, path: &mut Vec<Bend>, goal: Bend, retries: usize) {
        let from = path[path.len() - 1].at;
        let hit = self.obstacles.hit(from, goal.at, self.ends);
        let mut walks: Vec<_> = hit.map(|obstacle| walk_round(obstacle, from, goal.at)).collect();
        walks.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        let is_blocked = !walks.is_empty();
        let bends = walks.into_iter().flat_map(|(_, walk)| walk);
        if is_blocked && retries > 0 {
            for next in bends.filter(|bend| bend.outward != 0.0).chain([goal]) {
                self.go_round(path, next, retries - 1);
            }
        } else {
            path.extend(bends.chain([goal]));
        }
    }

    /// Drops the bends that the path is clear without.
    fn pull_taut(&self, path: &[Bend]) -> Vec<Bend> {
        let mut kept: Vec<Bend> = Vec::new();
        for &next in path {
            while kept.len() >= 2 && self.is_clear(kept[kept.len() - 2].at, next.at) {
                kept.pop();
            }
            kept.push(next);
        }
        kept
    }

    /// Moves each bend out past those of earlier covers at the same corner, where there is room.
    fn fan_out(&self, path: &mut [Bend], crowds: &mut FxHashMap<(i64, i64), u8>) {
        for index in 1..path.len() - 1 {
            let Bend { at, outward } = path[index];
            let crowd = crowds.entry((at.x as i64, at.y as i64)).or_default();
            *crowd = *crowd % 4 + 1;
            let distance = FAN * f64::from(*crowd);
            let moved = Point { x: at.x + distance * outward, y: at.y };
            if self.is_clear(path[index - 1].at, moved) && self.is_clear(moved, path[index + 1].at) {
                path[index].at = moved;
            }
        }
    }
}

/// How far along the line meets the obstacle's margin, and the walk from there to where it leaves.
fn walk_round(obstacle: &Obstacle, from: Point, to: Point) -> (f64, Vec<Bend>) {
    let dx = to.x - from.x;
    let dy = to.y - from.y;
    let x = obstacle.centre.x - from.x;
    let y = obstacle.centre.y - from.y;
    let half_width = obstacle.half_width + MARGIN;
    let half_height = obstacle.half_height + MARGIN;
    let mut enters = 0.0;
    let mut leaves = 1.0;
    for (centre, half, run) in [(x, half_width, dx), (y, half_height, dy)] {
        if run != 0.0 {
            enters = f64::max(enters, centre / run - half / run.abs());
            leaves = f64::min(leaves, centre / run + half / run.abs());
        }
    }
    // The shorter way round is by the corners that the line cuts off from the centre.
    let side = |x: f64, y: f64| x * dy - y * dx;
    let away = if side(x, y) > 0.0 { -1.0 } else { 1.0 };
    let corner = |(right, down): (f64, f64)| {
        let across = right * half_width;
        let drop = down * half_height;
        let at = Point { x: obstacle.centre.x + across, y: obstacle.centre.y + drop };
        (away * side(x + across, y + drop) > 0.0).then_some(Bend { at, outward: right })
    };
    let mut walk: Vec<Bend> =
        [(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)].into_iter().filter_map(corner).collect();
    let progress = |bend: &Bend| bend.at.x * dx + bend.at.y * dy;
    walk.sort_by(|a, b| progress(a).total_cmp(&progress(b)));
    let on_line = |along: f64| Bend::free(Point { x: from.x + along * dx, y: from.y + along * dy });
    walk.insert(0, on_line(enters));
    walk.push(on_line(leaves));
    (enters, walk)
}
