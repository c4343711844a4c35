//! Excel and OpenDocument workbooks. One sheet becomes tab-separated text, with a line for each of its rows.
//!
//! Libraries read the zip file and the XML, and this folder finds the cells in them. calamine would do that too,
//! but it adds about 230 KB to the download, and it believes the sizes that a hostile file states.

mod archive;
mod dates;
mod excel;
mod open_document;
mod sheet;
#[cfg(test)]
mod tests;
mod xml;

use crate::error::{ErrorCode, Result, quoted};
use archive::Archive;

const OPEN_DOCUMENT: &str = "application/vnd.oasis.opendocument.spreadsheet";

/// Turns a zip file into tab-separated text, with a note for each thing that was left out.
pub(super) fn to_text(bytes: &[u8]) -> Result<(String, Vec<String>)> {
    let archive = Archive::new(bytes)?;
    let book = if let Some(index) = archive.text("xl/workbook.xml")? {
        excel::read(&archive, &index)?
    } else if archive.text("mimetype")?.is_some_and(|kind| kind.starts_with(OPEN_DOCUMENT)) {
        open_document::read(&archive.text("content.xml")?.unwrap_or_default())?
    } else {
        let message =
            "This zip archive is not an .xlsx or .ods workbook. Unpack it, or save the table as CSV.";
        return Err(ErrorCode::Syntax.error(message));
    };
    // The first sheet that has two columns, or else the first that holds anything.
    let filled = book.shown.into_iter().filter(|sheet| sheet.width() > 0);
    let sheet = filled.min_by_key(|sheet| sheet.width() == 1).ok_or_else(|| {
        ErrorCode::Syntax
            .error("The first sheets of this workbook are empty. Put the table on the first one.")
    })?;
    let others = match book.sheet_count - 1 {
        0 => String::new(),
        1 => ", and the other one was left out".to_owned(),
        count => format!(", and the other {count} were left out"),
    };
    let mut notes = vec![format!("The sheet {} was read{others}.", quoted(&sheet.name))];
    if sheet.lacks_values {
        notes.push("A formula was saved without its value, so its cell is empty. Open and save the workbook to fill it.".into());
    }
    Ok((sheet.into_text()?, notes))
}
