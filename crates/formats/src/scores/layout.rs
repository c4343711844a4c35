//! Finding a table of scores in a text: its separator, its header, and which columns hold what.

use super::number::is_score;
use crate::table::heading::{is_listed, words as heading_words};
use crate::table::is_none;
use crate::table::rows::{Row, SEPARATORS, Separator, sample};

/// Headings of a column of numbers that name the rows and are no scores.
const IDS: [&str; 17] = [
    "", "#", "id", "no", "no.", "nr", "nr.", "number", "index", "code", "name", "year", "site", "sample",
    "student", "object", "item",
];

/// A heading that ends in one of these, as “Student No” does, is that of ids wherever it stands.
const ID_WORDS: &str = "id ids uid no nr num number code key ref serial roll zip postcode phone isbn sku \
    matrikel* nummer numéro número";

/// What the rows of a table often are. Different whole numbers under one of these are ids.
const THINGS: &str = "student pupil candidate participant subject patient respondent employee customer plot site \
    station specimen sample";

pub(super) struct Layout<'a> {
    pub(super) separator: Separator,
    /// How many empty columns are on the left.
    margin: usize,
    /// Whether the cells are parted by single spaces, and the names hold spaces too.
    joins_words: bool,
    pub(super) header: Option<Row<'a>>,
    /// The first rows under the header. There is at least one.
    pub(super) body: Vec<Row<'a>>,
    /// For each column, whether it holds mostly numbers.
    pub(super) numeric: Vec<bool>,
}

pub(super) fn is_missing(cell: &str) -> bool {
    is_none(cell) || matches!(cell, "?" | "." | ".." | "…" | "#N/A" | "n.d." | "nd")
}

fn is_data(row: &Row) -> bool {
    row.width > 1 && row.filled().skip(1).any(is_score)
}

/// Whether a row was split at its decimal commas, as in `5  2` out of `1,5  2,5`.
fn is_split_wrongly(row: &Row) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_run = |cell: &str| cell.contains(' ') && cell.split_whitespace().all(is_score) && !is_score(cell);
    row.cell(0).ends_with(is_digit) && row.cell(0).contains(' ') && row.filled().skip(1).any(is_run)
}

fn is_year(cell: &str) -> bool {
    cell.len() == 4 && cell.parse().is_ok_and(|year: u32| (1800..2200).contains(&year))
}

impl<'a> Layout<'a> {
    pub(super) fn find(text: &'a str) -> Option<Self> {
        SEPARATORS.into_iter().find_map(|separator| Self::with(separator, sample(text, separator)))
    }

    fn with(separator: Separator, rows: Vec<Row<'a>>) -> Option<Self> {
        let data: Vec<&Row> = rows.iter().filter(|row| is_data(row)).collect();
        let rest = rows.len() - rows.iter().position(is_data)?;
        if 2 * data.len() < rest || 2 * data.iter().filter(|row| is_split_wrongly(row)).count() > data.len() {
            return None;
        }
        let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
        // An empty column that has a heading is no margin.
        let spanning = rows.iter().filter(|row| is_data(row) || row.cells.len() >= data[0].cells.len());
        let margin = spanning.map(indent).min()?;
        let joins_words =
            separator == Separator::Space && data.iter().any(|row| words(row) != words(data[0]));
        let mut layout =
            Self { separator, margin, joins_words, header: None, body: Vec::new(), numeric: Vec::new() };
        let mut rows: Vec<Row> = rows.into_iter().map(|row| layout.tidy(row)).collect();
        let widths: Vec<usize> = rows.iter().filter(|row| is_data(row)).map(|row| row.cells.len()).collect();
        let width =
            *widths.iter().max_by_key(|&width| (widths.iter().filter(|&w| w == width).count(), *width))?;

        // R leaves out the heading of the names, and a header's corner may be empty.
        let is_header = |row: &Row| {
            let headings = row.filled().filter(|cell| !is_missing(cell)).count();
            !is_data(row)
                && headings + 1 >= width
                && (headings > 1 || row.width == width && row.cell(0).is_empty())
        };
        let first = rows.iter().position(|row| is_data(row) && row.cells.len() >= width)?;
        let header = rows[..first].iter().rposition(is_header);
        layout.body = rows.split_off(header.map_or(first, |header| header + 1));
        layout.header = header.and_then(|_| rows.pop());
        if layout.header.is_none() && has_numbers_as_headings(&layout.body) {
            layout.header = Some(layout.body.remove(0));
        }
        if let Some(header) = layout.header.as_mut().filter(|header| header.width + 1 == width) {
            header.cells.insert(0, "".into());
        }
        let width = width.max(layout.header.as_ref().map_or(0, |header| header.cells.len()));
        layout.numeric = (0..width).map(|column| is_numeric(&layout.body, column)).collect();
        Some(layout)
    }

