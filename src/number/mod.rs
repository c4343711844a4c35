//! Numbers past the range of a double, and numbers as people read them.

mod decimal;
mod figure;
mod product;
mod scaled;

pub(crate) use decimal::{decimal, take_decimal};
pub(crate) use figure::{Figure, Quantity, digits_of, ratio_text};
pub(crate) use product::Product;
pub(crate) use scaled::Scaled;
