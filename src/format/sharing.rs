//! What links and saved files have in common: their version, and the positions that they hold.

use crate::Poset;
use crate::app::layout::Point;
use crate::error::{Error, ErrorCode};

pub(super) const VERSION: u64 = 1;
/// In pixels: wider than 2,000 long names side by side, and small enough to draw.
const MAX_COORDINATE: f64 = 1e7;

pub(super) fn positions_fit(positions: &[Point], poset: &Poset) -> bool {
    positions.len() == poset.len()
        && positions.iter().all(|point| point.x.abs() <= MAX_COORDINATE && point.y.abs() <= MAX_COORDINATE)
}

pub(super) fn later_version(what: &str, version: u64) -> Error {
    ErrorCode::Syntax.error(format!(
        "This {what} has format version {version}, and this Hasse Lab reads only version {VERSION}. \
         Open it in a newer Hasse Lab."
    ))
}
