//! The `ideal` importance function, r(m) = L_m, for any remaining set.

use super::budget::Budget;
use super::hooks::Hooks;
use super::lookup::Lookup;
use crate::error::Result;
use crate::poset::Poset;

/// What it takes to find L_m for every remaining set of one poset.
pub(crate) struct Counts(Source);

enum Source {
    Lookup(Box<Lookup>),
    /// An upside-down forest has far too many connected sets to store.
    Hooks(Hooks),
}

impl Counts {
    pub(crate) fn new(poset: &Poset, budget: Budget) -> Result<Self> {
        Ok(Self(match Hooks::new(poset) {
            Some(hooks) if !poset.is_forest() => Source::Hooks(hooks),
            _ => Source::Lookup(Box::new(Lookup::new(poset, budget)?)),
        }))
    }

    /// Writes the weight of each of `maximal`, the maximal elements of a down-set, to `out`.
    ///
    /// That is L_m itself while the set's L is below 2^53, or 2^36 in an upside-down forest. Past
    /// that it is proportional to L_m.
    pub(crate) fn weights(&self, maximal: &[u16], out: &mut [f64]) {
        match &self.0 {
            Source::Lookup(lookup) => lookup.weights(maximal, out),
            Source::Hooks(hooks) => hooks.weights(maximal, out),
        }
    }
}
