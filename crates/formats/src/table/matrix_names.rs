//! The names of a matrix's rows and columns.

use super::rows::Row;
use crate::cursor::{Cursor, line_error};
use crate::draft::Draft;
use crate::quote::{quote, unquote};
use crate::text::{is_fragile, is_word_character, within};
use hasse_poset::error::{Result, quoted};

const FORMULA_MARKS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A leading apostrophe stops a spreadsheet from running a name as a formula. Escapes may follow it.
pub(super) fn spell(name: &str) -> String {
    // Where the separator is a semicolon, a spreadsheet starts a cell after one despite the quotes.
    let splits =
        name.split(';').skip(1).any(|part| part.trim_start_matches([' ', '"']).starts_with(FORMULA_MARKS));
    let is_plain = !splits
        && !name.starts_with(FORMULA_MARKS)
        && !name.starts_with(['\'', '[', ':', '|', ' '])
        && !name.ends_with(' ')
        && !name.contains(is_fragile);
    let mut cell = name.to_owned();
    if !is_plain {
        cell = format!("'{}", within(&quote(name), '"').unwrap_or(name)).replace(';', "\\u003b");
        if let Some(start) = cell.strip_suffix([' ', '\'']) {
            cell = format!("{start}\\u{:04x}", cell.as_bytes()[start.len()]);
        }
    }
    if cell.chars().all(is_word_character) { cell } else { format!("\"{}\"", cell.replace('"', "\"\"")) }
}

/// Undoes [`spell`], and takes R's `[1,]` and `[,1]` for 1.
fn name(cell: &str) -> String {
    let index = cell.strip_prefix("[,").and_then(|cell| cell.strip_suffix(']'));
    let index = index.or_else(|| cell.strip_prefix('[')?.strip_suffix(",]"));
    let escaped = || unquote(&mut Cursor::new(&format!("\"{}\"", cell.strip_prefix('\'')?))).ok()?;
    index.or(within(cell, '\'')).map(String::from).or_else(escaped).unwrap_or_else(|| cell.to_owned())
}

/// Adds an element for each row, given as its line and first cell, and returns that of each column.
pub(super) fn add_elements(
    draft: &mut Draft,
    header: Option<Row>,
    lines: &[(usize, &str)],
    named: bool,
) -> Result<Vec<usize>> {
    let n = lines.len();
    let count_from = |first: usize| (first..first + n).map(|number| number.to_string()).collect::<Vec<_>>();
    let is_counting = |names: &[String]| names == count_from(0) || names == count_from(1);
    let across: Option<Vec<String>> =
        header.as_ref().map(|row| row.cells[row.cells.len() - n..].iter().map(|cell| name(cell)).collect());
    let down: Option<Vec<String>> = named.then(|| lines.iter().map(|(_, first)| name(first)).collect());
    let names = match (&down, &across) {
        (Some(down), Some(across)) if is_counting(down) && !across.iter().any(|name| down.contains(name)) => {
            across
        }
        (Some(names), _) | (None, Some(names)) => names,
        (None, None) => &count_from(1),
    };
    for (name, (line, _)) in names.iter().zip(lines) {
        if name.is_empty() || draft.has(name) {
            return Err(line_error(
                *line,
                &format!("this row’s name, {}, is empty or repeated", quoted(name)),
            ));
        }
        draft.exact_element(name)?;
    }
    let (Some(header), Some(across)) = (header, &across) else { return Ok((0..n).collect()) };
    if is_counting(across) && across.iter().any(|name| draft.find(name).is_none()) {
        return Ok((0..n).collect());
    }
    let mut taken = vec![false; n];
    let loose = draft.loose_index();
    let column = |name: &String| {
        let v = draft
            .find(name)
            .or_else(|| loose.find(name))
            .filter(|&v| !std::mem::replace(&mut taken[v], true));
        v.ok_or_else(|| {
            line_error(header.line, &format!("the column {} has no row of its own", quoted(name)))
        })
    };
    across.iter().map(column).collect()
}
