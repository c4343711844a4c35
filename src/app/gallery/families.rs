//! The families of posets that only the gallery offers.

use super::lettered;
use crate::Poset;
use crate::error::Result;

/// The root is on top, and each level fills from the left.
pub(super) fn tree(n: usize, branches: usize) -> Result<Poset> {
    lettered(n, (1..n).map(|v| ((v - 1) / branches, v)))
}

/// a > b < c > d < …
pub(super) fn fence(n: usize) -> Result<Poset> {
    lettered(n, zigzag(n))
}

/// A fence of even length with its ends joined.
pub(super) fn crown(n: usize) -> Result<Poset> {
    lettered(n, zigzag(n).chain([(0, n - 1)]))
}

fn zigzag(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..n).map(|v| if v % 2 == 1 { (v - 1, v) } else { (v, v - 1) })
}
