//! Recognising an edge list: its separator, its header, and whether it may be a list of elements.

use super::heading::{Heading, heading};
use super::rows::{Row, SEPARATORS, Separator, first_lines, head, recurs, sample};
use super::{is_index, is_number};
use crate::bullet::marker;
use crate::fit::Fit;
use crate::relations;
use crate::text::{content_lines, is_word_character};
use crate::words::is_symbol;
use rustc_hash::FxHashSet;

/// The separator that most lines have, outside networkx's trailing `{…}`.
pub(super) fn separator(text: &str) -> Separator {
    let lines = content_lines(head(text)).map(|(_, line)| line.split(" {").next().unwrap_or(line));
    let lines: Vec<&str> = lines.filter(|line| !line.starts_with('%') && !is_count(line)).collect();
    let is_common = |mark| 2 * lines.iter().filter(|line| line.contains(mark)).count() >= lines.len().max(1);
    let fits = |separator: &Separator| matches!(*separator, Separator::Mark(mark) if is_common(mark));
    SEPARATORS.into_iter().find(fits).unwrap_or(Separator::Space)
}

fn is_count(text: &str) -> bool {
    text.parse::<u32>().is_ok()
}

/// The header's line, and the columns of the upper and the lower element.
pub(super) fn header(sample: &[Row]) -> Option<(usize, [usize; 2])> {
    sample.iter().enumerate().take(8).find_map(|(index, row)| {
        let headings: Vec<Heading> = row.cells.iter().take(100).map(|cell| heading(cell)).collect();
        let column = |kind| headings.iter().position(|&heading| heading == kind);
        let columns = match headings[..] {
            [Heading::Predecessors, Heading::Id | Heading::Task | Heading::Name | Heading::Successors] => {
                [0, 1]
            }
            [Heading::Successors, Heading::Predecessors] if row.cell(0).eq_ignore_ascii_case("before") => {
                [0, 1]
            }
            [Heading::Successors, Heading::Predecessors] => [1, 0],
            _ if headings.iter().any(|heading| heading.lists_tasks()) => return None,
            _ => [column(Heading::Source)?, column(Heading::Target)?],
        };
        let below = &sample[index + 1..];
        // In `start end`, `start a`, these words are elements.
        let has_names = columns.iter().any(|&column| recurs(row.cell(column), below));
        let has_lists = headings[columns[0]].lists_tasks()
            && below.iter().any(|row| is_list(row.cell(columns[0]), below));
        let is_title = |above: &Row| above.filled().count() != row.filled().count();
        // And so they are in `start -> a -> end`.
        let has_signs = row.filled().take(100).any(relations::has_signs);
        (!has_names && !has_lists && !has_signs && sample[..index].iter().all(is_title))
            .then_some((row.line, columns))
    })
}

/// Whether a cell lists several names, as only that of a task table may.
fn is_list(cell: &str, rows: &[Row]) -> bool {
    let is_name = |part: &str| rows.iter().any(|row| row.cell(1) == part.trim());
    !is_name(cell) && (cell.contains([',', ';']) || (cell.contains(' ') && cell.split(' ').all(is_name)))
}

pub(crate) fn fit_with_header(text: &str) -> Fit {
    Fit::sure_if(header(&sample(text, separator(text))).is_some())
}

/// Sure where names come again from line to line. Otherwise the lines may as well be elements.
pub(crate) fn fit(text: &str) -> Fit {
    if relations::has_signs(text) || first_lines(text).all(|line| marker(line).is_some()) {
        return Fit::No;
    }
    let separator = separator(text);
    let sample: Vec<Row> = sample(text, separator).into_iter().map(without_data).collect();
    let long: Vec<&Row> = sample.iter().filter(|row| row.filled().count() > 1).collect();
    let mut seen = FxHashSet::default();
    let is_connected = long.iter().flat_map(|row| row.filled()).any(|name| !seen.insert(name));
    let is_pair = |row: &Row| row.filled().skip(2).all(is_number);
    let pairs = long.iter().filter(|row| is_pair(row)).count();
    let is_spaced = matches!(separator, Separator::Space | Separator::Mark('\t'));
    let in_pairs = long.iter().all(|row| row.filled().count() % 2 == 0);
    match () {
        _ if long.is_empty()
            || (sample.len() == 1
                && !(is_spaced
                    && (in_pairs
                        || (long[0].cells.len() == 3
                            && (is_symbol(long[0].cell(0)) || text.starts_with('"')))))) =>
        {
            Fit::No
        }
        _ if are_two_word_names(text) => Fit::Possible,
        _ if is_connected && (2 * pairs >= long.len() || separator != Separator::Space) => {
            // A longer row may be a list of neighbours, and two words may be one name.
            if long.iter().any(|row| row.filled().count() > 2)
                || word_pairs(text).is_some_and(|pairs| pairs.iter().all(|pair| is_word(pair.1)))
            {
                Fit::Likely
            } else {
                Fit::Sure
            }
        }
        _ if pairs == long.len() || (is_spaced && in_pairs) => Fit::Likely,
        _ => Fit::No,
    }
}

/// The lines of two words, if there are several, each begins with a real word, and no word is on both sides.
pub(crate) fn word_pairs(text: &str) -> Option<Vec<(&str, &str)>> {
    let pairs: Vec<(&str, &str)> =
        first_lines(text).filter_map(|line| line.split_once([' ', '\u{a0}'])).collect();
    let is_plain = |word: &str| word.chars().all(|c| is_word_character(c) || "-'’.+".contains(c));
    let is_name = |&(first, second): &(&str, &str)| {
        is_word(first) && is_plain(second) && pairs.iter().all(|&(other, _)| other != second)
    };
    (pairs.len() > 1 && pairs.iter().all(is_name)).then_some(pairs)
}

fn is_word(word: &str) -> bool {
    word.chars().nth(1).is_some() && word.chars().all(|c| c.is_alphabetic() || "-'’".contains(c))
}

/// As `Latin 1` and `Latin 2`, `Linear Algebra` and `Abstract Algebra`, or `wash up` and `go home`.
fn are_two_word_names(text: &str) -> bool {
    word_pairs(text).is_some_and(|pairs| {
        let mut seen = FxHashSet::default();
        let is_apart =
            pairs.iter().all(|&(first, second)| is_word(second) && seen.insert(first) && seen.insert(second));
        let has_series =
            pairs.iter().any(|(_, second)| is_index(second) && !second.starts_with(char::is_lowercase));
        is_apart || has_series || pairs.iter().all(|(first, _)| first.starts_with(char::is_uppercase))
    })
}

/// Drops empty columns on the left, and networkx's dictionary on the right.
pub(super) fn without_data(mut row: Row) -> Row {
    row.cells.drain(..row.cells.iter().take_while(|cell| cell.is_empty()).count());
    if row.cell(2).starts_with('{') && row.cells.last().is_some_and(|cell| cell.ends_with('}')) {
        row.cells.truncate(2);
    }
    row
}
