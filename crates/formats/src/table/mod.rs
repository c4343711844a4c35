//! The formats made of rows and cells: edge lists, task tables and matrices.

mod counts;
pub(crate) mod edge_shape;
pub(crate) mod edges;
mod heading;
pub(crate) mod matrix;
mod matrix_names;
mod matrix_rows;
mod references;
pub(crate) mod rows;
pub(crate) mod task_header;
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
