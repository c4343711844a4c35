//! Facts about a poset other than its count, each with the elements that bear it out.

mod bounds;
mod chains;
mod facts;
mod lattice;
mod mobius;
mod series_parallel;
pub(crate) mod small_posets;
#[cfg(test)]
mod tests;
mod width;

pub use bounds::Bounds;
pub(crate) use bounds::bounds;
pub use facts::Facts;
pub(crate) use facts::facts;
pub use lattice::{Bound, MissingBound};
pub(crate) use mobius::mobius_from;
