//! r(m) = 1. Every maximal element is as likely as the next, which is Knuth's estimator of a tree's size.

use super::{Dependence, Entry, Importance, Remaining};
use crate::poset::Element;

pub(crate) const ENTRY: Entry = Entry {
    in_paper: true,
    depends_on: Dependence::Nothing,
    ..Entry::new("uniform", "Every maximal element has weight 1.", |_| Ok(Box::new(Uniform)))
};

struct Uniform;

impl Importance for Uniform {
    fn weight(&self, _m: Element, _remaining: &Remaining) -> f64 {
        1.0
    }
}
