//! The facts about the selected elements.

use crate::order::{Bounds, bounds};
use crate::poset::{Element, Poset, PosetExt};
use serde::Serialize;

#[derive(Debug, Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
pub(crate) struct SelectionFacts {
    #[tsify(type = "Bounds<number>")]
    pub(super) bounds: Bounds<Element>,
    /// For two comparable elements, all that lies between them, from the lower to the upper.
    pub(super) interval: Option<Vec<usize>>,
    /// For two incomparable elements, what would follow from setting the first above the second, and the reverse.
    pub(super) trials: Option<[TriedRelation; 2]>,
}

/// What a new relation would do.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct TriedRelation {
    /// Each of these would be newly above some of `lowers`.
    pub(super) uppers: Vec<usize>,
    pub(super) lowers: Vec<usize>,
    /// How many pairs would become comparable.
    pub(super) new_pairs: usize,
    /// The covers that would then follow from others.
    pub(super) lost_covers: Vec<(usize, usize)>,
}

pub(crate) fn selection_facts(poset: &Poset, elements: &[Element]) -> SelectionFacts {
    let mut facts = SelectionFacts { bounds: bounds(poset, elements), interval: None, trials: None };
    if let &[a, b] = elements {
        facts.interval = interval(poset, a, b).or_else(|| interval(poset, b, a));
        facts.trials = facts.interval.is_none().then(|| [trial(poset, a, b), trial(poset, b, a)]);
    }
    facts
}

fn interval(poset: &Poset, lower: Element, upper: Element) -> Option<Vec<Element>> {
    let mut between: Vec<_> =
        poset.descendants(upper).ones().filter(|&v| poset.descendants(v).contains(lower)).collect();
    between.sort_by_key(|&v| poset.height(v));
    (!between.is_empty()).then_some(between)
}

fn trial(poset: &Poset, upper: Element, lower: Element) -> TriedRelation {
    let is_over = |v: Element| poset.descendants(v).contains(upper);
    let under = poset.descendants(lower);
    let uppers: Vec<_> =
        (0..poset.len()).filter(|&v| is_over(v) && !poset.descendants(v).contains(lower)).collect();
    TriedRelation {
        new_pairs: uppers.iter().map(|&v| under.difference_count(poset.descendants(v))).sum(),
        uppers,
        lowers: under.difference(poset.descendants(upper)).collect(),
        lost_covers: poset.cover_indices().filter(|&(a, b)| is_over(a) && under.contains(b)).collect(),
    }
}
