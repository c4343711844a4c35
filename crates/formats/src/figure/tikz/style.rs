//! What the options in force say about where things go and whether they show.

use crate::figure::math::{self, POINTS_PER_CM};
use crate::figure::picture::End;
use crate::figure::point::{Point, point};
use crate::figure::tex::Tex;
use hasse_poset::error::Result;
use std::rc::Rc;

const AXES: [Point; 2] = [point(1.0, 0.0), point(0.0, 1.0)];

#[derive(Clone)]
pub(super) struct Style {
    pub(super) origin: Point,
    /// Where a centimetre to the right and a centimetre up are taken by scaling and turning.
    pub(super) axes: [Point; 2],
    /// What a bare 1 stands for in x, y and z, before that.
    pub(super) units: [Point; 3],
    /// `node distance`: the vertical part, and the horizontal one if it is given.
    pub(super) distance: (f64, Option<f64>),
    pub(super) is_on_grid: bool,
    /// The way from a node's point to its centre, each part being -1, 0 or 1.
    pub(super) side: Point,
    pub(super) is_hidden: bool,
    pub(super) is_dashed: bool,
    pub(super) is_curved: bool,
    pub(super) ampersand: Option<Rc<str>>,
    pub(super) own: LocalOptions,
}

/// The options that hold for one path or node, and are not handed on to the nodes in it.
#[derive(Clone, Default)]
pub(super) struct LocalOptions {
    pub(super) draws: Option<bool>,
    pub(super) fills: bool,
    /// Whether it has a style that is not defined, and so may draw.
    pub(super) is_unknown: bool,
    pub(super) is_coordinate: bool,
    /// For a matrix of nodes, whether they are set as mathematics.
    pub(super) matrix: Option<bool>,
    pub(super) names: Vec<String>,
    pub(super) label: String,
    pub(super) at: Option<End>,
    /// The value of `at=`, which is worked out in the path's coordinates and not in the node's.
    pub(super) written_at: Option<String>,
    /// How far a node is moved from its point.
    pub(super) offset: Point,
    /// Whether it is set at a distance from another node's border.
    pub(super) is_apart: bool,
    /// How far along its line a node is.
    pub(super) share: Option<f64>,
    pub(super) radius: Option<f64>,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            origin: Point::default(),
            axes: AXES,
            units: [AXES[0], AXES[1], point(-0.385, -0.385)],
            distance: (1.0, Some(1.0)),
            is_on_grid: false,
            side: Point::default(),
            is_hidden: false,
            is_dashed: false,
            is_curved: false,
            ampersand: None,
            own: LocalOptions::default(),
        }
    }
}

impl Style {
    pub(super) fn inherited(&self) -> Self {
        Self { own: LocalOptions::default(), ampersand: self.ampersand.clone(), ..*self }
    }

    /// A node is not scaled or turned with the picture, and its own shifts count from its point.
    pub(super) fn for_node(&self) -> Self {
        Self { origin: Point::default(), axes: AXES, ..self.inherited() }
    }

    pub(super) fn turned(&self, vector: Point) -> Point {
        self.axes[0] * vector.x + self.axes[1] * vector.y
    }

    pub(super) fn transform(&mut self, axes: [Point; 2]) {
        self.axes = axes.map(|axis| self.turned(axis));
    }

    /// One part of a coordinate as a vector: a length, or a multiple of that axis's unit.
    pub(super) fn along(&self, axis: usize, tex: Tex) -> Result<Point> {
        let math::Quantity { value, has_unit } = math::quantity(tex)?;
        Ok(if has_unit && axis < 2 { AXES[axis] * (value / POINTS_PER_CM) } else { self.units[axis] * value })
    }

    /// `1cm` or `1cm and 2cm`, the vertical part first.
    pub(super) fn distances(&self, mut tex: Tex) -> Result<(f64, Option<f64>)> {
        Ok(match tex.before("and") {
            Some(vertical) => (self.along(1, vertical)?.y, Some(self.along(0, tex)?.x)),
            None => (self.along(1, tex)?.y, None),
        })
    }
}

/// The direction that words such as `above left` or `north east` stand for.
pub(super) fn direction(words: &str) -> Option<Point> {
    let step = |word| match word {
        "above" | "north" => Some(point(0.0, 1.0)),
        "below" | "south" => Some(point(0.0, -1.0)),
        "left" | "west" => Some(point(-1.0, 0.0)),
        "right" | "east" => Some(point(1.0, 0.0)),
        "center" | "centered" | "base" | "mid" | "text" => Some(Point::default()),
        _ => None,
    };
    words.split(' ').try_fold(Point::default(), |sum, word| Some(sum + step(word)?))
}
