//! Reading a cell that lists tasks: `A, B`, `A B`, `['A', 'B']` or `3FS+2 days;4`.

use super::rowless::{Rowless, is_slip};
use super::{Doubt, links};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::loose::LooseIndex;
use crate::table::{is_none, plain_number};
use crate::term::{Term, structure};
use crate::text::{trim, within};
use hasse_poset::error::{Result, quoted};
use rustc_hash::FxHashMap;

/// From the strongest to the weakest, so that a name may hold the weaker ones.
const DIVIDERS: [&str; 9] = ["\n", ";", "|", ",", " and ", "&", "+", "/", " "];
/// The dividers before this one split a list even where its items are unknown.
const SURE_DIVIDERS: usize = 4;
/// In bytes: the longest text that is split into tasks, and the longest id in it.
const LONGEST_RUN: usize = 64;
const LONGEST_IN_A_RUN: usize = 4;
const RESPELLED: &str = "A task was matched despite its letter case or spacing";
const UNLINKED: &str = "A link type or lag was dropped, leaving “comes before”";

pub(super) struct References {
    loose: LooseIndex,
    /// The tasks whose ids are numbers with needless zeros, such as `1.0` and `01`, by their plain form.
    padded: FxHashMap<String, usize>,
    /// The other spellings that have been matched, each with its note, so that each is worked out once.
    respelled: FxHashMap<String, (usize, &'static str)>,
    rowless: Rowless,
    doubts: Vec<Doubt>,
    /// The first item such as `1+2` that was split, and its line.
    sum: Option<(String, usize)>,
    /// Whether a plus sign may mean something else than “and” in this table.
    has_lags_or_commas: bool,
}

impl References {
    pub(super) fn new(draft: &Draft, rowless: Rowless) -> Self {
        let padded =
            draft.ids().iter().enumerate().filter_map(|(v, id)| Some((plain_number(id)?.to_owned(), v)));
        Self {
            loose: draft.loose_index(),
            padded: padded.collect(),
            respelled: FxHashMap::default(),
            rowless,
            doubts: Vec::new(),
            sum: None,
            has_lags_or_commas: false,
        }
    }

    /// Adds the tasks that a cell lists to `found`.
    pub(super) fn read(
        &mut self,
        cell: &str,
        line: usize,
        draft: &mut Draft,
        found: &mut Vec<usize>,
    ) -> Result<()> {
        let is_bracketed = cell.starts_with(['[', '{', '(']) && draft.find(cell).is_none();
        let inside = is_bracketed.then(|| Term::new(cell, line).inside()).flatten();
        Search { references: self, line, draft, found }.list(inside.map_or(cell, |list| list.text), 0, true)
    }

    pub(super) fn into_doubts(mut self) -> Vec<Doubt> {
        self.doubts.extend(self.sum.filter(|_| self.has_lags_or_commas).map(|(sum, line)| Doubt {
            line,
            cause: format!("{} was taken for a list, but may be one task and a lag", quoted(&sum)),
            advice: "Write a list with commas, and a lag with its unit, as in 1+2d",
        }));
        self.doubts
    }

