//! The published part of what `crates/formats` reads.

use crate::error::Error;
use crate::poset::Poset;
use hasse_formats::Format;

/// A poset, and how it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Parsed(hasse_formats::Parsed);

impl Parsed {
    /// The poset, with its elements in order of first appearance.
    pub fn poset(&self) -> &Poset {
        &self.0.poset
    }

    /// The format that it was read as.
    pub fn format(&self) -> Format {
        self.0.format
    }

    /// One sentence for each kind of thing that was dropped or guessed.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// The other formats that fit the input and give another poset. Give one to [`parse`] to get that poset.
    pub fn alternatives(&self) -> Vec<Format> {
        self.0.other_formats()
    }
}

/// Reads a poset from text or the bytes of a file. Without a `format`, the content tells it.
///
/// # Errors
/// The input breaks its format's grammar, holds a cycle, or is past a limit.
pub fn parse(input: impl AsRef<[u8]>, format: Option<Format>) -> Result<Parsed, Error> {
    hasse_formats::parse(input, format).map(Parsed)
}
