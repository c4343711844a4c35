//! One Young diagram without the cells of another: `skew shape 4, 3 / 1`.

use crate::text::is_blank;
use hasse_poset::Poset;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result};
use hasse_poset::families::{lettered, size};

const WORDS: [&str; 7] = ["the", "skew", "shape", "young", "ferrers", "diagram", "of"];

/// What follows the words, if they name a skew shape.
pub(super) fn rows(text: &str) -> Option<&str> {
    let rows = text.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == ' ');
    let words = text[..text.len() - rows.len()].to_ascii_lowercase();
    let is_named = words.split_whitespace().all(|word| WORDS.contains(&word))
        && (words.contains("skew shape")
            || (words.contains("skew") || words.contains("diagram")) && rows.contains('/'));
    let is_numbers = rows.chars().all(|c| c.is_ascii_digit() || is_separator(c) || c == '/');
    (is_named && is_numbers).then_some(rows)
}

fn is_separator(c: char) -> bool {
    is_blank(c) || ",()[]∅".contains(c)
}

fn refusal(cause: &str) -> Error {
    ErrorCode::Syntax
        .error(format!("This looks like a skew shape, but {cause}. Write it as “skew shape 4, 3 / 1”."))
}

fn lengths(side: &str) -> Result<Vec<u64>> {
    let numbers = side.split(is_separator).filter(|number| !number.is_empty());
    let lengths: Option<Vec<u64>> = numbers.map(|number| number.parse().ok()).collect();
    let lengths = lengths.ok_or_else(|| refusal("it is not two lists of row lengths"))?;
    match lengths.is_sorted_by(|a, b| a >= b) {
        true => Ok(lengths),
        false => Err(refusal("a row is longer than the one before it")),
    }
}

/// Each cell is above the one before it in its row and in its column.
pub(super) fn shape(rows: &str) -> Result<Poset> {
    let (outer, inner) = rows.split_once('/').unwrap_or((rows, ""));
    let outer = lengths(outer)?;
    let inner = lengths(inner)?;
    if outer.is_empty() {
        return Err(refusal("it has no rows"));
    }
    if inner.iter().enumerate().any(|(row, length)| length > outer.get(row).unwrap_or(&0)) {
        return Err(refusal("the second diagram does not fit inside the first"));
    }
    let mut cells = Vec::new();
    for (row, &end) in outer.iter().enumerate() {
        let start = inner.get(row).copied().unwrap_or(0);
        size((end - start).saturating_add(cells.len() as u64))?;
        cells.extend((start..end).map(|column| (row, column)));
    }
    let covers = cells.iter().enumerate().flat_map(|(lower, &(row, column))| {
        let uppers = [(row, column + 1), (row + 1, column)].map(|cell| cells.binary_search(&cell).ok());
        uppers.into_iter().flatten().map(move |upper| (upper, lower))
    });
    lettered(cells.len(), covers)
}