    fn find(&self, draft: &Draft, id: &str) -> Option<usize> {
        draft.find(id).or_else(|| self.padded.get(plain_number(id)?).copied())
    }
}

/// The parts between the dividers that are outside brackets.
fn split<'t>(text: &'t str, divider: &str) -> Vec<&'t str> {
    if !text.contains(['(', '[']) {
        return text.split(divider).collect();
    }
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, _, depth) in structure(text) {
        if depth == 0 && at >= start && text.as_bytes()[at..].starts_with(divider.as_bytes()) {
            parts.push(&text[start..at]);
            start = at + divider.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

struct Search<'a> {
    references: &'a mut References,
    line: usize,
    draft: &'a mut Draft,
    found: &'a mut Vec<usize>,
}

impl Search<'_> {
    /// `is_whole` says that the text is surely no mere part of a name.
    fn list(&mut self, text: &str, level: usize, is_whole: bool) -> Result<()> {
        let text = trim(text);
        if self.item(text) {
            return Ok(());
        }
        let before = self.found.len();
        let mut dividers = (level..DIVIDERS.len()).filter(|&level| text.contains(DIVIDERS[level]));
        let parted = dividers.find_map(|level| {
            Some((level, split(text, DIVIDERS[level]))).filter(|(_, parts)| parts.len() > 1)
        });
        if let Some((level, parts)) = parted {
            let is_code = |part: &&str| part.contains(char::is_numeric) && part.contains(char::is_alphabetic);
            let has_task = || parts.iter().any(|part| self.draft.find(trim(part)).is_some());
            let is_sure = level < SURE_DIVIDERS
                || (self.references.rowless != Rowless::Refused
                    && has_task()
                    && (DIVIDERS[level] != " " || parts.iter().all(is_code)));
            self.references.has_lags_or_commas |= level < SURE_DIVIDERS;
            if DIVIDERS[level] == "+" && !text.contains(char::is_alphabetic) {
                self.references.sum.get_or_insert((text.to_owned(), self.line));
            }
            let result = parts.iter().try_for_each(|part| self.list(part, level + 1, is_whole && is_sure));
            if result.is_ok() || is_sure {
                return result;
            }
        }
        self.found.truncate(before);
        if let Some(tasks) = self.run_together(text).filter(|_| self.references.rowless != Rowless::Added) {
            self.draft.note("Tasks that were run together, as in “AB”, were taken apart", self.line);
            self.found.extend(tasks);
            return Ok(());
        }
        self.add_rowless(text, is_whole)
    }

    fn add_rowless(&mut self, name: &str, is_whole: bool) -> Result<()> {
        let rowless = self.references.rowless;
        if name.contains(" or ") || name.contains(" OR ") {
            let cause = "offers a choice, which a partial order cannot hold. Keep one of them";
            return Err(line_error(self.line, &format!("{} {cause}", quoted(name))));
        }
        // As in `CS 101 (grade C)`, which is neither that task nor a new one.
        let is_qualified =
            name.split_once(['(', '[', '*']).is_some_and(|(start, _)| self.draft.find(trim(start)).is_some());
        if !is_whole || !rowless.allows(name) || (is_qualified && rowless != Rowless::Added) {
            return Err(line_error(
                self.line,
                &format!("{} is not one of the tasks in the table", quoted(name)),
            ));
        }
        if rowless == Rowless::AddedUnlessMistyped
            && let Some(other) = self.draft.ids().iter().find(|other| is_slip(name, other))
        {
            self.references.doubts.push(Doubt {
                line: self.line,
                cause: format!(
                    "{} has no row of its own, and may be a slip for {}",
                    quoted(name),
                    quoted(other)
                ),
                advice: "Correct it, or give it a row",
            });
        }
        self.draft.note("A task without a row of its own was added", self.line);
        self.found.push(self.draft.element(name)?);
        Ok(())
    }

    /// The tasks of `ABD`, if it can be split in just one way. Digits stay whole, as `12` may be a slip.
    fn run_together(&self, text: &str) -> Option<Vec<usize>> {
        if text.len() > LONGEST_RUN || !text.starts_with(char::is_alphabetic) {
            return None;
        }
        // For each offset, in how many ways the text from there on splits, and the first step of one way.
        let mut ways = vec![(0u8, 0, 0); text.len() + 1];
        ways[text.len()].0 = 1;
        for start in (0..text.len()).rev() {
            for end in start + 1..=text.len().min(start + LONGEST_IN_A_RUN) {
                if ways[end].0 > 0
                    && let Some(v) = text.get(start..end).and_then(|id| self.draft.find(id))
                {
                    ways[start] = (ways[start].0.saturating_add(ways[end].0), v, end);
                }
            }
        }
        let steps = std::iter::successors(Some(ways[0]), |&(.., end)| (end < text.len()).then(|| ways[end]));
        (ways[0].0 == 1).then(|| steps.map(|(_, v, _)| v).collect())
    }

    /// Takes the text as one task or none, if it can be.
    fn item(&mut self, text: &str) -> bool {
        let unquoted = within(text, '\'').or(within(text, '"')).or(text.strip_prefix('#')).unwrap_or(text);
        let find = |id: &str| self.references.find(self.draft, id);
        if let Some(v) =
            self.draft.find(text).or_else(|| find(unquoted)).or_else(|| find(unquoted.strip_suffix(".0")?))
        {
            self.found.push(v);
            return true;
        } else if is_none(text) || matches!(text, "∅" | "/" | "and") || plain_number(text) == Some("0") {
            return true;
        }
        let respelled = self.references.respelled.get(text).copied();
        let respelled = respelled.or_else(|| Some((self.references.loose.find(unquoted)?, RESPELLED)));
        let Some((v, note)) = respelled.or_else(|| Some((links::task_of(text, find)?, UNLINKED))) else {
            // Spaces may have parted a link from its task, as in `A (SS) B (FS)`.
            return !self.found.is_empty() && text.starts_with(['(', '[']) && links::is_link(text, find);
        };
        self.references.has_lags_or_commas |= note == UNLINKED;
        self.references.respelled.insert(text.to_owned(), (v, note));
        self.draft.note(note, self.line);
        self.found.push(v);
        true
    }
}
