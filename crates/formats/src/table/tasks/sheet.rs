//! The table as the page shows it.

use super::Doubt;
use super::columns::Table;
use super::survey::Survey;
use crate::table::heading::Heading;
use crate::table::rows::Row;
use crate::task_sheet::{SheetRow, TableChoice, TaskSheet};

/// More would slow every redraw. Rows that are left out are shown wherever they are, up to as many again.
const MOST_ROWS: usize = 200;
const MOST_COLUMNS: usize = 30;
const LONGEST_CELL: usize = 80;

fn shortened(cell: &str) -> String {
    cell.chars().take(LONGEST_CELL).collect()
}

pub(super) fn row_key(row: &Row) -> String {
    row.filled().take(4).map(shortened).collect::<Vec<_>>().join("\t")
}

pub(super) fn sheet(
    table: &Table,
    survey: &Survey,
    left_out: &[usize],
    choice: &TableChoice,
    doubts: &[Doubt],
) -> TaskSheet {
    let names = table.names(survey.key);
    let needed = table.lists.iter().fold(names, |last, &column| last.max(column)) + 1;
    let columns = 0..table.headings.len().min(MOST_COLUMNS.max(needed));
    let rows = survey.rows.iter().map(|surveyed| &surveyed.row).map(|row| SheetRow {
        key: row_key(row),
        line: row.line,
        cells: columns.clone().map(|column| shortened(row.cell(column))).collect(),
        is_task: left_out.binary_search(&row.line).is_err(),
    });
    let shown = rows
        .enumerate()
        .filter(|(index, row)| *index < MOST_ROWS || !row.is_task || choice.kept.contains(&row.key));
    let rows: Vec<SheetRow> = shown.map(|(_, row)| row).take(2 * MOST_ROWS).collect();
    TaskSheet {
        headings: columns.map(|column| shortened(&table.title(column))).collect(),
        names,
        lists: table.lists.clone(),
        are_successors: table.headings[table.lists[0]] == Heading::Successors,
        more_rows: table.body().count() - rows.len(),
        rows,
        doubts: doubts.iter().take(MOST_ROWS).map(sentence).collect(),
    }
}

fn sentence(Doubt { cause, .. }: &Doubt) -> String {
    let mut characters = cause.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).chain(['.']).collect()
}
