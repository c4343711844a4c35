//! The sheets of an .ods workbook.

use super::sheet::{Book, Sheet, number_text};
use super::xml::{Part, Tag, walk};
use crate::error::Result;
use rustc_hash::FxHashSet;

/// Comments and drawings hold text that is not the cell's.
const SKIPPED: &[&str] = &["annotation", "shapes", "frame", "custom-shape", "tracked-changes", "dde-links"];

#[derive(Default)]
struct Reader {
    book: Book,
    /// The style that is being defined, and those that hide a sheet.
    style: String,
    hiding_styles: FxHashSet<String>,
    /// The sheet that is being read, unless it is not wanted.
    sheet: Option<Sheet>,
    /// Where the present cell begins, and how many rows and columns it stands for.
    place: (u32, u32),
    repeats: (u32, u32),
    /// Its value, if it has one besides its text.
    value: Option<String>,
    text: String,
    has_formula: bool,
}

/// `content` is the text of `content.xml`.
pub(super) fn read(content: &str) -> Result<Book> {
    let mut reader = Reader::default();
    walk(content, SKIPPED, &mut |part| match part {
        Part::Start(name, tag) => reader.start(name, &tag),
        Part::Text(text) => {
            reader.text += text;
            Ok(())
        }
        Part::End(name) => reader.end(name),
    })?;
    Ok(reader.book)
}

impl Reader {
    fn start(&mut self, name: &str, tag: &Tag) -> Result<()> {
        match name {
            "style" => self.style = tag.attribute("name").unwrap_or_default(),
            "table-properties" if tag.attribute("display").as_deref() == Some("false") => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            "table" => {
                let is_hidden =
                    tag.attribute("style-name").is_some_and(|style| self.hiding_styles.contains(&style));
                let is_wanted = !is_hidden && self.book.wants_more();
                self.sheet = is_wanted.then(|| Sheet::new(tag.attribute("name").unwrap_or_default()));
                self.book.sheet_count += 1;
                self.place.0 = 0;
            }
            "table-row" => {
                (self.place.1, self.repeats.0) = (0, tag.number("number-rows-repeated")?.unwrap_or(1))
            }
            "table-cell" | "covered-table-cell" => {
                self.repeats.1 = tag.number("number-columns-repeated")?.unwrap_or(1);
                let others = ["date-value", "time-value", "boolean-value", "string-value"];
                let number = tag.attribute("value").map(|number| number_text(&number));
                self.value = number.or_else(|| others.into_iter().find_map(|name| tag.attribute(name)));
                self.has_formula =
                    tag.attribute("formula").is_some() && tag.attribute("value-type").is_none();
                self.text.clear();
            }
            // Paragraphs, breaks and runs of spaces all become one space.
            "p" | "s" | "tab" | "line-break" => self.text.push(' '),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        let ((row, column), (rows, columns)) = (self.place, self.repeats);
        match (name, &mut self.sheet) {
            ("table", sheet) => self.book.shown.extend(sheet.take()),
            ("table-row", _) => self.place.0 = row.saturating_add(rows),
            ("table-cell" | "covered-table-cell", Some(sheet)) => {
                let text = self.value.take().unwrap_or_else(|| std::mem::take(&mut self.text));
                let text = text.trim();
                sheet.lacks_values |= self.has_formula && text.is_empty();
                // Sheets often end in a million empty rows, which must cost nothing.
                for down in 0..if text.is_empty() || columns == 0 { 0 } else { rows } {
                    for across in 0..columns {
                        sheet.add((row.saturating_add(down), column.saturating_add(across)), text)?;
                    }
                }
                self.place.1 = column.saturating_add(columns);
            }
            _ => {}
        }
        Ok(())
    }
}
