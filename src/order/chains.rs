//! The longest and the shortest of the maximal chains. A poset is graded if they are equally long.

use crate::poset::{Element, Poset, PosetExt};
use std::cmp::Reverse;
use std::iter::successors;

/// Top first.
pub(super) fn longest_chain(poset: &Poset) -> Vec<Element> {
    descent(poset, |v| Reverse(poset.height(v)))
}

/// A shortest chain to which no element can be added, top first.
pub(super) fn shortest_maximal_chain(poset: &Poset) -> Vec<Element> {
    let mut shortest = vec![0; poset.len()];
    for &v in poset.bottom_up() {
        shortest[v] = 1 + poset.lower_covers(v).iter().map(|&lower| shortest[lower]).min().unwrap_or(0);
    }
    descent(poset, |v| shortest[v])
}

/// Goes down from the top along covers, always to the element with the least `cost`.
fn descent<Cost: Ord>(poset: &Poset, cost: impl Fn(Element) -> Cost) -> Vec<Element> {
    let top = poset.maximal().min_by_key(|&v| cost(v));
    successors(top, |&upper| poset.lower_covers(upper).iter().copied().min_by_key(|&v| cost(v))).collect()
}
