//! Every poset of up to 8 elements, one of each isomorphism class, by orderly generation.
//!
//! Number a poset from the bottom up, and list for each element the set of those below it. Sets are compared by
//! size and then by value, and of all the numberings of a poset one gives the least list. Leaving the last element
//! off a least list leaves a least list. So growing only those meets every poset exactly once.

use super::{Poset, PosetExt};
use crate::error::{ErrorCode, ErrorCodeExt, Result};

/// A set of elements, as bits.
type Set = u8;

const LARGEST: usize = Set::BITS as usize;

/// For each element from the bottom up, the set of those below it.
#[derive(Clone, Default)]
pub(crate) struct SmallPoset(Vec<Set>);

impl SmallPoset {
    /// One of each isomorphism class, always in the same order.
    pub(crate) fn all(size: usize) -> Result<Vec<Self>> {
        if size > LARGEST {
            return Err(ErrorCode::Limit.error(
                "All the posets can be listed for up to 8 elements. Of 9 elements there are 183,231.",
            ));
        }
        let grow = |smaller: Vec<Self>, _| smaller.iter().flat_map(Self::grown).collect();
        Ok((0..size).fold(vec![Self::default()], grow))
    }

    /// Its elements are a, b, c and so on, from the top down.
    pub(crate) fn poset(&self) -> Poset {
        Poset::from_indices(('a'..).take(self.0.len()).map(String::from).collect(), self.relations())
            .expect("each element is above earlier ones alone")
    }

    /// The number of orders of every subset of [`Self::poset`], which is indexed by its bits. The whole comes last.
    #[cfg(feature = "wasm")]
    pub(crate) fn subset_counts(&self) -> Vec<u32> {
        let mut above = [0; LARGEST];
        self.relations().for_each(|(upper, lower)| above[lower] |= 1 << upper);
        let mut counts = vec![1];
        for set in 1..1usize << self.0.len() {
            let maximal = (0..self.0.len()).filter(|&m| set >> m & 1 == 1 && above[m] & set == 0);
            counts.push(maximal.map(|m| counts[set ^ (1 << m)]).sum());
        }
        counts
    }

    /// The `(upper, lower)` pairs, numbered from the top so that element 0 is maximal.
    fn relations(&self) -> impl Iterator<Item = (usize, usize)> {
        let n = self.0.len();
        (0..n).flat_map(move |upper| members(self.0[upper]).map(move |lower| (n - 1 - upper, n - 1 - lower)))
    }

    /// The least lists that are this one and one more element.
    fn grown(&self) -> impl Iterator<Item = Self> {
        let is_down_set = |set: Set| members(set).all(|v| self.0[v] & !set == 0);
        (0..1 << self.0.len())
            .filter(move |&set| is_down_set(set) && self.0.last().is_none_or(|&last| rank(set) >= rank(last)))
            .map(|set| Self([&self.0[..], &[set]].concat()))
            .filter(|grown| !grown.has_lesser_list(0, &mut [0; LARGEST]))
    }

    /// Whether a numbering that has matched this list so far can go on to give a lesser one.
    /// The elements of `numbered` have their new numbers in `numbers`.
    fn has_lesser_list(&self, numbered: Set, numbers: &mut [u8; LARGEST]) -> bool {
        let next = numbered.count_ones() as usize;
        (0..self.0.len()).filter(|&v| numbered >> v & 1 == 0 && self.0[v] & !numbered == 0).any(|v| {
            let below = members(self.0[v]).fold(0, |set, lower| set | 1 << numbers[lower]);
            if below != self.0[next] {
                return rank(below) < rank(self.0[next]);
            }
            numbers[v] = next as u8;
            self.has_lesser_list(numbered | 1 << v, numbers)
        })
    }
}

fn rank(set: Set) -> (u32, Set) {
    (set.count_ones(), set)
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..LARGEST).filter(move |v| set >> v & 1 == 1)
}
