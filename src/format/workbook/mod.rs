//! Excel and OpenDocument workbooks. One sheet becomes tab-separated text, with a line for each of its rows.

mod archive;
mod sheet;
#[cfg(test)]
mod tests;

use crate::error::{Error, ErrorCode, Result, quoted};
use archive::Kind;
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};
use sheet::Sheet;
use std::io::Cursor;

/// How many sheets are looked through for a table.
const MOST_SHEETS: usize = 4;

type Bytes<'a> = Cursor<&'a [u8]>;

fn damaged<Cause>(_: Cause) -> Error {
    ErrorCode::Syntax.error("This workbook is damaged or locked by a password. Save it again, or as CSV.")
}

/// Turns a zip file into tab-separated text, with a note for each thing that was left out.
pub(super) fn to_text(bytes: &[u8]) -> Result<(String, Vec<String>)> {
    let survey = archive::survey(bytes)?;
    let (text, note) = match survey.kind {
        Kind::Excel => first_table(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, excel_sheet)?,
        Kind::OpenDocument => {
            first_table(Ods::new(Cursor::new(bytes)).map_err(damaged)?, open_document_sheet)?
        }
    };
    let unsaved =
        "A formula was saved without its value, so its cell is empty. Open and save the workbook to fill it.";
    Ok((text, [note].into_iter().chain(survey.lacks_values.then(|| unsaved.to_owned())).collect()))
}

/// The first visible sheet that has two columns, or else the first that holds anything, and a note on which.
fn first_table<'a, Book: Reader<Bytes<'a>>>(
    mut book: Book,
    read: fn(&mut Book, &str) -> Result<Sheet>,
) -> Result<(String, String)> {
    let sheets = book.sheets_metadata().to_vec();
    let shown = sheets
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let mut best = None;
    for name in shown.take(MOST_SHEETS).map(|sheet| &sheet.name) {
        let sheet = read(&mut book, name)?;
        if sheet.width() > 1 {
            best = Some((name, sheet));
            break;
        } else if sheet.width() == 1 {
            best.get_or_insert((name, sheet));
        }
    }
    let (name, sheet) = best.ok_or_else(|| {
        ErrorCode::Syntax
            .error("The first sheets of this workbook are empty. Put the table on the first one.")
    })?;
    let others = match sheets.len() - 1 {
        0 => String::new(),
        1 => ", and the other one was left out".to_owned(),
        count => format!(", and the other {count} were left out"),
    };
    Ok((sheet.into_text()?, format!("The sheet {} was read{others}.", quoted(name))))
}

/// Cell by cell, because a range would take room for all the empty cells between them.
fn excel_sheet(book: &mut Xlsx<Bytes>, name: &str) -> Result<Sheet> {
    let (mut sheet, mut cells) = (Sheet::default(), book.worksheet_cells_reader(name).map_err(damaged)?);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        sheet.add(cell.get_position(), &Data::from(cell.get_value().clone()))?;
    }
    Ok(sheet)
}

fn open_document_sheet(book: &mut Ods<Bytes>, name: &str) -> Result<Sheet> {
    let (mut sheet, range) = (Sheet::default(), book.worksheet_range(name).map_err(damaged)?);
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        sheet.add((top.saturating_add(row as u32), left.saturating_add(column as u32)), value)?;
    }
    Ok(sheet)
}
