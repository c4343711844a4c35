//! All that is random in a population. A test puts every possible outcome in its place.

use super::Walks;
use crate::sample::algorithm_1::landed_on;
use crate::sample::stream::{random_fraction, seed_for, stream};
use rand_xoshiro::SplitMix64;

/// The purpose of the seed that the offsets are drawn from.
const OFFSETS: u64 = 3;

pub(super) trait Luck {
    /// One of a walk's branches, each with the chance of its importance over `total`.
    fn branch(&mut self, walk: usize, importances: &[f64], total: f64) -> usize;

    /// Uniform on [0, 1), for resampling these weights.
    fn offset(&mut self, weights: &[f64]) -> f64;
}

/// Walk k of run 0 has the random numbers of sample k. They stay with its place, so copies of a walk go their own ways.
pub(super) struct Seeded {
    walks: Vec<SplitMix64>,
    offsets: SplitMix64,
}

impl Seeded {
    pub(super) fn new(&Walks { count, seed, run, .. }: &Walks) -> Self {
        let first = run.wrapping_mul(count as u64);
        let walks = (0..count as u64).map(|walk| stream(seed, first.wrapping_add(walk))).collect();
        Self { walks, offsets: stream(seed_for(OFFSETS, seed), run) }
    }
}

impl Luck for Seeded {
    #[inline]
    fn branch(&mut self, walk: usize, importances: &[f64], total: f64) -> usize {
        landed_on(importances, random_fraction(&mut self.walks[walk]) * total)
    }

    fn offset(&mut self, _weights: &[f64]) -> f64 {
        random_fraction(&mut self.offsets)
    }
}
