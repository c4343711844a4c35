//! Finding the header of a task table, and with it the separator and the columns that matter.

use super::columns::Table;
use crate::fit::Fit;
use crate::relations;
use crate::table::heading::{Heading, heading};
use crate::table::rows::{Row, SEPARATORS, Separator, recurs, sample};

/// A wider row is a matrix or a list of elements.
const MAX_COLUMNS: usize = 500;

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
                let Some(mut table) = Self::headed_by(header, text, separator, index > 0) else { continue };
                table.drop_side_notes(&sample[index..]);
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
        let lists = headings.iter().filter(|heading| heading.lists_tasks()).count();
        let fits = (1..headings.len()).contains(&lists);
        let mut table = fits.then(|| Self::new(text, separator, header.clone(), headings))?;
        table.has_title = has_title;
        Some(table)
    }

    /// Narrows the table to the columns round its lists, if those name the tasks.
    fn drop_side_notes(&mut self, rows: &[Row]) {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let is_empty = |&column: &usize| rows.iter().all(|row| row.cell(column).is_empty());
        let start = (0..self.lists[0]).rfind(is_empty).map_or(0, |gap| gap + 1);
        let end = (self.lists[self.lists.len() - 1]..width).find(is_empty).map_or(usize::MAX, |gap| gap + 1);
        let names_tasks = |column: usize| self.headings[column].names_tasks();
        let mut inside = (start..end.min(self.headings.len()))
            .filter(|column| !self.lists.contains(column) && !is_empty(column));
        if inside.clone().any(names_tasks)
            || (inside.next().is_some() && !(0..start).any(|column| !is_empty(&column)))
        {
            self.block = start..end;
            for column in (0..self.headings.len()).filter(|column| !(start..end).contains(column)) {
                self.headings[column] = Heading::Other;
            }
        }
    }
}
