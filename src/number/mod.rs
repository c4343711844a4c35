//! Numbers past the range of a double, and numbers as people read them.

#[cfg(feature = "wasm")]
mod figure;
#[cfg(feature = "wasm")]
mod fraction;
mod product;
mod scaled;

#[cfg(feature = "wasm")]
pub(crate) use figure::{Figure, Quantity, chance_text, ratio_text};
pub(crate) use product::Product;
pub(crate) use scaled::Scaled;
