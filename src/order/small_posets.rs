//! All the posets of one size.

use crate::error::Error;
use crate::poset::{Poset, SmallPoset};

/// One poset of each isomorphism class on `n` elements, always in the same order. The elements are named a, b, c
/// and so on, from the top down.
///
/// ```
/// assert_eq!(hasse_lab::posets(4)?.len(), 16);
/// # Ok::<(), hasse_lab::Error>(())
/// ```
///
/// # Errors
/// `n` is more than 8.
pub fn posets(n: usize) -> Result<Vec<Poset>, Error> {
    Ok(SmallPoset::all(n)?.iter().map(SmallPoset::poset).collect())
}

#[cfg(test)]
mod tests {
    use super::posets;
    use crate::ErrorCode;
    use crate::poset::{Poset, PosetExt};
    use std::collections::HashSet;

    #[test]
    fn there_are_as_many_as_in_the_oeis() {
        let a000112 = [1, 1, 2, 5, 16, 63, 318, 2045, 16999];
        assert_eq!((0..=8).map(|n| posets(n).unwrap().len()).collect::<Vec<_>>(), a000112);
    }

    fn permutations(n: usize) -> Vec<Vec<usize>> {
        (0..n).fold(vec![vec![]], |shorter, v| {
            let inserted = |list: &Vec<usize>, at| [&list[..at], &[v], &list[at..]].concat();
            shorter.iter().flat_map(|list| (0..=v).map(move |at| inserted(list, at))).collect()
        })
    }

    /// With the count above, this shows that no class is missing and none comes twice.
    #[test]
    fn renaming_them_gives_every_labelled_poset() {
        let a001035 = [1, 1, 3, 19, 219, 4231, 130_023];
        for (n, labelled) in a001035.into_iter().enumerate() {
            let renamed = |poset: &Poset, to: &[usize]| -> u64 {
                poset.cover_indices().map(|(upper, lower)| 1 << (8 * to[upper] + to[lower])).sum()
            };
            let permutations = permutations(n);
            let mut found = HashSet::new();
            for poset in posets(n).unwrap() {
                found.extend(permutations.iter().map(|to| renamed(&poset, to)));
            }
            assert_eq!(found.len(), labelled);
        }
    }

    #[test]
    fn more_than_eight_elements_are_refused() {
        for n in [9, usize::MAX] {
            assert_eq!(posets(n).unwrap_err().code(), ErrorCode::Limit);
        }
    }
}
