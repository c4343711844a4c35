//! What the user may choose about how an input is read.

use super::Format;
use serde::{Deserialize, Serialize};

/// Whatever is left out is told from the content.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub(crate) format: Option<Format>,
    /// The WHATWG label of the encoding, such as `gbk`, for bytes that are not Unicode.
    pub(crate) encoding: Option<String>,
    /// How the columns of a table of scores count.
    pub(crate) columns: Vec<Column>,
    /// The text is an element's `poset` attribute, so Share may have written it. If it is laid out as Share
    /// lays out relations, its names are taken as they stand.
    pub(crate) snippet: bool,
    /// Whether such a text came with the other attributes that Share always writes.
    pub(crate) with_settings: bool,
}

/// A column of a table of scores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Column {
    pub(crate) name: String,
    pub(crate) sense: Sense,
}

/// Which scores in a column put a row on top.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sense {
    Higher,
    Lower,
    Ignored,
}
