//! What a reader has found so far.

mod finish;

use super::Position;
use super::loose::LooseIndex;
use super::options::Column;
use super::parsed::SavedSetting;
use super::task_sheet::TaskSheet;
use super::unicode::plainly_spelled;
use fixedbitset::FixedBitSet;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::limits::{MAX_ELEMENTS, check_elements, check_size};
use hasse_poset::{Poset, PosetExt};
use rustc_hash::FxHashMap;

/// Stands for the line in a note on the whole input.
pub(crate) const NO_LINE: usize = 0;
/// About what 16 MB can spell out. Only named subgraphs or runs, used over and over, come near it.
const MAX_GROUP_MEMBERS: usize = 8_000_000;
const REPEATED: &str = "A repeated relation was counted once";

#[derive(Default)]
pub(crate) struct Draft {
    /// Which way up the input was read.
    pub(crate) direction: &'static str,
    /// Turns every relation round, for files that say so only after their edges.
    pub(crate) upside_down: bool,
    /// The input is meant to hold the whole order, so relations that follow from others get no note.
    pub(crate) whole_order: bool,
    /// One for each element, if the input places them. They are dropped unless they fit a saved file.
    pub(crate) positions: Option<Vec<Position>>,
    pub(crate) columns: Vec<Column>,
    pub(crate) table: Option<TaskSheet>,
    pub(crate) settings: Vec<SavedSetting>,
    /// The elements that pairs or a matrix relate to themselves. A poset has no use for them.
    pub(crate) loops: FixedBitSet,
    indices: FxHashMap<String, usize>,
    /// The first element for each plain spelling, among those that are not ASCII.
    respelled: FxHashMap<String, usize>,
    ids: Vec<String>,
    labels: Vec<Option<String>>,
    label_bytes: usize,
    below: Vec<FixedBitSet>,
    /// For each element, those given as below it and the line that first said so.
    lines: Vec<Vec<(u32, u32)>>,
    group_members: usize,
    /// Each remark, the line where it first applied, and how often it did.
    notes: Vec<(String, usize, usize)>,
}

impl Draft {
    pub(crate) fn new(direction: &'static str) -> Self {
        Self { direction, ..Self::default() }
    }

    /// The draft of a poset that is built already.
    pub(crate) fn of(poset: &Poset, direction: &'static str) -> Result<Self> {
        let mut draft = Self::new(direction);
        poset.elements().iter().try_for_each(|name| draft.exact_element(name).map(drop))?;
        poset.cover_indices().for_each(|(upper, lower)| draft.relate(upper, lower, NO_LINE));
        Ok(draft)
    }

    pub(crate) fn ids(&self) -> &[String] {
        &self.ids
    }

    pub(crate) fn has_relations(&self) -> bool {
        self.lines.iter().any(|lowers| !lowers.is_empty())
    }

    /// Each `(upper, lower)` that has been recorded.
    pub(crate) fn relations(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.len()).flat_map(|upper| self.below[upper].ones().map(move |lower| (upper, lower)))
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(crate) fn id(&self, v: usize) -> &str {
        &self.ids[v]
    }

    pub(crate) fn loose_index(&self) -> LooseIndex {
        LooseIndex::new(&self.ids)
    }

    /// Whether an element has this id, with its accents spelled the same way.
    pub(crate) fn has(&self, id: &str) -> bool {
        self.indices.get(id).is_some_and(|&v| self.ids[v] == id)
    }

    /// The element with this id, or else one whose id differs only in how its accents or spaces are encoded.
    pub(crate) fn find(&self, id: &str) -> Option<usize> {
        let respelled = || match id.is_ascii() {
            true => self.respelled.get(id),
            false => {
                let plain = plainly_spelled(id);
                self.respelled.get(&plain).or_else(|| self.indices.get(&plain))
            }
        };
        self.indices.get(id).or_else(respelled).copied()
    }

