//! Where the elements of a Hasse diagram are drawn.

use serde::{Deserialize, Serialize};

/// The centre of an element, in CSS pixels at zoom 1. `y` grows downward.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}
