//! A look through the zip file before calamine gets it.
//!
//! calamine believes the counts that a workbook states, writes repeated cells out in full, and may not stop at
//! the end of XML that is cut short. A few hundred bytes could so take gigabytes, or for ever.

use super::damaged;
use super::sheet::{MOST_CELLS, too_many_cells};
use crate::error::{Error, ErrorCode, Result};
use crate::limits::MAX_INPUT_BYTES;
use quick_xml::events::{BytesStart, Event};
use std::io::{Cursor, Read};
use zip::ZipArchive;

const MOST_FILES: usize = 5_000;
/// Excel's own limits are 255 characters in a number format, and 65,490 styles of cell.
const LONGEST_FORMAT: usize = 1_024;
const MOST_STYLES: usize = 70_000;
const MOST_ATTRIBUTES: usize = 256;

pub(super) enum Kind {
    Excel,
    OpenDocument,
}

pub(super) struct Survey {
    pub(super) kind: Kind,
    /// Whether some formula was saved without its value, as programs that write workbooks save them.
    pub(super) lacks_values: bool,
}

fn too_large() -> Error {
    ErrorCode::Limit.error("Unpacked, this workbook is past the limit of 16 MB. Save the one sheet as CSV.")
}

pub(super) fn survey(bytes: &[u8]) -> Result<Survey> {
    // The zip reader starts afresh from each mark that could end an archive.
    let count = |mark: &[u8; 4]| bytes.windows(4).filter(|window| window == mark).count();
    if count(b"PK\x05\x06") > 16 || count(b"PK\x01\x02") > MOST_FILES {
        return Err(no_workbook());
    }
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| {
        ErrorCode::Syntax
            .error("This zip archive or Excel workbook is damaged or cut short. Save it again, or as CSV.")
    })?;
    let has = |name| zip.index_for_name(name).is_some();
    let kind = match () {
        _ if has("xl/workbook.xml") => Kind::Excel,
        _ if has("content.xml") && has("mimetype") => Kind::OpenDocument,
        _ => return Err(no_workbook()),
    };
    let (mut room, mut tally) = (MAX_INPUT_BYTES, Tally::default());
    for index in 0..zip.len() {
        let (mut file, mut content) = (zip.by_index(index).map_err(damaged)?, Vec::new());
        // The size that it states may be false.
        file.by_ref().take(room as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
        room = room.checked_sub(content.len()).ok_or_else(too_large)?;
        let name = file.name_raw().to_ascii_lowercase();
        if name == b"mimetype" && !content.starts_with(b"application/vnd.oasis.opendocument.spreadsheet") {
            return Err(no_workbook());
        } else if !content.is_empty() && (name.ends_with(b".xml") || name.ends_with(b".rels")) {
            tally.scan(&content)?;
        }
    }
    Ok(Survey { kind, lacks_values: tally.lacks_values })
}

fn no_workbook() -> Error {
    ErrorCode::Syntax
        .error("This zip archive is not an .xlsx or .ods workbook. Unpack it, or save the table as CSV.")
}

/// What the workbook will come to. Sizes are floats, which no stated count can overflow.
#[derive(Default)]
struct Tally {
    lacks_values: bool,
    styles: usize,
    /// The cells of the OpenDocument sheets so far, and the bytes of text in them.
    cells: f64,
    bytes: f64,
    /// The rows and columns of this sheet, up to the last that is filled.
    extent: [f64; 2],
    /// The rows and columns so far, with those of the present cell.
    reached: [f64; 2],
    /// How many rows and columns the present cell stands for.
    repeats: [f64; 2],
    is_in_cell: bool,
}

impl Tally {
    fn scan(&mut self, xml: &[u8]) -> Result<()> {
        let mut reader = quick_xml::Reader::from_reader(xml);
        reader.config_mut().expand_empty_elements = true;
        let (mut depth, mut awaits_value, mut is_in_value, mut is_text) = (0usize, false, false, false);
        loop {
            match reader.read_event().map_err(damaged)? {
                Event::Start(tag) => {
                    depth += 1;
                    let name = tag.local_name();
                    is_in_value = name.as_ref() == "v";
                    awaits_value |= name.as_ref() == "f" && !is_text;
                    if name.as_ref() == "c" {
                        (awaits_value, is_text) = (false, tag.contains("t=\"str\""));
                    }
                    self.start(&tag)?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    self.lacks_values |= tag.local_name().as_ref() == "c" && awaits_value;
                    self.is_in_cell &= !tag.name().as_ref().ends_with("table-cell");
                }
                Event::Text(text) => {
                    awaits_value &= !is_in_value;
                    self.fill(text.len() as f64)?;
                }
                Event::GeneralRef(_) => self.fill(4.0)?,
                Event::Eof if depth == 0 => return Ok(()),
                Event::Eof => return Err(damaged(())),
                _ => {}
            }
        }
    }

    fn start(&mut self, tag: &BytesStart) -> Result<()> {
        let (mut count, mut content) = (1.0, 0);
        for (index, attribute) in tag.attributes().with_checks(false).enumerate() {
            let attribute = attribute.map_err(damaged)?;
            let stated = || attribute.value.parse::<u64>().map(|count| count as f64).map_err(damaged);
            match attribute.key.as_ref() {
                "table:number-rows-repeated" | "table:number-columns-repeated" | "text:c" => {
                    count = stated()?.max(count)
                }
                "uniqueCount" if stated()? > MOST_CELLS as f64 => return Err(too_many_cells()),
                "formatCode" if attribute.value.len() > LONGEST_FORMAT => return Err(damaged(())),
                _ if index == MOST_ATTRIBUTES => return Err(damaged(())),
                key if key.starts_with("office:")
                    || key.ends_with(":formula")
                    || key.ends_with(":value-type") =>
                {
                    content += 1 + if key.ends_with("-type") { 0 } else { attribute.value.len() };
                }
                _ => {}
            }
        }
        self.styles += usize::from(tag.local_name().as_ref() == "xf");
        match tag.name().as_ref() {
            _ if self.styles > MOST_STYLES => return Err(damaged(())),
            // A table inside a cell is not a sheet.
            "table:table" | "table:table-row" | "table:table-cell" | "table:covered-table-cell"
                if self.is_in_cell =>
            {
                return Err(damaged(()));
            }
            "table:table" => {
                self.cells += self.extent[0] * self.extent[1];
                (self.extent, self.reached) = Default::default();
            }
            "table:table-row" => (self.repeats[0], self.reached) = (count, [self.reached[0] + count, 0.0]),
            "table:table-cell" | "table:covered-table-cell" => {
                (self.repeats[1], self.is_in_cell) = (count, true);
                self.reached[1] += count;
                if content > 0 {
                    self.fill(content as f64)?;
                }
            }
            _ => self.fill(count)?,
        }
        Ok(())
    }

    /// Counts text in the present OpenDocument cell, if there is one.
    fn fill(&mut self, bytes: f64) -> Result<()> {
        if !self.is_in_cell {
            return Ok(());
        }
        self.extent = [self.reached[0], self.extent[1].max(self.reached[1])];
        self.bytes += bytes * self.repeats[0] * self.repeats[1];
        if self.cells + self.extent[0] * self.extent[1] > MOST_CELLS as f64 {
            return Err(too_many_cells());
        }
        if self.bytes > MAX_INPUT_BYTES as f64 { Err(too_large()) } else { Ok(()) }
    }
}
