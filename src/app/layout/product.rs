//! Products of chains (grids, subsets, divisors) and Young diagrams, drawn with parallel edges.
//!
//! Each chain is an axis with its own slope, so the drawing is a projection of a box.

use super::component::{Component, RootedComponent, Spot};
use std::cmp::Reverse;

/// A product of more chains than this has too many elements to be a poset here.
const MOST_AXES: usize = crate::limits::MAX_ELEMENTS.ilog2() as usize;

/// An element's steps from the root along each axis.
type Cell = [usize; MOST_AXES];

pub(super) fn draw(component: &Component) -> Option<Vec<Spot>> {
    component.rootings().find_map(|rooted| {
        let (cells, lengths) = cells(&rooted)?;
        let whole_box = lengths.iter().try_fold(1, |size: usize, length| size.checked_mul(length + 1));
        let slopes = match lengths.len() {
            0 | 1 => vec![0.0],
            2 => vec![-0.5, 0.5],
            _ if whole_box == Some(cells.len()) => slopes(&cells, &lengths),
            _ => return None,
        };
        let xs: Vec<f64> = cells.iter().map(|cell| project(cell, &slopes)).collect();
        widen(component, rooted.spots(&xs))
    })
}

/// Every element's cell and the length of every axis, if each cover is one step along one axis.
fn cells(rooted: &RootedComponent) -> Option<(Vec<Cell>, Vec<usize>)> {
    let axes = &rooted.children[rooted.order[0]];
    let mut lengths = (axes.len() <= MOST_AXES).then(|| vec![0; axes.len()])?;
    let mut cells = vec![Cell::default(); rooted.order.len()];
    for &v in &rooted.order[1..] {
        let parents = &rooted.parents[v];
        let mut cell: Cell =
            std::array::from_fn(|axis| parents.iter().map(|&parent| cells[parent][axis]).fold(0, usize::max));
        if parents.len() == 1 {
            let axis = axes.iter().position(|&first| first == v).or(cell.iter().position(|&at| at > 0))?;
            cell[axis] += 1;
            lengths[axis] += 1;
        }
        let one_step = parents.iter().all(|&parent| rank(&cells[parent]) + 1 == rank(&cell));
        if !one_step || parents.len() != cell.iter().filter(|&&at| at > 0).count() {
            return None;
        }
        cells[v] = cell;
    }
    Some((cells, lengths))
}

/// Gives each axis in turn the least whole slope that keeps the cells apart, then stands the box upright.
fn slopes(cells: &[Cell], lengths: &[usize]) -> Vec<f64> {
    // The two longest axes go outermost: it is steps along the inner ones that make cells coincide.
    let mut axes: Vec<usize> = (0..lengths.len()).collect();
    axes.sort_by_key(|&axis| Reverse(lengths[axis]));
    if lengths[axes[1]] > lengths[axes[2]] {
        axes[1..].rotate_left(1);
    }
    let mut slopes = vec![0.0; lengths.len()];
    for done in 1..axes.len() {
        let face: Vec<&Cell> =
            cells.iter().filter(|cell| axes[done + 1..].iter().all(|&axis| cell[axis] == 0)).collect();
        slopes[axes[done]] = slopes[axes[done - 1]] + 1.0;
        // A slope as great as the number of cells is only ever needed if two of them are equal.
        while coincide(&face, &slopes) && slopes[axes[done]] < cells.len() as f64 {
            slopes[axes[done]] += 1.0;
        }
    }
    let lean = (project(lengths, &slopes) / rank(lengths) as f64).round();
    slopes.iter().map(|slope| slope - lean).collect()
}

fn coincide(cells: &[&Cell], slopes: &[f64]) -> bool {
    let mut taken = rustc_hash::FxHashSet::default();
    !cells.iter().all(|&cell| taken.insert((rank(cell), project(cell, slopes) as usize)))
}

fn rank(cell: &[usize]) -> usize {
    cell.iter().sum()
}

fn project(cell: &[usize], slopes: &[f64]) -> f64 {
    cell.iter().zip(slopes).map(|(&steps, slope)| steps as f64 * slope).sum()
}

/// Scales the projection until the names fit. Fails if two elements share a spot.
pub(super) fn widen(component: &Component, spots: Vec<Spot>) -> Option<Vec<Spot>> {
    let mut order: Vec<usize> = (0..spots.len()).collect();
    order.sort_by(|&a, &b| spots[a].level.cmp(&spots[b].level).then(spots[a].x.total_cmp(&spots[b].x)));
    let neighbours = order.windows(2).filter(|pair| spots[pair[0]].level == spots[pair[1]].level);
    let needs =
        neighbours.map(|pair| component.pitch(pair[0], pair[1]) / (spots[pair[1]].x - spots[pair[0]].x));
    let scale = needs.fold(0.0, f64::max);
    scale.is_finite().then(|| spots.iter().map(|&spot| Spot { x: spot.x * scale, ..spot }).collect())
}
