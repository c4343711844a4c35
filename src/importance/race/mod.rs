//! Shared descendants with unequal parts, which is not in the paper.
//!
//! i · L_m / L is the mean size of m's subtree in the spanning forest of a uniformly random order, and in that
//! forest each element hangs from whichever of its covers is deleted last. `shared` takes the covers to have
//! equal chances of that. In a deep poset they do not, so `race` estimates the chances. `heats.rs` says how.

pub(crate) mod heats;
#[cfg(test)]
mod tests;

use super::entry::ExactOn;
use super::{Entry, Importance, Remaining};
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::poset::{Element, Poset, PosetExt, Ranked};
use heats::Heats;

const DESCRIPTION: &str =
    "Each element starts with 1, and hands most of what it holds to the cover likely to be deleted last.";

/// A sample goes over the covers at each step. With more elements times covers it would take over a second.
const MOST_VISITS: usize = 40_000_000;

pub(crate) const ENTRY: Entry = Entry {
    exact_on: ExactOn::Forests,
    remembers_the_whole: true,
    ..Entry::new("race", DESCRIPTION, |setup| Ok(Box::new(Race::new(setup.poset)?)))
};

pub(crate) struct Race {
    ranked: Ranked,
    heats: Heats,
}

impl Importance for Race {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        rounded(self.heats.held(remaining.poset().rank(m)))
    }

    fn prepare(&mut self, remaining: &Remaining) {
        self.heats.run(&self.ranked.at_or_below(remaining.poset(), remaining.maximal()));
    }

    fn work(&self, remaining: &Remaining) -> usize {
        40 * (remaining.len() + self.heats.links_in_use())
    }
}

impl Race {
    pub(crate) fn new(poset: &Poset) -> Result<Self> {
        if !is_affordable(poset) {
            let message = "This poset has too many covers for “race”, which would be too slow. Use “shared”.";
            return Err(ErrorCode::Budget.error(message));
        }
        Ok(Self { ranked: Ranked::new(poset), heats: Heats::new(poset) })
    }

    /// What `lower` hands to `upper`, which covers it, in the set last prepared for.
    #[cfg(feature = "wasm")]
    pub(crate) fn handed(&self, poset: &Poset, lower: Element, upper: Element) -> f64 {
        let handed = self.heats.handed(poset.rank(lower), poset.rank(upper));
        // Any other fraction, such as 85/924, would come of the rounding and not of a dead heat.
        let is_simple =
            (1..=12).any(|denominator| (rounded(handed) * f64::from(denominator) + 1e-9).fract() < 2e-9);
        if is_simple { rounded(handed) } else { handed.into() }
    }
}

pub(crate) fn is_affordable(poset: &Poset) -> bool {
    poset.len() * poset.cover_count() <= MOST_VISITS
}

/// The heats work in single precision, which is all that a guess needs. This gives back the simple fractions that
/// a dead heat makes, so that a weight of 4/3 reads as one, and a variance of zero stays zero.
#[inline]
pub(crate) fn rounded(held: f32) -> f64 {
    /// Every whole number up to 12 divides it.
    const DENOMINATOR: f64 = 27_720.0;
    (f64::from(held) * DENOMINATOR).round_ties_even() / DENOMINATOR
}