    /// The element that [`Draft::find`] gives, or else a new one.
    pub(crate) fn element(&mut self, id: &str) -> Result<usize> {
        if let Some(&v) = self.indices.get(id) {
            return Ok(v);
        }
        let Some(v) = self.find(id) else { return self.exact_element(id) };
        self.indices.insert(id.to_owned(), v);
        Ok(v)
    }

    /// As [`Draft::element`], where the input lists its elements and so keeps such spellings apart.
    pub(crate) fn exact_element(&mut self, id: &str) -> Result<usize> {
        if let Some(&v) = self.indices.get(id) {
            return Ok(v);
        }
        let v = self.len();
        check_elements(v + 1)?;
        self.indices.insert(id.to_owned(), v);
        if !id.is_ascii() {
            self.respelled.entry(plainly_spelled(id)).or_insert(v);
        }
        self.ids.push(id.to_owned());
        self.labels.push(None);
        self.below.push(no_elements());
        self.lines.push(Vec::new());
        Ok(v)
    }

    /// Names an element by its label rather than its id, unless the label is empty.
    pub(crate) fn label(&mut self, v: usize, label: String) -> Result<()> {
        self.label_bytes += label.len();
        self.labels[v] = Some(label).filter(|label| !label.is_empty());
        check_size(self.label_bytes)
    }

    /// Records `upper > lower`, which is a cycle if they are the same.
    pub(crate) fn relate(&mut self, upper: usize, lower: usize, line: usize) {
        if self.below[upper].put(lower) {
            self.note(REPEATED, line);
        } else {
            self.lines[upper].push((lower as u32, line as u32));
        }
    }

    /// Records an edge of a graph, where a loop says nothing about order.
    pub(crate) fn edge(&mut self, upper: usize, lower: usize, line: usize) {
        if upper == lower {
            self.note("An edge from an element to itself was left out", line);
        } else {
            self.relate(upper, lower, line);
        }
    }

    /// Records an edge to each of `lowers`, in time for the new ones only.
    pub(crate) fn edges(&mut self, upper: usize, lowers: &FixedBitSet, line: usize) {
        if !lowers.is_disjoint(&self.below[upper]) {
            self.note(REPEATED, line);
        }
        if !lowers.is_subset(&self.below[upper]) {
            for lower in lowers.difference(&self.below[upper]).collect::<Vec<_>>() {
                self.edge(upper, lower, line);
            }
        }
    }

    /// Counts the members of a subgraph or a run of numbers each time that it is used.
    pub(crate) fn count_group(&mut self, members: usize) -> Result<()> {
        self.group_members += members;
        if self.group_members > MAX_GROUP_MEMBERS {
            return Err(ErrorCode::Limit
                .error("These subgraphs or lists are past the limit of 8 million members in all."));
        }
        Ok(())
    }

    /// Remarks on something dropped or guessed. The same remark is reported once, with a count.
    pub(crate) fn note(&mut self, remark: &str, line: usize) {
        match self.notes.iter_mut().find(|(known, ..)| known == remark) {
            Some((.., count)) => *count += 1,
            None => self.notes.push((remark.to_owned(), line, 1)),
        }
    }

    pub(crate) fn note_later_graph(&mut self, line: usize) {
        self.note("Only the first graph was read, and the next was left out", line);
    }

    /// Where names are typed over and over, two that look alike are likely meant as one. Not so `a` and `A`.
    pub(crate) fn note_lookalikes(&mut self) {
        let twins = self.ids.iter().zip(self.loose_index().unique(self.len())).filter(|&(_, unique)| !unique);
        if let Some(name) = twins.map(|(name, _)| name).find(|name| name.len() > 2 || name.ends_with('.')) {
            let remark = format!(
                "{} and another name differ only in letter case, width, spacing, encoding or a full stop",
                quoted(name)
            );
            self.note(&remark, NO_LINE);
        }
    }
}

/// An empty set with room for every element.
pub(crate) fn no_elements() -> FixedBitSet {
    FixedBitSet::with_capacity(MAX_ELEMENTS)
}
