//! Exact answers, by dynamic programming over the remaining sets.
//!
//! [`explore`] walks the remaining sets, smallest first. [`count`] folds them into a big integer as
//! they come. Everything else works from a stored [`graph`] of them.

mod blocks;
mod bound;
mod budget;
mod count;
mod counts;
mod end;
mod explore;
mod graph;
mod interleavings;
mod marginals;
mod orders;
mod piece;
mod set;
mod shared;
mod table;
mod tally;
#[cfg(test)]
mod tests;
mod tree;
mod variance;
mod zero;

pub(crate) use bound::{BoundFactor, bound_factors};
pub(crate) use budget::Budget;
pub(crate) use count::count;
pub(crate) use counts::Counts;
pub(crate) use marginals::{Marginals, marginals};
pub(crate) use orders::orders;
pub(crate) use variance::{variance, variances};
