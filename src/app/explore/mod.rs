//! What the panels of Explore show, besides the facts of `order/`.

pub(crate) mod fold;
pub(crate) mod pairs;
pub(crate) mod selection;
#[cfg(test)]
mod tests;
pub(crate) mod typed_order;
