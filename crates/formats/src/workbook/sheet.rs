//! The filled cells of a sheet, and their text.

use super::value::Value;
use calamine::Data;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::check_size;

/// Room for a matrix of 2,000 elements with its names.
const MOST_CELLS: u64 = 4_200_000;

pub(super) fn check_cells(count: u64) -> Result<()> {
    if count > MOST_CELLS {
        return Err(ErrorCode::Limit.error(
            "This workbook is past the limit of 4.2 million cells, counting repeated ones and the empty ones \
             between those that are filled. Delete whatever lies far from the table.",
        ));
    }
    Ok(())
}

pub(super) trait Workbook {
    fn sheets(&self) -> &[calamine::Sheet];
    fn read(&mut self, name: &str) -> Result<Sheet>;
}

#[derive(Default)]
pub(super) struct Sheet {
    /// Whether some formula was saved without its value, as programs that write workbooks save them.
    pub(super) lacks_values: bool,
    /// Each has its row and column, counted from 0.
    cells: Vec<((u32, u32), Value)>,
    /// The first and the last column that hold anything.
    columns: Option<(u32, u32)>,
    bytes: usize,
}

impl Sheet {
    pub(super) fn add(&mut self, place @ (_, column): (u32, u32), data: &Data) -> Result<()> {
        let value = Value::new(data);
        // Any number of cells can refer to one long string, and a short number can be long when written out.
        self.bytes += match (data, &value) {
            (Data::String(text), _) | (_, Some(Value::Text(text))) => text.len(),
            _ => 0,
        };
        check_size(self.bytes)?;
        if let Some(value) = value {
            self.cells.push((place, value));
            let (left, right) = self.columns.unwrap_or((column, column));
            self.columns = Some((left.min(column), right.max(column)));
        }
        check_cells(self.cells.len() as u64)
    }

    pub(super) fn width(&self) -> u64 {
        self.columns.map_or(0, |(left, right)| u64::from(right - left) + 1)
    }

    /// Empty rows are kept, so that a message's line is the sheet's row.
    pub(super) fn into_text(mut self) -> Result<String> {
        self.cells.sort_by_key(|(place, _)| *place);
        self.cells.dedup_by_key(|(place, _)| *place);
        let height = self.cells.last().map_or(0, |((row, _), _)| u64::from(*row) + 1);
        let left = self.columns.map_or(0, |(left, _)| left);
        let width = self.width();
        check_cells(height.saturating_mul(width))?;
        let durations_are_names = self
            .cells
            .iter()
            .any(|((_, column), value)| *column == left && matches!(value, Value::Duration(_)));
        let mut text = String::new();
        let mut line = 0;
        for row in self.cells.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let mut cells = vec![String::new(); width as usize];
            for ((_, column), value) in row {
                let cell = value.text(durations_are_names);
                let needs_quotes = width > 1 && cell.starts_with(['"', '#']) && cell != "#";
                cells[(column - left) as usize] =
                    if needs_quotes { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell };
            }
            let number = row[0].0.0;
            text.extend(std::iter::repeat_n('\n', (number - line) as usize));
            text += &cells.join("\t");
            line = number;
            check_size(text.len())?;
        }
        Ok(text)
    }
}
