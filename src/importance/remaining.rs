//! What an importance function is shown at each step.

use crate::poset::{Element, Poset, PosetExt};

/// What remains of a poset as its maximal elements are deleted. Under Algorithm 2 it is the one connected
/// component that is being treated.
#[derive(Clone, Copy, Debug)]
pub struct Remaining<'a> {
    poset: &'a Poset,
    maximal: &'a [Element],
    len: usize,
}

impl<'a> Remaining<'a> {
    /// The `len` elements that are at or below `maximal`.
    pub(crate) fn new(poset: &'a Poset, maximal: &'a [Element], len: usize) -> Self {
        Self { poset, maximal, len }
    }

    /// The whole poset, with the deleted elements still in it. All that lies below a remaining element remains too.
    pub fn poset(&self) -> &'a Poset {
        self.poset
    }

    /// The paper's M: the elements that may be deleted next, in no particular order.
    pub fn maximal(&self) -> &'a [Element] {
        self.maximal
    }

    /// The paper's i: how many elements remain, the one about to be chosen included.
    #[expect(clippy::len_without_is_empty, reason = "nothing is weighed once nothing remains")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether `v` remains. This looks at each maximal element in turn.
    pub fn contains(&self, v: Element) -> bool {
        self.maximal.iter().any(|&m| self.poset.descendants(m).contains(v))
    }
}
