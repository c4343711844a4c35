//! L_m for any remaining set, which the `ideal` importance function is handed.

use super::budget::Budget;
use super::hooks::Hooks;
use super::lookup::Lookup;
use crate::error::Result;
use crate::importance::ExactCounts;
use crate::poset::{Poset, PosetExt};
use std::rc::Rc;

/// Works out what it takes to find L_m for every remaining set of `poset`.
///
/// The counts are L_m itself while the set's L is below 2^53, or 2^36 in an upside-down forest.
pub(crate) fn counts(poset: &Poset, budget: Budget) -> Result<Rc<dyn ExactCounts>> {
    Ok(match Hooks::new(poset) {
        // An upside-down forest has far too many connected sets to store.
        Some(hooks) if !poset.is_forest() => Rc::new(hooks),
        _ => Rc::new(Lookup::new(poset, budget)?),
    })
}
