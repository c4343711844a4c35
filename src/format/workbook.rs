//! Excel and OpenDocument workbooks.

use crate::error::{ErrorCode, Result};

/// Turns a zip file into tab-separated text, with a note for each thing that was left out.
pub(super) fn to_text(_bytes: &[u8]) -> Result<(String, Vec<String>)> {
    Err(ErrorCode::Syntax.error(
        "This is a zip archive, such as an Excel workbook, which cannot be read. \
         Save the sheet as CSV, or copy its cells and paste them.",
    ))
}
