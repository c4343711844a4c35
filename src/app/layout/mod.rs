//! Where the elements and covers of a Hasse diagram are drawn. `docs/develop/layout.md` explains the method.
//!
//! Work is bounded by counting steps, and all arithmetic is correctly rounded, so every platform draws
//! the same picture.

mod component;
mod crossings;
mod extend;
mod layers;
mod levels;
mod obstacles;
mod order;
mod pack;
mod parallel;
mod product;
mod proportions;
mod route;
mod settle;
mod shape;
mod spread;
mod straighten;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use extend::extend;
pub(crate) use route::{Route, routes};
pub(crate) use settle::settle;
pub(crate) use shape::{Shape, shape};

use crate::Poset;
use component::{Component, Spot};
use layers::Layers;
use serde::{Deserialize, Serialize};

/// The space between neighbours in a level. It leaves room for the weights written above them.
const GAP: f64 = 34.0;
/// The least space between two levels.
const LEVEL_GAP: f64 = 28.0;
/// The size of the panel that the drawing is fitted to, less its margins.
const PANEL: Point = Point { x: 480.0, y: 305.0 };
const ASPECT: f64 = PANEL.x / PANEL.y;

/// The centre of an element, in CSS pixels at zoom 1. `y` grows downward.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, tsify::Tsify)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Point {
    /// The same point if it is finite and near enough for sums of pixels to stay accurate.
    fn bounded(self) -> Self {
        let tame = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-1e8, 1e8) };
        Self { x: tame(self.x), y: tame(self.y) }
    }
}

/// Draws the poset afresh, on whole pixels.
pub(crate) fn layout(poset: &Poset) -> Vec<Point> {
    let shapes = shapes(poset);
    let components = Component::split(poset, &shapes);
    // The components share one allowance for searching, so that many cost no more than one.
    let steps_per_element = 300 + 50_000 / poset.len().max(1);
    let draw = |component: &Component| {
        product::draw(component)
            .or_else(|| tree::draw(component))
            .or_else(|| parallel::draw(component))
            .unwrap_or_else(|| draw_in_layers(component, steps_per_element * component.len()))
    };
    let drawings: Vec<Vec<Spot>> = components.iter().map(draw).collect();
    proportions::points(poset, &shapes, &pack::pack(&components, &drawings))
}

/// Sugiyama's method, which suits any connected poset.
fn draw_in_layers(component: &Component, steps: usize) -> Vec<Spot> {
    let levels = levels::assign(component, 20 * steps);
    let mut layers = Layers::new(component, &levels);
    order::untangle(&mut layers, steps);
    let xs = spread::spread(&layers, 3 * steps);
    let xs = straighten::straighten(&layers, xs, 8 * steps);
    levels.into_iter().zip(xs).map(|(level, x)| Spot { level, x }).collect()
}

fn shapes(poset: &Poset) -> Vec<Shape> {
    poset.elements().iter().map(|name| shape(name)).collect()
}

/// The least and the greatest of some numbers.
fn bounds(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let widen = |(least, most): (f64, f64), value: f64| (least.min(value), most.max(value));
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}
