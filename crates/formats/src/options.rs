//! What the user may choose about how an input is read.

use super::Format;
use super::task_sheet::TableChoice;
use serde::{Deserialize, Serialize};

/// Whatever is left out is told from the content.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// The reader to use.
    pub format: Option<Format>,
    /// The WHATWG label of the encoding, such as `gbk`, for bytes that are not Unicode.
    pub encoding: Option<String>,
    /// How the columns of a table of scores count.
    pub columns: Vec<Column>,
    /// Given by a caller that shows the user how a task table was read. Without it, a table in doubt is refused.
    pub table: Option<TableChoice>,
    /// The text is an element's `poset` attribute, so Share may have written it. If it is laid out as Share
    /// lays out relations, its names are taken as they stand.
    pub snippet: bool,
    /// Whether such a text came with the other attributes that Share always writes.
    pub with_settings: bool,
}

/// A column of a table of scores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Column {
    /// Its heading.
    pub name: String,
    /// How it counts.
    pub sense: Sense,
}

/// Which scores in a column put a row on top.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Sense {
    /// The higher the score, the higher the row.
    Higher,
    /// The lower the score, the higher the row.
    Lower,
    /// The column is left out.
    Ignored,
}
