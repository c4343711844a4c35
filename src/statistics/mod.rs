//! From many single estimates to one, with its error and whether that can be trusted.

#[cfg(test)]
mod calibration;
pub(crate) mod histogram;
pub(crate) mod series;
mod summary;
mod tail;
mod tally;
mod trust;

pub use summary::Estimate;
pub(crate) use summary::Summary;
pub(crate) use tally::Tally;
pub(crate) use trust::{Doubt, Terrain, samples_for_one_percent};
