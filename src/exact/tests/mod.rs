//! The exact methods against the reference values, brute force and each other.

mod count;
mod counts;
mod marginals;
mod theorems;

use crate::Poset;
use crate::testing::numbered;
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

fn chain(n: usize) -> Poset {
    numbered(n, (1..n).map(|v| (v - 1, v)))
}

fn antichain(n: usize) -> Poset {
    numbered(n, [])
}

fn binary_tree(n: usize) -> Poset {
    numbered(n, (1..n).map(|v| ((v - 1) / 2, v)))
}

fn fence(n: usize) -> Poset {
    numbered(n, (1..n).map(|v| if v % 2 == 1 { (v - 1, v) } else { (v, v - 1) }))
}

fn grid(rows: usize, columns: usize) -> Poset {
    let n = rows * columns;
    numbered(
        n,
        (1..n).filter(|v| v % columns > 0).map(|v| (v - 1, v)).chain((columns..n).map(|v| (v - columns, v))),
    )
}

/// The paper's random poset, in which each pair is related with a chance of `percent` in 100.
fn random(n: usize, percent: u64, seed: u64) -> Poset {
    let mut random = SplitMix64::seed_from_u64(seed);
    let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
    numbered(n, pairs.filter(|_| random.next_u64() % 100 < percent))
}
