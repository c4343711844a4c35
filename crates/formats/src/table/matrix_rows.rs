//! The rows of a matrix, however it is written: as a table, in brackets, or as runs of digits.

use super::rows::{Row, SEPARATORS, Separator, first_lines, head, rows, sample};
use crate::cursor::Cursor;
use crate::text::{content_lines, is_blank, is_word_character, words};
use hasse_poset::error::Result;
use hasse_poset::limits::MAX_ELEMENTS;

pub(super) type Rows<'a> = Box<dyn Iterator<Item = Result<Row<'a>>> + 'a>;

/// 0 or 1, as a digit, a float or a truth value.
pub(super) fn bit(cell: &str) -> Option<bool> {
    let is = |words: [&str; 5]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    match cell.as_bytes() {
        [digit @ (b'0' | b'1')] => Some(*digit == b'1'),
        [b'0' | b'1', b'.' | b',' | b'e' | b'E', ..] => {
            let number = cell.replace(',', ".").parse::<f64>().ok().filter(|_| !cell.ends_with(','))?;
            (number == 0.0 || number == 1.0).then_some(number == 1.0)
        }
        _ if is(["true", "yes", "wahr", "vrai", "verdadero"]) => Some(true),
        _ if is(["false", "no", "falsch", "faux", "falso"]) => Some(false),
        _ => None,
    }
}

/// A bit, or a mark or blank that people put in a matrix with names.
pub(super) fn entry(cell: &str) -> Option<bool> {
    bit(cell).or(match cell {
        "x" | "X" | "×" | "✓" | "T" => Some(true),
        "" | "-" | "." | "·" | "–" | "F" => Some(false),
        _ => None,
    })
}

/// Whether all but the first cell, which may be a name, are entries.
fn is_entries(row: &Row) -> bool {
    row.width > 1 && !row.cell(0).is_empty() && row.cells[1..].iter().all(|cell| entry(cell).is_some())
}

/// Whether a row belongs to the matrix, sound or not. A header repeats no name, so no 0 or 1.
pub(super) fn is_body(row: &Row) -> bool {
    let count = |value| row.filled().filter(|cell| bit(cell) == Some(value)).count();
    is_entries(row)
        || (count(false).max(count(true)) > 1 && 2 * (count(false) + count(true)) > row.cells.len())
}

/// Whether the text begins as our own matrices do. Its names may then be any words at all.
pub(super) fn is_own_matrix(text: &str) -> bool {
    let mut rows = rows(text, Separator::Mark(',')).map_while(Result::ok);
    let top = text.starts_with(',').then(|| rows.next().zip(rows.next())).flatten();
    top.is_some_and(|(header, first)| header.cell(1) == first.cell(0) && is_entries(&first))
}

pub(super) fn matrix_rows(text: &str) -> Rows<'_> {
    if is_own_matrix(text) {
        return Box::new(rows(text, Separator::Mark(',')));
    }
    if let Some(cursor) = first_bracket(text) {
        return Box::new(bracketed(cursor).map(Ok));
    }
    if first_lines(text).all(|line| between_bars(line).is_some()) {
        let cells = |line| words(between_bars(line).unwrap_or(line)).take(MAX_ELEMENTS + 2).collect();
        return Box::new(content_lines(text).map(move |(number, line)| Ok(row_of(number, cells(line)))));
    }
    let is_run = |line: &str| line.len() > 1 && line.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    if content_lines(head(text)).all(|(_, line)| is_run(line)) {
        return Box::new(content_lines(text).map(|(line, digits)| {
            let cells =
                (0..digits.len().min(MAX_ELEMENTS + 2)).map(|at| digits.get(at..=at).unwrap_or(digits));
            Ok(row_of(line, cells.collect()))
        }));
    }
    let score = |separator: &Separator| {
        let sample = sample(text, *separator);
        let bits = sample.iter().flat_map(Row::filled).filter(|cell| bit(cell).is_some()).count();
        let width = sample.last().map_or(0, |row| row.width);
        let aligned = sample.iter().filter(|row| row.width.abs_diff(width) <= 1).count();
        (sample.iter().filter(|row| is_entries(row)).count(), bits, aligned)
    };
    // Of equals the last is taken, and a mark is better evidence than spaces.
    let separator = SEPARATORS.into_iter().rev().max_by_key(score).unwrap_or(Separator::Space);
    let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let margin = sample(text, separator).iter().filter(|row| row.filled().count() > 1).map(indent).min();
    // A lone header has an empty corner, which is no margin.
    let margin = margin.filter(|_| sample(text, separator).iter().all(|row| indent(row) > 0)).unwrap_or(0);
    Box::new(rows(text, separator).map(move |row| {
        let mut row = row?;
        row.width -= row.cells.drain(..margin.min(indent(&row))).count();
        Ok(row)
    }))
}

/// The entries of a row as Macaulay2 prints it: `| 1 0 1 |`, with `o3 = ` before the first.
fn between_bars(line: &str) -> Option<&str> {
    let (lead, rest) = line.split_once('|')?;
    rest.strip_suffix('|').filter(|row| !row.contains('|') && (lead.is_empty() || lead.ends_with("= ")))
}

fn row_of<'a>(line: usize, cells: Vec<&'a str>) -> Row<'a> {
    Row { line, width: cells.len(), cells: cells.into_iter().map(Into::into).collect() }
}

fn is_divider(c: char) -> bool {
    is_blank(c) || matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | ',' | ';')
}

/// Finds the start of `[[0, 1], [0, 0]]`, `A = [0 1; 0 0]` or `array([[0., 1.], …`.
fn first_bracket(text: &str) -> Option<Cursor<'_>> {
    let (line, _) = content_lines(text).next()?;
    let mut cursor = Cursor::new(text);
    cursor.skip_to_line(line);
    let lead = cursor.take_while(|c| is_word_character(c) || matches!(c, ' ' | '=' | '.' | '_' | '('));
    let lead = lead.trim_end();
    let mut words = cursor.rest().split(is_divider).filter(|word| !word.is_empty());
    // R heads its columns `[,1] [,2]`, and `[(0, 1), …` and `[[(0, 1), …` are pairs.
    let opening: String =
        cursor.rest().chars().filter(|&c| !is_blank(c)).take_while(|&c| is_divider(c)).take(3).collect();
    let opens = matches!(&*opening, "[" | "[[" | "{{");
    let is_data = opens && words.by_ref().take(4).filter(|word| bit(word).is_some()).count() == 4;
    (is_data && (matches!(lead, "" | "matrix") || lead.ends_with(['=', '(']))).then_some(cursor)
}

/// A row ends at a closing bracket or a semicolon, and within a single bracket also at a line break.
fn bracketed<'a>(mut cursor: Cursor<'a>) -> impl Iterator<Item = Row<'a>> {
    let by_line = !cursor.rest()[1..].contains(['[', '{']);
    std::iter::from_fn(move || {
        cursor.take_while(is_divider);
        let line = cursor.line();
        let mut cells = Vec::new();
        while cursor.peek().is_some() && !cursor.is_at("dtype") && cells.len() < MAX_ELEMENTS + 2 {
            cells.push(cursor.take_while(|c| !is_divider(c)));
            if cursor
                .take_while(is_divider)
                .contains(|c| matches!(c, ']' | '}' | ';') || (by_line && c == '\n'))
            {
                break;
            }
        }
        (!cells.is_empty()).then(|| row_of(line, cells))
    })
}
