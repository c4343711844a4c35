//! Excel and OpenDocument workbooks. One sheet becomes tab-separated text, with a line for each of its rows.
//!
//! calamine reads the cells. It trusts the sizes that a file states, so [`archive`] and [`trim`] first hold the
//! file to the limits.

mod archive;
mod excel;
mod open_document;
mod sheet;
#[cfg(test)]
mod tests;
mod trim;
mod value;

use archive::Archive;
use calamine::{SheetType, SheetVisible};
use excel::Excel;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use open_document::OpenDocument;
use sheet::{Sheet, Workbook};

/// How many sheets are looked through for a table.
const MOST_SHEETS: usize = 4;

/// Turns a zip file into tab-separated text, with a note for each thing that was left out.
pub(crate) fn to_text(bytes: &[u8]) -> Result<(String, Vec<String>)> {
    let mut workbook = open(bytes)?;
    let (name, sheet) = first_table(workbook.as_mut())?;
    let others = match workbook.sheets().len() - 1 {
        0 => String::new(),
        1 => ", and the other one was left out".to_owned(),
        count => format!(", and the other {count} were left out"),
    };
    let mut notes = vec![format!("The sheet {} was read{others}.", quoted(&name))];
    if sheet.lacks_values {
        notes.push("A formula was saved without its value, so its cell is empty. Open and save the workbook to fill it.".into());
    }
    Ok((sheet.into_text()?, notes))
}

fn open(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>> {
    let mut archive = Archive::new(bytes)?;
    if archive.has("xl/workbook.xml") {
        Ok(Box::new(Excel::new(bytes)?))
    } else if archive.text("mimetype").is_ok_and(|kind| kind.starts_with(open_document::MEDIA_TYPE)) {
        Ok(Box::new(OpenDocument::new(&archive.text("content.xml")?)?))
    } else {
        let message =
            "This zip archive is not an .xlsx or .ods workbook. Unpack it, or save the table as CSV.";
        Err(ErrorCode::Syntax.error(message))
    }
}

/// The first visible sheet that has two columns, or else the first that holds anything, with its name.
fn first_table(workbook: &mut dyn Workbook) -> Result<(String, Sheet)> {
    let shown = workbook
        .sheets()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = shown.take(MOST_SHEETS).map(|sheet| sheet.name.clone()).collect();
    let mut one_column = None;
    for name in names {
        let sheet = workbook.read(&name)?;
        match sheet.width() {
            0 => {}
            1 => _ = one_column.get_or_insert((name, sheet)),
            _ => return Ok((name, sheet)),
        }
    }
    one_column.ok_or_else(|| {
        ErrorCode::Syntax
            .error("The first sheets of this workbook are empty. Put the table on the first one.")
    })
}