    /// Drops the margin, and makes one cell of a name of several words.
    pub(super) fn tidy(&self, mut row: Row<'a>) -> Row<'a> {
        let margin = row.cells.iter().take(self.margin).take_while(|cell| cell.is_empty()).count();
        row.width -= row.cells.drain(..margin).count();
        if self.joins_words && is_data(&row) && words(&row) > 1 {
            let name: Vec<_> = row.cells.drain(..words(&row)).collect();
            row.cells.insert(0, name.join(" ").into());
            row.width = row.cells.len();
        }
        row
    }

    pub(super) fn heading(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.cell(column))
    }

    pub(super) fn has_id_heading(&self, column: usize) -> bool {
        let heading = self.heading(column).to_lowercase();
        self.header.is_some()
            && ((column == 0 && IDS.contains(&&*heading))
                || heading.ends_with(" id")
                || heading.ends_with("_id")
                || self.holds_ids(column))
    }

    /// Whether a column's numbers only tell things apart, to judge by its heading or by their leading zeros.
    pub(super) fn holds_ids(&self, column: usize) -> bool {
        let heading = self.heading(column);
        let said = heading_words(heading);
        let cells: Vec<&str> =
            self.body.iter().map(|row| row.cell(column)).filter(|cell| !is_missing(cell)).collect();
        let are_distinct = (1..cells.len()).all(|row| !cells[..row].contains(&cells[row]));
        let is_id_heading = match &said[..] {
            // “No” may head votes, and “Number” a count.
            [word] if ["no", "num", "number"].contains(&&**word) => are_distinct && heading.ends_with('.'),
            [word] if is_listed(word, THINGS) => are_distinct,
            [.., last] if ["num", "number"].contains(&&**last) => are_distinct,
            [first, ..] if first == "id" => true,
            [.., last] => is_listed(last, ID_WORDS) || heading.ends_with('#'),
            [] => heading == "#",
        };
        let is_padded = are_distinct && cells.iter().any(|cell| cell.len() > 2 && cell.starts_with('0'));
        (is_id_heading || is_padded)
            && !cells.is_empty()
            && cells.iter().all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit()))
    }

    /// The column of the rows' names: the first of text, or else a first column that plainly numbers them.
    pub(super) fn names(&self) -> Option<usize> {
        let is_text = |&column: &usize| {
            !self.numeric[column] && self.body.iter().any(|row| !is_missing(row.cell(column)))
        };
        if !self.heading(0).is_empty() && self.body.iter().all(|row| row.cell(0).is_empty()) {
            return Some(0);
        }
        let counts_up = || {
            let from = |first: usize| (first..).zip(&self.body).all(|(n, row)| row.cell(0) == n.to_string());
            self.numeric.len() > 2 && self.body.len() > 2 && (from(0) || from(1))
        };
        let text = (0..self.numeric.len()).find(is_text);
        let ids = (0..self.numeric.len()).find(|&column| self.holds_ids(column)).filter(|_| text.is_none());
        let numbers = self.has_id_heading(0).then_some(0).or(ids).or(counts_up().then_some(0));
        text.filter(|&column| column < 2).or(numbers).or(text)
    }
}

/// How many cells come before the first number.
fn words(row: &Row) -> usize {
    row.cells.iter().take_while(|cell| !is_score(cell) && !is_missing(cell)).count()
}

fn is_numeric(body: &[Row], column: usize) -> bool {
    let cells = body.iter().filter(|row| row.filled().nth(1).is_some()).map(|row| row.cell(column));
    let given = cells.filter(|cell| !is_missing(cell));
    let scores = given.clone().filter(|cell| is_score(cell)).count();
    // Among names, one that is a number is only a name. Among scores, a word is a slip.
    if column == 0 {
        scores > 0 && scores == given.count()
    } else {
        scores > 0 && 2 * scores >= given.count()
    }
}

/// As in `country,2019,2020`, `bill,yes,no` or `,1,2,3`.
fn has_numbers_as_headings(rows: &[Row]) -> bool {
    let [first, second, ..] = rows else { return false };
    let mut columns = (1..first.cells.len()).filter(|&column| is_score(first.cell(column)));
    let is_corner = IDS.contains(&&*first.cell(0).to_lowercase());
    let has_digits =
        |row: &Row| row.filled().skip(1).map(|cell| cell.contains(char::is_numeric)).collect::<Vec<_>>();
    let are_votes = !has_digits(first).contains(&true) && !has_digits(second).contains(&false);
    is_corner
        || are_votes
        || columns.all(|column| is_year(first.cell(column)) && !is_year(second.cell(column)))
}
