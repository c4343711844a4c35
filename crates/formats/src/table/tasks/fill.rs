//! From the rows of a task table to a draft, once it is known what their cells mean.

use super::Doubt;
use super::columns::{Key, Table};
use super::references::References;
use super::rowless::Rowless;
use super::survey::Survey;
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::table::is_none;
use crate::table::rows::Row;
use crate::text::one_line;
use hasse_poset::error::Result;

/// `left_out` holds the lines of the rows that are no tasks, in order.
pub(super) fn draft(
    table: &Table,
    survey: &Survey,
    left_out: &[usize],
    doubts: &mut Vec<Doubt>,
) -> Result<Draft> {
    let mut draft = Draft::new("Each task is below its predecessors.");
    if table.has_title {
        draft.note("The lines above the header were passed over", table.header.line);
    }
    if table.has_side_notes() {
        draft.note("The columns beyond an empty one were passed over", table.header.line);
    }
    let (tasks, has_start) = add_tasks(table, survey.key, left_out, &mut draft)?;
    let rowless = match () {
        _ if survey.key.by_row => Rowless::Refused,
        _ if !has_start && tasks.len() > 1 && table.header.filled().count() == 2 => Rowless::Added,
        _ if table.is_of_courses() || survey.has_repeats => Rowless::AddedUnlessMistyped,
        _ => Rowless::Refused,
    };
    let mut references = References::new(&draft, rowless);
    let mut found = Vec::new();
    for (row, task) in table.body().zip(tasks) {
        let row = row?;
        let Some(task) = task else { continue };
        for (cell, are_before) in table.lists(&row) {
            references.read(cell, row.line, &mut draft, &mut found)?;
            for other in found.drain(..) {
                let (upper, lower) = if are_before { (other, task) } else { (task, other) };
                draft.relate(upper, lower, row.line);
            }
        }
    }
    doubts.extend(references.into_doubts());
    Ok(draft)
}

/// Returns each row's task, and whether some task lists no other. In a table of pairs none does.
fn add_tasks(
    table: &Table,
    key: Key,
    left_out: &[usize],
    draft: &mut Draft,
) -> Result<(Vec<Option<usize>>, bool)> {
    let names = table.names(key);
    let mut tasks = Vec::new();
    let mut has_start = false;
    for (index, row) in table.body().enumerate() {
        let row = row?;
        let lists_none = table.lists(&row).all(|(cell, _)| is_none(cell));
        let id = key.id(&row, index);
        if left_out.binary_search(&row.line).is_ok() || (id.is_empty() && lists_none) {
            draft.note("A row that names no task was passed over", row.line);
            tasks.push(None);
            continue;
        }
        check_width(table, &row, draft)?;
        if id.is_empty() {
            return Err(line_error(row.line, "this row lists other tasks, but names no task of its own"));
        }
        let known = draft.len();
        let v = draft.element(&id)?;
        if v < known {
            draft.note("A task with several rows was counted once", row.line);
        } else if row.filled().count() == 1 && table.header.filled().count() > table.lists.len() + 1 {
            draft.note("A row with nothing but a name was read as a task", row.line);
        }
        if v == known || (names != key.column && !row.cell(names).is_empty()) {
            draft.label(v, one_line(row.cell(names)))?;
        }
        has_start |= lists_none;
        tasks.push(Some(v));
    }
    if key.by_row {
        draft.note("The numbers in the lists were read as rows, counted from 1", table.header.line);
    }
    Ok((tasks, has_start))
}

/// A row of another width than the header's may have its cells under the wrong headings.
fn check_width(table: &Table, row: &Row, draft: &mut Draft) -> Result<()> {
    let columns = table.headings.len();
    let cells = row.cells.len().min(table.block.end);
    let ends_in_list = table.lists.last() == Some(&(columns - 1));
    let is_short = !table.separator.is_mark() && row.width < columns && row.width > 1;
    if (cells > columns || is_short) && !ends_in_list {
        let advice = "Put quotes round a cell that holds the separator, and “-” in an empty one";
        return Err(line_error(
            row.line,
            &format!("this row has {cells} cells, and the header {columns}. {advice}"),
        ));
    } else if is_short {
        draft.note("A short row was read as lacking its last cells", row.line);
    }
    Ok(())
}
