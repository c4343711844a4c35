//! Where an input places its elements.

use hasse_poset::Poset;

/// In pixels: wider than 2,000 long names side by side, and small enough to draw.
const MAX_COORDINATE: f64 = 1e7;

/// The `[x, y]` of an element in pixels, with `y` growing downward.
pub type Position = [f64; 2];

/// Whether there is one for each element, and a saved file can hold them.
pub fn positions_fit(positions: &[Position], poset: &Poset) -> bool {
    positions.len() == poset.len() && are_near(positions)
}

pub(crate) fn are_near(positions: &[Position]) -> bool {
    positions.as_flattened().iter().all(|c| c.abs() <= MAX_COORDINATE)
}
