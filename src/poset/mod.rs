//! The poset of `crates/poset`, and the views of it that only the estimator and the page need.

pub(crate) mod names;
mod ranked;

#[cfg(feature = "wasm")]
pub(crate) use hasse_poset::families;
pub(crate) use hasse_poset::{Element, Poset, PosetExt, index_names};
pub(crate) use ranked::{Ranked, closure};
