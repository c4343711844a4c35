//! One run of walks side by side, as rows of a picture.

use super::family_tree::{FamilyTree, Flow};
use crate::error::Result;
use crate::number::Figure;
use crate::sample::Sampler;
use crate::sample::population::{Depth, Walks};
use serde::Serialize;

/// A deeper poset has several depths to a row.
const MOST_ROWS: usize = 40;
/// So few walks are drawn one by one, with their numbers.
const FEW: usize = 8;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Descent {
    pub(super) rows: Vec<DescentRow>,
    /// How many rows there are by the time that the walks reach the leaves.
    pub(super) height: usize,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct DescentRow {
    /// How many steps each walk has taken.
    pub(super) depth: usize,
    pub(super) effective: f64,
    /// How often they were resampled since the row before, at this row included.
    pub(super) resamplings: usize,
    pub(super) estimate: Figure,
    /// How many of the first row's walks have descendants here.
    pub(super) families: usize,
    /// Each walk's weight, in the order of the tree.
    pub(super) weights: Vec<f32>,
    pub(super) flows: Vec<Flow>,
    /// Present for a few walks on a small poset.
    pub(super) numbers: Option<RowNumbers>,
}

/// The walks in their own order.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct RowNumbers {
    pub(super) elements: Vec<usize>,
    pub(super) factors: Vec<f64>,
    pub(super) weights: Vec<f64>,
    /// If they are resampled here: the random offset, and the walk that each new one is a copy of.
    pub(super) resampling: Option<(f64, Vec<usize>)>,
}

/// The run as far as `depths`, on a poset of `size` elements.
pub(crate) fn descent(sampler: &mut Sampler, size: usize, walks: &Walks, depths: usize) -> Result<Descent> {
    let stride = size.div_ceil(MOST_ROWS).max(1);
    let mut tree = FamilyTree::default();
    let mut rows = Vec::new();
    let mut depth = 0;
    let mut resamplings = 0;
    sampler.population(walks, depths, &mut |Depth { steps, weights, effective, estimate, resampling }| {
        depth += 1;
        resamplings += usize::from(resampling.is_some());
        tree.step(steps.iter().map(|&(element, _)| element));
        if depth % stride == 0 || depth == size {
            let numbers = (walks.count <= FEW && stride == 1).then(|| RowNumbers {
                elements: steps.iter().map(|step| step.0).collect(),
                factors: steps.iter().map(|step| step.1).collect(),
                weights: weights.to_vec(),
                resampling: resampling.map(|(offset, parents)| (offset, parents.to_vec())),
            });
            rows.push(DescentRow {
                depth,
                effective,
                resamplings: std::mem::take(&mut resamplings),
                estimate: Figure::decimal(estimate, 4),
                weights: tree.add_row(weights),
                families: tree.families(),
                flows: Vec::new(),
                numbers,
            });
        }
        if let Some((_, parents)) = resampling {
            tree.resample(parents);
        }
    })?;
    rows.iter_mut().zip(tree.flows()).for_each(|(row, flows)| row.flows = flows);
    Ok(Descent { rows, height: size.div_ceil(stride) })
}
