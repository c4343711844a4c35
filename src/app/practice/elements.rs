//! Elements in answers and in sentences.

use super::exercise::note;
use crate::error::Result;
use crate::{Element, Poset};

pub(super) fn elements_in(answer: &str, poset: &Poset) -> Result<Vec<Element>> {
    let element = |word: &str| word.parse().ok().filter(|&v| v < poset.len());
    let elements: Option<Vec<_>> = answer.split_whitespace().map(element).collect();
    elements.map_or_else(|| note("This answer names an element that the poset does not have."), Ok)
}

/// "a, b, c"
pub(super) fn names(poset: &Poset, elements: &[Element]) -> String {
    elements.iter().map(|&v| poset.name(v)).collect::<Vec<_>>().join(", ")
}

/// "a, b and c"
pub(super) fn listed(poset: &Poset, elements: &[Element]) -> String {
    match elements {
        [others @ .., last] if !others.is_empty() => {
            format!("{} and {}", names(poset, others), poset.name(*last))
        }
        _ => names(poset, elements),
    }
}

/// The elements that cover `v` and are not among `deleted`.
pub(super) fn still_above(poset: &Poset, v: Element, deleted: &[Element]) -> Vec<Element> {
    poset.upper_covers(v).iter().copied().filter(|upper| !deleted.contains(upper)).collect()
}
