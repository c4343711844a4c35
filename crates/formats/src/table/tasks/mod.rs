//! Task tables: a header, then one row for each task with its predecessors.
//!
//! `header` finds the columns by their headings, or else `unheaded` guesses them from their cells. A `survey`
//! finds what the lists refer to, and `asides` picks out the rows that are no tasks. Whatever had to be guessed is
//! a doubt. A caller that can ask the user gets the doubts with the `sheet`, and any other a refusal.

mod asides;
mod columns;
mod fill;
pub(crate) mod header;
mod links;
mod name_shape;
mod references;
mod rowless;
mod sheet;
mod survey;
pub(crate) mod unheaded;

use crate::cursor::line_error;
use crate::draft::{Draft, NO_LINE};
use crate::task_sheet::TableChoice;
use columns::Table;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};
use survey::Survey;

/// A guess that the user must confirm.
struct Doubt {
    line: usize,
    /// What is unclear, as a sentence without its capital and its full stop.
    cause: String,
    /// How to settle it in the text.
    advice: &'static str,
}

pub(crate) fn read(text: &str, choice: Option<&TableChoice>) -> Result<Draft> {
    let mut table = Table::find(text).or_else(|| unheaded::table(text)).ok_or_else(|| {
        ErrorCode::Syntax.error(
            "This table has no column headed “Predecessors”, “Depends on” or “Successors”, \
             and no pair headed “From” and “To”. Name the column that gives the order.",
        )
    })?;
    let unchosen = TableChoice::default();
    let chosen = choice.unwrap_or(&unchosen);
    table.choose(chosen);
    let survey = Survey::best(&table)?;
    let mut doubts: Vec<Doubt> = table.doubt().into_iter().collect();
    let left_out = asides::find(&table, &survey, chosen, &mut doubts);
    let mut draft = fill::draft(&table, &survey, &left_out, &mut doubts)?;
    if draft.len() == 0 {
        let cause =
            "this is the header of a task table, but no task follows it. Put each on a line of its own";
        return Err(line_error(table.header.line.max(1), cause));
    }
    if let Some(Doubt { line, cause, advice }) = doubts.first().filter(|_| choice.is_none()) {
        return Err(line_error(*line, &format!("{cause}. {advice}")));
    }
    if !doubts.is_empty() {
        draft.note("Part of this table’s reading is a guess, so check its columns and rows", NO_LINE);
    }
    if !doubts.is_empty() || !left_out.is_empty() || *chosen != unchosen {
        draft.table = Some(sheet::sheet(&table, &survey, &left_out, chosen, &doubts));
    }
    Ok(draft)
}

/// Whether the lists under a heading such as “After” mostly name tasks, so that the others are slips and no scores.
pub(crate) fn mostly_names_tasks(text: &str) -> bool {
    let table = Table::find(text).filter(|table| table.lists.len() == 1);
    table.and_then(|table| Survey::best(&table).ok()).is_some_and(|survey| {
        let has_start = survey.rows.iter().any(|row| row.listed == Some(0));
        has_start && survey.successes() >= survey.failures().max(1)
    })
}
