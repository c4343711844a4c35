//! The remaining sets of a core, one size at a time, with no table to look them up in.
//!
//! The sets form a tree. A child deletes one more element than its parent: one that a later sibling
//! of the parent deletes, or one that the parent's own deletion made maximal. That reaches each set
//! once. If a set deletes `m`, the other ways into it are from the children that delete `m` of the
//! ways into its parent.

use super::budget::Meter;
use super::trim::{CoversByPart, Trimmed, TrimmedCovers};
use crate::error::Result;

/// A remaining set of the core.
#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    /// What it deletes from its parent.
    element: u16,
    /// How many tops are above some deleted element.
    pub(super) tops: u16,
    /// How many bottoms are below no remaining element.
    pub(super) bottoms: u16,
    source_count: u16,
    first_source: u32,
    /// Its place in a table that has `bottoms + 1` entries for each node of the level.
    pub(super) row: u32,
}

/// The remaining sets of one size.
#[derive(Default)]
pub(super) struct Level {
    pub(super) nodes: Vec<Node>,
    /// The children of node `k` of the level before are `families[k]..families[k + 1]`.
    families: Vec<u32>,
    sources: Vec<u32>,
    /// The deleted part of the core for each node, as bits.
    deleted: Vec<u64>,
}

impl Level {
    /// The nodes of the level before that one deletion takes to `node`.
    #[inline]
    pub(super) fn sources(&self, node: Node) -> &[u32] {
        &self.sources[node.first_source as usize..][..node.source_count.into()]
    }

    #[inline]
    fn child(&self, parent: u32, element: u16) -> Option<u32> {
        let family = self.families[parent as usize]..self.families[parent as usize + 1];
        family.into_iter().find(|&child| self.nodes[child as usize].element == element)
    }

    /// Adds the child of `earlier`'s node `parent` that deletes `element`.
    #[inline]
    fn add(
        &mut self,
        element: u16,
        parent: usize,
        earlier: &Self,
        core: &TrimmedCovers,
        meter: &mut Meter,
    ) -> Result<()> {
        let m = usize::from(element);
        let from = earlier.nodes[parent];
        let CoversByPart { tops, bottoms, .. } = &core.covers[m];
        let ways_in = earlier.sources(from);
        meter.spend(30 + 12 * ways_in.len() + (2 + tops.len() + bottoms.len()) * core.test_work())?;
        meter.reserve(&mut self.nodes, 1)?;
        meter.reserve(&mut self.deleted, core.words)?;
        meter.reserve(&mut self.sources, ways_in.len() + 1)?;

        let first_source = self.sources.len();
        self.sources.push(parent as u32);
        for &way_in in ways_in {
            if let Some(source) = earlier.child(way_in, element) {
                self.sources.push(source);
            }
        }
        let before = &earlier.deleted[parent * core.words..][..core.words];
        let with_m = |(k, word)| word | u64::from(k == m / 64) << (m % 64);
        self.deleted.extend(before.iter().enumerate().map(with_m));
        let after = &self.deleted[self.deleted.len() - core.words..];
        self.nodes.push(Node {
            element,
            tops: from.tops + tops.iter().filter(|&&top| core.awaits_none_of(top, before)).count() as u16,
            bottoms: from.bottoms + bottoms.iter().filter(|&&v| core.awaits_only(v, after)).count() as u16,
            source_count: (self.sources.len() - first_source) as u16,
            first_source: first_source as u32,
            // No table so large can fit, so one that saturates is never read.
            row: self.nodes.last().map_or(0, |last| last.row.saturating_add(u32::from(last.bottoms) + 1)),
        });
        Ok(())
    }
}

pub(super) struct Levels {
    core: TrimmedCovers,
    pub(super) earlier: Level,
    pub(super) level: Level,
}

impl Levels {
    /// Begins with the level that has only the whole core.
    pub(super) fn new(trimmed: &Trimmed) -> Self {
        let core = TrimmedCovers::new(trimmed);
        let nodes = vec![Node { element: trimmed.piece.len() as u16, ..Node::default() }];
        let level = Level { nodes, families: vec![0, 1], sources: Vec::new(), deleted: vec![0; core.words] };
        Self { core, earlier: Level::default(), level }
    }

    /// Deletes one more element in every possible way.
    #[inline(never)]
    pub(super) fn advance(&mut self, meter: &mut Meter) -> Result<()> {
        let Self { core, earlier, level } = self;
        std::mem::swap(earlier, level);
        level.nodes.clear();
        level.sources.clear();
        level.deleted.clear();
        level.families.clear();
        meter.reserve(&mut level.families, earlier.nodes.len() + 1)?;
        level.families.push(0);
        for family in earlier.families.windows(2) {
            let end = family[1] as usize;
            for parent in family[0] as usize..end {
                let deleted = &earlier.deleted[parent * core.words..][..core.words];
                let lowers = &core.covers[usize::from(earlier.nodes[parent].element)].core;
                meter.spend(20 + lowers.len() * core.test_work())?;
                let siblings = earlier.nodes[parent + 1..end].iter().map(|sibling| sibling.element);
                let freed = lowers.iter().copied().filter(|&lower| core.awaits_only(lower, deleted));
                for element in siblings.chain(freed) {
                    level.add(element, parent, earlier, core, meter)?;
                }
                level.families.push(level.nodes.len() as u32);
            }
        }
        Ok(())
    }
}
