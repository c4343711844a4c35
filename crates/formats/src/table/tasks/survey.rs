//! A first, forgiving pass through a task table, to find what its lists refer to and which rows they join.

use super::columns::{Key, Table};
use super::references::References;
use super::rowless::Rowless;
use crate::draft::Draft;
use crate::table::is_number;
use crate::table::rows::Row;
use hasse_poset::error::Result;

/// A longer table is one of pairs, and its first rows tell enough.
const MOST_ROWS: usize = 10_000;

pub(super) struct SurveyedRow<'a> {
    pub(super) row: Row<'a>,
    /// How many tasks it lists. `None` if some item is no task.
    pub(super) listed: Option<usize>,
    /// Whether it lists a task, or a row lists it. Such a row is surely a task.
    pub(super) is_joined: bool,
}

pub(super) struct Survey<'a> {
    pub(super) key: Key,
    pub(super) rows: Vec<SurveyedRow<'a>>,
    pub(super) is_whole: bool,
    /// Whether some task has several rows.
    pub(super) has_repeats: bool,
}

impl<'a> Survey<'a> {
    /// The lists may go by id, by name or by row, and whichever reading finds the most is meant.
    pub(super) fn best(table: &Table<'a>) -> Result<Self> {
        let rows: Vec<Row> = table.body().take(MOST_ROWS).collect::<Result<_>>()?;
        let columns = table.keys();
        // Where the tasks have numbers, an unknown one is a mistake and not a row.
        let is_numbered =
            |&column: &usize| 2 * rows.iter().filter(|row| is_number(row.cell(column))).count() > rows.len();
        let by_row = (!columns.iter().any(is_numbered)).then_some(Key { column: columns[0], by_row: true });
        let mut best = Self::new(table, &rows, Key { column: columns[0], by_row: false })?;
        for key in columns[1..].iter().map(|&column| Key { column, by_row: false }).chain(by_row) {
            if best.failures() == 0 {
                break;
            }
            // A column may hold more different cells than a poset has elements.
            let other = Self::new(table, &rows, key).ok();
            best = other.filter(|other| other.failures() < best.failures()).unwrap_or(best);
        }
        Ok(best)
    }

    pub(super) fn new(table: &Table, rows: &[Row<'a>], key: Key) -> Result<Self> {
        let mut draft = Draft::default();
        let ids = rows.iter().enumerate().map(|(index, row)| key.id(row, index));
        let tasks = ids.map(|id| (!id.is_empty()).then(|| draft.element(&id)).transpose());
        let tasks: Vec<Option<usize>> = tasks.collect::<Result<_>>()?;
        let mut references = References::new(&draft, Rowless::Refused);
        let mut is_joined = vec![false; draft.len()];
        let mut listed = Vec::new();
        for (row, task) in rows.iter().zip(&tasks) {
            let mut found = Vec::new();
            let is_read = table
                .lists(row)
                .all(|(cell, _)| references.read(cell, row.line, &mut draft, &mut found).is_ok());
            found.iter().chain(task.iter().filter(|_| !found.is_empty())).for_each(|&v| is_joined[v] = true);
            listed.push(is_read.then_some(found.len()));
        }
        let surveyed = rows.iter().zip(&tasks).zip(listed).map(|((row, task), listed)| SurveyedRow {
            row: row.clone(),
            listed,
            is_joined: task.is_some_and(|v| is_joined[v]),
        });
        let has_repeats = tasks.iter().flatten().count() > draft.len();
        Ok(Self { key, rows: surveyed.collect(), is_whole: rows.len() < MOST_ROWS, has_repeats })
    }

    /// The number of rows that list something that is no task.
    pub(super) fn failures(&self) -> usize {
        self.rows.iter().filter(|row| row.listed.is_none()).count()
    }

    /// The number of rows that list tasks and nothing else.
    pub(super) fn successes(&self) -> usize {
        self.rows.iter().filter(|row| row.listed > Some(0)).count()
    }
}
