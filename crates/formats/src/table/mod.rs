//! The formats made of rows and cells: edge lists, task tables and matrices.

mod counts;
pub(crate) mod edge_shape;
pub(crate) mod edges;
pub(crate) mod heading;
pub(crate) mod matrix;
mod matrix_names;
mod matrix_rows;
pub(crate) mod rows;
pub(crate) mod tasks;

/// Whether a cell is a way of writing "nothing".
pub(crate) fn is_none(cell: &str) -> bool {
    const WORDS: [&str; 13] = [
        "none", "na", "n/a", "n.a.", "nil", "null", "nan", "(none)", "keine", "aucun", "aucune", "ninguna",
        "ninguno",
    ];
    cell.chars().all(|c| matches!(c, '-' | '–' | '—' | '−' | '_'))
        || WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Decimal commas included.
pub(crate) fn is_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['-', '+', '.']);
    digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.bytes().all(|byte| byte.is_ascii_digit() || b".,eE+-".contains(&byte))
}

/// A whole number without the zeros that spreadsheets and pandas pad it with: `7` for `007` and `7.0`.
pub(crate) fn plain_number(cell: &str) -> Option<&str> {
    let (whole, fraction) = cell.split_once('.').unwrap_or((cell, "0"));
    let is_whole = !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit());
    let is_padding = !fraction.is_empty() && fraction.bytes().all(|byte| byte == b'0');
    (is_whole && is_padding)
        .then(|| &whole[whole[..whole.len() - 1].bytes().take_while(|&byte| byte == b'0').count()..])
}

/// What tells the members of a series apart: `2`, `101A`, `B` or `IV`.
pub(crate) fn is_index(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
        || word.chars().count() == 1
        || ["IVX", "ivx"].iter().any(|numerals| word.chars().all(|c| numerals.contains(c)))
}
