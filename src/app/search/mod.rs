//! What the page "Build and search" shows.

pub(crate) mod census;
pub(crate) mod family;
pub(crate) mod relation;
#[cfg(test)]
mod tests;
