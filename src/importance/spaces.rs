//! r(m) = (i + d − 1) / (i − d + 1), the paper's available spaces quotient.

use super::{Dependence, Entry, Importance, Remaining};
use crate::poset::Element;

const DESCRIPTION: &str =
    "The weight is (i + d − 1)/(i − d + 1), with i elements left and d at or below this one.";

pub(crate) const ENTRY: Entry = Entry {
    in_paper: true,
    depends_on: Dependence::DescendantsAndSize,
    ..Entry::new("spaces", DESCRIPTION, |_| Ok(Box::new(Spaces)))
};

struct Spaces;

impl Importance for Spaces {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        let (numerator, denominator) = quotient(m, remaining);
        numerator as f64 / denominator as f64
    }
}

/// The numerator and the denominator, which the page shows unreduced, as the paper does.
pub(crate) fn quotient(m: Element, remaining: &Remaining) -> (usize, usize) {
    let i = remaining.len();
    let d = remaining.poset().descendant_count(m);
    (i + d - 1, i - d + 1)
}
