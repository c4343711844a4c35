//! The rows of a task table that are no tasks: totals, section titles, units and remarks.
//!
//! A row that lists a task, or that another lists, is a task. Any other is compared with those.

use super::Doubt;
use super::columns::{Key, Table};
use super::name_shape::{is_in_capitals, pattern};
use super::sheet::row_key;
use super::survey::{Survey, SurveyedRow};
use crate::table::heading::{is_listed, words};
use crate::table::rows::Row;
use crate::table::{is_index, is_none, is_number};
use crate::task_sheet::TableChoice;
use hasse_poset::error::quoted;
use rustc_hash::FxHashSet;

const TOTALS: &str = "total totals subtotal subtotals sum sums average mean summe gesamt* insgesamt totaal totale \
    totales totalt somme suma summa razem итого всего 合计 合計 总计 總計 합계";
/// With one of the totals, these make a name that no task has.
const AMOUNTS: &str = "grand sub overall project all the of in for tasks activities duration time length effort work \
    working cost costs budget estimate estimated hours hrs h days d weeks months minutes min credits units ects critical path completion number";
const SECTIONS: &str = "phase stage section part semester year term quarter sprint group note notes nb remark \
    remarks source legend unit units fase etapa étape abschnitt";
/// Other columns than the first of these are not looked at.
const MOST_COLUMNS: usize = 50;

enum Aside {
    Surely,
    /// What the row looks like.
    Perhaps(&'static str),
}

/// The lines of the rows to leave out, in order.
pub(super) fn find(
    table: &Table,
    survey: &Survey,
    choice: &TableChoice,
    doubts: &mut Vec<Doubt>,
) -> Vec<usize> {
    let tasks = Tasks::new(table, survey);
    let mut lines = Vec::new();
    for (index, SurveyedRow { row, is_joined, .. }) in survey.rows.iter().enumerate() {
        let is_among = |keys: &[String]| !keys.is_empty() && keys.contains(&row_key(row));
        if is_among(&choice.left_out) {
            lines.push(row.line);
        } else if !is_among(&choice.kept) && !is_joined && survey.is_whole {
            let Some(aside) = tasks.judge(index) else { continue };
            lines.push(row.line);
            if let Aside::Perhaps(likeness) = aside {
                doubts.push(Doubt {
                    line: row.line,
                    cause: format!("{} looks like {likeness}, and not like a task", quoted(tasks.name(row))),
                    advice: "Delete its row, or fill it in as the tasks are",
                });
            }
        }
    }
    lines
}

/// What the rows that are surely tasks have in common.
struct Tasks<'a> {
    rows: &'a [SurveyedRow<'a>],
    key: Key,
    names: usize,
    /// The other columns that nearly all of them fill, and whether with numbers.
    details: Vec<(usize, bool)>,
    patterns: FxHashSet<String>,
    /// Whether each of their names is a code such as `B` or `CS 101`.
    are_codes: bool,
    has_capitals: bool,
    first: usize,
    /// The first row after a blank line that follows them all.
    below: usize,
}

impl<'a> Tasks<'a> {
    fn new(table: &Table, survey: &'a Survey) -> Self {
        let rows = &survey.rows[..];
        let key = survey.key;
        let names = table.names(survey.key);
        let sure = || rows.iter().filter(|row| row.is_joined).map(|row| &row.row);
        let most =
            |test: &dyn Fn(&Row) -> bool| 4 * sure().filter(|row| test(row)).count() > 3 * sure().count();
        let details = (table.block.start..table.block.end.min(table.headings.len()).min(MOST_COLUMNS))
            .filter(|column| ![key.column, names].contains(column) && !table.lists.contains(column))
            .filter(|&column| most(&|row| !is_none(row.cell(column))))
            .map(|column| (column, most(&|row| is_number(row.cell(column)))));
        let after = rows.iter().rposition(|row| row.is_joined).map_or(rows.len(), |last| last + 1);
        // Where blank lines part the tasks too, one more says nothing.
        let follows_gap = |index: &usize| {
            let before = &rows[index - 1].row;
            rows[*index].row.line
                > before.line + 1 + before.filled().map(|cell| cell.matches('\n').count()).sum::<usize>()
        };
        let has_gaps = (1..after).any(|index| follows_gap(&index));
        Self {
            rows,
            key,
            names,
            details: details.collect(),
            patterns: sure().filter_map(|row| pattern(row.cell(names))).collect(),
            are_codes: most(&|row| pattern(row.cell(names)).is_some()),
            has_capitals: sure().all(|row| !row.cell(names).contains(char::is_lowercase)),
            first: rows.iter().position(|row| row.is_joined).unwrap_or(0),
            below: (after..rows.len()).find(follows_gap).filter(|_| !has_gaps).unwrap_or(rows.len()),
        }
    }

