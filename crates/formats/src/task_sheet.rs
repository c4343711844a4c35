//! A task table as it is shown to the user, and what the user may change about its reading.

use serde::{Deserialize, Serialize};

/// What the user has said about a task table. Columns count from 0, and whatever is left out is guessed.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct TableChoice {
    /// The column that names the tasks.
    pub names: Option<usize>,
    /// The column that lists other tasks.
    pub lists: Option<usize>,
    /// Whether those come after the row's own task.
    pub are_successors: Option<bool>,
    /// The `key` of each row that is a task.
    pub kept: Vec<String>,
    /// The `key` of each row that is none.
    pub left_out: Vec<String>,
}

/// How a task table was read.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TaskSheet {
    /// One for each column that is shown.
    pub headings: Vec<String>,
    /// The column that names the tasks.
    pub names: usize,
    /// The columns that list other tasks.
    pub lists: Vec<usize>,
    /// Whether those come after the row's own task.
    pub are_successors: bool,
    /// The first rows, and later ones that were left out or chosen.
    pub rows: Vec<SheetRow>,
    /// How many rows are not among them.
    pub more_rows: usize,
    /// A sentence for each guess that the user has yet to check.
    pub doubts: Vec<String>,
}

/// A row under the header.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SheetRow {
    /// Stays the same while other rows are added or removed.
    pub key: String,
    /// Its line in the text, or its row in a workbook.
    pub line: usize,
    /// One for each heading. A long one is cut short.
    pub cells: Vec<String>,
    /// False if it was left out.
    pub is_task: bool,
}
