//! r(m) = d(m), the number of m's descendants, m included.
//!
//! In a forest with its roots on top, L_m / L = d(m) / i, so there every sample gives the count.

use super::entry::ExactOn;
use super::{Dependence, Entry, Importance, Remaining};
use crate::poset::Element;

const DESCRIPTION: &str = "Each weight counts an element and all that lie below it.";

pub(crate) const ENTRY: Entry = Entry {
    in_paper: true,
    depends_on: Dependence::Element,
    exact_on: ExactOn::Forests,
    ..Entry::new("descendants", DESCRIPTION, |_| Ok(Box::new(Descendants)))
};

struct Descendants;

impl Importance for Descendants {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        remaining.poset().descendant_count(m) as f64
    }
}
