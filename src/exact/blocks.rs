//! Takes a poset apart into blocks that lie side by side or one above another.

use super::budget::Meter;
use crate::error::Result;
use crate::poset::{Poset, PosetExt};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Join {
    /// The parts are the connected components.
    Parallel,
    /// Each part is wholly below the next.
    Series,
}

pub(super) struct Block {
    /// Bottom up.
    pub(super) members: Vec<usize>,
    /// How it comes apart, if it does, and the indices of its parts.
    pub(super) parts: Option<(Join, Range<usize>)>,
}

/// The whole poset first, and each block before its parts.
pub(super) fn blocks(poset: &Poset, meter: &mut Meter) -> Result<Vec<Block>> {
    let mut blocks = vec![Block { members: poset.bottom_up().to_vec(), parts: None }];
    let mut place = vec![OUTSIDE; poset.len()];
    let mut next = 0;
    while let Some(Block { members, .. }) = blocks.get(next) {
        if members.len() > 1 {
            meter.allocate::<usize>(members.len())?;
            let mut covers = 0;
            for (k, &v) in members.iter().enumerate() {
                place[v] = k;
                covers += poset.lower_covers(v).len() + poset.upper_covers(v).len();
            }
            meter.spend(40 * members.len() + 8 * covers)?;
            let mut join = Join::Parallel;
            let mut labels = components(poset, members, &place);
            if labels.iter().all(|&label| label == 0) {
                join = Join::Series;
                labels = layers(poset, members, &place);
            }
            let mut parts = vec![Vec::new(); labels.iter().max().map_or(0, |last| last + 1)];
            for (&v, &label) in members.iter().zip(&labels) {
                parts[label].push(v);
                place[v] = OUTSIDE;
            }
            if parts.len() > 1 {
                blocks[next].parts = Some((join, blocks.len()..blocks.len() + parts.len()));
                blocks.extend(parts.into_iter().map(|members| Block { members, parts: None }));
            }
        }
        next += 1;
    }
    Ok(blocks)
}

/// The place in a block of an element that is not in it.
const OUTSIDE: usize = usize::MAX;

fn inside<'a>(covers: &'a [usize], place: &'a [usize]) -> impl Iterator<Item = usize> + 'a {
    covers.iter().map(|&v| place[v]).filter(|&k| k != OUTSIDE)
}

/// Numbers each member by its connected component.
fn components(poset: &Poset, members: &[usize], place: &[usize]) -> Vec<usize> {
    let mut labels = vec![OUTSIDE; members.len()];
    let mut label = 0;
    let mut reached = Vec::new();
    for start in 0..members.len() {
        if labels[start] != OUTSIDE {
            continue;
        }
        labels[start] = label;
        reached.push(members[start]);
        while let Some(v) = reached.pop() {
            for k in inside(poset.lower_covers(v), place).chain(inside(poset.upper_covers(v), place)) {
                if std::mem::replace(&mut labels[k], label) == OUTSIDE {
                    reached.push(members[k]);
                }
            }
        }
        label += 1;
    }
    labels
}

/// Numbers each member by its layer, where every layer is wholly below the next.
fn layers(poset: &Poset, members: &[usize], place: &[usize]) -> Vec<usize> {
    // Sweep a cut upwards. It ends a layer when each maximal element below it is covered by each
    // minimal element above it, so count those two kinds and the covers between them.
    let lowers = |k: usize| inside(poset.lower_covers(members[k]), place);
    let uppers = |k: usize| inside(poset.upper_covers(members[k]), place);
    let mut waiting: Vec<usize> = (0..members.len()).map(|k| lowers(k).count()).collect();
    let mut is_top = vec![false; members.len()];
    let mut tops = 0;
    let mut bottoms = waiting.iter().filter(|&&left| left == 0).count();
    let mut across = 0;
    let mut layer = 0;
    let mut labels = Vec::new();
    for k in 0..members.len() {
        labels.push(layer);
        for lower in lowers(k) {
            if std::mem::take(&mut is_top[lower]) {
                tops -= 1;
                across -= uppers(lower).filter(|&upper| waiting[upper] == 0).count();
            }
        }
        is_top[k] = true;
        tops += 1;
        bottoms -= 1;
        for upper in uppers(k) {
            waiting[upper] -= 1;
            if waiting[upper] == 0 {
                bottoms += 1;
                across += lowers(upper).filter(|&lower| is_top[lower]).count();
            }
        }
        layer += usize::from(across == tops * bottoms);
    }
    labels
}
