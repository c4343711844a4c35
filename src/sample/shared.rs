//! Shared descendants, kept up to date from step to step.
//!
//! A deletion changes the shares of the elements that it covered, and so the holdings of their
//! ancestors, but nothing else. Only those are worked out again. `importance::shared` has the definition.

use super::LANES;
use super::frontier::{Covers, Frontier};
use super::per_element::PerElement;
use super::sets::{self, Sets};
use super::weigher::Weigher;
use crate::importance::shared::Holdings;
use crate::poset::Poset;

/// In its sets an element goes by its place in the bottom-up order, which is the order of the work.
pub(super) struct Shared {
    bottom_up: PerElement<u16>,
    places: PerElement<u16>,
    /// For each element, what its deletion can change: the elements it covers, and their ancestors.
    affected: Sets,
    first: Holdings,
    ledgers: [Ledger; LANES],
}

/// How the weight stands in one sample.
#[derive(Default)]
struct Ledger {
    remaining: Vec<u64>,
    held: PerElement<f64>,
    handed: PerElement<f64>,
}

impl Shared {
    pub(super) fn new(poset: &Poset) -> Self {
        let (bottom_up, places) = sets::places(poset);
        let ancestors = Sets::ancestors(poset, &places);
        let mut affected = Sets::new(poset.len());
        // An element with one cover above it never changes its shares: it is maximal once that goes.
        for (upper, lower) in poset.cover_indices().filter(|&(_, lower)| poset.upper_covers(lower).len() > 1)
        {
            sets::unite(affected.of_mut(upper), ancestors.of(lower));
        }
        let mut first = Holdings::new(poset);
        first.hand_up(poset, |_| true);
        Self { bottom_up, places, affected, first, ledgers: Default::default() }
    }
}

impl Weigher for Shared {
    #[inline]
    fn weight(&self, lane: usize, v: u16, _left: usize) -> f64 {
        self.ledgers[lane].held[v]
    }

    fn restart(&mut self, lane: usize) {
        let ledger = &mut self.ledgers[lane];
        ledger.remaining.clear();
        ledger.remaining.resize(self.affected.words, u64::MAX);
        ledger.held.start_with(&self.first.held);
        ledger.handed.start_with(&self.first.handed);
    }

    #[inline(never)]
    fn deleted(&mut self, lane: usize, chosen: u16, covers: &Covers, frontier: &Frontier) {
        let Ledger { remaining, held, handed } = &mut self.ledgers[lane];
        sets::remove(remaining, self.places[chosen].into());
        for (word, (remaining, affected)) in remaining.iter().zip(self.affected.of(chosen.into())).enumerate()
        {
            sets::for_each_member(word, remaining & affected, |place| {
                let (v, mut holding) = (self.bottom_up[place], 1.0);
                covers.lower.for_each_block(v, |&[a, b, c, d]| {
                    holding += (handed[a] + handed[b]) + (handed[c] + handed[d])
                });
                held[v] = holding;
                // This divides by zero if v is maximal, but then nothing is left to take what it hands up.
                handed[v] = holding / f64::from(frontier.covers_above(v));
            });
        }
    }
}
