//! Places the nodes along their rows as if the links were springs.
//!
//! The energy is strictly convex up to a shift, so a symmetric order gives a symmetric picture.

use super::layers::Layers;

/// Moving past the resting point speeds up convergence (successive over-relaxation).
const OVERSHOOT: f64 = 1.6;

/// The `x` of every node.
pub(super) fn spread(layers: &Layers, steps: usize) -> Vec<f64> {
    let offsets: Vec<Vec<f64>> = layers.rows.iter().map(|row| offsets(layers, row)).collect();
    let mut xs = vec![0.0; layers.levels.len()];
    for (row, offsets) in layers.rows.iter().zip(&offsets) {
        for (&node, offset) in row.iter().zip(offsets) {
            xs[node] = offset - offsets[row.len() - 1] / 2.0;
        }
    }
    let mut blocks = Vec::new();
    for _ in 0..(steps / layers.size()).clamp(2, 500) {
        let rows = layers.rows.iter().zip(&offsets);
        let moves = rows.map(|(row, offsets)| relax(layers, row, offsets, &mut xs, &mut blocks));
        if moves.fold(0.0, f64::max) < 0.001 {
            break;
        }
    }
    xs
}

/// Each node's distance from the first when the row is packed tight.
fn offsets(layers: &Layers, row: &[usize]) -> Vec<f64> {
    let mut offsets = vec![0.0; row.len()];
    for place in 1..row.len() {
        offsets[place] = offsets[place - 1] + layers.pitch(row[place - 1], row[place]);
    }
    offsets
}

/// Neighbours that press on each other and move as one.
struct Block {
    nodes: usize,
    stiffness: f64,
    /// Where the block would have the row's first node, were the row packed tight.
    origin: f64,
}

/// Brings one row to rest between its neighbours, by pooling adjacent violators. Returns the longest move.
fn relax(layers: &Layers, row: &[usize], offsets: &[f64], xs: &mut [f64], blocks: &mut Vec<Block>) -> f64 {
    for (&node, offset) in row.iter().zip(offsets) {
        let above = layers.above[node].iter().map(|&upper| (upper, stiffness(layers, upper, node)));
        let below = layers.below[node].iter().map(|&lower| (lower, stiffness(layers, node, lower)));
        // The small start holds a node whose links all went without waypoints.
        let mut stiffness = 1e-6;
        let mut force = 0.0;
        for (end, spring) in above.chain(below) {
            stiffness += spring;
            force += spring * (xs[end] - xs[node]);
        }
        let mut block =
            Block { nodes: 1, stiffness, origin: xs[node] + OVERSHOOT * force / stiffness - offset };
        while let Some(left) = blocks.pop_if(|left| left.origin > block.origin) {
            block.nodes += left.nodes;
            block.stiffness += left.stiffness;
            block.origin += (left.origin - block.origin) * left.stiffness / block.stiffness;
        }
        blocks.push(block);
    }
    let origins = blocks.drain(..).flat_map(|block| std::iter::repeat_n(block.origin, block.nodes));
    let mut longest: f64 = 0.0;
    for ((&node, offset), origin) in row.iter().zip(offsets).zip(origins) {
        longest = longest.max((origin + offset - xs[node]).abs());
        xs[node] = origin + offset;
    }
    longest
}

fn stiffness(layers: &Layers, upper: usize, lower: usize) -> f64 {
    if !layers.is_element(upper) || !layers.is_element(lower) {
        return 3.0;
    }
    // Doubling a link that forks at both ends makes zigzags even, and at neither end keeps chains upright.
    if (layers.below[upper].len() > 1) == (layers.above[lower].len() > 1) { 4.0 } else { 2.0 }
}
