//! Cuts an .ods file's XML down to what calamine can safely be given.
//!
//! calamine lays out every sheet in full as it opens the file, with a copy of each repeated cell. So a few bytes
//! could ask it for gigabytes. The copy made here lacks the empty cells that end a row, the rows of any sheet that
//! is past the limits, and all markup that the limits do not account for.

use super::archive::damaged;
use super::sheet::check_cells;
use crate::markup::entity;
use hasse_poset::error::{Error, Result};
use hasse_poset::limits::check_size;
use quick_xml::escape::{escape, unescape};
use quick_xml::events::{BytesStart, Event};
use rustc_hash::{FxHashMap, FxHashSet};

/// Comments and drawings hold text that is not the cell's.
const SKIPPED: &[&str] = &["annotation", "shapes", "frame", "custom-shape", "tracked-changes", "dde-links"];
const VALUES: &[&str] = &["value", "date-value", "time-value", "boolean-value", "string-value"];

/// What the copy no longer shows, by the names of the sheets.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) too_large: FxHashMap<String, Error>,
    /// The sheets in which a formula was saved without its value.
    pub(super) lacking_values: FxHashSet<String>,
}

/// `content` is the text of `content.xml`.
pub(super) fn trim(content: &str) -> Result<(String, Findings)> {
    let mut reader = quick_xml::Reader::from_str(content);
    reader.config_mut().expand_empty_elements = true;
    let mut copy = Trimmer::default();
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) if SKIPPED.contains(&tag.local_name().as_ref()) => {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::Start(tag) => copy.start(&tag)?,
            Event::End(tag) => copy.end(tag.local_name().as_ref()),
            Event::Text(text) => copy.text(&text),
            Event::CData(text) => copy.text(&text),
            Event::GeneralRef(name) => copy.text(&entity(&name).ok_or_else(|| damaged(()))?),
            Event::Eof => return Ok((copy.xml, copy.findings)),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Trimmer {
    xml: String,
    findings: Findings,
    /// What the sheets that were kept will take, all together.
    cells: u64,
    bytes: u64,
    table: Option<Table>,
    row: Option<Row>,
    cell: Option<Cell>,
}

#[derive(Default)]
struct Table {
    name: String,
    /// Where in the copy its rows begin.
    start: usize,
    rows: u64,
    /// How far its filled cells reach, and the length of their text.
    height: u64,
    width: u64,
    bytes: u64,
}

struct Row {
    repeats: u64,
    columns: u64,
    /// Where in the copy its last filled cell ends.
    filled_to: usize,
}

struct Cell {
    repeats: u64,
    bytes: usize,
    is_filled: bool,
    awaits_value: bool,
}

impl Trimmer {
    fn start(&mut self, tag: &BytesStart) -> Result<()> {
        match (tag.local_name().as_ref(), &self.table, &self.row, &self.cell) {
            ("style", None, ..) => self.xml += &format!("<style:style{}/>", copied(tag, "style", &["name"])),
            ("table-properties", None, ..) => {
                self.xml += &format!("<style:table-properties{}/>", copied(tag, "table", &["display"]));
            }
            ("table", None, ..) => {
                let name = attribute(tag, "name").unwrap_or_default();
                let style = copied(tag, "table", &["style-name"]);
                self.xml += &format!("<table:table table:name=\"{}\"{style}>", escape(&name));
                self.table = Some(Table { name, start: self.xml.len(), ..Table::default() });
            }
            ("table-row", Some(_), None, _) => {
                let repeats = repeats(tag, "number-rows-repeated")?;
                self.xml += &format!("<table:table-row table:number-rows-repeated=\"{repeats}\">");
                self.row = Some(Row { repeats, columns: 0, filled_to: self.xml.len() });
            }
            ("table-cell" | "covered-table-cell", _, Some(_), None) => {
                let repeats = repeats(tag, "number-columns-repeated")?;
                let value = copied(tag, "office", VALUES);
                // calamine passes over the text of a cell that states no type, and scripts write such cells.
                self.xml += &format!("<table:table-cell{value} office:value-type=\"string\"");
                self.xml += &format!(" table:number-columns-repeated=\"{repeats}\">");
                let awaits_value =
                    attribute(tag, "formula").is_some() && attribute(tag, "value-type").is_none();
                let bytes = VALUES.iter().filter_map(|name| attribute(tag, name)).map(|it| it.len()).sum();
                self.cell = Some(Cell { repeats, bytes, is_filled: bytes > 0, awaits_value });
            }
            ("table" | "table-row" | "table-cell" | "covered-table-cell", ..) => return Err(damaged(())),
            // Paragraphs, breaks and runs of spaces all become one space.
            ("p" | "s" | "tab" | "line-break", ..) => self.text(" "),
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, text: &str) {
        if let Some(cell) = &mut self.cell {
            cell.bytes += text.len();
            cell.is_filled |= !text.trim().is_empty();
            self.xml += &escape(text);
        }
    }

    fn end(&mut self, name: &str) {
        match name {
            "table-cell" | "covered-table-cell" => self.end_cell(),
            "table-row" => self.end_row(),
            "table" => self.end_table(),
            _ => {}
        }
    }

    fn end_cell(&mut self) {
        let (Some(table), Some(row), Some(cell)) = (&mut self.table, &mut self.row, self.cell.take()) else {
            return;
        };
        self.xml += "</table:table-cell>";
        row.columns += cell.repeats;
        let bytes = (row.repeats * cell.repeats).saturating_mul(cell.bytes as u64);
        table.bytes = table.bytes.saturating_add(bytes);
        if cell.is_filled {
            row.filled_to = self.xml.len();
            table.height = table.rows + row.repeats;
            table.width = table.width.max(row.columns);
        } else if cell.awaits_value {
            self.findings.lacking_values.insert(table.name.clone());
        }
    }

    fn end_row(&mut self) {
        let (Some(table), Some(row)) = (&mut self.table, self.row.take()) else { return };
        table.rows += row.repeats;
        self.xml.truncate(row.filled_to);
        self.xml += "</table:table-row>";
    }

    fn end_table(&mut self) {
        let Some(table) = self.table.take() else { return };
        let cells = table.height.saturating_mul(table.width).saturating_add(self.cells);
        let bytes = table.bytes.saturating_add(self.bytes);
        match check_cells(cells).and(check_size(bytes.try_into().unwrap_or(usize::MAX))) {
            Ok(()) => {
                self.cells = cells;
                self.bytes = bytes;
            }
            Err(error) => {
                self.xml.truncate(table.start);
                self.findings.too_large.insert(table.name, error);
            }
        }
        self.xml += "</table:table>";
    }
}

/// An attribute that is not empty, by its name without the prefix.
fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let mut sound = attributes.with_checks(false).map_while(std::result::Result::ok);
    let found = sound.find(|it| it.key.local_name().as_ref() == name && !it.value.is_empty())?;
    Some(unescape(&found.value).ok()?.into_owned())
}

/// Those of the attributes that the tag has, as XML.
fn copied(tag: &BytesStart, prefix: &str, names: &[&str]) -> String {
    let written = |name: &&str| Some(format!(" {prefix}:{name}=\"{}\"", escape(attribute(tag, name)?)));
    names.iter().filter_map(written).collect()
}

fn repeats(tag: &BytesStart, name: &str) -> Result<u64> {
    let count = attribute(tag, name).map_or(Ok(1), |count| count.parse::<u32>()).map_err(damaged)?;
    Ok(count.max(1).into())
}
