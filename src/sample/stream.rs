//! The random numbers of a sample. Shared links rely on these never changing.
//!
//! Each step takes exactly one number, even a step with no choice in it.

use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

/// How many bits of each random word are used.
const BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// It depends on the seed and the sample's number alone, so samples can be drawn in any order, on any worker.
#[inline]
pub(crate) fn stream(seed: u64, sample: u64) -> SplitMix64 {
    let generator = |state: u64| SplitMix64::from_seed(state.to_le_bytes());
    let origin = generator(seed).next_u64();
    generator(generator(origin.wrapping_add(sample)).next_u64())
}

/// A seed for one `purpose`, whose streams have nothing to do with those of `seed` itself.
pub(crate) fn seed_for(purpose: u64, seed: u64) -> u64 {
    stream(seed, !purpose).next_u64()
}

/// Uniform on [0, 1).
#[inline]
pub(super) fn random_fraction(random: &mut (impl Rng + ?Sized)) -> f64 {
    f64::from_bits(1f64.to_bits() | random.next_u64() >> (u64::BITS - BITS)) - 1.0
}

/// The whole part of `count` times [`random_fraction`], for a count of up to 4,096.
#[inline]
pub(crate) fn random_below(count: usize, random: &mut (impl Rng + ?Sized)) -> usize {
    (((random.next_u64() >> (u64::BITS - BITS)) * count as u64) >> BITS) as usize
}
