//! The filled cells of a sheet, and their text.

use crate::error::{Error, ErrorCode, Result};
use crate::format::decode::check_size;
use crate::format::text::one_line;
use calamine::Data;

/// Room for a matrix of 2,000 elements with its names.
pub(super) const MOST_CELLS: u64 = 4_200_000;

pub(super) fn too_many_cells() -> Error {
    ErrorCode::Limit.error(
        "This workbook is past the limit of 4.2 million cells, counting repeated ones and the empty ones \
         between those that are filled. Delete whatever lies far from the table.",
    )
}

#[derive(Default)]
pub(super) struct Sheet {
    /// The row and column, counted from 0, and the text.
    cells: Vec<((u32, u32), String)>,
    bytes: usize,
}

impl Sheet {
    pub(super) fn add(&mut self, place: (u32, u32), value: &Data) -> Result<()> {
        let text = match value {
            Data::DateTime(date) if date.is_datetime() && (0.0..3e6).contains(&date.as_f64()) => {
                match date.to_ymd_hms_milli() {
                    (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
                    (.., hour, minute, second, _) if date.as_f64() < 1.0 => {
                        format!("{hour:02}:{minute:02}:{second:02}")
                    }
                    (year, month, day, hour, minute, ..) => {
                        format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}")
                    }
                }
            }
            // A float is written in the fewest digits that tell it from every other.
            _ => value.to_string(),
        };
        self.bytes += text.len();
        check_size(self.bytes)?;
        let text = one_line(&text);
        if !text.is_empty() {
            self.cells.push((place, text));
        }
        Ok(())
    }

    fn left(&self) -> u32 {
        self.cells.iter().map(|((_, column), _)| *column).min().unwrap_or(0)
    }

    pub(super) fn width(&self) -> u64 {
        let right = self.cells.iter().map(|((_, column), _)| u64::from(*column) + 1).max();
        right.unwrap_or(0) - u64::from(self.left())
    }

    /// Empty rows are kept, so that a message's line is the sheet's row.
    pub(super) fn into_text(mut self) -> Result<String> {
        self.cells.sort_by_key(|(place, _)| *place);
        self.cells.dedup_by_key(|(place, _)| *place);
        let height = self.cells.last().map_or(0, |((row, _), _)| u64::from(*row) + 1);
        let (left, width) = (self.left(), self.width());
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
