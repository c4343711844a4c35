//! Exact answers, by dynamic programming over the remaining sets.
//!
//! [`explore`] walks the remaining sets, and [`graph`] stores them for the variance, the ideal
//! weights and the marginals. [`count`] takes the poset apart and follows a [`plan`] for each piece:
//! a [`sweep`] through the sets of one size after another, or a [`tally`] of the connected ones.

mod blocks;
mod bound;
mod budget;
mod count;
mod counts;
mod explore;
mod graph;
mod hooks;
mod interleavings;
mod levels;
mod lookup;
mod marginals;
mod orders;
mod piece;
mod plan;
mod product;
mod repeat;
mod set;
mod shared;
mod sweep;
mod table;
mod tally;
#[cfg(test)]
mod tests;
mod tree;
mod trim;
mod variance;
mod zero;

pub(crate) use bound::bound_factors;
pub(crate) use budget::Budget;
pub(crate) use count::count;
pub(crate) use counts::Counts;
pub(crate) use marginals::{Marginals, marginals};
pub(crate) use orders::orders;
pub(crate) use variance::{variance, variances};
