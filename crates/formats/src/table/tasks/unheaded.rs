//! Task tables whose headings are unknown or missing. They give themselves away by a column whose cells name
//! other rows, and name none where the work starts.

use super::columns::{Key, Table};
use super::survey::Survey;
use crate::fit::Fit;
use crate::relations::has_signs;
use crate::table::heading::{Heading, heading};
use crate::table::rows::{Row, SEPARATORS, Separator, head, sample};
use crate::table::{is_index, is_none, is_number, matrix};
use crate::words::is_symbol;
use rustc_hash::FxHashSet;

/// The ids are looked for in this many columns, and the lists in four times as many.
const KEY_COLUMNS: usize = 3;
/// A longer cell is a remark, or the table is no table.
const LONGEST_LIST: usize = 500;

pub(crate) fn fit(text: &str) -> Fit {
    let is_other = || Table::find(text).is_some() || matrix::fit(text) >= Fit::Likely;
    Fit::likely_if(!has_signs(head(text)) && table(text).is_some() && !is_other())
}

pub(super) fn table(text: &str) -> Option<Table<'_>> {
    SEPARATORS.into_iter().find_map(|separator| {
        let mut rows = sample(text, separator);
        let titles = rows.iter().take_while(|row| row.filled().count() < 2 && row.width < 2).count();
        rows.drain(..titles);
        let width = rows.iter().map(|row| row.cells.len()).max()?;
        let is_table = rows.len() > 1 && 2 * rows.iter().filter(|row| row.width > 1).count() > rows.len();
        let by_id = (0..width.min(KEY_COLUMNS)).map(|column| Key { column, by_row: false });
        let keys = by_id.chain([Key { column: 0, by_row: true }]).filter(|_| is_table);
        let mut pairs = keys.flat_map(|key| (0..width.min(4 * KEY_COLUMNS)).map(move |list| (key, list)));
        let mut table =
            pairs.find_map(|(key, list)| Candidate { rows: &rows, key, list }.table(text, separator))?;
        table.has_title = titles > 0;
        Some(table)
    })
}

/// A column that may list tasks, and what by.
struct Candidate<'r, 'a> {
    rows: &'r [Row<'a>],
    key: Key,
    list: usize,
}

impl<'a> Candidate<'_, 'a> {
    fn table(&self, text: &'a str, separator: Separator) -> Option<Table<'a>> {
        let Self { rows, key, list } = *self;
        let is_start = |row: &Row| is_none(row.cell(list)) || row.cell(list) == "0";
        let mut seen = FxHashSet::default();
        let mut ids = rows.iter().map(|row| row.cell(key.column)).filter(|id| !id.is_empty());
        let is_possible = list != key.column
            && rows.iter().any(is_start)
            && ids.all(|id| seen.insert(id) && !is_fragment(id))
            && 2 * seen.len() > rows.len()
            && rows.iter().all(|row| row.cell(list).len() <= LONGEST_LIST);
        if !is_possible {
            return None;
        }
        let first = rows[0].cell(list);
        let has_header = first.contains(char::is_alphabetic)
            && !is_none(first)
            && !first.split([' ', ',', ';']).any(|word| seen.contains(word))
            && !rows[0].filled().any(is_number);
        let body = &rows[usize::from(has_header)..];
        let spills =
            body.iter().all(|row| row.cells.iter().skip(list + 1).all(|cell| seen.contains(&**cell)));
        let width = match () {
            _ if has_header => rows[0].cells.len(),
            _ if spills && !is_number(rows[1].cell(key.column)) => list + 1,
            _ => body.iter().map(|row| row.cells.len()).max()?,
        };
        let header = if has_header {
            rows[0].clone()
        } else {
            Row { line: rows[0].line - 1, cells: Vec::new(), width }
        };
        let mut headings = vec![Heading::Other; width.max(key.column + 1)];
        *headings.get_mut(list)? = Heading::Predecessors;
        headings[key.column] = Heading::Id;
        let mut table = Table::new(text, separator, header, headings);
        table.is_guessed = true;
        let survey = Survey::new(&table, body, key).ok()?;
        // A few slips do not hide what a column is.
        let is_sound =
            survey.successes() >= 3 * survey.failures() || (survey.failures() == 1 && survey.successes() > 1);
        if !is_sound || !self.is_telling(body, &survey, has_header) {
            return None;
        }
        if body.iter().rev().take(1).all(is_start) && !is_start(&body[0]) {
            table.headings[list] = Heading::Successors;
        }
        let tasks = || survey.rows.iter().filter(|row| row.is_joined).map(|row| &row.row);
        let is_names = |&column: &usize| {
            let cells: FxHashSet<&str> = tasks().map(|row| row.cell(column)).collect();
            let is_word = |cell: &&str| cell.starts_with(char::is_alphabetic);
            column != list && cells.len() == tasks().count() && cells.iter().all(is_word)
        };
        let are_codes = tasks().all(|row| is_index(row.cell(key.column)) || is_symbol(row.cell(key.column)));
        let is_named =
            |column: &usize| heading(table.header.cell(*column)).names_tasks() || *column == key.column + 1;
        if let Some(names) = (key.column + 1..width).filter(is_named).find(is_names).filter(|_| are_codes) {
            table.headings[names] = Heading::Name;
        }
        Some(table)
    }

    /// Whether edges, lists of neighbours or scores would hardly look so.
    fn is_telling(&self, body: &[Row], survey: &Survey, has_header: bool) -> bool {
        let cells = || body.iter().map(|row| row.cell(self.list));
        let width = self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let says_none = cells().any(|cell| !cell.is_empty() && is_none(cell));
        let has_blank = cells().any(str::is_empty);
        let is_detail = |column: usize| {
            let numbers =
                body.iter().filter(|row| row.cell(column).starts_with(|c: char| c.is_ascii_digit()));
            ![self.key.column, self.list].contains(&column)
                && if has_header { 2 * numbers.count() > body.len() } else { numbers.count() == body.len() }
        };
        let has_details = (0..width.min(4 * KEY_COLUMNS)).any(is_detail);
        if !cells().filter(|cell| !is_none(cell) && *cell != "0").all(is_number) {
            let starts_blank = has_header && body[0].cell(self.list).is_empty() && body[0].width > 1;
            return survey.successes() > usize::from(!has_details)
                && (says_none || has_details || starts_blank);
        }
        // Any small numbers are ids, so these must also point back from a first task, and not only count up.
        let numbers: Vec<f64> = cells().map(|cell| cell.parse().unwrap_or(0.0)).collect();
        let id = |index: usize| self.key.id(&body[index], index).parse().unwrap_or(0.0);
        let slips =
            (0..body.len()).filter(|&index| numbers[index] >= id(index) && numbers[index] > 0.0).count();
        let points_back = numbers[0] == 0.0 && slips <= survey.failures() && survey.successes() > 1;
        let is_varied = numbers.iter().any(|&number| number > 1.0) && !numbers.is_sorted_by(|a, b| a < b);
        let counts_up = (1..body.len()).all(|index| id(index) == id(index - 1) + 1.0);
        let is_spelled = says_none || (has_blank && (has_header || has_details));
        points_back && (is_spelled || (is_varied && counts_up && !self.key.by_row && self.list > 1))
    }
}

/// Whether a cell was torn from pairs, a dictionary or code.
fn is_fragment(cell: &str) -> bool {
    cell.contains([':', '[', '{', '"', '=', '⟨', '⟩']) || cell.contains('(') != cell.contains(')')
}
