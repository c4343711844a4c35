//! What a reader has found so far, and its way to a poset.

use super::loose::LooseIndex;
use super::{Format, Parsed, Settings, decode};
use crate::Poset;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::limits::{MAX_ELEMENTS, check_elements};
use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

/// Stands for the line in formats whose parser keeps no places.
pub(super) const NO_LINE: usize = 0;
/// About what 16 MB can spell out. Only named subgraphs, used over and over, come near it.
const MAX_GROUP_MEMBERS: usize = 8_000_000;

#[derive(Default)]
pub(super) struct Draft {
    /// Which way up the input was read.
    pub(super) direction: &'static str,
    /// Turns every relation round, for files that say so only after their edges.
    pub(super) upside_down: bool,
    indices: FxHashMap<String, usize>,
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
    pub(super) fn new(direction: &'static str) -> Self {
        Self { direction, ..Self::default() }
    }

    pub(super) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(super) fn id(&self, v: usize) -> &str {
        &self.ids[v]
    }

    pub(super) fn loose_index(&self) -> LooseIndex {
        LooseIndex::new(&self.ids)
    }

    pub(super) fn find(&self, id: &str) -> Option<usize> {
        self.indices.get(id).copied()
    }

    /// The element with this id, which is added if it is new.
    pub(super) fn element(&mut self, id: &str) -> Result<usize> {
        if let Some(v) = self.find(id) {
            return Ok(v);
        }
        let v = self.len();
        check_elements(v + 1)?;
        self.indices.insert(id.to_owned(), v);
        self.ids.push(id.to_owned());
        self.labels.push(None);
        self.below.push(no_elements());
        self.lines.push(Vec::new());
        Ok(v)
    }

    /// Names an element by its label rather than its id, unless the label is empty.
    pub(super) fn label(&mut self, v: usize, label: String) -> Result<()> {
        self.label_bytes += label.len();
        self.labels[v] = Some(label).filter(|label| !label.is_empty());
        decode::check_size(self.label_bytes)
    }

    /// Records `upper > lower`, which is a cycle if they are the same.
    pub(super) fn relate(&mut self, upper: usize, lower: usize, line: usize) {
        if self.below[upper].put(lower) {
            self.note("A repeated relation was counted once", line);
        } else {
            self.lines[upper].push((lower as u32, line as u32));
        }
    }

    /// Records an edge of a graph, where a loop says nothing about order.
    pub(super) fn edge(&mut self, upper: usize, lower: usize, line: usize) {
        if upper == lower {
            self.note("An edge from an element to itself was left out", line);
        } else {
            self.relate(upper, lower, line);
        }
    }

    /// Records an edge to each of `lowers`, in time for the new ones only.
    pub(super) fn edges(&mut self, upper: usize, lowers: &FixedBitSet, line: usize) {
        if !lowers.is_disjoint(&self.below[upper]) {
            self.note("A repeated relation was counted once", line);
        }
        if !lowers.is_subset(&self.below[upper]) {
            for lower in lowers.difference(&self.below[upper]).collect::<Vec<_>>() {
                self.edge(upper, lower, line);
            }
        }
    }

    /// Counts the members of a subgraph each time that it is used.
    pub(super) fn count_group(&mut self, members: usize) -> Result<()> {
        self.group_members += members;
        if self.group_members > MAX_GROUP_MEMBERS {
            return Err(
                ErrorCode::Limit.error("These subgraphs are past the limit of 8 million members in all.")
            );
        }
        Ok(())
    }

    /// Remarks on something dropped or guessed. The same remark is reported once, with a count.
    pub(super) fn note(&mut self, remark: &str, line: usize) {
        match self.notes.iter_mut().find(|(known, ..)| known == remark) {
            Some((.., count)) => *count += 1,
            None => self.notes.push((remark.to_owned(), line, 1)),
        }
    }

    /// Where names are typed over and over, two that look alike are likely meant as one. Not so `a` and `A`.
    pub(super) fn note_lookalikes(&mut self) {
        let index = self.loose_index();
        if let Some(name) = self.ids.iter().find(|name| name.len() > 2 && index.find(name).is_none()) {
            let remark =
                format!("{} and another name differ only in letter case, spacing or encoding", quoted(name));
            self.note(&remark, NO_LINE);
        }
    }

