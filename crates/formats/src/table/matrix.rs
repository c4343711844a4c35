//! Square matrices of 0 and 1, where a 1 puts its row above its column.

use super::is_number;
use super::matrix_names::{add_elements, spell};
use super::matrix_rows::{bit, entry, is_body, is_own_matrix, matrix_rows};
use super::rows::{Row, head};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::fit::Fit;
use crate::text::without_comments;
use hasse_poset::Poset;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::limits::check_elements;

pub(crate) fn write(poset: &Poset) -> String {
    let names: Vec<String> = poset.elements().iter().map(|name| spell(name)).collect();
    let mut text = String::new();
    for name in &names {
        text.extend([",", name]);
    }
    text.push('\n');
    for (upper, name) in names.iter().enumerate() {
        text += name;
        for lower in 0..names.len() {
            text += if poset.lower_covers(upper).binary_search(&lower).is_ok() { ",1" } else { ",0" };
        }
        text.push('\n');
    }
    text
}

/// Sure of a matrix as [`write`] writes it.
pub(crate) fn fit_as_written(text: &str) -> Fit {
    Fit::sure_if(is_own_matrix(text))
}

pub(crate) fn fit(text: &str) -> Fit {
    let Some(columns) = columns(text) else { return Fit::No };
    // Rows such as `011` may be the names of elements, and two rows of two may be two pairs.
    let has_rival = match without_comments(text).as_bytes() {
        [b'0' | b'1', b'0' | b'1', ..] => columns < 8,
        [b',' | b';', ..] => false,
        _ => columns == 2,
    };
    if has_rival { Fit::Likely } else { Fit::Sure }
}

/// The number of columns, if the text looks like a matrix, sound or not.
fn columns(text: &str) -> Option<usize> {
    let sample: Vec<Row> = matrix_rows(head(text)).take(64).map_while(Result::ok).collect();
    let start = sample.iter().position(is_body)?;
    let width = sample[start].width;
    let body = &sample[start..];
    let cells = body.iter().flat_map(|row| row.filled().skip(1));
    let bits = cells.clone().filter(|cell| bit(cell).is_some()).count();
    let all_bits = sample.iter().all(|row| row.filled().all(|cell| bit(cell).is_some()));
    let zero_diagonal =
        |(v, row): (usize, &Row)| row.width == width && row.cell(v) == "0" && row.filled().all(is_number);
    let is_weighted = width > 2 && sample.len() == width && sample.iter().enumerate().all(zero_diagonal);
    let has_corner = start > 0 && sample[start - 1].cell(0).is_empty() && sample[start - 1].width == width;
    let is_wide =
        body.len() > 1 && ((width > 3 && bits > 3 && 2 * bits > cells.count()) || (width == 3 && all_bits));
    // A narrow one must be sound, or it is likelier a list of edges or of elements.
    let is_sound = || body.len() > 1 && (bits > 0 || start > 0) && read(text).is_ok();
    (has_corner || is_weighted || is_wide || is_sound()).then_some(width)
}

/// A row of entries, kept small because there may be four million of them.
struct Line {
    line: usize,
    first: String,
    /// The entries after the first cell, up to the last that is not blank.
    rest: Vec<bool>,
    width: usize,
    has_blanks: bool,
}

impl Line {
    fn new(row: &Row) -> Result<Self> {
        let cells = row.cells.iter().enumerate().skip(1);
        let entries =
            cells.map(|(column, cell)| entry(cell).ok_or_else(|| bad_entry(row.line, column, cell)));
        let rest: Vec<bool> = entries.collect::<Result<_>>()?;
        check_elements(rest.len())?;
        let has_blanks = row.cells.iter().any(|cell| cell.is_empty());
        Ok(Self { line: row.line, first: row.cell(0).to_owned(), rest, width: row.width, has_blanks })
    }
}

