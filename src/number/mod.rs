//! Numbers past the range of a double, and numbers as people read them.

mod scaled;

pub(crate) use scaled::Scaled;
