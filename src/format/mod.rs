//! Reading and writing posets as text.
//!
//! Bytes are decoded, their format is told from the content, and that format's reader fills a
//! [`draft::Draft`], which becomes the poset and the notes on what was dropped or guessed.

mod cursor;
pub(crate) mod decode;
mod detect;
mod dot;
mod draft;
mod fence;
mod graphml;
mod group;
pub(crate) mod json;
mod kind;
mod literal;
mod loose;
mod markup;
mod mermaid;
mod psplib;
pub(crate) mod quote;
pub(crate) mod relations;
mod table;
mod term;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod text;

use crate::Poset;
use crate::error::{ErrorCode, Result};
use decode::Decoder;
use json::saved::SavedSetting;
pub use kind::Format;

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
    /// Other formats that fit the input and give another poset.
    pub(crate) alternatives: Vec<Format>,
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
}

/// Reads a poset from text or the bytes of a file. Without a `format`, the content tells it.
///
/// # Errors
/// The input breaks its format's grammar, holds a cycle, or is past a limit.
pub fn parse(input: impl AsRef<[u8]>, format: Option<Format>) -> Result<Parsed> {
    parse_with(input.as_ref(), format, decode::built_in)
}

/// As [`parse`], with the caller's own decoder for bytes that are not Unicode.
pub(crate) fn parse_with(bytes: &[u8], format: Option<Format>, decoder: Decoder) -> Result<Parsed> {
    let (text, encoding_note) = decode::decode(bytes, decoder)?;
    let (text, fence_note) = fence::unfence(text);
    let is_guess = format.is_none() && !text.starts_with(relations::MARKER);
    if is_guess {
        detect::refuse_foreign(&text)?;
    }
    let (format, rival) = format.map_or_else(|| detect::detect(&text), |format| (format, None));
    let other = rival.and_then(|rival| read(&text, rival).ok());
    let mut parsed = read(&text, format).map_err(|error| match &other {
        Some(other) => error
            .code()
            .error(format!("{error} Or choose the format “{}”, which fits.", other.format.title())),
        None => error,
    })?;
    if let Some(other) = other.filter(|other| other.poset != parsed.poset) {
        parsed.alternatives.push(other.format);
        parsed.notes.push(format!(
            "This was read as “{}”. It also fits “{}”, which gives another poset.",
            format.title(),
            other.format.title()
        ));
    }
    if is_guess && format == Format::Relations && may_hide_relations(&parsed.poset) {
        parsed.notes.push("No sign such as “>” was found, so each item was read as an element.".into());
    }
    parsed.notes.extend([encoding_note, fence_note].into_iter().flatten().map(String::from));
    Ok(parsed)
}

/// Whether nothing is related, and the names look like sentences or code.
fn may_hide_relations(poset: &Poset) -> bool {
    poset.covers().next().is_none()
        && poset.elements().iter().any(|name| name.contains([' ', '\t', '(', '[', '{']))
}

fn read(text: &str, format: Format) -> Result<Parsed> {
    let draft = match format {
        _ if text::content_lines(text).next().is_none() => {
            let mut draft = relations::read("")?;
            draft.note("The text is blank, so the poset is empty", draft::NO_LINE);
            Ok(draft)
        }
        Format::Relations => return relations::parse(text),
        Format::Pairs => literal::pairs::read(text),
        Format::Sage => literal::sage::read(text),
        Format::Dot => dot::read(text),
        Format::Mermaid => mermaid::read(text),
        Format::Edges => table::edges::read(text),
        Format::Tasks => table::tasks::read(text),
        Format::Matrix => table::matrix::read(text),
        Format::Json => json::node_link::read(text),
        Format::Graphml => graphml::read(text),
        Format::Psplib => psplib::read(text),
        Format::HasseLab => return json::saved::read(text),
    };
    draft?.finish(format)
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
        Format::HasseLab => json::saved::write(poset, None, "{}"),
        _ => {
            return Err(ErrorCode::Argument.error(format!(
                "The format {} is only read. Write relations, dot, mermaid, sage, matrix, json or hasse-lab.",
                format.name()
            )));
        }
    })
}
