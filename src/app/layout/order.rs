//! Orders each row so that few links cross: barycentre sweeps and swaps, from several starts.

use super::crossings;
use super::layers::{Layers, places, renumber};
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;
use std::collections::VecDeque;

const MOST_STARTS: usize = 60;
/// A start is given up after this many sweeps without a gain.
const PATIENCE: usize = 4;

/// The best order so far. Of equals the first is kept, so the order given stands unless it is beaten.
struct Best {
    rows: Vec<Vec<usize>>,
    cost: u64,
}

pub(super) fn untangle(layers: &mut Layers, steps: usize) {
    let mut best = Best { rows: layers.rows.clone(), cost: cost(layers, &places(&layers.rows)) };
    let mut sweeps = (steps / layers.size()).max(2);
    let mut generator = SplitMix64::seed_from_u64(0);
    for start in 0..MOST_STARTS {
        if sweeps == 0 || best.cost <= 1 {
            break;
        }
        let downward = start % 2 == 0;
        if start == 2 {
            fill_breadth_first(layers);
        } else {
            let priority = |node| if start < 2 { node as f64 } else { generator.next_u64() as f64 };
            let priorities: Vec<f64> = (0..layers.levels.len()).map(priority).collect();
            walk(layers, downward, &priorities);
        }
        // No one start may take everything, since the first three differ in kind.
        let allowed = sweeps.div_ceil(if start < 2 { 3 - start } else { 1 });
        sweeps -= descend(layers, downward, allowed, &mut best);
    }
    layers.rows = best.rows;
    face_forward(layers);
}

/// A symmetric picture is worth a fifth more crossings.
fn cost(layers: &Layers, places: &[usize]) -> u64 {
    let crossings = crossings::total(layers, places);
    if crossings::is_symmetric(layers, places) { 5 * crossings } else { 6 * crossings + 1 }
}

/// Fills the rows in depth-first order, which keeps relatives together. The least priority goes first.
fn walk(layers: &mut Layers, downward: bool, priorities: &[f64]) {
    let (back, forth) =
        if downward { (&layers.above, &layers.below) } else { (&layers.below, &layers.above) };
    let by_priority = |nodes: &mut [usize]| nodes.sort_by(|&a, &b| priorities[b].total_cmp(&priorities[a]));
    let mut waiting: Vec<usize> = (0..back.len()).filter(|&node| back[node].is_empty()).collect();
    by_priority(&mut waiting);
    let mut seen = vec![false; back.len()];
    let mut order = Vec::new();
    while let Some(node) = waiting.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            order.push(node);
            let first = waiting.len();
            waiting.extend(forth[node].iter().filter(|&&next| !seen[next]));
            by_priority(&mut waiting[first..]);
        }
    }
    layers.arrange(order);
}

/// Fills the rows breadth first from a far end, which unrolls anything long and thin.
fn fill_breadth_first(layers: &mut Layers) {
    let from = |first: usize| {
        let mut seen = vec![false; layers.levels.len()];
        let mut order = Vec::new();
        // Covers that have no waypoints can leave the nodes in several parts.
        for source in std::iter::once(first).chain(0..seen.len()) {
            let mut waiting = VecDeque::from([source]);
            while let Some(node) = waiting.pop_front() {
                if !std::mem::replace(&mut seen[node], true) {
                    order.push(node);
                    waiting.extend(
                        layers.above[node].iter().chain(&layers.below[node]).filter(|&&next| !seen[next]),
                    );
                }
            }
        }
        order
    };
    let order = from(from(0)[layers.levels.len() - 1]);
    layers.arrange(order);
}

/// Sweeps to and fro while that helps, and returns the number of sweeps.
fn descend(layers: &mut Layers, mut downward: bool, allowed: usize, best: &mut Best) -> usize {
    let mut places = places(&layers.rows);
    let mut least = u64::MAX;
    let mut idle = 0;
    let mut sweeps = 0;
    while sweeps < allowed && idle < PATIENCE && best.cost > 1 {
        sort_by_barycentre(layers, &mut places, downward);
        // Swaps that gain nothing lead off a plateau, once the others have stopped helping.
        swap_neighbours(layers, &mut places, idle > 0);
        for _ in 0..3 {
            if !swap_neighbours(layers, &mut places, false) {
                break;
            }
        }
        let cost = cost(layers, &places);
        if cost < best.cost {
            best.rows.clone_from(&layers.rows);
            best.cost = cost;
        }
        idle = if cost < least { 0 } else { idle + 1 };
        least = least.min(cost);
        downward = !downward;
        sweeps += 1;
    }
    sweeps
}

/// Sorts each row by the mean place of its links to the row before. A node with none stays where it is.
fn sort_by_barycentre(layers: &mut Layers, places: &mut [usize], downward: bool) {
    let links = if downward { &layers.above } else { &layers.below };
    let mut keyed = Vec::new();
    let count = layers.rows.len();
    for step in 1..count {
        let row = &mut layers.rows[if downward { step } else { count - 1 - step }];
        let mean =
            |ends: &[usize]| ends.iter().map(|&end| places[end] as f64).sum::<f64>() / ends.len() as f64;
        keyed.extend(
            row.iter().filter(|&&node| !links[node].is_empty()).map(|&node| (mean(&links[node]), node)),
        );
        keyed.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        for (slot, (_, node)) in row.iter_mut().filter(|node| !links[**node].is_empty()).zip(keyed.drain(..))
        {
            *slot = node;
        }
        renumber(row, places);
    }
}

/// Swaps neighbours wherever that removes crossings, and says whether it did.
fn swap_neighbours(layers: &mut Layers, places: &mut [usize], on_ties: bool) -> bool {
    let mut swapped = false;
    for level in 0..layers.rows.len() {
        for place in 1..layers.rows[level].len() {
            let left = layers.rows[level][place - 1];
            let right = layers.rows[level][place];
            if crossings::added_by_swap(layers, places, left, right) < isize::from(on_ties) {
                layers.rows[level].swap(place - 1, place);
                places.swap(left, right);
                swapped = true;
            }
        }
    }
    swapped
}

/// Of the picture and its mirror image, takes the one that reads more nearly in the order given.
fn face_forward(layers: &mut Layers) {
    let mut ascents = 0;
    for row in &layers.rows {
        let elements: Vec<_> = row.iter().filter(|&&node| layers.is_element(node)).collect();
        ascents += elements.windows(2).map(|pair| pair[1].cmp(pair[0]) as isize).sum::<isize>();
    }
    if ascents < 0 {
        layers.rows.iter_mut().for_each(|row| row.reverse());
    }
}
