//! Numbers past the range of a double, and numbers as people read them.

mod decimal;
mod digits;
mod figure;
mod fraction;
mod product;
mod scaled;

pub(crate) use decimal::{decimal, take_decimal};
pub(crate) use digits::digits_of;
pub(crate) use figure::{Figure, Quantity, ratio_text};
pub(crate) use product::Product;
pub(crate) use scaled::Scaled;
