//! Finding the header of a task table, and with it the separator and the columns that matter.

use super::heading::{Heading, heading};
use super::rows::{Row, SEPARATORS, Separator, recurs, rows, sample};
use crate::fit::Fit;
use crate::relations;
use hasse_poset::error::Result;

/// A wider row is a matrix or a list of elements.
const MAX_COLUMNS: usize = 500;

pub(super) struct Table<'a> {
    text: &'a str,
    pub(super) separator: Separator,
    pub(super) header: Row<'a>,
    pub(super) headings: Vec<Heading>,
    /// The columns that list predecessors or successors.
    pub(super) lists: Vec<usize>,
    pub(super) has_title: bool,
}

pub(crate) fn fit(text: &str) -> Fit {
    Fit::sure_if(Table::find(text).is_some())
}

/// A table whose first row heads a column of tasks is no list of edges, even if no column gives the order.
pub(crate) fn fit_without_order(text: &str) -> Fit {
    Fit::sure_if(has_task_column(text) && !relations::has_signs(text))
}

fn has_task_column(text: &str) -> bool {
    SEPARATORS.into_iter().filter(|separator| separator.is_mark()).any(|separator| {
        match &sample(text, separator)[..] {
            [header, body @ ..] if header.cells.len() > 1 && body.len() > 1 => {
                header.filled().take(3).any(|cell| heading(cell).names_tasks() && !recurs(cell, body))
            }
            _ => false,
        }
    })
}

impl<'a> Table<'a> {
    /// A title may mention prerequisites too, so a header that also names the tasks is preferred.
    pub(super) fn find(text: &'a str) -> Option<Self> {
        let mut fallback = None;
        for separator in SEPARATORS {
            let sample = sample(text, separator);
            for (index, header) in sample.iter().enumerate() {
                let Some(table) = Self::headed_by(header, text, separator, index > 0) else { continue };
                let names_tasks = table.headings.iter().any(|heading| heading.names_tasks());
                // Split at single spaces, any sentence might pass for a header.
                let is_prose = separator == Separator::Space;
                let is_evident = index == 0 || header.cell(table.lists[0]).len() > 9;
                if names_tasks && (is_evident || !is_prose) {
                    return Some(table);
                } else if is_evident && !is_prose && index + 1 < sample.len() {
                    fallback = fallback.or(Some(table));
                }
            }
        }
        fallback
    }

    fn headed_by(header: &Row<'a>, text: &'a str, separator: Separator, has_title: bool) -> Option<Self> {
        let is_split_wrongly =
            !separator.is_mark() && header.filled().any(|cell| cell.contains([',', ';', '<', '>', '→']));
        // As in “Task A depends on task B”.
        let is_sentence = separator == Separator::Space
            && header.filled().any(
                |cell| matches!(cell.as_bytes(), [b'A'..=b'C' | b'1'..=b'9'] | b"must" | b"is" | b"can"),
            );
        if header.cells.len() > MAX_COLUMNS
            || is_sentence
            || is_split_wrongly
            || (has_title && header.filled().count() < 2)
        {
            return None;
        }
        let headings: Vec<Heading> = header.cells.iter().map(|cell| heading(cell)).collect();
        let lists: Vec<usize> =
            (0..headings.len()).filter(|&column| headings[column].lists_tasks()).collect();
        let fits = (1..headings.len()).contains(&lists.len());
        fits.then(|| Self { text, separator, header: header.clone(), headings, lists, has_title })
    }

    /// The columns that may name the tasks, likeliest first. There is at least one.
    pub(super) fn keys(&self) -> Vec<usize> {
        let mut columns = (0..self.headings.len()).filter(|column| !self.lists.contains(column));
        let of_kind = |kind| (0..self.headings.len()).filter(move |&column| self.headings[column] == kind);
        let mut keys: Vec<usize> =
            [Heading::Id, Heading::Task, Heading::Name].into_iter().flat_map(of_kind).take(4).collect();
        let first_row = self.body().next().and_then(Result::ok);
        let is_filled = |&column: &usize| first_row.as_ref().is_none_or(|row| !row.cell(column).is_empty());
        let first = columns.clone().find(is_filled).or(columns.next());
        // Beside a column of tasks, only one with no heading may hold their ids: durations must not.
        let has_tasks = self.headings.iter().any(|heading| matches!(heading, Heading::Id | Heading::Task));
        keys.extend(first.filter(|&first| !has_tasks || self.header.cell(first).is_empty()));
        keys
    }

    /// The rows under the header, which each printed page may repeat.
    pub(super) fn body(&self) -> impl Iterator<Item = Result<Row<'a>>> {
        let is_body = |row: &Row| row.line > self.header.line && row.cells != self.header.cells;
        rows(self.text, self.separator).filter(move |row| row.as_ref().map_or(true, is_body))
    }
}
