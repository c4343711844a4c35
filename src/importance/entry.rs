//! What the registry knows of each importance function.

use super::Importance;
use crate::error::Result;
use crate::poset::{Element, Poset};
use std::rc::Rc;

/// An importance function that has a name. Its weights must depend only on the shape of the poset and of what
/// remains, and not on names or numbers. `zero_variance.rs` assumes that.
pub(crate) struct Entry {
    /// What users type, in lower case.
    pub(crate) name: &'static str,
    /// One sentence for the page.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub(crate) description: &'static str,
    pub(super) make: fn(&Setup) -> Result<Box<dyn Importance>>,
    /// Whether it is one of the three that the paper compares.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub(crate) in_paper: bool,
    pub(super) depends_on: Dependence,
    pub(super) exact_on: ExactOn,
    /// Whether a remaining set is weighed differently from a poset of the same shape. Theorem 4.3 then fails.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub(super) remembers_the_whole: bool,
}

impl Entry {
    /// An entry that promises nothing, which is safe for any function. The tests check any further promise.
    pub(super) const fn new(
        name: &'static str,
        description: &'static str,
        make: fn(&Setup) -> Result<Box<dyn Importance>>,
    ) -> Self {
        let depends_on = Dependence::RemainingSet;
        let exact_on = ExactOn::Unknown;
        Self { name, description, make, in_paper: false, depends_on, exact_on, remembers_the_whole: false }
    }
}

/// What a function is given when it is made for one poset.
pub(crate) struct Setup<'a> {
    pub(crate) poset: &'a Poset,
    /// Works out the exact counts, which may be slow or fail. Only `ideal` calls it.
    pub(crate) exact_counts: &'a dyn Fn() -> Result<Rc<dyn ExactCounts>>,
}

/// Something that knows L_m for every remaining set of one poset.
pub(crate) trait ExactCounts {
    /// Sets `counts[m]` for each of `maximal`, which are the maximal elements of a remaining set. Where L_m is
    /// too large for a double to hold exactly, the counts are only proportional to it.
    fn beginning_with(&self, maximal: &[Element], counts: &mut [f64]);
}

/// The most that r(m) depends on. The less that is, the more weights a run can work out beforehand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dependence {
    /// All weights are 1.
    Nothing,
    /// It depends on m, but not on what remains.
    Element,
    /// It depends on m's d, and on the number i of elements left.
    DescendantsAndSize,
    /// It depends on a formula's variables: d, i, c and h.
    Variables,
    RemainingSet,
}

/// Where the weights are known to be proportional to L_m, so that every sample gives the count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ExactOn {
    Unknown,
    /// Forests with their roots on top.
    Forests,
    AllPosets,
}
