//! Counts the linear extensions of a poset, by sequential importance sampling or exactly.
//!
//! The method is from Isabel Beichl and Alathea Jensen, "A Sequential Importance Sampling Algorithm for
//! Estimating Linear Extensions" (2017).
//!
//! Make a [`Poset`], or [`parse`] one. Then choose a [`Method`], and draw one [`sample`], [`trace`] one step by
//! step, or [`estimate`] from many. [`count`] and [`variance`] give the exact answers where they can be had,
//! and [`interval`] gives a proven range where they cannot. To
//! try an importance function of your own, implement [`Importance`]. [`facts`] tells what kind of poset it is.

mod api;
#[cfg(feature = "wasm")]
mod app;
mod exact;
mod exploring;
mod importance;
mod many_walks;
mod number;
mod order;
mod parsing;
mod poset;
mod proof;
mod sample;
mod statistics;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;

pub use api::{
    Sample, Split, Step, Trace, count, estimate, interval, sample, trace, trace_order, uniform_order,
    variance, watch_interval,
};
pub use error::{Error, ErrorCode};
pub use exploring::{before, bounds, facts, mobius};
pub use hasse_formats::{Format, write};
pub use hasse_poset::{Element, Poset};
use hasse_poset::{error, limits};
pub use importance::{End, Importance, Method, Remaining};
pub use many_walks::{divergence, population};
pub use num_bigint::{BigInt, BigUint};
pub use order::small_posets::posets;
pub use order::{Bound, Bounds, Facts, MissingBound};
pub use parsing::{Parsed, parse};
pub use proof::{Goal, Interval};
pub use sample::population::{Population, Walks};
pub use statistics::Estimate;

#[cfg(doctest)]
#[doc = include_str!("../docs/develop/interfaces.md")]
struct ExampleInTheDocs;
