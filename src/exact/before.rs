//! In how many orders one element comes before another.

use super::budget::Budget;
use super::count::count;
use crate::error::Result;
use crate::poset::{Element, Poset, PosetExt};
use num_bigint::BigUint;

/// The orders, top first, that list `a` ahead of `b`. They are the orders of the poset with `a > b` added.
pub(crate) fn before(poset: &Poset, a: Element, b: Element, budget: Budget) -> Result<BigUint> {
    if poset.descendants(b).contains(a) {
        return Ok(BigUint::ZERO);
    }
    count(&Poset::from_indices(poset.elements().to_vec(), poset.cover_indices().chain([(a, b)]))?, budget)
}
