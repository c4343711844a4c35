//! The Karzanov–Khachiyan chain: pick two neighbours in the order, and with chance 1/2 swap them if they are incomparable.
//! In the long run every order is as likely as the next.

use crate::poset::{Element, Poset, PosetExt};
use crate::sample::stream::{random_below, seed_for, stream};
use rand_xoshiro::SplitMix64;
use serde::Serialize;

/// The purpose of the chain's seed.
const SWAPS: u64 = 4;

pub(super) struct SwapChain<'a> {
    poset: &'a Poset,
    /// Top first.
    pub(super) order: Vec<Element>,
    random: SplitMix64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum SwapOutcome {
    Swapped,
    /// The coin said no.
    Rested,
    Comparable,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct SwapMove {
    /// The place of the first of the two neighbours.
    pub(super) place: usize,
    pub(super) outcome: SwapOutcome,
}

impl<'a> SwapChain<'a> {
    /// The poset must have two elements.
    pub(super) fn new(poset: &'a Poset, seed: u64) -> Self {
        Self {
            poset,
            order: poset.bottom_up().iter().rev().copied().collect(),
            random: stream(seed_for(SWAPS, seed), 0),
        }
    }

    pub(super) fn advance(&mut self) -> SwapMove {
        let draw = random_below(2 * (self.order.len() - 1), &mut self.random);
        let place = draw / 2;
        let outcome = if self.poset.descendants(self.order[place]).contains(self.order[place + 1]) {
            SwapOutcome::Comparable
        } else if draw.is_multiple_of(2) {
            SwapOutcome::Rested
        } else {
            self.order.swap(place, place + 1);
            SwapOutcome::Swapped
        };
        SwapMove { place, outcome }
    }
}

/// The chain after some moves.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Swaps {
    pub(super) order: Vec<usize>,
    pub(super) last: Option<SwapMove>,
}

pub(crate) fn after_moves(poset: &Poset, seed: u64, moves: usize) -> Swaps {
    let mut chain = SwapChain::new(poset, seed);
    let last = (0..if poset.len() > 1 { moves } else { 0 })
        .map(|_| chain.advance())
        .fold(None, |_, last| Some(last));
    Swaps { order: chain.order, last }
}
