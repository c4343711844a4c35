//! Exercises on any poset, and their marking. `docs/develop/exercises.md` has the rules.
//!
//! All that is kept of a student's work is the list of their answers. Replaying it gives the question that is
//! open, the feedback and the score, so a lecturer's page marks just as the student's did.

pub(crate) mod deal;
mod dealer;
mod elements;
pub(crate) mod exercise;
pub(crate) mod kind;
pub(crate) mod kinds;
mod lesson;
mod marking;
mod number;
mod pieces;
mod readings;
mod script;
pub(crate) mod sheet;
mod side;
pub(crate) mod sketch;
mod slips;
#[cfg(test)]
mod tests;
pub(crate) mod variant;
mod weighted_walks;
mod words;
