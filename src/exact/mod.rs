//! Exact answers, by dynamic programming over the remaining sets.
//!
//! [`explore`] walks the remaining sets, and [`graph`] stores them for the variance, the ideal
//! weights and the marginals. [`count`] takes the poset apart and follows a [`plan`] for each piece:
//! a [`sweep`] through the sets of one size after another, or a [`recurrence`] over the connected ones.
//!
//! Theorems 4.2 and 4.3 are `variance.rs` and `bound.rs`. Theorem 4.1 is `proof/variance_by_orders.rs`.
//!
//! The body of each long loop is a function that is never inlined. A browser swaps in a function's optimised
//! code only between calls, so work that stayed within one call would run at half speed to its end.

mod before;
mod blocks;
#[cfg(feature = "wasm")]
mod bound;
mod budget;
mod count;
mod counts;
mod divergence;
mod down_sets;
mod explore;
mod graph;
mod hooks;
mod interleavings;
mod levels;
mod lookup;
#[cfg(feature = "wasm")]
mod marginals;
#[cfg(feature = "wasm")]
mod orders;
mod piece;
mod plan;
mod recurrence;
mod set;
mod sweep;
mod table;
#[cfg(all(test, feature = "wasm"))]
mod tests;
mod tree;
mod trim;
mod variance;

pub(crate) use before::before;
#[cfg(feature = "wasm")]
pub(crate) use bound::bound_factors;
pub(crate) use budget::Budget;
pub(crate) use count::count;
pub(crate) use counts::counts;
pub(crate) use divergence::divergence;
pub(crate) use down_sets::down_sets;
#[cfg(feature = "wasm")]
pub(crate) use down_sets::down_sets_by_size;
#[cfg(feature = "wasm")]
pub(crate) use marginals::{Marginals, marginals};
#[cfg(feature = "wasm")]
pub(crate) use orders::orders;
pub(crate) use variance::variance;
#[cfg(feature = "wasm")]
pub(crate) use variance::variances;
