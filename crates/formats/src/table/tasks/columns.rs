//! A task table's columns, and what each is taken to hold.

use super::Doubt;
use crate::table::heading::{Heading, is_listed, words};
use crate::table::rows::{Row, Separator, rows};
use crate::task_sheet::TableChoice;
use hasse_poset::error::{Result, quoted};
use std::ops::Range;

/// A heading with one of these belongs to a table of courses.
const COURSE_WORDS: &str = "prereq* prerreq* prérequis voraussetzung* course courses subject class";

/// What the items of the lists stand for.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub(super) column: usize,
    /// They are row numbers, and the column only names the tasks.
    pub(super) by_row: bool,
}

impl Key {
    /// The id of the row at `index`, which is empty if the row names no task.
    pub(super) fn id(self, row: &Row, index: usize) -> String {
        match row.cell(self.column) {
            "" | "-" | "–" | "—" => String::new(),
            _ if self.by_row => (index + 1).to_string(),
            name => name.to_owned(),
        }
    }
}

pub(super) struct Table<'a> {
    text: &'a str,
    pub(super) separator: Separator,
    pub(super) header: Row<'a>,
    pub(super) headings: Vec<Heading>,
    /// The columns that list predecessors or successors.
    pub(super) lists: Vec<usize>,
    pub(super) has_title: bool,
    /// The table's own columns. Side notes lie beyond a column that is empty throughout.
    pub(super) block: Range<usize>,
    /// Whether the lists were found by their cells, and the user has not said what they are.
    pub(super) is_guessed: bool,
    /// The column of names that the user chose.
    chosen_names: Option<usize>,
}

impl<'a> Table<'a> {
    /// Some of the `headings` must list tasks, and some must not.
    pub(super) fn new(text: &'a str, separator: Separator, header: Row<'a>, headings: Vec<Heading>) -> Self {
        let lists = (0..headings.len()).filter(|&column| headings[column].lists_tasks()).collect();
        Self {
            text,
            separator,
            header,
            headings,
            lists,
            has_title: false,
            block: 0..usize::MAX,
            is_guessed: false,
            chosen_names: None,
        }
    }

    pub(super) fn has_side_notes(&self) -> bool {
        self.block.end < usize::MAX
            || (0..self.block.start).any(|column| !self.header.cell(column).is_empty())
    }

    pub(super) fn is_of_courses(&self) -> bool {
        self.header.filled().flat_map(words).any(|word| is_listed(&word, COURSE_WORDS))
    }

    /// A column that the table does not have is ignored, since the text may have changed since it was chosen.
    pub(super) fn choose(&mut self, choice: &TableChoice) {
        let exists = |column: &usize| *column < self.headings.len();
        self.chosen_names = choice.names.filter(exists);
        let list = choice.lists.filter(exists);
        if list.is_none() && choice.are_successors.is_none() {
            return;
        }
        let are_successors =
            choice.are_successors.unwrap_or(self.headings[self.lists[0]] == Heading::Successors);
        self.lists.iter().for_each(|&column| self.headings[column] = Heading::Other);
        if let Some(list) = list.filter(|list| !self.lists.contains(list)) {
            self.lists = vec![list];
            self.block = 0..usize::MAX;
        }
        for &column in &self.lists {
            self.headings[column] = if are_successors { Heading::Successors } else { Heading::Predecessors };
        }
        self.is_guessed = false;
    }

    pub(super) fn doubt(&self) -> Option<Doubt> {
        let (cause, advice) = match self.header.cell(self.lists[0]) {
            "" => ("has no heading to say", "Give the table a header, as in Task, Days, Predecessors"),
            _ => ("its heading does not say", "Head it “Predecessors” or “Successors”"),
        };
        let column = match self.header.cell(self.lists[0]) {
            "" => format!("column {}", self.lists[0] + 1),
            heading => format!("the column {}", quoted(heading)),
        };
        let cause = format!("{column} seems to list tasks, but {cause} whether they come before or after");
        self.is_guessed.then(|| Doubt {
            line: self.header.line + usize::from(self.header.cells.is_empty()),
            cause,
            advice,
        })
    }

    /// What to call a column in front of the user.
    pub(super) fn title(&self, column: usize) -> String {
        match self.header.cell(column) {
            "" => format!("Column {}", column + 1),
            heading => heading.to_owned(),
        }
    }

    /// The column whose cells become the elements' names.
    pub(super) fn names(&self, key: Key) -> usize {
        let headed = |kind| self.headings.iter().position(|&heading| heading == kind);
        let label = headed(Heading::Name).or(headed(Heading::Task));
        self.chosen_names
            .or(label.filter(|_| self.headings[key.column] == Heading::Id && !key.by_row))
            .unwrap_or(key.column)
    }

    /// The cells of a row that list tasks, and whether those come before the row's own. A last list may spill over.
    pub(super) fn lists<'r>(&self, row: &'r Row) -> impl Iterator<Item = (&'r str, bool)> {
        let last = self.headings.len() - 1;
        let end = if self.headings[last].lists_tasks() { row.cells.len().min(self.block.end) } else { 0 };
        let columns = self.lists.iter().copied().chain(last + 1..end);
        columns
            .map(move |column| (row.cell(column), self.headings[column.min(last)] == Heading::Predecessors))
    }

    /// The columns that may name the tasks, likeliest first. There is at least one.
    pub(super) fn keys(&self) -> Vec<usize> {
        let mut columns =
            (self.block.start..self.headings.len()).filter(|column| !self.lists.contains(column));
        let of_kind = |kind| (0..self.headings.len()).filter(move |&column| self.headings[column] == kind);
        let mut keys: Vec<usize> =
            [Heading::Id, Heading::Task, Heading::Name].into_iter().flat_map(of_kind).take(4).collect();
        let first_row = self.body().next().and_then(Result::ok);
        let is_filled = |&column: &usize| first_row.as_ref().is_none_or(|row| !row.cell(column).is_empty());
        let first = columns.clone().find(is_filled).or(columns.next());
        // Beside a column of tasks, only one with no heading may hold their ids: durations must not.
        let has_tasks = self.headings.iter().any(|heading| matches!(heading, Heading::Id | Heading::Task));
        keys.extend(first.filter(|&first| !has_tasks || self.header.cell(first).is_empty()));
        if keys.is_empty() {
            keys.extend((0..self.headings.len()).find(|column| !self.lists.contains(column)));
        }
        keys.extend(self.chosen_names.filter(|names| !self.lists.contains(names)));
        keys
    }

    /// The rows under the header, which each printed page may repeat.
    pub(super) fn body(&self) -> impl Iterator<Item = Result<Row<'a>>> {
        let is_body = |row: &Row| row.line > self.header.line && row.cells != self.header.cells;
        rows(self.text, self.separator).filter(move |row| row.as_ref().map_or(true, is_body))
    }
}
