//! What the page shows, worked out as plain data: it only has to draw it.

pub(crate) mod drawing;
pub(crate) mod edit;
pub(crate) mod experiment;
pub(crate) mod explore;
pub(crate) mod gallery;
pub(crate) mod layout;
pub(crate) mod lesson;
pub(crate) mod practice;
pub(crate) mod progress;
pub(crate) mod proving;
pub(crate) mod sampled_orders;
pub(crate) mod scene;
pub(crate) mod search;
#[cfg(test)]
mod tests;
pub(crate) mod truth;
pub(crate) mod walk;
pub(crate) mod walks;
pub(crate) mod why;
pub(crate) mod workbench;
