//! Our own format: `a > c, d < b -> e`.

pub(super) mod fields;
mod read;
pub(crate) mod write;

use super::text::content_lines;
use super::{Format, Parsed};
use crate::error::Result;
pub(super) use read::{has_sign, read, sign_at};
pub(super) use write::write;

/// As the first line, this settles that a text is relations, whatever else it resembles.
pub(super) const MARKER: &str = "# relations\n";

/// Reads text that is known to be relations.
pub(crate) fn parse(text: &str) -> Result<Parsed> {
    read(text)?.finish(Format::Relations)
}

pub(super) fn has_signs(text: &str) -> bool {
    // Every sign has one of these bytes, and looking for them is much quicker than looking at each line.
    b"<>\xe2\xef".iter().any(|byte| text.as_bytes().contains(byte))
        && content_lines(text).any(|(_, line)| has_sign(line))
}
