//! Task tables: a header, then one row for each task with its predecessors.

use super::heading::Heading;
use super::references::References;
use super::rows::Row;
use super::task_header::Table;
use super::{is_none, is_number};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::text::{line_breaks, one_line};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};
use std::borrow::Cow;

/// A longer table is one of pairs, which has only one reading.
const MOST_LINES_TO_RETRY: usize = 500_000;

pub(crate) fn read(text: &str) -> Result<Draft> {
    let table = Table::find(text).ok_or_else(|| {
        ErrorCode::Syntax.error(
            "This table has no column headed “Predecessors”, “Depends on” or “Successors”, \
             and no pair headed “From” and “To”. Name the column that gives the order.",
        )
    })?;
    // The lists may go by id, by name or by row, and whichever reading finds every task is meant.
    let keys = table.keys();
    // Where the tasks have numbers, an unknown one is a mistake and not a row.
    let is_numbered =
        table.body().take(1).flatten().any(|row| keys.iter().any(|&key| is_number(row.cell(key))));
    let readings = keys.iter().map(|&key| (key, false)).chain((!is_numbered).then_some((keys[0], true)));
    let mut failure: Option<(usize, _)> = None;
    for (key, by_row) in readings.take(if line_breaks(text) > MOST_LINES_TO_RETRY { 1 } else { usize::MAX }) {
        let mut progress = 0;
        match table.read(key, by_row, &mut progress) {
            Ok(draft) => return Ok(draft),
            Err(error) if error.code() == ErrorCode::Limit => return Err(error),
            Err(error) => failure = failure.filter(|(best, _)| *best >= progress).or(Some((progress, error))),
        }
    }
    Err(failure.expect("there is always a reading to try").1)
}

impl Table<'_> {
    /// The cells of a row that list tasks, and whether those come before the row's own.
    fn lists<'r>(&self, row: &'r Row) -> impl Iterator<Item = (&'r str, bool)> {
        let last = self.headings.len() - 1;
        let columns = self.lists.iter().copied().take_while(|&column| column < row.cells.len());
        let columns = columns.chain(last + 1..row.cells.len());
        columns
            .map(move |column| (row.cell(column), self.headings[column.min(last)] == Heading::Predecessors))
    }

    /// `progress` counts the tasks that the lists were found to name.
    fn read(&self, key: usize, by_row: bool, progress: &mut usize) -> Result<Draft> {
        let mut draft = Draft::new("Each task is below its predecessors.");
        if self.has_title {
            draft.note("The lines above the header were passed over", self.header.line);
        }
        let (tasks, open) = self.add_tasks(&mut draft, key, by_row)?;
        let mut references = References::new(&draft, open);
        let mut found = Vec::new();
        for (row, task) in self.body().zip(tasks) {
            let row = row?;
            let Some(task) = task else { continue };
            for (cell, are_before) in self.lists(&row) {
                references.read(cell, row.line, &mut draft, &mut found)?;
                *progress += found.len();
                for other in found.drain(..) {
                    let (upper, lower) = if are_before { (other, task) } else { (task, other) };
                    draft.relate(upper, lower, row.line);
                }
            }
        }
        Ok(draft)
    }

    /// Returns each row's task, and whether the table is one of pairs, whose first tasks have no row.
    fn add_tasks(&self, draft: &mut Draft, key: usize, by_row: bool) -> Result<(Vec<Option<usize>>, bool)> {
        let names =
            [Heading::Name, Heading::Task].map(|kind| self.headings.iter().position(|&other| other == kind));
        let is_id = self.headings[key] == Heading::Id;
        let label = if by_row { Some(key) } else { names[0].or(names[1]).filter(|_| is_id) };
        let mut tasks = Vec::new();
        let mut has_end = false;
        for row in self.body() {
            let row = row?;
            self.check_width(&row, draft)?;
            let lists_none = self.lists(&row).all(|(cell, _)| is_none(cell));
            let name = row.cell(key);
            let is_total =
                ["total", "totals", "total:", "sum"].iter().any(|word| name.eq_ignore_ascii_case(word));
            if name.is_empty() && !lists_none {
                return Err(line_error(row.line, "this row lists other tasks, but names no task of its own"));
            } else if name.is_empty() || (is_total && lists_none && !tasks.is_empty()) {
                draft.note("A row that names no task was passed over", row.line);
                tasks.push(None);
                continue;
            }
            let id = if by_row { Cow::from((tasks.len() + 1).to_string()) } else { Cow::from(name) };
            let known = draft.len();
            let v = draft.element(&id)?;
            if v < known {
                draft.note("A task with several rows was counted once", row.line);
            } else if row.filled().count() == 1 && self.header.filled().count() > self.lists.len() + 1 {
                draft.note("A row with nothing but a name was read as a task", row.line);
            }
            if v == known || label.is_some() {
                draft.label(v, one_line(row.cell(label.unwrap_or(key))))?;
            }
            has_end |= lists_none;
            tasks.push(Some(v));
        }
        if by_row {
            draft.note("The numbers in the lists were read as rows, counted from 1", self.header.line);
        }
        let open = !has_end && !by_row && tasks.len() > 1 && self.header.filled().count() == 2;
        Ok((tasks, open))
    }

    /// A row of another width than the header's may have its cells under the wrong headings.
    fn check_width(&self, row: &Row, draft: &mut Draft) -> Result<()> {
        let columns = self.headings.len();
        let ends_in_list = self.lists.last() == Some(&(columns - 1));
        let is_spaced = !self.separator.is_mark();
        let is_short = is_spaced && row.width < columns && row.width > 1;
        if (row.cells.len() > columns || is_short) && !ends_in_list {
            let advice = "Put quotes round a cell that holds the separator, and “-” in an empty one";
            let cause = format!("this row has {} cells, and the header {columns}. {advice}", row.cells.len());
            return Err(line_error(row.line, &cause));
        } else if is_short {
            draft.note("A short row was read as lacking its last cells", row.line);
        }
        Ok(())
    }
}
