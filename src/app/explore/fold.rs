//! The decision tree, and the lattice that it folds into when nodes with the same remaining set are merged.

use crate::app::layout::layout;
use crate::error::Result;
use crate::exact::{Budget, down_sets_by_size};
use crate::number::{Figure, Scaled};
use crate::poset::{Element, Poset, PosetExt};
use num_bigint::BigUint;
use serde::Serialize;

/// Past any of these, the lattice's numbers could not be read.
const MOST_SETS: usize = 100;
const MOST_IN_A_LEVEL: usize = 12;
const MOST_ELEMENTS: usize = 20;
/// More lines than this would not move smoothly.
const MOST_TREE_NODES: u64 = 15_000;

/// The remaining sets, the whole poset first and level by level.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Fold {
    pub(super) sets: Vec<RemainingSet>,
    /// Each node follows its parent. It is empty if the tree is too large to draw.
    pub(super) tree: Vec<TreeNode>,
    /// How many nodes the tree has.
    pub(super) nodes: f64,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct RemainingSet {
    pub(super) members: Vec<usize>,
    /// From 0 at the left to 1 at the right.
    across: f64,
    /// How many nodes of the tree have this set, which is the number of ways to reach it.
    pub(super) ways: f64,
    /// Each element that can be deleted, with the set that it leaves.
    pub(super) branches: Vec<(usize, usize)>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct TreeNode {
    /// The root is its own parent.
    pub(super) parent: usize,
    pub(super) set: usize,
    across: f64,
}

/// Nothing, if the lattice is too large to read.
pub(crate) fn fold(poset: &Poset) -> Option<Fold> {
    let mut sets = remaining_sets(poset)?;
    let links =
        sets.iter().enumerate().flat_map(|(from, set)| set.branches.iter().map(move |&(_, to)| (from, to)));
    // Names of one length give shapes of one width.
    let lattice = Poset::from_indices((0..sets.len()).map(|k| format!("{k:02}")).collect(), links).ok()?;
    let places: Vec<f64> = layout(&lattice).iter().map(|point| point.x).collect();
    let left = places.iter().copied().fold(f64::MAX, f64::min);
    let width = places.iter().copied().fold(f64::MIN, f64::max) - left;
    for (set, x) in sets.iter_mut().zip(places) {
        set.across = if width > 0.0 { (x - left) / width } else { 0.5 };
    }
    for k in 0..sets.len() {
        let mut branches = std::mem::take(&mut sets[k].branches);
        branches.sort_by(|a, b| sets[a.1].across.total_cmp(&sets[b.1].across));
        sets[k].branches = branches;
    }
    let nodes: f64 = sets.iter().map(|set| set.ways).sum();
    let tree = if nodes <= MOST_TREE_NODES as f64 { unfolded(&sets) } else { Vec::new() };
    Some(Fold { sets, tree, nodes })
}

fn remaining_sets(poset: &Poset) -> Option<Vec<RemainingSet>> {
    let new_set = |members, ways| RemainingSet { members, across: 0.0, ways, branches: Vec::new() };
    let mut sets = vec![new_set((0..poset.len()).collect::<Vec<Element>>(), 1.0)];
    let mut next = 0;
    while let Some(RemainingSet { members, ways, .. }) = sets.get(next) {
        let level = sets.iter().filter(|set| set.members.len() == members.len()).count();
        if poset.len() > MOST_ELEMENTS || sets.len() > MOST_SETS || level > MOST_IN_A_LEVEL {
            return None;
        }
        let members = members.clone();
        let ways = *ways;
        for &m in members.iter().filter(|&&v| !poset.upper_covers(v).iter().any(|u| members.contains(u))) {
            let rest: Vec<Element> = members.iter().copied().filter(|&v| v != m).collect();
            let to = sets.iter().position(|set| set.members == rest).unwrap_or_else(|| {
                sets.push(new_set(rest, 0.0));
                sets.len() - 1
            });
            sets[to].ways += ways;
            sets[next].branches.push((m, to));
        }
        next += 1;
    }
    Some(sets)
}

/// The leaves are evenly spaced, and a node stands over the middle of its own.
fn unfolded(sets: &[RemainingSet]) -> Vec<TreeNode> {
    let mut leaves = vec![1.0; sets.len()];
    for (k, set) in sets.iter().enumerate().rev().skip(1) {
        leaves[k] = set.branches.iter().map(|&(_, to)| leaves[to]).sum();
    }
    let span = |set: usize| leaves[set] / leaves[0];
    let mut tree = vec![TreeNode { parent: 0, set: 0, across: 0.5 }];
    let mut parent = 0;
    while let Some(&TreeNode { set, across, .. }) = tree.get(parent) {
        let mut left = across - span(set) / 2.0;
        for &(_, set) in &sets[set].branches {
            tree.push(TreeNode { parent, set, across: left + span(set) / 2.0 });
            left += span(set);
        }
        parent += 1;
    }
    tree
}

/// The sizes of the lattice's levels, for when it is too large to draw.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct LevelSizes {
    /// From the whole poset to the empty set.
    pub(super) levels: Vec<LevelSize>,
    pub(super) total: Figure,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct LevelSize {
    pub(super) sets: Figure,
    /// As a share of the largest level.
    share: f64,
}

pub(crate) fn level_sizes(poset: &Poset, budget: Budget) -> Result<LevelSizes> {
    let counts = down_sets_by_size(poset, budget)?;
    let largest = counts.iter().max().map_or(Scaled::ONE, Scaled::from_count);
    let level = |count: &BigUint| LevelSize {
        sets: Figure::count(count),
        share: (Scaled::from_count(count) / largest).to_f64(),
    };
    Ok(LevelSizes {
        levels: counts.iter().rev().map(level).collect(),
        total: Figure::count(&counts.iter().sum()),
    })
}
