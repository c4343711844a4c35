//! The words that depend on the end from which a student works.
//!
//! An exercise from the bottom is the same exercise on the dual poset. The student's picture stays upright, so what
//! the code calls maximal is minimal to them. Each field is named for the code's word, and holds the student's.

pub(crate) struct Words {
    pub(super) maximal: &'static str,
    pub(super) above: &'static str,
    pub(super) below: &'static str,
    pub(super) up: &'static str,
    pub(super) down: &'static str,
    pub(super) top: &'static str,
    pub(super) bottom: &'static str,
    pub(super) low: &'static str,
    pub(super) descendant: &'static str,
    /// As in "the elements that cover it".
    pub(super) cover_it: &'static str,
    pub(super) it_covers: &'static str,
    pub(super) upper: &'static str,
    pub(super) an_upper_bound: &'static str,
    pub(super) greatest: &'static str,
    pub(super) join: &'static str,
}

pub(super) const FROM_THE_TOP: &Words = &Words {
    maximal: "maximal",
    above: "above",
    below: "below",
    up: "up",
    down: "down",
    top: "top",
    bottom: "bottom",
    low: "low",
    descendant: "descendant",
    cover_it: "cover it",
    it_covers: "it covers",
    upper: "upper",
    an_upper_bound: "an upper bound",
    greatest: "greatest",
    join: "join",
};

pub(super) const FROM_THE_BOTTOM: &Words = &Words {
    maximal: "minimal",
    above: "below",
    below: "above",
    up: "down",
    down: "up",
    top: "bottom",
    bottom: "top",
    low: "high",
    descendant: "ancestor",
    cover_it: "it covers",
    it_covers: "cover it",
    upper: "lower",
    an_upper_bound: "a lower bound",
    greatest: "least",
    join: "meet",
};
