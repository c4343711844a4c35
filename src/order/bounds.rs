//! Upper and lower bounds, and the least and greatest of them.

use crate::poset::{Element, Poset, PosetExt};
use serde::Serialize;

/// The bounds of some elements. A bound may be one of the elements themselves.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bounds<Name> {
    /// What is at or above every one of them, from the bottom up.
    pub upper: Vec<Name>,
    /// What is at or below every one of them, from the top down.
    pub lower: Vec<Name>,
    /// The upper bounds that have no other below them.
    pub minimal_upper: Vec<Name>,
    /// The lower bounds that have no other above them.
    pub maximal_lower: Vec<Name>,
    /// The least upper bound.
    pub join: Option<Name>,
    /// The greatest lower bound.
    pub meet: Option<Name>,
}

pub(crate) fn bounds(poset: &Poset, elements: &[Element]) -> Bounds<Element> {
    let is_upper = |v: &Element| elements.iter().all(|&x| poset.descendants(*v).contains(x));
    let is_lower = |v: &Element| elements.iter().all(|&x| poset.descendants(x).contains(*v));
    let mut by_height: Vec<Element> = (0..poset.len()).collect();
    by_height.sort_by_key(|&v| poset.height(v));
    let upper: Vec<Element> = by_height.iter().copied().filter(is_upper).collect();
    by_height.sort_by_key(|&v| std::cmp::Reverse(poset.height(v)));
    let lower: Vec<Element> = by_height.iter().copied().filter(is_lower).collect();

    let minimal_upper: Vec<Element> =
        upper.iter().copied().filter(|&v| !poset.lower_covers(v).iter().any(is_upper)).collect();
    let maximal_lower: Vec<Element> =
        lower.iter().copied().filter(|&v| !poset.upper_covers(v).iter().any(is_lower)).collect();
    let only = |closest: &[Element]| (closest.len() == 1).then(|| closest[0]);
    Bounds {
        join: only(&minimal_upper),
        meet: only(&maximal_lower),
        upper,
        lower,
        minimal_upper,
        maximal_lower,
    }
}

impl Bounds<Element> {
    pub(crate) fn named(&self, poset: &Poset) -> Bounds<String> {
        let name = |v: Element| poset.name(v).to_owned();
        let names = |elements: &[Element]| elements.iter().copied().map(name).collect();
        Bounds {
            upper: names(&self.upper),
            lower: names(&self.lower),
            minimal_upper: names(&self.minimal_upper),
            maximal_lower: names(&self.maximal_lower),
            join: self.join.map(name),
            meet: self.meet.map(name),
        }
    }
}
