//! Which walks descend from which, as flows between the rows of a picture.
//!
//! In each row the walks stand in the order of the decision tree, so those at one node are together and flow as one.

use crate::poset::Element;
use serde::Serialize;
use std::collections::BTreeMap;

/// Flows whose ends are closer than this share of the width are merged.
const FINEST: f32 = 1.0 / 120.0;

#[derive(Debug, Default, Serialize, tsify::Tsify)]
pub(crate) struct Flow {
    /// Its ends in the row before and in this one, from 0 at the left to 1 at the right.
    from: f32,
    to: f32,
    pub(super) weight: f32,
    /// The last row in which its walks have descendants.
    pub(super) lasts: usize,
}

/// How a walk stands to the last row.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Lineage {
    /// The node that it was at.
    node: usize,
    /// Its choices since, packed together.
    choices: u64,
    /// The place in that row of the walk that it was, or is a copy of.
    ancestor: usize,
    /// The same for the first row.
    founder: usize,
}

#[derive(Clone, Copy)]
struct Placed {
    ancestor: usize,
    /// The middle of the walks at its node.
    across: f32,
    weight: f32,
}

#[derive(Default)]
pub(super) struct FamilyTree {
    walks: Vec<Lineage>,
    rows: Vec<Vec<Placed>>,
}

impl FamilyTree {
    pub(super) fn step(&mut self, chosen: impl ExactSizeIterator<Item = Element>) {
        self.walks.extend(
            (self.walks.len()..chosen.len()).map(|founder| Lineage { founder, ..Lineage::default() }),
        );
        for (walk, element) in self.walks.iter_mut().zip(chosen) {
            walk.choices = walk.choices.wrapping_mul(2003).wrapping_add(element as u64);
        }
    }

    pub(super) fn resample(&mut self, parents: &[usize]) {
        self.walks = parents.iter().map(|&parent| self.walks[parent]).collect();
    }

    /// Returns the weights in the row's order.
    pub(super) fn add_row(&mut self, weights: &[f64]) -> Vec<f32> {
        let before = self.walks.clone();
        let mut order: Vec<usize> = (0..before.len()).collect();
        order.sort_by_key(|&walk| before[walk]);
        let mut row = Vec::new();
        let path = |walk: usize| (before[walk].node, before[walk].choices);
        for (node, together) in order.chunk_by(|&a, &b| path(a) == path(b)).enumerate() {
            let across = (row.len() as f32 + together.len() as f32 / 2.0) / order.len() as f32;
            for &walk in together {
                self.walks[walk] = Lineage { node, choices: 0, ancestor: row.len(), ..before[walk] };
                row.push(Placed { ancestor: before[walk].ancestor, across, weight: weights[walk] as f32 });
            }
        }
        let in_order = row.iter().map(|walk| walk.weight).collect();
        self.rows.push(row);
        in_order
    }

    pub(super) fn families(&self) -> usize {
        self.walks.iter().map(|walk| walk.founder).collect::<fixedbitset::FixedBitSet>().count_ones(..)
    }

    /// For each row, the flows into it.
    pub(super) fn flows(&self) -> Vec<Vec<Flow>> {
        let mut all = Vec::new();
        let mut lasts = vec![0; self.walks.len()];
        for (number, row) in self.rows.iter().enumerate().rev() {
            let mut ancestors_last = vec![0; row.len()];
            let mut merged = BTreeMap::<_, Flow>::new();
            for (walk, lasts) in row.iter().zip(lasts) {
                let lasts = lasts.max(number);
                ancestors_last[walk.ancestor] = lasts.max(ancestors_last[walk.ancestor]);
                let from = number.checked_sub(1).map_or(0.5, |above| self.rows[above][walk.ancestor].across);
                let ends = [from, walk.across].map(|across| (across / FINEST) as u8);
                let flow = merged.entry(ends).or_insert(Flow { from, to: walk.across, ..Flow::default() });
                flow.weight += walk.weight;
                flow.lasts = flow.lasts.max(lasts);
            }
            all.push(merged.into_values().collect());
            lasts = ancestors_last;
        }
        all.reverse();
        all
    }
}
