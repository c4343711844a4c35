//! `shared` in four lanes. It has a tuned version of its own, since working out its
//! weights is most of the cost of its samples. `importance/shared.rs` explains it, and is the plain version.

use super::LANES;
use super::lane::{Lane, Start};
use super::per_element::PerElement;
use super::roulette::Roulette;
use super::weights::Choose;
use crate::error::Result;
use crate::importance::shared::Shared;
use crate::importance::{Importance, Remaining};
use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// A set of ranks is kept in words of 64 bits. In wasm a `FixedBitSet` has words of 32, and so twice the branches.
type Word = u64;
const BITS: usize = Word::BITS as usize;

pub(super) struct SharedLanes {
    roulette: Roulette,
    bottom_up: PerElement<Element>,
    ranks: PerElement<usize>,
    /// For each element, the ranks of those whose parts change when it is deleted, as the words of that
    /// set which are not zero.
    affected: Vec<Vec<(usize, Word)>>,
    first_parts: Vec<f64>,
    /// In each lane, the ranks that remain, and what each element hands to each that covers it.
    remaining: [Vec<Word>; LANES],
    parts: [PerElement<f64>; LANES],
}

impl SharedLanes {
    pub(super) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let mut shared = Shared::new(poset);
        shared.prepare(&Remaining::new(poset, &poset.maximal().collect::<Vec<_>>(), n));
        let words = |set: &FixedBitSet| {
            let mut words = vec![0; n.div_ceil(BITS)];
            set.ones().for_each(|rank| words[rank / BITS] |= 1 << (rank % BITS));
            words.into_iter().enumerate().filter(|&(_, bits)| bits != 0).collect()
        };
        Self {
            roulette: Roulette::default(),
            bottom_up: poset.bottom_up().iter().copied().collect(),
            ranks: (0..n).map(|v| poset.rank(v)).collect(),
            first_parts: (0..n).map(|v| shared.part(poset, v)).collect(),
            affected: (0..n).map(|v| words(&shared.affected[poset.rank(v)])).collect(),
            remaining: std::array::from_fn(|_| vec![0; n.div_ceil(BITS)]),
            parts: Default::default(),
        }
    }
}

impl Choose<LANES> for SharedLanes {
    fn restart(&mut self) {
        self.remaining.iter_mut().for_each(|ranks| ranks.fill(Word::MAX));
        self.parts.iter_mut().for_each(|parts| parts.start_with(&self.first_parts));
    }

    #[inline(always)]
    fn choose(&mut self, lanes: &mut [Lane; LANES]) -> Result<()> {
        self.roulette.spin(lanes, |k, m, _left| self.parts[k][m]);
        Ok(())
    }

    #[inline]
    fn weight(&self, k: usize, lane: &Lane) -> f64 {
        self.parts[k][lane.slots[lane.chosen]]
    }

    #[inline(never)]
    fn deleted(&mut self, k: usize, m: Element, lane: &Lane, start: &Start) {
        let remaining = &mut self.remaining[k];
        let parts = &mut self.parts[k];
        remaining[self.ranks[m] / BITS] &= !(1 << (self.ranks[m] % BITS));
        for &(word, affected) in &self.affected[m] {
            let mut stale = remaining[word] & affected;
            while stale != 0 {
                let v = self.bottom_up[word * BITS + stale.trailing_zeros() as usize];
                stale &= stale - 1;
                let mut held = 1.0;
                start.lower_covers.for_each_block(v, |block| {
                    let [a, b, c, d] = block.map(|lower| parts[lower.into()]);
                    held += (a + b) + (c + d);
                });
                parts[v] = held / f64::from(lane.covers_above(v).max(1));
            }
        }
    }
}
