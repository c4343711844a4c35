//! From many single estimates to one, with its error and whether that can be trusted.

mod estimate;
#[cfg(feature = "wasm")]
pub(crate) mod histogram;
#[cfg(feature = "wasm")]
pub(crate) mod series;
#[cfg(feature = "wasm")]
mod summary;
mod tail;
mod tally;
#[cfg(all(test, feature = "wasm"))]
mod tests;
mod trust;

pub use estimate::Estimate;
#[cfg(feature = "wasm")]
pub(crate) use summary::{Summary, Z_95, samples_for_one_percent};
pub(crate) use tally::Tally;
#[cfg(feature = "wasm")]
pub(crate) use trust::Doubt;
