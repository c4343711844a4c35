//! Reading a cell that lists tasks: `A, B`, `A B`, `['A', 'B']` or `3FS+2 days;4`.

use super::is_none;
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::loose::LooseIndex;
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

pub(super) struct References {
    loose: LooseIndex,
    /// The other spellings that have been matched, so that each is worked out once.
    respelled: FxHashMap<String, usize>,
    /// Whether a task may be named that has no row.
    open: bool,
}

impl References {
    pub(super) fn new(draft: &Draft, open: bool) -> Self {
        Self { loose: draft.loose_index(), respelled: FxHashMap::default(), open }
    }

    /// Adds the tasks that a cell lists to `found`.
    pub(super) fn read(
        &mut self,
        cell: &str,
        line: usize,
        draft: &mut Draft,
        found: &mut Vec<usize>,
    ) -> Result<()> {
        let bracketed =
            cell.strip_prefix(['[', '{', '(']).and_then(|list| list.strip_suffix([']', '}', ')']));
        let list = bracketed.filter(|_| draft.find(cell).is_none()).unwrap_or(cell);
        Search { references: self, line, draft, found }.list(list, 0)
    }
}

struct Search<'a> {
    references: &'a mut References,
    line: usize,
    draft: &'a mut Draft,
    found: &'a mut Vec<usize>,
}

impl Search<'_> {
    fn list(&mut self, text: &str, level: usize) -> Result<()> {
        let text = trim(text);
        if self.item(text) {
            return Ok(());
        }
        let divider = (level..DIVIDERS.len()).find(|&level| text.contains(DIVIDERS[level]));
        let before = self.found.len();
        if let Some(next) = divider {
            let result = text.split(DIVIDERS[next]).try_for_each(|part| self.list(part, next + 1));
            if result.is_ok() || next < SURE_DIVIDERS {
                return result;
            }
        }
        self.found.truncate(before);
        if let Some(tasks) = self.run_together(text).filter(|_| !self.references.open) {
            self.draft.note("Tasks that were run together, as in “AB”, were taken apart", self.line);
            self.found.extend(tasks);
            return Ok(());
        }
        if !self.references.open || level > SURE_DIVIDERS {
            return Err(line_error(
                self.line,
                &format!("{} is not one of the tasks in the table", quoted(text)),
            ));
        }
        self.draft.note("A task without a row of its own was added", self.line);
        self.found.push(self.draft.element(text)?);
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
        // pandas turns a column of ids into floats when it has blanks.
        let unquoted = unquoted.strip_suffix(".0").unwrap_or(unquoted);
        if let Some(&v) = self.references.respelled.get(text) {
            self.draft.note(RESPELLED, self.line);
            self.found.push(v);
        } else if let Some(v) = self.draft.find(text).or_else(|| self.draft.find(unquoted)) {
            self.found.push(v);
        } else if is_none(text) || matches!(text, "0" | "∅" | "/" | "and") {
            return true;
        } else if let Some(v) = self.references.loose.find(unquoted) {
            self.draft.note(RESPELLED, self.line);
            self.references.respelled.insert(text.to_owned(), v);
            self.found.push(v);
        } else if let Some(v) = without_link_type(text).and_then(|task| self.draft.find(task)) {
            self.draft.note("A link type or lag was dropped, leaving “comes before”", self.line);
            self.found.push(v);
        } else {
            return false;
        }
        true
    }
}

/// The `3` of Microsoft Project's `3FS+2 days` or `3SS`.
fn without_link_type(text: &str) -> Option<&str> {
    let (task, lag) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let task = ["FS", "SS", "FF", "SF"].iter().find_map(|kind| trim(task).strip_suffix(kind))?;
    (!lag.contains([',', ';', '\n', '|'])).then_some(trim(task))
}
