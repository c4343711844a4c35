//! The random numbers of a sample. Shared links rely on this stream never changing.

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

const BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// It depends on the seed and the sample's number alone, so samples can be drawn in any order, on any worker.
pub(super) struct Random(SplitMix64);

impl Default for Random {
    fn default() -> Self {
        Self::new(0, 0)
    }
}

impl Random {
    #[inline]
    pub(super) fn new(seed: u64, sample: u64) -> Self {
        let generator = |state: u64| SplitMix64::from_seed(state.to_le_bytes());
        let origin = generator(seed).next_u64();
        Self(generator(generator(origin.wrapping_add(sample)).next_u64()))
    }

    #[inline(always)]
    pub(super) fn draw(&mut self) -> Draw {
        Draw(self.0.next_u64() >> (u64::BITS - BITS))
    }
}

/// One random number, which can be read in two ways that agree.
#[derive(Clone, Copy, Default)]
pub(super) struct Draw(u64);

impl Draw {
    /// Uniform on [0, 1).
    #[inline]
    pub(super) fn fraction(self) -> f64 {
        f64::from_bits(1f64.to_bits() | self.0) - 1.0
    }

    /// Uniform on `0..count`, for a count of up to 4,096.
    #[inline]
    pub(super) fn below(self, count: usize) -> usize {
        ((self.0 * count as u64) >> BITS) as usize
    }
}
