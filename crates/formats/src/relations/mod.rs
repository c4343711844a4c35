//! Our own format: `a > c, d < b -> e`.

pub(crate) mod fields;
mod read;
pub mod write;

use super::text::content_lines;
use super::{Format, Parsed};
use hasse_poset::error::Result;
pub(crate) use read::{has_sign, read, sign_at};

/// As the first line, this settles that a text is relations, whatever else it resembles.
pub(crate) const MARKER: &str = "# relations\n";

/// Reads text that is known to be relations.
pub fn parse(text: &str) -> Result<Parsed> {
    read(text)?.finish(Format::Relations)
}

pub(crate) fn has_signs(text: &str) -> bool {
    // Every sign has one of these bytes, and looking for them is much quicker than looking at each line.
    b"<>\xe2\xef".iter().any(|byte| text.as_bytes().contains(byte))
        && content_lines(text).any(|(_, line)| has_sign(line))
}
