//! Pairs or a matrix as they were given, whether or not they make a partial order.

use crate::clean::{Input, View};
use crate::fit::Fit;
use crate::literal::{fit, pairs};
use crate::table::matrix;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::check_size;

/// Any set of pairs, with its loops and cycles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BinaryRelation {
    /// In order of first appearance.
    pub elements: Vec<String>,
    /// Ascending. In a matrix, a 1 stands for the pair of its row and its column.
    pub pairs: Vec<(usize, usize)>,
    /// Whether it was read as a matrix.
    pub is_matrix: bool,
}

/// Reads textbook pairs, or a matrix of 0 and 1.
///
/// # Errors
/// The text is neither, or is past a limit.
pub fn read(text: &str) -> Result<BinaryRelation> {
    check_size(text.len())?;
    let input = Input::new(text);
    let fits_pairs = fit::pairs(input.text(View::Notation)) != Fit::No;
    let is_numbers =
        text.contains(['0', '1']) && text.chars().all(|c| c.is_ascii_digit() || ",; \t\r\n".contains(c));
    let is_matrix = !fits_pairs && (is_numbers || matrix::fit(input.text(View::Table)) != Fit::No);
    if !is_matrix && !input.text(View::Notation).contains(['(', '{', '[']) {
        return Err(ErrorCode::Syntax.error(
            "This is neither pairs nor a matrix of 0 and 1. Write pairs as in {(1, 1), (1, 2), (2, 2)}.",
        ));
    }
    let view = if is_matrix { View::Table } else { View::Notation };
    let reader = if is_matrix { matrix::read } else { pairs::read };
    let draft = reader(input.text(view)).map_err(|error| input.locate(error, view))?;
    // A draft has the upper element first, which is a matrix's row but a pair's second.
    let as_given = |(upper, lower)| if is_matrix { (upper, lower) } else { (lower, upper) };
    let mut pairs: Vec<_> =
        draft.relations().map(as_given).chain(draft.loops.ones().map(|v| (v, v))).collect();
    pairs.sort_unstable();
    Ok(BinaryRelation { elements: draft.ids().to_vec(), pairs, is_matrix })
}

#[cfg(test)]
mod tests {
    use super::read;

    fn outline(text: &str) -> String {
        let relation = read(text).unwrap();
        let name = |v: usize| relation.elements[v].as_str();
        let pairs: Vec<_> = relation.pairs.iter().map(|&(a, b)| [name(a), name(b)].concat()).collect();
        format!("{}: {}", relation.elements.concat(), pairs.join(" "))
    }

    #[test]
    fn loops_and_cycles_are_kept() {
        assert_eq!(outline("{(a, a), (a, b), (b, a)}"), "ab: aa ab ba");
        assert_eq!(outline("A = {1, 2, 3}, R = {(2, 1), (2, 2)}"), "123: 21 22");
        assert_eq!(outline("(1,1), (1,0)"), "10: 11 10");
        assert_eq!(outline("(1,1)\n(1,0)"), "10: 11 10");
        assert_eq!(outline("A = {1, 2}, R = {}"), "12: ");
    }

    #[test]
    fn a_matrix_relates_its_row_to_its_column() {
        for text in ["1 1 0\n0 0 1\n0 1 0", "110\n001\n010", "[[1, 1, 0], [0, 0, 1], [0, 1, 0]]"] {
            assert_eq!(outline(text), "123: 11 12 23 32", "{text}");
        }
        assert_eq!(outline(",a,b\na,1,1\nb,0,1"), "ab: aa ab bb");
        assert_eq!(outline("\\begin{pmatrix} 1 & 1 \\\\ 0 & 1 \\end{pmatrix}"), "12: 11 12 22");
        assert_eq!(outline("[[1, 1], [0, 1]]"), "12: 11 12 22");
        assert_eq!(outline("1"), "1: 11");
        assert_eq!(outline("0"), "1: ");
    }

    #[test]
    fn anything_else_is_refused_with_its_cause() {
        for (text, cause) in [
            ("a < b", "neither pairs nor a matrix"),
            ("", "neither pairs nor a matrix"),
            ("1 1 0\n0 1\n0 0 1", "On line 2"),
            ("A = {1, 2}, R = {(1, 3)}", "“3” is not among"),
        ] {
            let message = read(text).unwrap_err().to_string();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
