//! Names in a list that have no row. In a table of courses they are ordinary, and elsewhere they are slips.

use crate::table::is_index;
use crate::words::is_symbol;

/// A longer name is not compared with the others.
const LONGEST_COMPARED: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rowless {
    Refused,
    /// A bare letter or number is refused, and a name that is nearly another's is a doubt.
    AddedUnlessMistyped,
    /// The table is one of pairs, whose first tasks never have a row.
    Added,
}

impl Rowless {
    pub(super) fn allows(self, name: &str) -> bool {
        match self {
            Self::Refused => false,
            Self::AddedUnlessMistyped => !is_symbol(name) && name.contains(char::is_alphabetic),
            Self::Added => true,
        }
    }
}

/// Whether one slip of the hand turns one name into the other. `CS 100` and `CS 101`, or `Latin I` and `Latin II`,
/// are members of one series.
pub(super) fn is_slip(name: &str, other: &str) -> bool {
    if name.len() > LONGEST_COMPARED || name.len().abs_diff(other.len()) > 4 {
        return false;
    }
    let [a, b] = [name, other].map(|name| name.to_lowercase().chars().collect::<Vec<_>>());
    let same_start = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
    let same_end =
        a[same_start..].iter().rev().zip(b[same_start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let is_numeral = |word: &str| is_index(word) && !word.contains(char::is_numeric);
    let is_series =
        [name, other].iter().all(|name| name.rsplit_once(' ').is_some_and(|(_, last)| is_numeral(last)))
            && same_end == 0;
    !is_series
        && match (&a[same_start..a.len() - same_end], &b[same_start..b.len() - same_end]) {
            ([], [_]) | ([_], []) => true,
            ([a], [b]) => !(a.is_numeric() && b.is_numeric()),
            ([a, b], [c, d]) => (a, b) == (d, c),
            _ => false,
        }
}
