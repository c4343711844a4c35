//! The Möbius function: μ(x, x) = 1, and μ(x, y) = −Σ μ(x, z) over x ≤ z < y.

use crate::poset::{Element, Poset, PosetExt};
use num_bigint::BigInt;

/// μ(`lower`, y) for every element y. It is 0 where y is not at or above `lower`.
pub(crate) fn mobius_from(poset: &Poset, lower: Element) -> Vec<BigInt> {
    let mut values = vec![BigInt::ZERO; poset.len()];
    values[lower] = 1.into();
    for &y in poset.bottom_up() {
        if y != lower && poset.descendants(y).contains(lower) {
            // The value at y itself is still 0.
            values[y] = -poset.descendants(y).ones().map(|z| &values[z]).sum::<BigInt>();
        }
    }
    values
}
