//! The importance functions r(m), which guide the choice among the maximal elements.
//!
//! Each function is one file that implements [`Importance`], and one entry in [`REGISTRY`].

pub(crate) mod by_name;
pub(crate) mod descendants;
mod end;
mod entry;
pub(crate) mod formula;
pub(crate) mod ideal;
mod method;
pub(crate) mod race;
mod remaining;
pub(crate) mod shared;
pub(crate) mod spaces;
mod table;
#[cfg(test)]
mod tests;
pub(crate) mod uniform;
mod weights;
mod zero_variance;

use crate::poset::Element;
pub use end::End;
pub(crate) use entry::{Dependence, Entry, ExactCounts, Setup};
pub use method::Method;
pub use remaining::Remaining;
pub(crate) use table::Table;
pub(crate) use weights::weigh;
pub(crate) use zero_variance::has_zero_variance;

/// The functions that have names, in the order that the page lists them.
pub(crate) const REGISTRY: &[Entry] =
    &[uniform::ENTRY, descendants::ENTRY, spaces::ENTRY, shared::ENTRY, race::ENTRY, ideal::ENTRY];

/// An importance function r. The sampler deletes the maximal element m with probability r(m) / r(M), where
/// r(M) is the sum over all the maximal elements.
///
/// Any positive weights give an unbiased estimate. The nearer they are to being proportional to L_m, the
/// number of linear extensions that begin with m, the smaller its variance.
///
/// A weight must depend only on m and on what remains, and not on the order of the earlier deletions.
/// Theorem 4.2 rests on that, and [`variance`](crate::variance) visits the remaining sets in no such order.
///
/// [`Method::custom`] has an example.
pub trait Importance {
    /// r(m), for a maximal element `m` of what remains. It must be positive and finite. Where there is
    /// only one maximal element, its weight may never be asked for.
    fn weight(&self, m: Element, remaining: &Remaining) -> f64;

    /// Called before the maximal elements of `remaining` are weighed, for work that their weights share.
    fn prepare(&mut self, _remaining: &Remaining) {}

    /// Roughly how many nanoseconds it took to prepare for `remaining`. This counts against the budget of
    /// [`variance`](crate::variance), which reads no clock. The default allows for one pass over the elements.
    fn work(&self, remaining: &Remaining) -> usize {
        4 * remaining.len()
    }
}
