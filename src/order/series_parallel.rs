//! A poset is series-parallel if it comes apart into single elements, side by side or one above another.
//! That fails just when four of its elements form an N.

use crate::poset::{Comparable, Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// `[a, b, c, d]` such that `a > c`, `b > c` and `b > d` are all the relations among them.
pub(super) fn find_n(poset: &Poset, comparable: &Comparable) -> Option<[Element; 4]> {
    let mut candidates: Vec<Element> =
        unbreakable_part(comparable, comparable.everything())?.ones().collect();
    let mut found = Vec::new();
    // With those found, the shortest run of candidates that holds an N must end in one of its elements.
    while found.len() < 4 {
        let holds_an_n = |length: usize| {
            let mut set = FixedBitSet::with_capacity(poset.len());
            set.extend(found.iter().chain(&candidates[..length]).copied());
            unbreakable_part(comparable, set).is_some()
        };
        let lengths: Vec<usize> = (1..=candidates.len()).collect();
        let last = lengths.partition_point(|&length| !holds_an_n(length));
        found.push(candidates[last]);
        candidates.truncate(last);
    }
    let is_above =
        |upper: Element, lower: Element| upper != lower && poset.descendants(upper).contains(lower);
    let with = |below: usize, above: usize| {
        let count = |related: &dyn Fn(Element) -> bool| found.iter().filter(|&&other| related(other)).count();
        let has_them =
            |&v: &Element| (count(&|x| is_above(v, x)), count(&|x| is_above(x, v))) == (below, above);
        found.iter().copied().find(has_them)
    };
    Some([with(1, 0)?, with(2, 0)?, with(0, 2)?, with(0, 1)?])
}

/// Takes `set` apart until some part of several elements comes apart no further.
fn unbreakable_part(comparable: &Comparable, set: FixedBitSet) -> Option<FixedBitSet> {
    let mut waiting = vec![set];
    while let Some(set) = waiting.pop() {
        if set.count_ones(..) < 2 {
            continue;
        }
        let mut parts = comparable.components(&set);
        if parts.len() == 1 {
            parts = comparable.layers(&set);
        }
        if parts.len() == 1 {
            return Some(set);
        }
        waiting.extend(parts);
    }
    None
}
