//! A poset seen from one end, so that a question and its dual are written once.

use super::words::{FROM_THE_BOTTOM, FROM_THE_TOP, Words};
use crate::poset::PosetExt;
use crate::{Element, Poset};

#[derive(Clone)]
pub(super) struct Side {
    pub(super) poset: Poset,
    pub(super) words: &'static Words,
    /// The words of the other side.
    pub(super) opposite: &'static Words,
}

impl Side {
    /// The poset as it is drawn, and then upside down.
    pub(super) fn both(poset: &Poset) -> [Self; 2] {
        [
            Self { poset: poset.clone(), words: FROM_THE_TOP, opposite: FROM_THE_BOTTOM },
            Self { poset: poset.dual(), words: FROM_THE_BOTTOM, opposite: FROM_THE_TOP },
        ]
    }

    /// Says why `v` is no upper bound of `elements`, if it is none.
    pub(super) fn no_bound(&self, v: Element, elements: &[Element]) -> Option<String> {
        let Self { poset, words: Words { above, an_upper_bound, .. }, .. } = self;
        let missed = elements.iter().find(|&&x| !poset.descendants(v).contains(x))?;
        Some(format!(
            "{} is not {an_upper_bound}, since it is not {above} {}.",
            poset.name(v),
            poset.name(*missed)
        ))
    }
}