fn bad_entry(line: usize, column: usize, cell: &str) -> Error {
    line_error(line, &format!("expected 0 or 1 in column {}, but found {}", column + 1, quoted(cell)))
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new("Each row is above the columns that it marks.");
    draft.whole_order = true;
    let mut header: Option<Row> = None;
    let mut lines: Vec<Line> = Vec::new();
    for row in matrix_rows(text) {
        let row = row?;
        // A name with only blanks after it is a title, unless a header stands above it.
        let is_title = row.cells.len() == 1 && header.as_ref().is_none_or(|above| above.cells.len() < 2);
        // The row of the first column's element is no header, whatever is wrong with its entries.
        let is_first =
            |above: &Row| above.cell(0).is_empty() && above.cell(1) == row.cell(0) && !row.cell(0).is_empty();
        if !lines.is_empty() || (is_body(&row) && !is_title) || header.as_ref().is_some_and(is_first) {
            check_elements(lines.len() + 1)?;
            lines.push(Line::new(&row)?);
        } else if let Some(title) = header.replace(row) {
            pass_over(&title, &mut draft)?;
        }
    }
    let n = lines.len();
    if n == 0 {
        return match header.filter(|row| row.cells.len() == 1 && bit(row.cell(0)).is_some()) {
            Some(row) => {
                draft.loops.extend((bit(row.cell(0)) == Some(true)).then_some(0));
                draft.element("1").map(|_| draft)
            }
            None => Err(ErrorCode::Syntax.error("There are no rows of 0 and 1 here to read as a matrix.")),
        };
    }
    let is_header = |row: &Row| row.cells.len() > 1 && (n..=n + 1).contains(&row.cells.len());
    if let Some(title) = header.take_if(|row| !is_header(row)) {
        pass_over(&title, &mut draft)?;
    }
    let names = lines.iter().filter(|line| entry(&line.first).is_none()).count();
    let named = (names > 0 && (lines[0].rest.len() == n || 2 * names > n))
        || header.as_ref().is_some_and(|header| header.cells.len() > n || lines[0].rest.len() == n);
    for line in &lines {
        let blanks_allowed = named && header.is_some();
        let columns = line.rest.len() + usize::from(!named);
        let columns = if blanks_allowed { columns.max(n.min(line.width - 1)) } else { columns };
        check_elements(columns)?;
        if columns != n {
            let cause =
                format!("this row has {columns} entries, but the matrix has {n} rows and must be square");
            return Err(line_error(line.line, &cause));
        } else if !named && entry(&line.first).is_none() {
            return Err(bad_entry(line.line, 0, &line.first));
        } else if line.has_blanks && !blanks_allowed {
            return Err(line_error(line.line, "this row has an empty cell where 0 or 1 belongs"));
        } else if line.has_blanks || (named && line.rest.len() < n) {
            draft.note("Empty cells in a row were read as 0", line.line);
        }
    }
    let firsts: Vec<_> = lines.iter().map(|line| (line.line, line.first.as_str())).collect();
    let columns = add_elements(&mut draft, header, &firsts, named)?;
    for (upper, line) in lines.iter().enumerate() {
        let first = (!named).then(|| entry(&line.first) == Some(true));
        for (&lower, marked) in columns.iter().zip(first.into_iter().chain(line.rest.iter().copied())) {
            if marked && lower != upper {
                draft.relate(upper, lower, line.line);
            } else if marked {
                draft.loops.grow_and_insert(upper);
            }
        }
    }
    Ok(draft)
}

/// A title or the size may stand above a matrix, but other numbers would be lost data.
fn pass_over(title: &Row, draft: &mut Draft) -> Result<()> {
    let is_size = title.filled().count() <= 2 && title.filled().all(|cell| cell == title.cell(0));
    if title.filled().count() > 1 && title.filled().skip(1).all(is_number) && !is_size {
        return Err(line_error(title.line, "this row holds numbers other than 0 and 1"));
    }
    draft.note("A line above the matrix was passed over", title.line);
    Ok(())
}
