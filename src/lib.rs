//! Counts the linear extensions of a poset, by sequential importance sampling or exactly.

// Much of the crate serves only the page. Lints run with the feature on, where this allows nothing.
#![cfg_attr(not(feature = "wasm"), allow(dead_code, unused_imports))]

mod api;
mod app;
mod error;
mod exact;
mod format;
mod importance;
mod limits;
mod number;
mod poset;
mod sample;
mod sort;
mod statistics;
#[cfg(test)]
mod testing;
#[cfg(feature = "wasm")]
mod wasm;

pub use api::{Split, Step, Trace, count, estimate, trace, trace_order, variance};
pub use error::{Error, ErrorCode};
pub use format::{Format, Parsed, parse, write};
pub use importance::Method;
pub use num_bigint::BigUint;
pub use poset::Poset;
pub use statistics::Estimate;

#[cfg(doctest)]
#[doc = include_str!("../docs/interfaces.md")]
struct ExampleInTheDocs;
