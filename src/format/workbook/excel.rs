//! The sheets of an .xlsx workbook.

use super::archive::{Archive, damaged};
use super::dates::{date_text, shows_a_date};
use super::sheet::{Book, Sheet, number_text};
use super::xml::{Part, walk};
use crate::error::Result;
use rustc_hash::FxHashMap;

/// Guides to pronunciation, which Japanese text carries along with it.
const SKIPPED: &[&str] = &["rPh"];

/// What the cells of every sheet refer to.
#[derive(Default)]
struct Lookups {
    strings: Vec<String>,
    /// For each style of cell, whether it shows its number as a date or a time.
    dated: Vec<bool>,
    counts_from_1904: bool,
}

/// `index` is the text of `xl/workbook.xml`.
pub(super) fn read(archive: &Archive, index: &str) -> Result<Book> {
    let part = |path: &str| archive.text(path).map(Option::unwrap_or_default);
    let mut paths = FxHashMap::default();
    let mut lookups = Lookups::default();
    let (mut strings_path, mut styles_path) = (String::new(), String::new());
    walk(&part("xl/_rels/workbook.xml.rels")?, &[], &mut |part| {
        if let Part::Start("Relationship", tag) = part
            && let [Some(id), Some(kind), Some(target)] =
                ["Id", "Type", "Target"].map(|name| tag.attribute(name))
        {
            let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
            match kind.rsplit('/').next() {
                Some("worksheet") => _ = paths.insert(id, path),
                Some("sharedStrings") => strings_path = path,
                Some("styles") => styles_path = path,
                _ => {}
            }
        }
        Ok(())
    })?;
    (lookups.strings, lookups.dated) = (strings(&part(&strings_path)?)?, dated_styles(&part(&styles_path)?)?);
    let mut book = Book::default();
    walk(index, &[], &mut |piece| {
        match piece {
            Part::Start("workbookPr", tag) => {
                lookups.counts_from_1904 = matches!(tag.attribute("date1904").as_deref(), Some("1" | "true"));
            }
            Part::Start("sheet", tag) => {
                book.sheet_count += 1;
                let is_shown = tag.attribute("state").is_none_or(|state| state == "visible");
                if let Some(path) = tag
                    .attribute("id")
                    .and_then(|id| paths.get(&id))
                    .filter(|_| is_shown && book.wants_more())
                {
                    let name = tag.attribute("name").unwrap_or_default();
                    book.shown.push(sheet(name, &part(path)?, &lookups)?);
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(book)
}

fn strings(xml: &str) -> Result<Vec<String>> {
    let (mut strings, mut is_in_text) = (Vec::<String>::new(), false);
    walk(xml, SKIPPED, &mut |part| {
        match (part, strings.last_mut()) {
            (Part::Start("si", _), _) => strings.push(String::new()),
            (Part::Start(name, _), _) => is_in_text = name == "t",
            (Part::End(_), _) => is_in_text = false,
            (Part::Text(text), Some(last)) if is_in_text => *last += text,
            _ => {}
        }
        Ok(())
    })?;
    Ok(strings)
}

fn dated_styles(xml: &str) -> Result<Vec<bool>> {
    let (mut formats, mut dated) = (FxHashMap::default(), Vec::new());
    // The other lists of formats serve named styles and conditions, and not the cells.
    walk(xml, &["cellStyleXfs", "dxfs"], &mut |part| {
        if let Part::Start(name @ ("numFmt" | "xf"), tag) = part {
            let id = tag.number("numFmtId")?.unwrap_or(0);
            match name {
                "numFmt" => {
                    _ = formats.insert(id, shows_a_date(&tag.attribute("formatCode").unwrap_or_default()))
                }
                // These are Excel's built-in formats for dates and times of day.
                _ => dated.push(
                    formats.get(&id).copied().unwrap_or(matches!(id, 14..=22 | 27..=36 | 45 | 47 | 50..=58)),
                ),
            }
        }
        Ok(())
    })?;
    Ok(dated)
}

/// A cell, as far as it has been read.
#[derive(Default)]
struct Cell {
    kind: String,
    style: usize,
    value: String,
    has_formula: bool,
}

fn sheet(name: String, xml: &str, lookups: &Lookups) -> Result<Sheet> {
    let (mut sheet, mut cell, mut is_in_value) = (Sheet::new(name), Cell::default(), false);
    // Both count from 1, and go on from the last where the file leaves them out.
    let (mut row, mut column) = (0u32, 0u32);
    walk(xml, SKIPPED, &mut |part| {
        match part {
            Part::Start("row", tag) => (row, column) = (tag.number("r")?.unwrap_or(row.saturating_add(1)), 0),
            Part::Start("c", tag) => {
                (row, column) = tag
                    .attribute("r")
                    .map_or(Ok((row, column.saturating_add(1))), |place| address(&place))?;
                let (kind, style) = (tag.attribute("t").unwrap_or_default(), tag.number("s")?.unwrap_or(0));
                cell = Cell { kind, style: style as usize, ..Cell::default() };
            }
            Part::Start("f", _) => cell.has_formula = true,
            Part::Start(name, _) => is_in_value = matches!(name, "v" | "t"),
            Part::Text(text) if is_in_value => cell.value += text,
            Part::End("c") => {
                sheet.lacks_values |= cell.has_formula && cell.value.is_empty() && cell.kind != "str";
                let text = std::mem::take(&mut cell).text(lookups)?;
                sheet.add((row.saturating_sub(1), column.saturating_sub(1)), &text)?;
            }
            Part::End(_) => is_in_value = false,
            Part::Text(_) => {}
        }
        Ok(())
    })?;
    Ok(sheet)
}

impl Cell {
    fn text(self, lookups: &Lookups) -> Result<String> {
        Ok(match (self.kind.as_str(), self.value.parse()) {
            _ if self.value.is_empty() => self.value,
            ("s", _) => {
                let index: usize = self.value.parse().map_err(damaged)?;
                lookups.strings.get(index).ok_or_else(|| damaged(()))?.clone()
            }
            ("b", _) => (self.value != "0").to_string(),
            ("" | "n", Ok(days)) if lookups.dated.get(self.style) == Some(&true) => {
                date_text(days, lookups.counts_from_1904)
            }
            ("" | "n", _) => number_text(&self.value),
            _ => self.value,
        })
    }
}

/// The row and column of an address such as `AB12`.
fn address(place: &str) -> Result<(u32, u32)> {
    let digits = place.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let letters = place[..place.len() - digits.len()].bytes();
    let column =
        letters.fold(0u32, |column, letter| column.saturating_mul(26).saturating_add((letter - b'@').into()));
    Ok((digits.parse().map_err(damaged)?, column))
}
