//! Elements in answers and in sentences.

use super::exercise::{Input, note};
use crate::error::Result;
use crate::poset::PosetExt;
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

/// A set of elements, ascending. It is empty only if the student has said that there is none.
pub(super) fn set_in(answer: &str, poset: &Poset) -> Result<Vec<Element>> {
    if answer == Input::NONE {
        return Ok(Vec::new());
    }
    let elements = sorted(elements_in(answer, poset)?);
    if elements.is_empty() { note("Press the elements in the diagram first.") } else { Ok(elements) }
}

pub(super) fn sorted(mut elements: Vec<Element>) -> Vec<Element> {
    elements.sort_unstable();
    elements.dedup();
    elements
}

/// For a table of working.
pub(super) fn names_or_none(poset: &Poset, elements: &[Element]) -> String {
    if elements.is_empty() { "none".to_owned() } else { names(poset, elements) }
}

pub(super) fn are_related(poset: &Poset, [a, b]: [Element; 2]) -> bool {
    poset.descendants(a).contains(b) || poset.descendants(b).contains(a)
}

/// Every two elements, once.
pub(super) fn all_pairs(poset: &Poset) -> impl Iterator<Item = [Element; 2]> + use<> {
    (0..poset.len()).flat_map(|b| (0..b).map(move |a| [a, b]))
}

pub(super) fn unrelated_pairs(poset: &Poset) -> impl Iterator<Item = [Element; 2]> {
    all_pairs(poset).filter(|&pair| !are_related(poset, pair))
}
