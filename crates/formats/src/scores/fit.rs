//! Telling a table of scores from an edge list, a task table and a matrix.

use super::layout::Layout;
use super::number::is_score;
use crate::fit::Fit;
use crate::relations::has_signs;
use crate::table::rows::{Row, Separator, head};
use crate::table::{edge_shape, tasks};
use crate::task_sheet::TableChoice;
use rustc_hash::FxHashSet;

/// Headings that leave no doubt that a table gives the order itself, unlike `before`, `blocks` or `first`.
const ORDER_WORDS: [&str; 12] =
    ["source", "src", "from", "parent", "tail", "node", "vertex", "pre", "pré", "dep", "succ", "vorg"];
const TASK_WORDS: [&str; 3] = ["task", "activit", "job"];
const TIME_WORDS: [&str; 5] = ["duration", "days", "weeks", "hours", "time"];

pub(crate) fn fit(text: &str) -> Fit {
    let Some(layout) = Layout::find(text).filter(|layout| layout.body.len() > 1) else { return Fit::No };
    let table = Table::new(&layout);
    if table.scores.is_empty() || table.is_notation() || table.is_matrix() || table.gives_its_order(text) {
        return Fit::No;
    }
    let is_likely = match layout.names() {
        Some(names) if !layout.numeric[names] => table.is_likely_with_names(names),
        _ if layout.header.is_none() && (!table.is_complete || table.is_linked()) => return Fit::No,
        _ => table.is_likely_with_numbers_alone(),
    };
    match () {
        _ if is_likely && table.has_no_rival(text) => Fit::Sure,
        _ if is_likely => Fit::Likely,
        _ if table.is_complete && table.is_distinct(layout.names().unwrap_or(0)) => Fit::Possible,
        _ => Fit::No,
    }
}

struct Table<'a> {
    layout: &'a Layout<'a>,
    /// The first rows, without remarks between and under them.
    rows: Vec<&'a Row<'a>>,
    scores: Vec<usize>,
    /// Whether each of those rows has each score, and nothing more.
    is_complete: bool,
}

impl<'a> Table<'a> {
    fn new(layout: &'a Layout<'a>) -> Self {
        let width = layout.numeric.len();
        let names = layout.names();
        let scores: Vec<usize> =
            (0..width).filter(|&column| layout.numeric[column] && Some(column) != names).collect();
        let rows: Vec<&Row> = layout.body.iter().filter(|row| row.filled().nth(1).is_some()).collect();
        let is_full =
            |row: &&Row| row.cells.len() <= width && scores.iter().all(|&column| is_score(row.cell(column)));
        Self { layout, is_complete: rows.iter().all(is_full), rows, scores }
    }

