//! Our own format: `a > c, d < b -> e`.

mod read;
mod write;

pub(super) use read::{has_sign, read};
pub(super) use write::{write, write_compact};

/// As the first line, this settles that a text is relations, whatever else it resembles.
pub(super) const MARKER: &str = "# relations\n";
