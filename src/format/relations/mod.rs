//! Our own format: `a > c, d < b -> e`.

mod read;
pub(crate) mod write;

use super::readers::Fit;
use super::text::content_lines;
use super::{Format, Parsed};
use crate::error::Result;
pub(super) use read::{has_sign, read};
pub(super) use write::write;

/// As the first line, this settles that a text is relations, whatever else it resembles.
pub(super) const MARKER: &str = "# relations\n";

/// Reads text that is known to be relations.
pub(crate) fn parse(text: &str) -> Result<Parsed> {
    read(text)?.finish(Format::Relations)
}

pub(super) fn has_signs(text: &str) -> bool {
    content_lines(text).any(|(_, line)| has_sign(line))
}

/// Any text with a sign is claimed, so that a slip in typing is reported and not read as something else.
pub(super) fn fit(text: &str) -> Fit {
    match has_signs(text) {
        true => Fit::Sure,
        false if text.contains('[') => Fit::No,
        false => Fit::Possible,
    }
}
