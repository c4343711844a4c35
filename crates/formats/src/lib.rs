//! Reading and writing posets as text. Nothing here knows of sampling or counting.
//!
//! Bytes are decoded, and `clean` undoes any LaTeX, Markdown or prose. Each of the `readers` says how
//! well it fits, and `choose` picks one. That reader fills a `draft`. If the `gate` finds that
//! its names look like names, it becomes the poset and the notes on what was dropped or guessed.

mod as_written;
pub mod binary_relation;
mod bullet;
mod choose;
mod clean;
mod code;
mod construction;
mod cursor;
mod decode;
mod dot;
mod draft;
pub mod encoding;
mod fence;
mod figure;
mod fit;
mod foreign;
mod gate;
mod graphml;
mod group;
pub mod json;
mod kind;
mod literal;
mod loose;
mod markup;
mod masked;
mod mermaid;
mod neighbours;
pub mod options;
mod ordered_set;
mod parsed;
pub mod position;
mod psplib;
pub mod quote;
mod readers;
pub mod relations;
mod scores;
mod table;
pub mod task_sheet;
mod term;
#[cfg(test)]
mod tests;
mod tex;
pub mod text;
pub mod transcoding;
mod unicode;
mod unquoted;
mod words;
mod workbook;
mod writers;

use hasse_poset::error::{ErrorExt, Place, Result};
pub use kind::{Format, FormatExt};
use options::ReadOptions;
pub use parsed::{Parsed, SavedSetting};
pub use position::Position;
use transcoding::Transcoder;
pub use writers::write;

/// Reads a poset from text or the bytes of a file. Without a `format`, the content tells it.
///
/// # Errors
/// The input breaks its format's grammar, holds a cycle, or is past a limit.
pub fn parse(input: impl AsRef<[u8]>, format: Option<Format>) -> Result<Parsed> {
    parse_with(input.as_ref(), &ReadOptions { format, ..ReadOptions::default() }, transcoding::transcode)
}

/// As [`parse`], with all the options.
pub fn parse_with(bytes: &[u8], options: &ReadOptions, transcode: Transcoder) -> Result<Parsed> {
    let encoding::Decoded { text, notes, encodings } =
        decode::decode(bytes, options.encoding.as_deref(), transcode)?;
    let (text, fence_note) = fence::unfence(text);
    let mut parsed = choose::read(&text, options).map_err(|error| match error.place() {
        // A fault that has no column is marked along its whole line.
        Some(place) if place.column.is_none() => {
            let length = text.lines().nth(place.line.saturating_sub(1)).map(|line| line.chars().count());
            error.at(Some(Place { length, ..place }))
        }
        _ => error,
    })?;
    parsed.notes.extend(notes.into_iter().chain(fence_note.map(String::from)));
    Ok(Parsed { encodings, ..parsed })
}
