//! The poset of `crates/poset`, and the views of it that only the estimator and the page need.

mod comparable;
pub(crate) mod names;
mod ranked;
mod small;

pub(crate) use comparable::Comparable;
#[cfg(feature = "wasm")]
pub(crate) use hasse_poset::families;
pub(crate) use hasse_poset::{Element, Poset, PosetExt, index_names};
pub(crate) use ranked::{Ranked, closure};
pub(crate) use small::SmallPoset;
