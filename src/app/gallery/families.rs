//! The classical families of posets.

use super::lettered;
use crate::Poset;
use crate::error::Result;

pub(super) fn chain(n: usize) -> Result<Poset> {
    lettered(n, (1..n).map(|v| (v - 1, v)))
}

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

/// The subsets of {1, …, `size`} under inclusion. An element's index is its bit mask.
pub(super) fn subsets(size: usize) -> Result<Poset> {
    let members = |set: usize| (0..size).filter(move |member| set >> member & 1 == 1);
    let name = |set| {
        let listed: Vec<String> = members(set).map(|member| (member + 1).to_string()).collect();
        if set == 0 { "∅".to_owned() } else { format!("{{{}}}", listed.join(",")) }
    };
    let covers = (0..1 << size).flat_map(|set| members(set).map(move |member| (set, set ^ (1 << member))));
    Poset::from_indices((0..1 << size).map(name).collect(), covers)
}

/// The divisors of `number`, each above those that divide it.
pub(super) fn divisors(number: usize) -> Result<Poset> {
    let divisors: Vec<usize> = (1..=number).filter(|&divisor| number.is_multiple_of(divisor)).collect();
    let pairs = (0..divisors.len()).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
    let relations = pairs.filter(|&(upper, lower)| divisors[upper].is_multiple_of(divisors[lower]));
    Poset::from_indices(divisors.iter().map(usize::to_string).collect(), relations)
}

/// The cells of a Young diagram, with the corner cell least. The rows may come in any order.
pub(super) fn young(lengths: &[usize]) -> Result<Poset> {
    let mut lengths = lengths.to_vec();
    lengths.sort_unstable();
    let mut covers = Vec::new();
    let (mut cell, mut previous_length) = (0, 0);
    for &length in lengths.iter().rev() {
        for column in 0..length {
            covers.extend((column > 0).then(|| (cell, cell - 1)));
            covers.extend((previous_length > 0).then(|| (cell, cell - previous_length)));
            cell += 1;
        }
        previous_length = length;
    }
    lettered(cell, covers)
}
