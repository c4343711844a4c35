//! The random posets of the paper's Section 7.

use super::{Parameter, lettered};
use crate::Poset;
use crate::error::Result;
use crate::limits::check_elements;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub(super) const PROBABILITY: Parameter =
    Parameter { label: "Probability", min: 0.0, max: 1.0, step: 0.01, default: 0.2 };

/// Puts each element above each later one with probability `p`, and takes the transitive closure.
pub(crate) fn random_poset(n: usize, p: f64, seed: u64) -> Result<Poset> {
    check_elements(n)?;
    // 53 bits, so that the threshold is exact at both 0 and 1.
    let threshold = (PROBABILITY.check(p)? * (1u64 << 53) as f64) as u64;
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
    // Drawn by lower element, so that a greater `n` with the same seed only adds elements.
    let pairs = (0..n).flat_map(|lower| (0..lower).map(move |upper| (upper, lower)));
    lettered(n, pairs.filter(|_| generator.next_u64() >> 11 < threshold))
}
