//! Our own format: `a > c, d < b -> e`.

mod read;
pub(crate) mod write;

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
