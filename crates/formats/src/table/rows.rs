//! Splitting text into rows and cells: CSV with any separator, Markdown tables and plain columns.

use crate::cursor::Cursor;
use crate::text::{content_lines, is_blank, trim};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result};
use std::borrow::Cow;

/// As many as a spreadsheet has columns.
const MAX_CELLS: usize = 16_384;
/// The lines that are looked at to find a table's separator and header.
const SAMPLE_LINES: usize = 64;
const SAMPLE_LINES_IN_ALL: usize = 10_000;
const SAMPLE_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Separator {
    Mark(char),
    /// Two spaces or more, so that a cell may hold single ones.
    Gap,
    Space,
}

impl Separator {
    pub(crate) fn is_mark(self) -> bool {
        matches!(self, Self::Mark(_))
    }
}

pub(crate) const SEPARATORS: [Separator; 6] = [
    Separator::Mark('\t'),
    Separator::Mark(';'),
    Separator::Mark(','),
    Separator::Mark('|'),
    Separator::Gap,
    Separator::Space,
];

#[derive(Clone)]
pub(crate) struct Row<'a> {
    pub(crate) line: usize,
    /// Trimmed, and up to the last that is not empty.
    pub(crate) cells: Vec<Cow<'a, str>>,
    /// The number of cells, counting empty ones at the end.
    pub(crate) width: usize,
}

impl Row<'_> {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

/// The rows that hold something: not comments, rules, or Excel's `sep=;`.
pub(crate) fn rows(text: &str, separator: Separator) -> impl Iterator<Item = Result<Row<'_>>> + Clone {
    let mut cursor = Cursor::new(text);
    std::iter::from_fn(move || {
        while cursor.peek().is_some() {
            if is_remark(cursor.rest(), separator) {
                cursor.take_line();
            } else {
                match row(&mut cursor, separator) {
                    Ok(row) if row.filled().all(is_rule) => {}
                    Ok(row) => return Some(Ok(row)),
                    Err(error) => {
                        cursor = Cursor::new("");
                        return Some(Err(error));
                    }
                }
            }
            cursor.take_while(|c| c == '\n');
        }
        None
    })
}

/// The first rows, as far as they can be read.
pub(crate) fn sample(text: &str, separator: Separator) -> Vec<Row<'_>> {
    // `head` does not count the lines that begin with `#`, though some are rows.
    rows(head(text), separator).map_while(Result::ok).take(SAMPLE_LINES).collect()
}

/// Whether a cell comes again further down, as a name does and a heading does not.
pub(crate) fn recurs(cell: &str, below: &[Row]) -> bool {
    below.iter().any(|row| row.filled().any(|other| other == cell))
}

/// The first lines, not counting blank ones and comments.
pub(crate) fn head(text: &str) -> &str {
    let end = (0..=SAMPLE_BYTES.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let mut counted = 0;
    let lines = text[..end].split_inclusive('\n').take(SAMPLE_LINES_IN_ALL).take_while(|line| {
        counted += usize::from(!line.starts_with(['\n', '#', '%']));
        counted <= SAMPLE_LINES
    });
    &text[..lines.map(str::len).sum()]
}

/// The lines of [`head`] that hold something, trimmed.
pub(crate) fn first_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    content_lines(head(text)).map(|(_, line)| line)
}

/// `#,Task,Days` is a header, and `#1,Dig,3` a row.
fn is_remark(rest: &str, separator: Separator) -> bool {
    let line = || rest.lines().next().unwrap_or_default();
    match (rest.trim_start_matches(' ').as_bytes(), separator) {
        ([b'#', ..], Separator::Mark(mark)) => {
            let first = line().split_once(mark).map(|(first, _)| trim(first));
            first.is_none_or(|first| first.starts_with("# ") || first.starts_with("##"))
        }
        ([b'#', b' ', b' ', ..], Separator::Gap) => false,
        ([b'#' | b'%', ..], Separator::Gap | Separator::Space) => true,
        (bytes, _) => bytes.starts_with(b"sep=") && line().len() <= 5,
    }
}

/// The line under a header: `---`, `:--:` or `+===+`.
fn is_rule(cell: &str) -> bool {
    cell.len() > 1 && cell.bytes().all(|byte| b"-=:+| ".contains(&byte))
}

/// Stops before the line break.
fn row<'a>(cursor: &mut Cursor<'a>, separator: Separator) -> Result<Row<'a>> {
    let mut row = Row { line: cursor.line(), cells: Vec::with_capacity(8), width: 0 };
    let is_padding = |c| c != '\n' && is_blank(c) && separator != Separator::Mark(c);
    cursor.take_while(is_padding);
    let framed = separator == Separator::Mark('|') && cursor.eat("|");
    loop {
        cursor.take_while(is_padding);
        let at_end = matches!(cursor.peek(), None | Some('\n'));
        match separator {
            Separator::Mark(_) if !(at_end && framed) => {}
            Separator::Space if cursor.is_at("# ") => {
                cursor.take_line();
                break;
            }
            _ if at_end => break,
            _ => {}
        }
        let cell = quoted_cell(cursor, separator)?.unwrap_or_else(|| bare_cell(cursor, separator).into());
        row.width += 1;
        if !cell.is_empty() {
            row.cells.resize(row.width - 1, Cow::Borrowed(""));
            row.cells.push(cell);
        }
        if row.width > MAX_CELLS {
            let cause = "this row is past the limit of 16,384 cells, and a poset has at most 2,000 elements";
            return Err(ErrorCode::Limit.error_at(Place::line(row.line), cause));
        }
        if let Separator::Mark(mark) = separator {
            if cursor.peek() != Some(mark) {
                break;
            }
            cursor.advance(1);
        }
    }
    Ok(row)
}

fn bare_cell<'a>(cursor: &mut Cursor<'a>, separator: Separator) -> &'a str {
    trim(match separator {
        Separator::Mark(mark) => cursor.take_while(|c| c != mark && c != '\n'),
        Separator::Space => cursor.take_while(|c| !is_blank(c)),
        Separator::Gap => {
            let mut after_space = false;
            cursor.take_while(|c| {
                let ends = matches!(c, '\n' | '\t') || (after_space && c == ' ');
                after_space = c == ' ';
                !ends
            })
        }
    })
}

/// Reads `"a ""b"", c"`. A cell such as `"Big" job` only begins with a quotation, and is bare.
fn quoted_cell<'a>(cursor: &mut Cursor<'a>, separator: Separator) -> Result<Option<Cow<'a, str>>> {
    let mut ahead = *cursor;
    if !ahead.eat("\"") {
        return Ok(None);
    }
    let start = ahead;
    let inside = loop {
        ahead.take_while(|c| c != '"');
        let inside = trim(ahead.since(start));
        if ahead.next_char().is_none() {
            return Err(cursor.error("this quotation mark is never closed"));
        } else if !ahead.eat("\"") {
            break inside;
        }
    };
    if let Separator::Mark(mark) = separator {
        ahead.take_while(|c| c == ' ');
        if ahead.peek().is_some_and(|c| c != mark && c != '\n') {
            let runs_on = ahead.line() > cursor.line();
            return if runs_on {
                Err(cursor.error("this quotation mark is not closed in its cell"))
            } else {
                Ok(None)
            };
        }
    }
    *cursor = ahead;
    Ok(Some(if inside.contains('"') { inside.replace("\"\"", "\"").into() } else { inside.into() }))
}
