//! Finds the elements that a line runs into.

use super::shape::DIAMETER;
use super::{Point, Shape};
use std::cell::Cell;

/// A line closer than this to an element's outline looks as if it touched.
pub(super) const CLEARANCE: f64 = 3.0;
/// Once this many bands and obstacles have been examined, every line counts as clear.
const MOST_STEPS: usize = 4_000_000;

/// An element's rounded box.
#[derive(Clone, Copy)]
pub(super) struct Obstacle {
    pub(super) element: usize,
    pub(super) centre: Point,
    pub(super) half_width: f64,
    pub(super) half_height: f64,
}

/// Elements at about the same height, from left to right.
struct Band {
    obstacles: Vec<Obstacle>,
    top: f64,
    bottom: f64,
}

pub(super) struct Obstacles {
    bands: Vec<Band>,
    /// How far from any centre a line can still touch that element, across and down.
    reach: Point,
    /// The bands and obstacles examined so far.
    steps: Cell<usize>,
}

impl Obstacles {
    pub(super) fn new(points: &[Point], shapes: &[Shape]) -> Self {
        let obstacle = |(element, (&centre, shape)): (usize, (&Point, &Shape))| Obstacle {
            element,
            centre,
            half_width: shape.width / 2.0,
            half_height: shape.height / 2.0,
        };
        let mut all: Vec<Obstacle> = points.iter().zip(shapes).enumerate().map(obstacle).collect();
        all.sort_by(|a, b| a.centre.y.total_cmp(&b.centre.y));
        let band = |y: f64| (y / DIAMETER).floor();
        let bands = all.chunk_by(|a, b| band(a.centre.y) == band(b.centre.y)).map(|chunk| {
            let mut obstacles = chunk.to_vec();
            obstacles.sort_by(|a, b| a.centre.x.total_cmp(&b.centre.x));
            Band { obstacles, top: chunk[0].centre.y, bottom: chunk[chunk.len() - 1].centre.y }
        });
        let reach = |half: fn(&Obstacle) -> f64| all.iter().map(half).fold(0.0, f64::max) + CLEARANCE;
        let reach =
            Point { x: reach(|obstacle| obstacle.half_width), y: reach(|obstacle| obstacle.half_height) };
        Self { bands: bands.collect(), reach, steps: Cell::new(0) }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.steps.get() > MOST_STEPS
    }

    /// The elements that the segment touches, other than `ends`.
    pub(super) fn hit(&self, from: Point, to: Point, ends: [usize; 2]) -> impl Iterator<Item = &Obstacle> {
        let top = from.y.min(to.y) - self.reach.y;
        let bottom = from.y.max(to.y) + self.reach.y;
        let first = self.bands.partition_point(|band| band.bottom < top);
        self.bands[first..]
            .iter()
            .take_while(move |band| band.top <= bottom && !self.is_spent())
            .flat_map(move |band| self.near(band, from, to))
            .filter(move |obstacle| !ends.contains(&obstacle.element) && obstacle.touches(from, to))
    }

    /// The part of a band that is within reach of the segment.
    fn near<'a>(&self, band: &'a Band, from: Point, to: Point) -> &'a [Obstacle] {
        let x_at = |y: f64| from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)).clamp(0.0, 1.0);
        let (a, b) = if from.y == to.y {
            (from.x, to.x)
        } else {
            (x_at(band.top - self.reach.y), x_at(band.bottom + self.reach.y))
        };
        let rest =
            &band.obstacles[band.obstacles.partition_point(|it| it.centre.x < a.min(b) - self.reach.x)..];
        let count = rest.iter().take_while(|it| it.centre.x <= a.max(b) + self.reach.x).count();
        self.steps.set(self.steps.get() + 1 + count);
        &rest[..count]
    }
}

impl Obstacle {
    /// For segments that start and end outside the obstacle.
    fn touches(&self, from: Point, to: Point) -> bool {
        // The outline is everything within one radius of a smaller, square-cornered box.
        let radius = DIAMETER / 2.0;
        let inner_x = self.half_width - radius;
        let inner_y = self.half_height - radius;
        let dx = to.x - from.x;
        let dy = to.y - from.y;
        let x = self.centre.x - from.x;
        let y = self.centre.y - from.y;
        let across = (x * dy - y * dx).abs() - inner_x * dy.abs() - inner_y * dx.abs();
        let along =
            (x * dx + y * dy - (dx * dx + dy * dy) / 2.0).abs() - inner_x * dx.abs() - inner_y * dy.abs();
        let length = (dx * dx + dy * dy).sqrt();
        across < (radius + CLEARANCE) * length
            && along < (length / 2.0 + radius + CLEARANCE) * length
            && (x - dx / 2.0).abs() < dx.abs() / 2.0 + self.half_width + CLEARANCE
            && (y - dy / 2.0).abs() < dy.abs() / 2.0 + self.half_height + CLEARANCE
    }
}
