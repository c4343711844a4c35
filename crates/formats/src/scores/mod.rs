//! Tables of scores, ordered by "at least as high in every column".

mod column;
mod fit;
mod layout;
mod number;
mod order;
#[cfg(test)]
mod tests;

use super::cursor::line_error;
use super::draft::{Draft, NO_LINE};
use super::options::{Column, Sense};
use super::table::rows::{Row, Separator, rows};
use super::text::one_line;
use column::Cells;
pub(crate) use fit::fit;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result, quoted};
use layout::Layout;
use rustc_hash::{FxHashMap, FxHashSet};

const DIRECTION: &str = "A row is above another if it is at least as high in every column.";
const TURNED: &str = "A row is above another if it is at least as good in every column that counts.";
const MOST_CELLS: usize = 1_000_000;
const SUMMARIES: [&str; 6] = ["total", "totals", "sum", "mean", "average", "median"];

/// `chosen` holds the user's choices, if any. The draft's `columns` tell how each column was counted.
pub(crate) fn read(text: &str, chosen: &[Column]) -> Result<Draft> {
    let layout = Layout::find(text).ok_or_else(|| {
        ErrorCode::Syntax
            .error("No table of scores was found. Write a name and then numbers on each line: ash, 3, 12")
    })?;
    let mut draft = Draft::new(DIRECTION);
    draft.whole_order = true;
    let rows = body(text, &layout, &mut draft)?;
    let names = row_names(&layout, &rows, &mut draft)?;
    let columns = columns(&layout, &rows, chosen, &mut draft);
    let counted = || columns.iter().filter(|(_, column)| column.sense != Sense::Ignored);
    let decimal = column::evident_decimal(&rows, &counted().map(|&(index, _)| index).collect::<Vec<_>>());
    let mut ranks = Vec::new();
    for (column, Column { name, sense }) in counted() {
        let cells = Cells { rows: &rows, names: &names, column: *column, title: name };
        let rising = cells.ranks(decimal, layout.separator, &mut draft)?;
        ranks.push(if *sense == Sense::Lower { rising.iter().map(|rank| !rank).collect() } else { rising });
    }
    if ranks.is_empty() {
        let code = if chosen.is_empty() { ErrorCode::Syntax } else { ErrorCode::Argument };
        return Err(code.error("No column of scores is left to order the rows by. Count at least one."));
    }
    order::build(&names, &rows.iter().map(|row| row.line).collect::<Vec<_>>(), &ranks, &mut draft)?;
    if chosen.iter().any(|column| column.sense != Sense::Higher) {
        draft.direction = TURNED;
    }
    draft.columns = columns.into_iter().map(|(_, column)| column).collect();
    Ok(draft)
}

/// The rows of scores. Every other line but the header gets a note.
fn body<'a>(text: &'a str, layout: &Layout<'a>, draft: &mut Draft) -> Result<Vec<Row<'a>>> {
    let mut body = Vec::new();
    let width = layout.numeric.len();
    let header = layout.header.as_ref();
    for (index, row) in rows(text, layout.separator).enumerate() {
        let row = layout.tidy(row?);
        if (index + 1) * width > MOST_CELLS {
            let cause = "this table is past the limit of a million cells";
            return Err(ErrorCode::Limit.error_at(Place::line(row.line), cause));
        } else if header.is_some_and(|header| header.line == row.line || header.cells == row.cells) {
            continue;
        } else if row.line < layout.body[0].line {
            draft.note("A line above the table was passed over", row.line);
        } else if is_remark(&row, layout.separator) {
            draft.note("A line of text with no scores was passed over", row.line);
        } else if row.cells.len() > width {
            let cause = format!("this row has {} cells, and the table has {width} columns", row.cells.len());
            return Err(line_error(row.line, &cause));
        } else if row.cells.len() < width && !layout.separator.is_mark() {
            let cause =
                format!("{} lacks a cell, and spaces do not show which. Fill it in", quoted(row.cell(0)));
            return Err(line_error(row.line, &cause));
        } else {
            body.push(row);
        }
    }
    let is_summary =
        |row: &mut Row| SUMMARIES.contains(&&*row.cell(layout.names().unwrap_or(0)).to_lowercase());
    for _ in 0..SUMMARIES.len() {
        let Some(row) = body.pop_if(is_summary) else { break };
        draft.note("A last row that sums up the others was left out", row.line);
    }
    if header.is_none() {
        draft.note("No header was found, so the first row was read as scores", layout.body[0].line);
    }
    Ok(body)
}

/// As `Source: the 2020 census`. A lone name is a row whose scores are missing.
fn is_remark(row: &Row, separator: Separator) -> bool {
    let first = row.cell(0);
    let is_alone = row.filled().count() == 1 || separator == Separator::Space;
    is_alone
        && (first.contains(':') && !row.filled().any(number::is_score)
            || first.starts_with(['*', '\\'])
            || first.split(' ').count() > 4)
}

fn row_names(layout: &Layout, rows: &[Row], draft: &mut Draft) -> Result<Vec<String>> {
    let Some(column) = layout.names() else {
        draft.note("No column names the rows, so they were numbered", NO_LINE);
        return Ok((1..=rows.len()).map(|number| format!("row {number}")).collect());
    };
    if layout.numeric[column] {
        draft.note(
            &format!("The numbers in column {} were read as names, and not as scores", column + 1),
            NO_LINE,
        );
    }
    let name = |row: &Row| match one_line(row.cell(column).trim_matches('*')) {
        name if name.is_empty() => Err(line_error(row.line, "this row has scores and no name")),
        name => Ok(name),
    };
    rows.iter().map(name).collect()
}

/// The place in the table of each column but the names, and how it counts.
fn columns(layout: &Layout, rows: &[Row], chosen: &[Column], draft: &mut Draft) -> Vec<(usize, Column)> {
    let mut senses: FxHashMap<&str, Sense> =
        chosen.iter().map(|column| (&*column.name, column.sense)).collect();
    let mut columns = Vec::new();
    let mut taken = FxHashSet::default();
    let mut unasked = Vec::new();
    let names = layout.names();
    for index in (0..layout.numeric.len()).filter(|&index| Some(index) != names) {
        let mut name = one_line(layout.heading(index).trim_matches('*'));
        if name.is_empty() && rows.iter().all(|row| row.cell(index).is_empty()) {
            continue;
        } else if name.is_empty() {
            name = format!("column {}", index + 1);
        }
        while !taken.insert(name.clone()) {
            name += &format!(" ({})", index + 1);
        }
        // Numbers ahead of the names count the rows off, as a rank or an id does.
        let is_id =
            (index == 0 && names == Some(1)) || name.eq_ignore_ascii_case("id") || layout.holds_ids(index);
        let sense = senses.remove(&*name).unwrap_or_else(|| {
            let counts = layout.numeric[index] && !is_id;
            unasked.extend((!counts).then(|| quoted(&name)));
            if counts { Sense::Higher } else { Sense::Ignored }
        });
        columns.push((index, Column { name, sense }));
    }
    if !unasked.is_empty() {
        let more = if unasked.len() > 5 { " and others" } else { "" };
        unasked.truncate(5);
        draft.note(
            &format!("Columns that hold no scores were left out: {}{more}", unasked.join(", ")),
            NO_LINE,
        );
    }
    if let Some(column) = chosen.iter().find(|column| senses.contains_key(&*column.name)) {
        draft.note(
            &format!("The table has no column {}, so its setting was not used", quoted(&column.name)),
            NO_LINE,
        );
    }
    columns
}
