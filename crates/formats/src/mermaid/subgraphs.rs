//! Which nodes each subgraph holds, so that a link to it can stand for links to them all.

use crate::cursor::{check_nesting, line_error};
use crate::draft::Draft;
use fixedbitset::FixedBitSet;
use hasse_poset::error::Result;
use rustc_hash::FxHashMap;

/// The members of each subgraph, by its id.
pub(super) type Subgraphs<'a> = FxHashMap<&'a str, FixedBitSet>;

#[derive(Default)]
struct OpenSubgraph<'a> {
    id: &'a str,
    line: usize,
    /// The nodes that its own statements name.
    named: FixedBitSet,
    /// The members of the subgraphs inside it.
    nested: FixedBitSet,
}

/// Follows `subgraph` and `end` through the text.
#[derive(Default)]
pub(super) struct Nesting<'a> {
    /// Outermost first.
    open: Vec<OpenSubgraph<'a>>,
    closed: Subgraphs<'a>,
    /// A node belongs to the first subgraph to end that names it.
    claimed: FixedBitSet,
}

impl<'a> Nesting<'a> {
    pub(super) fn open(&mut self, id: &'a str, line: usize) -> Result<()> {
        self.open.push(OpenSubgraph { id, line, ..OpenSubgraph::default() });
        check_nesting(self.open.len(), line)
    }

    pub(super) fn add(&mut self, v: usize) {
        if let Some(subgraph) = self.open.last_mut() {
            subgraph.named.grow_and_insert(v);
        }
    }

    pub(super) fn close(&mut self, line: usize) -> Result<()> {
        let OpenSubgraph { id, mut named, nested: mut members, .. } =
            self.open.pop().ok_or_else(|| line_error(line, "this “end” has no subgraph"))?;
        named.difference_with(&self.claimed);
        self.claimed.union_with(&named);
        members.union_with(&named);
        if let Some(outer) = self.open.last_mut() {
            outer.nested.union_with(&members);
        }
        self.closed.entry(id).or_default().union_with(&members);
        Ok(())
    }

    pub(super) fn finish(self) -> Result<Subgraphs<'a>> {
        match self.open.last() {
            Some(subgraph) => Err(line_error(subgraph.line, "this subgraph has no “end”")),
            None => Ok(self.closed),
        }
    }
}

/// Sorts what a first reading took for nodes into true nodes, and subgraphs with the nodes in each.
pub(super) fn without_subgraphs<'a>(
    draft: &Draft,
    subgraphs: &Subgraphs<'a>,
) -> Result<(Draft, Subgraphs<'a>)> {
    enum Meaning<'a, 'm> {
        Node(usize),
        Subgraph(&'a str, &'m FixedBitSet),
    }
    let mut nodes = Draft::default();
    let mut linked = Subgraphs::default();
    let mut meanings = Vec::new();
    for v in 0..draft.len() {
        meanings.push(match subgraphs.get_key_value(draft.id(v)) {
            Some((&id, members)) if !members.is_clear() => Meaning::Subgraph(id, members),
            _ => Meaning::Node(nodes.element(draft.id(v))?),
        });
    }
    for meaning in &meanings {
        let Meaning::Subgraph(id, members) = *meaning else { continue };
        let mut reached = members.clone();
        let mut inside = FixedBitSet::new();
        let mut waiting: Vec<usize> = members.ones().collect();
        while let Some(v) = waiting.pop() {
            match meanings[v] {
                Meaning::Node(node) => inside.grow_and_insert(node),
                Meaning::Subgraph(_, members) => {
                    waiting.extend(members.difference(&reached));
                    reached.union_with(members);
                }
            }
        }
        linked.insert(id, inside);
    }
    Ok((nodes, linked))
}
