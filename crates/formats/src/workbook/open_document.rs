//! The sheets of an .ods workbook.

use super::archive::damaged;
use super::sheet::{Sheet, Workbook};
use super::trim::{Findings, trim};
use calamine::{Ods, Reader};
use hasse_poset::error::Result;
use std::io::{Cursor, Write};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

pub(super) const MEDIA_TYPE: &str = "application/vnd.oasis.opendocument.spreadsheet";

pub(super) struct OpenDocument {
    trimmed: Ods<Cursor<Vec<u8>>>,
    findings: Findings,
}

impl OpenDocument {
    /// `content` is the text of `content.xml`.
    pub(super) fn new(content: &str) -> Result<Self> {
        let (content, findings) = trim(content)?;
        let trimmed = Ods::new(archive_of(&content).map_err(damaged)?).map_err(damaged)?;
        Ok(Self { trimmed, findings })
    }
}

/// The least that calamine takes for a workbook.
fn archive_of(content: &str) -> ZipResult<Cursor<Vec<u8>>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, text) in [("mimetype", MEDIA_TYPE), ("META-INF/manifest.xml", ""), ("content.xml", content)] {
        zip.start_file(path, SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored))?;
        zip.write_all(text.as_bytes())?;
    }
    zip.finish()
}

impl Workbook for OpenDocument {
    fn sheets(&self) -> &[calamine::Sheet] {
        self.trimmed.sheets_metadata()
    }

    fn read(&mut self, name: &str) -> Result<Sheet> {
        if let Some(error) = self.findings.too_large.remove(name) {
            return Err(error);
        }
        let range = self.trimmed.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut sheet = Sheet::default();
        sheet.lacks_values = self.findings.lacking_values.contains(name);
        for (row, column, value) in range.used_cells() {
            sheet.add((top + row as u32, left + column as u32), value)?;
        }
        Ok(sheet)
    }
}
