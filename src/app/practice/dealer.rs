//! Random posets of several sorts, from a seed.
//!
//! A hand-in is marked by dealing its variant again, so what a seed gives must never change.

use super::pieces::height;
use crate::app::gallery::random_poset;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::poset::families::{lettered, subsets};
use crate::{Element, Poset};
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

/// How many posets are dealt in search of one that suits.
pub(super) const MOST_TRIES: usize = 2000;

pub(super) fn written_covers(poset: &Poset) -> String {
    poset.cover_indices().map(|(upper, lower)| format!("{upper}>{lower}")).collect::<Vec<_>>().join(" ")
}

pub(super) struct Dealer(SplitMix64);

impl Dealer {
    /// The seed is the FNV-1a hash of `words`.
    pub(super) fn new(words: &str) -> Self {
        let hash = words.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
        });
        Self(SplitMix64::seed_from_u64(hash))
    }

    /// For choices that must follow from the poset alone.
    pub(super) fn of(poset: &Poset) -> Self {
        Self::new(&written_covers(poset))
    }

    pub(super) fn coin(&mut self) -> bool {
        self.below(2) == 0
    }

    pub(super) fn seed(&mut self) -> u32 {
        self.0.next_u32()
    }

    fn below(&mut self, count: usize) -> usize {
        (self.0.next_u64() % count as u64) as usize
    }

    /// `count` of the items, in the order that they came.
    fn some_of<T>(&mut self, mut items: Vec<T>, count: usize) -> Vec<T> {
        while items.len() > count {
            items.remove(self.below(items.len()));
        }
        items
    }

    /// The same shape, with letters that do not give an order away.
    pub(super) fn lettered(&mut self, poset: &Poset) -> Result<Poset> {
        let mut letters: Vec<Element> = (0..poset.len()).collect();
        (1..letters.len()).for_each(|last| letters.swap(last, self.below(last + 1)));
        lettered(poset.len(), poset.cover_indices().map(|(upper, lower)| (letters[upper], letters[lower])))
    }

    pub(super) fn any(&mut self, n: usize) -> Result<Poset> {
        let shape = random_poset(n, 0.4, self.0.next_u64())?;
        self.lettered(&shape)
    }

    /// It has a greatest element and a least.
    pub(super) fn bounded(&mut self, n: usize) -> Result<Poset> {
        let inside = random_poset(n - 2, 0.4, self.0.next_u64())?;
        let to_the_ends = (0..n - 2).flat_map(|v| [(n - 2, v), (v, n - 1)]);
        self.lettered(&lettered(n, inside.cover_indices().chain(to_the_ends))?)
    }

    /// A poset such as a textbook would ask about at this level, unless it is too flat or too tall for a phone.
    pub(super) fn textbook(&mut self, level: usize) -> Result<Option<Poset>> {
        let poset = match level {
            1 | 2 => self.any(level + 5),
            3 => self.divisibility(8),
            4 => self.inclusion(8),
            _ => self.any(10),
        }?;
        Ok((3..=5).contains(&height(&poset)).then_some(poset))
    }

    pub(super) fn forest(&mut self, n: usize, roots: usize) -> Result<Poset> {
        let shape = lettered(n, (roots..n).map(|v| (self.below(v), v)))?;
        self.lettered(&shape)
    }

    pub(super) fn divisibility(&mut self, n: usize) -> Result<Poset> {
        let whole = [360, 420, 504, 540, 600][self.below(5)];
        let numbers: Vec<usize> = self.some_of((1..=90).filter(|number| whole % number == 0).collect(), n);
        let pairs = (0..numbers.len()).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
        let related = pairs.filter(|&(upper, lower)| numbers[upper].is_multiple_of(numbers[lower]));
        Poset::from_indices(numbers.iter().map(usize::to_string).collect(), related)
    }

    pub(super) fn inclusion(&mut self, n: usize) -> Result<Poset> {
        let all = subsets(4)?;
        let sets = self.some_of((0..16).collect(), n);
        let pairs = (0..n).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
        let related = pairs.filter(|&(upper, lower)| all.descendants(sets[upper]).contains(sets[lower]));
        Poset::from_indices(sets.iter().map(|&set| all.name(set).to_owned()).collect(), related)
    }

    /// The poset with one line taken out and another put in, unless that makes a cycle.
    pub(super) fn with_a_line_moved(&mut self, poset: &Poset) -> Option<Poset> {
        let covers: Vec<_> = poset.cover_indices().collect();
        let kept = covers.len().saturating_sub(1);
        let mut covers = self.some_of(covers, kept);
        covers.push((self.below(poset.len()), self.below(poset.len())));
        Poset::from_indices(poset.elements().to_vec(), covers).ok()
    }
}
