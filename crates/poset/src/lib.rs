//! What Hasse Lab's estimator and its readers share: the poset, the error and the limits on input.
//!
//! `hasse_lab` re-exports [`Poset`], [`error::Error`] and [`error::ErrorCode`], so each of their own methods is a
//! promise to its users. A method that only this workspace needs goes in the type's `Ext` trait, which is not
//! re-exported.

pub mod error;
pub mod families;
pub mod limits;
mod poset;
pub mod sort;
#[cfg(feature = "testing")]
pub mod testing;

pub use poset::{Element, Poset, PosetExt, index_names};
