//! Turns levels into heights, and stretches the drawing towards the shape of the panel.

use super::component::Spot;
use super::obstacles::CLEARANCE;
use super::shape::DIAMETER;
use super::{ASPECT, LEVEL_GAP, PANEL, Point, Shape, bounds};
use crate::Poset;
use crate::poset::PosetExt;

/// A drawing is widened at most this much, which makes the squares of a grid about square.
const MOST_WIDENING: f64 = 1.5;
/// Levels are parted at most this much more, unless the covers need it.
const MOST_HEIGHTENING: f64 = 1.35;

pub(super) fn points(poset: &Poset, shapes: &[Shape], spots: &[Spot]) -> Vec<Point> {
    let mut rows = vec![Vec::new(); spots.iter().map(|spot| spot.level + 1).max().unwrap_or(0)];
    for (v, spot) in spots.iter().enumerate() {
        rows[spot.level].push(v);
    }
    rows.iter_mut().for_each(|row| row.sort_by(|&a, &b| spots[a].x.total_cmp(&spots[b].x)));
    let heights: Vec<f64> =
        rows.iter().map(|row| row.iter().map(|&v| shapes[v].height).fold(0.0, f64::max)).collect();
    // The drop from each level to the next. An empty level adds one gap.
    let mut drops: Vec<f64> = heights.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0 + LEVEL_GAP).collect();

    let edges = spots
        .iter()
        .zip(shapes)
        .flat_map(|(spot, shape)| [-0.5, 0.5].map(|side| spot.x + side * shape.width));
    let (left, right) = bounds(edges);
    let height = drops.iter().sum::<f64>() + DIAMETER + LEVEL_GAP;
    // The drawing grows towards the smallest panel that holds it.
    let panel_width = PANEL.x.max(right - left).max(height * ASPECT);
    let widening = (panel_width / (right - left)).min(MOST_WIDENING);
    let heightening = (panel_width / ASPECT / height).min(MOST_HEIGHTENING);
    drops.iter_mut().for_each(|drop| *drop *= heightening);

    let (first, last) = bounds(spots.iter().map(|spot| spot.x));
    let xs: Vec<f64> = spots.iter().map(|spot| snap((spot.x - first.midpoint(last)) * widening)).collect();
    let needs = needed_drops(poset, shapes, spots, &xs, &rows);
    steepen(&mut drops, &needs, (height * heightening * 1.25).max((right - left) * widening / ASPECT));

    let mut ys = vec![0.0];
    for (level, drop) in drops.iter().enumerate() {
        ys.push(ys[level] + drop.ceil());
    }
    spots.iter().zip(xs).map(|(spot, x)| Point { x, y: ys[spot.level] }).collect()
}

/// Rounds to a whole pixel, so that mirror images stay so despite the last digits of a solver.
fn snap(x: f64) -> f64 {
    ((x * 8.0).round() / 8.0).round() + 0.0
}

/// For each level, the drop at which the covers to the next one miss the neighbours of their own ends.
fn needed_drops(
    poset: &Poset,
    shapes: &[Shape],
    spots: &[Spot],
    xs: &[f64],
    rows: &[Vec<usize>],
) -> Vec<f64> {
    // The least slope at which a line can leave each element, to the left and to the right.
    let mut slopes = vec![[0.0; 2]; xs.len()];
    for pair in rows.iter().flat_map(|row| row.windows(2)) {
        let distance = xs[pair[1]] - xs[pair[0]];
        slopes[pair[0]][1] = slope_past(&shapes[pair[1]], distance);
        slopes[pair[1]][0] = slope_past(&shapes[pair[0]], distance);
    }
    let mut needs = vec![0.0; rows.len()];
    for (upper, lower) in poset.cover_indices() {
        let level = spots[upper].level;
        let run = xs[lower] - xs[upper];
        if spots[lower].level == level + 1 {
            let slope =
                f64::max(slopes[upper][usize::from(run > 0.0)], slopes[lower][usize::from(run < 0.0)]);
            needs[level] = f64::max(needs[level], slope * run.abs());
        }
    }
    needs
}

/// The slope of the line that just clears the near corner of a shape `distance` away in the same level.
fn slope_past(shape: &Shape, distance: f64) -> f64 {
    let radius = DIAMETER / 2.0 + 2.0 * CLEARANCE;
    let x = distance - (shape.width - DIAMETER) / 2.0;
    let y = (shape.height - DIAMETER) / 2.0;
    (x * y + radius * (x * x + y * y - radius * radius).sqrt()) / (x * x - radius * radius)
}

/// Grows the drops towards their needs, as far as `most_height` allows: all alike if that fits.
fn steepen(drops: &mut [f64], needs: &[f64], most_height: f64) {
    let greatest = needs.iter().copied().fold(0.0, f64::max);
    let alike = drops.iter().map(|drop| drop.max(greatest)).sum::<f64>() <= most_height;
    let wants: Vec<f64> = drops
        .iter()
        .zip(needs)
        .map(|(drop, &need)| (if alike { greatest } else { need } - drop).max(0.0))
        .collect();
    let spare = most_height - drops.iter().sum::<f64>();
    let share = (spare / wants.iter().sum::<f64>().max(1.0)).clamp(0.0, 1.0);
    for (drop, want) in drops.iter_mut().zip(wants) {
        *drop += share * want;
    }
}
