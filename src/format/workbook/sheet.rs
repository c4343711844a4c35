//! The filled cells of a sheet, and their text.

use crate::error::{Error, ErrorCode, Result};
use crate::format::decode::check_size;
use crate::format::text::one_line;

/// Room for a matrix of 2,000 elements with its names.
const MOST_CELLS: u64 = 4_200_000;
/// How many sheets are looked through for a table.
const MOST_SHEETS: usize = 4;

fn too_many_cells() -> Error {
    ErrorCode::Limit.error(
        "This workbook is past the limit of 4.2 million cells, counting repeated ones and the empty ones \
         between those that are filled. Delete whatever lies far from the table.",
    )
}

#[derive(Default)]
pub(super) struct Book {
    /// The first few sheets that are not hidden.
    pub(super) shown: Vec<Sheet>,
    pub(super) sheet_count: usize,
}

impl Book {
    pub(super) fn wants_more(&self) -> bool {
        self.shown.len() < MOST_SHEETS && self.shown.iter().all(|sheet| sheet.width() < 2)
    }
}

/// A number in the fewest digits that tell it from every other. Files write 2.3 as 2.2999999999999998.
pub(super) fn number_text(written: &str) -> String {
    written.parse::<f64>().map_or_else(|_| written.to_owned(), |number| number.to_string())
}

pub(super) struct Sheet {
    pub(super) name: String,
    /// Whether some formula was saved without its value, as programs that write workbooks save them.
    pub(super) lacks_values: bool,
    /// The row and column, counted from 0, and the text.
    cells: Vec<((u32, u32), String)>,
    /// The first and the last column that hold anything.
    columns: Option<(u32, u32)>,
    bytes: usize,
}

impl Sheet {
    pub(super) fn new(name: String) -> Self {
        Self { name, lacks_values: false, cells: Vec::new(), columns: None, bytes: 0 }
    }

    pub(super) fn add(&mut self, place @ (_, column): (u32, u32), text: &str) -> Result<()> {
        self.bytes += text.len();
        check_size(self.bytes)?;
        let text = one_line(text);
        if !text.is_empty() {
            self.cells.push((place, text));
            let (left, right) = self.columns.unwrap_or((column, column));
            self.columns = Some((left.min(column), right.max(column)));
        }
        if self.cells.len() as u64 > MOST_CELLS { Err(too_many_cells()) } else { Ok(()) }
    }

    pub(super) fn width(&self) -> u64 {
        self.columns.map_or(0, |(left, right)| u64::from(right - left) + 1)
    }

    /// Empty rows are kept, so that a message's line is the sheet's row.
    pub(super) fn into_text(mut self) -> Result<String> {
        self.cells.sort_by_key(|(place, _)| *place);
        self.cells.dedup_by_key(|(place, _)| *place);
        let height = self.cells.last().map_or(0, |((row, _), _)| u64::from(*row) + 1);
        let (left, width) = (self.columns.map_or(0, |(left, _)| left), self.width());
        if height.saturating_mul(width) > MOST_CELLS {
            return Err(too_many_cells());
        }
        let (mut text, mut line) = (String::new(), 0);
        for row in self.cells.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let mut cells = vec![String::new(); width as usize];
            for ((_, column), cell) in row {
                let needs_quotes = width > 1 && cell.starts_with(['"', '#']) && cell != "#";
                cells[(column - left) as usize] =
                    if needs_quotes { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() };
            }
            let number = row[0].0.0;
            text.extend(std::iter::repeat_n('\n', (number - line) as usize));
            text += &cells.join("\t");
            line = number;
        }
        check_size(text.len())?;
        Ok(text)
    }
}
