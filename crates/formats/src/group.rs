//! Chains of groups, as in DOT's `{a b} -> c -> {d e}` and Mermaid's `A & B --> C --> D & E`.

use super::draft::{Draft, NO_LINE, no_elements};
use fixedbitset::FixedBitSet;
use hasse_poset::error::Result;

/// What an edge says about the groups on its left and right.
#[derive(Clone, Copy)]
pub(crate) enum Join {
    Down,
    Up,
    Invisible,
    Unordered,
}

#[derive(Default)]
pub(crate) struct Chain {
    /// The members of every group, one group after another.
    members: Vec<usize>,
    /// Each edge, its line, and where in `members` the group on its right starts.
    joins: Vec<(Join, usize, usize)>,
}

impl Chain {
    /// Makes room for the next chain.
    pub(crate) fn clear(&mut self) {
        self.members.clear();
        self.joins.clear();
    }

    pub(crate) fn add(&mut self, v: usize) {
        self.members.push(v);
    }

    pub(crate) fn add_group(&mut self, group: &FixedBitSet, draft: &mut Draft) -> Result<()> {
        self.members.extend(group.ones());
        draft.count_group(group.count_ones(..))
    }

    /// Ends one group and starts the next.
    pub(crate) fn join(&mut self, join: Join, line: usize) {
        self.joins.push((join, line, self.members.len()));
    }

    pub(crate) fn set_joins(&mut self, join: Join) {
        self.joins.iter_mut().for_each(|(old, ..)| *old = join);
    }

    /// The members, if there is no edge.
    pub(crate) fn alone(&self) -> Option<&[usize]> {
        self.joins.is_empty().then_some(&self.members)
    }

    /// The line of the first edge.
    pub(crate) fn line(&self) -> usize {
        self.joins.first().map_or(NO_LINE, |&(_, line, _)| line)
    }

    pub(crate) fn relate(&self, draft: &mut Draft) {
        let mut start = 0;
        for (index, &(join, line, middle)) in self.joins.iter().enumerate() {
            let end = self.joins.get(index + 1).map_or(self.members.len(), |&(.., end)| end);
            let left = &self.members[start..middle];
            let right = &self.members[middle..end];
            match join {
                Join::Down => relate_groups(draft, left, right, line),
                Join::Up => relate_groups(draft, right, left, line),
                Join::Invisible => draft.note("An invisible edge is layout, so it was left out", line),
                Join::Unordered => draft.note("An edge with no one direction was left out", line),
            }
            start = middle;
        }
    }
}

fn relate_groups(draft: &mut Draft, uppers: &[usize], lowers: &[usize], line: usize) {
    // A set pays only for a long list.
    if lowers.len() <= 4 {
        return uppers
            .iter()
            .for_each(|&upper| lowers.iter().for_each(|&lower| draft.edge(upper, lower, line)));
    }
    let mut set = no_elements();
    set.extend(lowers.iter().copied());
    uppers.iter().for_each(|&upper| draft.edges(upper, &set, line));
}
