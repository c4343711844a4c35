//! The sheets of an .xlsx workbook.

use super::archive::damaged;
use super::sheet::{Sheet, Workbook};
use calamine::{Data, Reader, Xlsx};
use hasse_poset::error::Result;
use std::io::Cursor;

pub(super) struct Excel<'a>(Xlsx<Cursor<&'a [u8]>>);

impl<'a> Excel<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self> {
        Xlsx::new(Cursor::new(bytes)).map(Self).map_err(damaged)
    }
}

impl Workbook for Excel<'_> {
    fn sheets(&self) -> &[calamine::Sheet] {
        self.0.sheets_metadata()
    }

    /// Cell by cell, because a range would take room for all the empty cells between them.
    fn read(&mut self, name: &str) -> Result<Sheet> {
        let mut cells = self.0.worksheet_cells_reader(name).map_err(damaged)?;
        let mut sheet = Sheet::default();
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let value = Data::from(cell.value);
            sheet.lacks_values |= cell.formula.is_some() && value == Data::Empty;
            sheet.add(cell.pos, &value)?;
        }
        Ok(sheet)
    }
}
