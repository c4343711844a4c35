//! The classical families of posets, for the gallery and for text that names one.

use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::limits::{MAX_INPUT_BYTES, check_elements};
use crate::poset::{Poset, PosetExt};

/// Trying the divisors up to the square root of this takes a million steps.
const LARGEST_DIVIDED: u64 = 1_000_000_000_000;

/// A number of elements, if it is within the limit.
pub fn size(number: u64) -> Result<usize> {
    let size = usize::try_from(number).unwrap_or(usize::MAX);
    check_elements(size).map(|()| size)
}

/// The poset on a, b, c, … while the alphabet lasts, and on 1, 2, 3, … otherwise.
pub fn lettered(n: usize, relations: impl IntoIterator<Item = (usize, usize)>) -> Result<Poset> {
    let name = |v: usize| if n <= 26 { char::from(b'a' + v as u8).to_string() } else { (v + 1).to_string() };
    Poset::from_indices((0..n).map(name).collect(), relations)
}

/// The total order of `n` elements, with the first on top.
pub fn chain(n: usize) -> Result<Poset> {
    lettered(n, (1..n).map(|v| (v - 1, v)))
}

/// The subsets of {1, …, `size`} under inclusion.
pub fn subsets(size: usize) -> Result<Poset> {
    subsets_of(&(1..=size).map(|member| member.to_string()).collect::<Vec<_>>())
}

/// The subsets of a set under inclusion. An element's index is its bit mask.
pub fn subsets_of(names: &[String]) -> Result<Poset> {
    let count = size(2u64.saturating_pow(names.len() as u32))?;
    // Each name is repeated in half of the subsets.
    if names.iter().map(String::len).sum::<usize>() > MAX_INPUT_BYTES / count {
        return Err(ErrorCode::Limit.error("The names of these subsets are past the limit of 16 MB."));
    }
    let members = |set: usize| (0..names.len()).filter(move |member| set >> member & 1 == 1);
    let name = |set| {
        let listed: Vec<&str> = members(set).map(|member| names[member].as_str()).collect();
        if set == 0 { "∅".to_owned() } else { format!("{{{}}}", listed.join(",")) }
    };
    let covers = (0..count).flat_map(|set| members(set).map(move |member| (set, set ^ (1 << member))));
    Poset::from_indices((0..count).map(name).collect(), covers)
}

/// The divisors of `number`, each above those that divide it.
pub fn divisors(number: u64) -> Result<Poset> {
    if number > LARGEST_DIVIDED {
        return Err(ErrorCode::Limit.error("Divisors are found only for numbers up to the limit of 10¹²."));
    }
    let small = (1..=number.isqrt()).filter(|&divisor| number.is_multiple_of(divisor));
    let mut divisors: Vec<u64> = small.flat_map(|divisor| [divisor, number / divisor]).collect();
    divisors.sort_unstable();
    divisors.dedup();
    check_elements(divisors.len())?;
    let pairs = (0..divisors.len()).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
    let relations = pairs.filter(|&(upper, lower)| divisors[upper].is_multiple_of(divisors[lower]));
    Poset::from_indices(divisors.iter().map(u64::to_string).collect(), relations)
}

/// The cells of a Young diagram, with the corner cell least. The rows may come in any order.
pub fn young(lengths: &[usize]) -> Result<Poset> {
    check_elements(lengths.iter().sum())?;
    let mut lengths = lengths.to_vec();
    lengths.sort_unstable();
    let mut covers = Vec::new();
    let mut cell = 0;
    let mut previous_length = 0;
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