    fn column(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn is_distinct(&self, column: usize) -> bool {
        self.column(column).collect::<FxHashSet<_>>().len() == self.rows.len()
    }

    fn has_heading(&self, stems: &[&str]) -> bool {
        let mut headings = self.layout.header.iter().flat_map(Row::filled).map(str::to_lowercase);
        headings.any(|heading| {
            heading.split([' ', '_']).any(|word| stems.iter().any(|stem| word.starts_with(stem)))
        })
    }

    /// Whether the cells are pieces of relations or of code.
    fn is_notation(&self) -> bool {
        let count = |cell: &str, marks: [char; 3]| cell.matches(marks).count();
        let is_torn = |cell: &str| count(cell, ['(', '[', '{']) != count(cell, [')', ']', '}']);
        let is_plain_table = self.layout.header.is_some() && self.is_complete && self.scores.len() > 1;
        let has_relation = |row: &Row| {
            row.filled().any(|cell| {
                has_signs(cell) && !is_plain_table && !cell.starts_with(['<', '>'])
                    || matches!(cell, "<" | ">" | "->" | "<-")
            })
        };
        let is_code = |row: &Row| is_torn(row.cell(0)) || row.cell(0).ends_with('=') || row.cell(1) == "=";
        self.layout.header.iter().chain(&self.layout.body).any(|row| is_code(row) || has_relation(row))
            && !(is_plain_table && self.layout.separator.is_mark() && !self.layout.body.iter().any(is_code))
    }

    /// Whether the columns are headed by the rows' own names.
    fn is_matrix(&self) -> bool {
        let own = self.layout.names().filter(|&names| names + 1 == self.layout.numeric.len()).unwrap_or(0);
        let names: FxHashSet<String> = self.column(own).map(str::to_lowercase).collect();
        let headings = (0..self.layout.numeric.len())
            .filter(|&column| column != own)
            .map(|column| self.layout.heading(column).to_lowercase());
        2 * headings.filter(|heading| names.contains(heading)).count()
            >= self.scores.len().min(self.rows.len())
    }

    /// Whether it is a table of edges or of tasks, even one that lacks its predecessors.
    fn gives_its_order(&self, text: &str) -> bool {
        let has_edges = edge_shape::fit_with_header(text) != Fit::No;
        let has_tasks = tasks::header::fit(text) != Fit::No;
        let has_names = self.layout.names().is_some_and(|names| !self.layout.numeric[names]);
        let is_all_scores =
            has_names && self.is_complete && self.scores.len() + 1 == self.layout.numeric.len();
        let is_schedule = self.has_heading(&TASK_WORDS) && self.has_heading(&TIME_WORDS);
        is_schedule
            || ((has_edges || has_tasks) && (!is_all_scores || self.has_heading(&ORDER_WORDS)))
            || (has_tasks
                && (tasks::read(head(text), Some(&TableChoice::default())).is_ok()
                    || tasks::mostly_names_tasks(head(text))))
    }

    /// Names with several numbers each are nothing else, unless spaces part them or a heading says so.
    fn has_no_rival(&self, text: &str) -> bool {
        let has_names = self.layout.names().is_some_and(|names| !self.layout.numeric[names]);
        let is_spaced = self.layout.separator == Separator::Space && self.layout.header.is_none();
        has_names && !is_spaced && self.scores.len() > 1 && edge_shape::fit_with_header(text) == Fit::No
    }

    fn has_only_bits(&self) -> bool {
        let is_bit = |cell: &str| {
            !cell.contains(|c| matches!(c, '2'..='9')) && !cell.contains("10") && !cell.contains("11")
        };
        self.scores.iter().all(|&column| self.column(column).all(is_bit))
    }

    /// Whether the second column names things that the first does too, as the ends of edges do.
    fn is_linked(&self) -> bool {
        let firsts: FxHashSet<&str> = self.column(0).collect();
        self.column(1).any(|name| firsts.contains(name))
    }

    fn is_likely_with_names(&self, names: usize) -> bool {
        let layout = self.layout;
        let has_header = layout.header.is_some();
        let has_two_names = names == 0 && !layout.numeric[1];
        let is_edges = has_two_names && (self.is_linked() || self.scores.len() == 1 || !self.is_distinct(0));
        let is_neighbours = self.column(names).all(|name| name.ends_with(':'));
        let full_rows = self.rows.iter().filter(|row| row.cells.len() == layout.numeric.len()).count();
        let is_square = self.scores.len() == self.rows.len() && layout.heading(0).is_empty();
        match self.scores.len() {
            _ if is_square && self.has_only_bits() => false,
            _ if is_edges || is_neighbours => false,
            1 => has_header && layout.separator != Separator::Space && self.is_distinct(names),
            _ if has_header => layout.separator != Separator::Space || 2 * full_rows > self.rows.len(),
            _ => 2 * full_rows > self.rows.len() && !self.has_only_bits() && self.is_distinct(names),
        }
    }

    fn is_likely_with_numbers_alone(&self) -> bool {
        let has_fractions =
            (0..2).any(|column| self.column(column).any(|cell| cell.contains(['.', ',', '%'])));
        let has_ids = self
            .layout
            .names()
            .is_some_and(|names| self.layout.has_id_heading(names) && self.is_distinct(names));
        let is_square = self.scores.len() == self.rows.len();
        match () {
            _ if self.scores.len() < 2 || (self.has_only_bits() && (is_square || !has_ids)) => false,
            _ if self.layout.header.is_none() => has_fractions && !is_square,
            _ => has_ids || has_fractions || (self.layout.numeric.len() > 2 && !self.is_linked()),
        }
    }
}