    fn name<'r>(&self, row: &'r Row) -> &'r str {
        let mut cells = [row.cell(self.names), row.cell(self.key.column)].into_iter().chain(row.filled());
        cells.find(|cell| !cell.is_empty()).unwrap_or_default()
    }

    fn judge(&self, index: usize) -> Option<Aside> {
        let SurveyedRow { row, listed, .. } = &self.rows[index];
        let name = self.name(row);
        let said: Vec<String> = words(name).into_iter().take(20).collect();
        let is_total = |word: &String| is_listed(word, TOTALS);
        let is_amount = |word: &String| is_total(word) || is_listed(word, AMOUNTS) || is_number(word);
        let has_total = said.iter().any(is_total);
        let is_marked =
            name.trim_end_matches('*').ends_with(':') || name.starts_with(['*', '#', '=', '-', '[']);
        let is_like_the_others = pattern(name).is_some_and(|pattern| self.patterns.contains(&pattern));
        let is_bare =
            !self.details.is_empty() && self.details.iter().all(|&(column, _)| is_none(row.cell(column)));
        let is_section = matches!(&said[..], [first, next, ..] if is_listed(first, SECTIONS) && (is_index(next) || name.contains(':')));
        let is_last = self.rows[index + 1..].iter().take(8).all(|below| !below.is_joined);
        let has_words = self.has_words_for_numbers(row);
        let heads_next = self.heads_next(index);
        // Words stand out among `A` and `T1`. Among `CS 101` they may be a course.
        let are_symbols = self.patterns.iter().all(|pattern| matches!(&**pattern, "A" | "9" | "A9"));
        let stands_out = self.are_codes
            && (name.contains(' ') || pattern(name).is_none())
            && (are_symbols || (self.details.is_empty() && said.len() > 2));
        match () {
            _ if self.key.id(row, index).is_empty() && *listed == Some(0) => Some(Aside::Surely),
            _ if is_like_the_others && !heads_next => None,
            _ if has_total && (is_marked || self.sums_up(index)) => Some(Aside::Surely),
            _ if has_total && said.iter().all(is_amount) => {
                let is_plain = is_last || said.iter().any(|word| word.starts_with("sub"));
                Some(if is_plain { Aside::Surely } else { Aside::Perhaps("a total") })
            }
            _ if index < self.first && has_words => {
                Some(Aside::Perhaps("units or a second line of headings"))
            }
            _ if index >= self.below && (is_bare || has_words || self.are_codes || said.len() > 3) => {
                Some(Aside::Perhaps("a remark under the table"))
            }
            // Its list names something unknown, which is reported as that.
            _ if listed.is_none() => None,
            _ if is_last && said.iter().all(is_amount) && self.sums_up(index) => Some(Aside::Surely),
            _ if is_last && (has_total || (said.len() > 1 && said.iter().all(is_amount))) => {
                Some(Aside::Perhaps("a total"))
            }
            _ if index > 2 && index + 1 == self.rows.len() && self.sums_up(index) => {
                Some(Aside::Perhaps("a total"))
            }
            _ if is_bare
                || is_marked
                || (is_in_capitals(name) && !self.has_capitals)
                || is_section
                || heads_next
                || stands_out =>
            {
                Some(Aside::Perhaps("a section’s title or a remark"))
            }
            _ => None,
        }
    }

    fn has_words_for_numbers(&self, row: &Row) -> bool {
        let mut cells =
            self.details.iter().filter(|(_, is_numeric)| *is_numeric).map(|&(column, _)| row.cell(column));
        let is_word = |cell: &str| !is_none(cell) && !cell.starts_with(|c: char| c.is_ascii_digit());
        cells.clone().any(is_word) && !cells.any(is_number)
    }

    /// Whether the next row's id carries on from this one's, as `2.1` does from `2`.
    fn heads_next(&self, index: usize) -> bool {
        let id = self.rows[index].row.cell(self.key.column);
        let next = self.rows.get(index + 1).map_or("", |next| next.row.cell(self.key.column));
        let part =
            next.strip_prefix(id.strip_suffix(".0").unwrap_or(id)).and_then(|rest| rest.strip_prefix('.'));
        part.is_some_and(|part| part.parse::<u32>().is_ok_and(|part| part > 0))
    }

    /// Whether each number of the first or the last row is the sum of the others.
    fn sums_up(&self, index: usize) -> bool {
        let number = |row: &SurveyedRow, column| row.row.cell(column).replace(',', ".").parse::<f64>().ok();
        let mut sums = self.details.iter().filter_map(|&(column, _)| {
            let own =
                number(&self.rows[index], column).filter(|_| index == 0 || index + 1 == self.rows.len())?;
            Some(
                (2.0 * own - self.rows.iter().filter_map(|row| number(row, column)).sum::<f64>()).abs()
                    < 1e-6,
            )
        });
        sums.next() == Some(true) && sums.all(|is_sum| is_sum)
    }
}
