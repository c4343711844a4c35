//! Shared descendants, kept up to date from step to step.
//!
//! A deletion changes the shares of the elements that it covered, and so the holdings of their
//! ancestors, but nothing else. Only those are worked out again. `importance::shared` has the definition.

use super::frontier::Frontier;
use super::per_element::PerElement;
use super::weigher::{Choice, Roulette, Weigher};
use crate::importance::shared::Holdings;
use crate::poset::Poset;

/// Its bit sets are indexed by place in the bottom-up order, which is the order of the work.
pub(super) struct Shared {
    bottom_up: PerElement<u16>,
    places: PerElement<u16>,
    /// For each element, what its deletion can change: the elements it covers, and their ancestors.
    affected: Vec<u64>,
    remaining: Vec<u64>,
    first: Holdings,
    held: PerElement<f64>,
    handed: PerElement<f64>,
    roulette: Roulette,
}

impl Shared {
    pub(super) fn new(poset: &Poset) -> Self {
        let (n, words) = (poset.len(), poset.len().div_ceil(64));
        let mut places = PerElement::new();
        let (mut ancestors, mut affected) = (vec![0u64; n * words], vec![0u64; n * words]);
        for (place, &v) in poset.bottom_up().iter().enumerate().rev() {
            places[v] = place as u16;
            ancestors[v * words + place / 64] |= 1 << (place % 64);
            for &upper in poset.upper_covers(v) {
                (0..words).for_each(|word| ancestors[v * words + word] |= ancestors[upper * words + word]);
            }
        }
        // An element with one cover above it never changes its shares: it is maximal once that goes.
        for (upper, lower) in poset.cover_indices().filter(|&(_, lower)| poset.upper_covers(lower).len() > 1)
        {
            (0..words).for_each(|word| affected[upper * words + word] |= ancestors[lower * words + word]);
        }
        let mut first = Holdings::new(poset);
        first.hand_up(poset, |_| true);
        Self {
            bottom_up: poset.bottom_up().iter().map(|&v| v as u16).collect(),
            places,
            affected,
            remaining: vec![0; words],
            first,
            held: PerElement::new(),
            handed: PerElement::new(),
            roulette: Roulette::new(),
        }
    }
}

impl Weigher for Shared {
    #[inline(always)]
    fn choose(&mut self, maximal: &[u16], _left: usize, draw: f64) -> Choice {
        self.roulette.spin(maximal, draw, |v| self.held[v])
    }

    fn weight(&self, v: u16, _left: usize) -> f64 {
        self.held[v]
    }

    fn restart(&mut self) {
        self.remaining.fill(u64::MAX);
        self.held.start_with(&self.first.held);
        self.handed.start_with(&self.first.handed);
    }

    fn deleted(&mut self, chosen: u16, frontier: &Frontier) {
        let place = usize::from(self.places[chosen]);
        self.remaining[place / 64] &= !(1 << (place % 64));
        let affected = &self.affected[usize::from(chosen) * self.remaining.len()..];
        for (word, (remaining, affected)) in self.remaining.iter().zip(affected).enumerate() {
            let mut stale = remaining & affected;
            while stale != 0 {
                let v = self.bottom_up[word * 64 + stale.trailing_zeros() as usize];
                stale &= stale - 1;
                let held =
                    frontier.lower_covers.of(v).iter().fold(1.0, |held, &lower| held + self.handed[lower]);
                self.held[v] = held;
                self.handed[v] = held / f64::from(frontier.waiting[v].max(1));
            }
        }
    }
}
