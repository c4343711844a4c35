//! Relations that Hasse Lab itself may have written, before it read LaTeX, prose and the like.
//!
//! Share's snippets and exported files hold names such as `$x$`, `a | b` or `Step 1.` without quotes, and they
//! must keep those names. They are known by their layout: writing their poset again gives the same text.

use super::fit::Fit;
use super::readers::READERS;
use super::unicode::is_composed;
use super::{Format, Parsed, relations};
use hasse_poset::PosetExt;
use hasse_poset::error::{ErrorCode, Result};

/// The formats that were not read when those texts were written, and so did not make the writer add a marker.
const LATER_FORMATS: [Format; 6] =
    [Format::Tikz, Format::Scores, Format::Copied, Format::Neighbours, Format::OrderedSet, Format::Code];

/// The poset with its names as they stand, if the text is just what the writer gives for it.
pub(crate) fn read(text: &str) -> Option<Parsed> {
    let mut earlier = READERS.iter().filter(|reader| !LATER_FORMATS.contains(&reader.format));
    if earlier.any(|reader| (reader.fit)(text) >= Fit::Likely) {
        return None;
    }
    relations::parse(text).ok().filter(|parsed| relations::write::lines(&parsed.poset).trim() == text.trim())
}

/// Chooses between a guessed reading and the names as they stand, for a text that a person may have typed too.
pub(crate) fn choose_reading(text: &str, guessed: Result<Parsed>) -> Result<Parsed> {
    let is_whole = |name: &String| {
        ["$", "`", "**"].iter().all(|mark| name.matches(mark).count() % 2 == 0)
            && name.starts_with("\\(") == name.ends_with("\\)")
    };
    let is_bulleted =
        text.lines().all(|line| ["- ", "* ", "• "].iter().any(|bullet| line.starts_with(bullet)));
    let literal = text.contains(" > ").then(|| read(text)).flatten();
    let Some(mut literal) =
        literal.filter(|parsed| !is_bulleted && parsed.poset.elements().iter().all(is_whole))
    else {
        return guessed;
    };
    match guessed {
        Ok(parsed)
            if parsed.poset.len() == literal.poset.len()
                && parsed.poset.cover_indices().eq(literal.poset.cover_indices()) =>
        {
            Ok(literal)
        }
        // The reader has noted any two names that differ only in their accents' encoding.
        Ok(parsed) if !is_composed(text) => {
            literal.offer(parsed);
            Ok(literal)
        }
        Ok(mut parsed) => {
            parsed.offer(literal);
            Ok(parsed)
        }
        Err(error) if error.code() == ErrorCode::Limit => Ok(literal),
        Err(error) => {
            literal.notes.push(format!("The names were taken as they stand, but check them. {error}"));
            Ok(literal)
        }
    }
}
