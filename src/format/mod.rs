//! Reading and writing posets as text.
//!
//! Bytes are decoded, and [`clean`] undoes any LaTeX, Markdown or prose. Each of the [`readers`] says how
//! well it fits, and [`choose`] picks one. That reader fills a [`draft::Draft`]. If the [`gate`] finds that
//! its names look like names, it becomes the poset and the notes on what was dropped or guessed.

mod as_written;
mod choose;
mod clean;
mod code;
mod cursor;
pub(crate) mod decode;
mod dot;
mod draft;
pub(crate) mod encoding;
mod fence;
mod figure;
mod foreign;
mod gate;
mod graphml;
mod group;
pub(crate) mod json;
mod kind;
mod literal;
mod loose;
mod markup;
mod mermaid;
mod neighbours;
pub(crate) mod options;
mod ordered_set;
mod psplib;
pub(crate) mod quote;
mod readers;
pub(crate) mod relations;
mod scores;
mod table;
mod term;
#[cfg(test)]
pub(crate) mod tests;
mod tex;
pub(crate) mod text;
mod unicode;
mod unquoted;
mod words;
mod workbook;

use crate::Poset;
use crate::error::{ErrorCode, Result};
use encoding::Encoding;
use json::saved::SavedSetting;
pub use kind::Format;
use options::{Column, ReadOptions};

/// The `[x, y]` of an element in pixels, with `y` growing downward.
pub(crate) type Position = [f64; 2];

/// A poset, and how it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Parsed {
    pub(crate) poset: Poset,
    pub(crate) format: Format,
    pub(crate) notes: Vec<String>,
    /// One sentence on which way up it was read.
    pub(crate) direction: String,
    /// The readings in other formats that fit the input and give another poset.
    pub(crate) alternatives: Vec<Parsed>,
    /// How each column of a table of scores was counted.
    pub(crate) columns: Vec<Column>,
    /// The encodings that the input may be in, the one used first. Empty if it is Unicode.
    pub(crate) encodings: Vec<Encoding>,
    /// Where the input placed each element, if it did.
    pub(crate) positions: Option<Vec<Position>>,
    /// What a saved file holds under `settings`. The page gives them their meaning.
    pub(crate) settings: Vec<SavedSetting>,
}

impl Parsed {
    /// The poset, with its elements in order of first appearance.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// The format that it was read as.
    pub fn format(&self) -> Format {
        self.format
    }

    /// One sentence for each kind of thing that was dropped or guessed.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Adds another reading of the same input, if it gives a poset that is not on offer yet.
    fn offer(&mut self, other: Self) {
        if other.poset != self.poset && self.alternatives.iter().all(|known| known.poset != other.poset) {
            let (own, rival) = (self.format.title(), other.format.title());
            self.notes.push(format!(
                "This was read as “{own}”. It also fits “{rival}”, which gives another poset."
            ));
            self.alternatives.push(other);
        }
    }

    /// The other formats that fit the input and give another poset. Give one to [`parse`] to get that poset.
    pub fn alternatives(&self) -> Vec<Format> {
        self.alternatives.iter().map(Self::format).collect()
    }
}

/// Reads a poset from text or the bytes of a file. Without a `format`, the content tells it.
///
/// # Errors
/// The input breaks its format's grammar, holds a cycle, or is past a limit.
pub fn parse(input: impl AsRef<[u8]>, format: Option<Format>) -> Result<Parsed> {
    parse_with(input.as_ref(), &ReadOptions { format, ..ReadOptions::default() })
}

/// As [`parse`], with all the options.
pub(crate) fn parse_with(bytes: &[u8], options: &ReadOptions) -> Result<Parsed> {
    let decode::Decoded { text, notes, encodings } = decode::decode(bytes, options.encoding.as_deref())?;
    let (text, fence_note) = fence::unfence(text);
    let mut parsed = choose::read(&text, options).map_err(|mut error| {
        // A fault that has no column is marked along its whole line.
        if let Some(place) = error.place.as_mut().filter(|place| place.column.is_none()) {
            place.length = text.lines().nth(place.line.saturating_sub(1)).map(|line| line.chars().count());
        }
        error
    })?;
    parsed.notes.extend(notes.into_iter().chain(fence_note.map(String::from)));
    Ok(Parsed { encodings, ..parsed })
}

/// Writes a poset so that [`parse`] returns an equal one, element order included.
///
/// # Errors
/// The format is one that is only read.
pub fn write(poset: &Poset, format: Format) -> Result<String> {
    Ok(match format {
        Format::Relations => relations::write(poset),
        Format::Sage => literal::sage::write(poset),
        Format::Dot => dot::write(poset),
        Format::Mermaid => mermaid::write(poset),
        Format::Matrix => table::matrix::write(poset),
        Format::Json => json::node_link::write(poset),
        Format::HasseLab => json::saved::write(poset, None, "{}", 1),
        _ => {
            return Err(ErrorCode::Argument.error(format!(
                "The format {} is only read. Write relations, dot, mermaid, sage, matrix, json or hasse-lab.",
                format.name()
            )));
        }
    })
}
