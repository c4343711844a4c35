//! Limits on work and memory. They read no clock, so a poset gets the same verdict on every run.

use crate::error::{Error, ErrorCode, ErrorCodeExt, Result};
use num_bigint::BigUint;

/// How far an exact method may go before it gives up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Budget {
    /// One unit is about a nanosecond of WebAssembly.
    pub(super) work: u64,
    pub(super) bytes: usize,
}

impl Budget {
    /// For a caller who asked and will wait. It leaves room in 512 MB for the poset and the rest.
    pub(crate) const FULL: Self = Self { work: 20_000_000_000, bytes: 440 << 20 };
    /// For a worker that starts afresh after each edit.
    #[cfg(feature = "wasm")]
    pub(crate) const PAGE: Self = Self { work: 1_500_000_000, bytes: 128 << 20 };
    /// For a first try, by a caller who has another way.
    pub(crate) const TRIAL: Self = Self { work: 300_000_000, bytes: 64 << 20 };
    /// For the main thread.
    #[cfg(feature = "wasm")]
    pub(crate) const BRIEF: Self = Self { work: 30_000_000, bytes: 32 << 20 };
}

/// What is left of a [`Budget`].
pub(super) struct Meter {
    left: Budget,
}

impl Meter {
    pub(super) fn new(budget: Budget) -> Self {
        Self { left: budget }
    }

    #[inline]
    pub(super) fn spend(&mut self, work: usize) -> Result<()> {
        self.spend_each(work, 1)
    }

    /// Spends `count · work`, which need not fit a 32-bit `usize`.
    #[inline]
    pub(super) fn spend_each(&mut self, count: usize, work: usize) -> Result<()> {
        self.left.work = self.left.work.checked_sub(count as u64 * work as u64).ok_or_else(too_slow)?;
        Ok(())
    }

    /// Multiplies two whole numbers, and spends what long multiplication would take.
    pub(super) fn multiply(&mut self, a: &BigUint, b: &BigUint) -> Result<BigUint> {
        self.spend(20 + (limbs(a) + 4) * limbs(b) * 3 / 2)?;
        Ok(a * b)
    }

    /// Accounts for an allocation of `count` values of `T`.
    pub(super) fn allocate<T>(&mut self, count: usize) -> Result<()> {
        let bytes = count.saturating_mul(size_of::<T>());
        self.left.bytes = self.left.bytes.checked_sub(bytes).ok_or_else(too_large)?;
        self.spend(bytes / 4)
    }

    /// Makes room for `extra` more values. The outgrown buffer is not refunded: WebAssembly's
    /// memory never shrinks, and the hole may be too small for anything that follows.
    #[inline]
    pub(super) fn reserve<T>(&mut self, values: &mut Vec<T>, extra: usize) -> Result<()> {
        if values.capacity() - values.len() < extra { self.grow(values, extra) } else { Ok(()) }
    }

    #[cold]
    fn grow<T>(&mut self, values: &mut Vec<T>, extra: usize) -> Result<()> {
        let growth = values.len().max(extra).max(16);
        self.allocate::<T>(values.len() + growth)?;
        values.reserve_exact(growth);
        Ok(())
    }

    /// Runs a job that frees all that it allocates.
    pub(super) fn scoped<T>(&mut self, job: impl FnOnce(&mut Self) -> T) -> T {
        let bytes = self.left.bytes;
        let result = job(self);
        self.left.bytes = bytes;
        result
    }

    pub(super) fn work_left(&self) -> u64 {
        self.left.work
    }

    /// The largest `k` for which `2^k` remaining sets might still fit.
    pub(super) fn widest(&self) -> usize {
        const LEAST_BYTES_PER_SET: usize = 32;
        (self.left.bytes / LEAST_BYTES_PER_SET).max(1).ilog2() as usize
    }
}

/// The 32-bit words in a number.
pub(super) fn limbs(number: &BigUint) -> usize {
    number.bits() as usize / 32 + 1
}

#[cold]
pub(super) fn too_slow() -> Error {
    ErrorCode::Budget.error("This poset is too hard to treat exactly: it would take too long.")
}

#[cold]
pub(super) fn too_large() -> Error {
    ErrorCode::Budget.error("This poset is too hard to treat exactly: it would take too much memory.")
}