    pub(super) fn finish(mut self, format: Format) -> Result<Parsed> {
        let names = self.names();
        let relations = (0..self.len()).flat_map(|v| self.below[v].ones().map(move |lower| (v, lower)));
        let relations = relations.map(|(a, b)| if self.upside_down { (b, a) } else { (a, b) });
        let poset = Poset::from_indices(names.clone(), relations).map_err(|_| self.cycle_error(&names))?;
        // Textbook pairs and matrices are meant to hold the whole order.
        if !matches!(format, Format::Pairs | Format::Matrix) {
            match self.lines.iter().map(Vec::len).sum::<usize>() - poset.cover_indices().count() {
                0 => {}
                1 => self.note("1 relation follows from the others, so it is not drawn", NO_LINE),
                n => self
                    .note(&format!("{n} relations follow from the others, so they are not drawn"), NO_LINE),
            }
        }
        let notes = self.notes.iter().map(|(remark, line, count)| match (*line, count) {
            (NO_LINE, 1) => format!("{remark}."),
            (NO_LINE, _) => format!("{remark} ({count} times)."),
            (_, 1) => format!("{remark} (line {line})."),
            _ => format!("{remark} ({count} times, first on line {line})."),
        });
        Ok(Parsed {
            poset,
            format,
            notes: notes.collect(),
            direction: self.direction.to_owned(),
            alternatives: Vec::new(),
            positions: None,
            settings: Settings::default(),
        })
    }

    /// Distinct, non-empty names. Elements that share a label are told apart by their ids.
    fn names(&mut self) -> Vec<String> {
        let wanted = |v: usize| self.labels[v].as_deref().unwrap_or(&self.ids[v]);
        let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
        for v in 0..self.len() {
            *uses.entry(wanted(v)).or_default() += 1;
        }
        let mut made = FxHashSet::default();
        let names = (0..self.len()).map(|v| {
            let mut name = match (wanted(v), self.id(v)) {
                ("", _) => "unnamed".to_owned(),
                (label, id) if uses[label] > 1 && label != id => format!("{label} ({id})"),
                (label, _) => return label.to_owned(),
            };
            while uses.contains_key(name.as_str()) || !made.insert(name.clone()) {
                name += &format!(" {}", v + 1);
            }
            name
        });
        let names = names.collect();
        if uses.len() < self.len() {
            self.note("Elements that share a label were kept apart, with their ids added", NO_LINE);
        }
        names
    }

    fn cycle_error(&self, names: &[String]) -> Error {
        let mut cycle = self.cycle();
        let steps = cycle.windows(2).filter_map(|step| {
            self.lines[step[0]].iter().find(|(lower, _)| *lower as usize == step[1]).map(|&(_, line)| line)
        });
        let mut lines: Vec<u32> = steps.filter(|&line| line as usize != NO_LINE).collect();
        lines.sort_unstable();
        lines.dedup();
        let place = match lines[..] {
            [] => String::new(),
            [line] => format!(" on line {line}"),
            [first, .., last] if lines.len() > 8 => format!(" between lines {first} and {last}"),
            _ => format!(" on lines {}", lines.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")),
        };
        if self.upside_down {
            cycle.reverse();
        }
        let shown = |name: &String| if name.len() > 60 { quoted(name) } else { name.clone() };
        let round: Vec<String> = cycle.iter().map(|&v| shown(&names[v])).collect();
        ErrorCode::Cycle.error(format!(
            "The relations{place} form a cycle: {}. No element can be above itself, so remove one of them.",
            round.join(" > ")
        ))
    }

    /// A cycle, with its first element repeated at the end.
    fn cycle(&self) -> Vec<usize> {
        let mut cleared = no_elements();
        for root in 0..self.len() {
            let mut path = vec![root];
            while let Some(&v) = path.last() {
                let Some(lower) = self.below[v].difference(&cleared).next() else {
                    cleared.insert(v);
                    path.pop();
                    continue;
                };
                let again = path.iter().position(|&above| above == lower);
                path.push(lower);
                if let Some(start) = again {
                    return path.split_off(start);
                }
            }
        }
        Vec::new()
    }
}

/// An empty set with room for every element.
pub(super) fn no_elements() -> FixedBitSet {
    FixedBitSet::with_capacity(MAX_ELEMENTS)
}
