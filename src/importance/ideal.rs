//! r(m) = L_m, the number of linear extensions that begin with m.
//!
//! Every sample then gives the count, and every extension is as likely as the next. It is the standard that
//! the others aim at, and of no use for counting, since it needs the answer.

use super::entry::{ExactCounts, ExactOn};
use super::{Entry, Importance, Remaining, Setup};
use crate::error::Result;
use crate::poset::Element;
use std::rc::Rc;

const DESCRIPTION: &str = "The weight is the true number of orders that begin with the element.";

pub(crate) const ENTRY: Entry =
    Entry { exact_on: ExactOn::AllPosets, ..Entry::new("ideal", DESCRIPTION, make) };

struct Ideal {
    exact: Rc<dyn ExactCounts>,
    counts: Vec<f64>,
}

fn make(setup: &Setup) -> Result<Box<dyn Importance>> {
    Ok(Box::new(Ideal { exact: (setup.exact_counts)()?, counts: vec![0.0; setup.poset.len()] }))
}

impl Importance for Ideal {
    fn prepare(&mut self, remaining: &Remaining) {
        self.exact.beginning_with(remaining.maximal(), &mut self.counts);
    }

    fn weight(&self, m: Element, _remaining: &Remaining) -> f64 {
        self.counts[m]
    }
}
