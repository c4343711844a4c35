//! The importance functions r(v), which guide the choice among the maximal elements.

mod formula;
mod local;
pub(crate) mod shared;

use crate::error::{Error, Result};
use formula::Formula;
pub(crate) use local::LocalWeights;

/// How to sample: an importance function, and one of the paper's two algorithms.
///
/// The default is `descendants` under Algorithm 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Method {
    pub(crate) importance: Importance,
    pub(crate) recursive: bool,
}

impl Method {
    /// Algorithm 1 with `uniform`, `descendants`, `spaces`, `shared`, `ideal`, or a formula of
    /// `d`, `i`, `c` and `h`.
    ///
    /// # Errors
    /// The text is neither one of these names nor a formula.
    pub fn new(importance: &str) -> std::result::Result<Self, Error> {
        Ok(Self { importance: Importance::parse(importance)?, recursive: false })
    }

    /// Chooses Algorithm 2, which treats each connected component alone.
    #[must_use]
    pub fn recursive(self, recursive: bool) -> Self {
        Self { recursive, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Importance {
    Uniform,
    #[default]
    Descendants,
    Spaces,
    Shared,
    Ideal,
    Formula(Formula),
}

impl Importance {
    fn parse(text: &str) -> Result<Self> {
        Ok(match text.trim().to_ascii_lowercase().as_str() {
            "uniform" => Self::Uniform,
            "descendants" => Self::Descendants,
            "spaces" => Self::Spaces,
            "shared" => Self::Shared,
            "ideal" => Self::Ideal,
            _ => Self::Formula(Formula::parse(text)?),
        })
    }
}

/// What a weight may depend on without looking at the rest of the poset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Variables {
    /// The element's descendants, itself included.
    pub(crate) d: usize,
    /// The elements left, the one about to be chosen included.
    pub(crate) i: usize,
    /// How many elements it covers.
    pub(crate) c: usize,
    /// The elements in the longest chain down from it.
    pub(crate) h: usize,
}

/// The available spaces quotient, as the numerator and denominator that the paper writes.
pub(crate) fn spaces_quotient(d: usize, i: usize) -> (usize, usize) {
    (i + d - 1, i + 1 - d)
}

/// An importance function that has a name.
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) description: &'static str,
    pub(crate) in_paper: bool,
}

pub(crate) const REGISTRY: &[Entry] = &[
    Entry { name: "uniform", description: "Every maximal element has weight 1.", in_paper: true },
    Entry {
        name: "descendants",
        description: "Each weight counts an element and all that lie below it.",
        in_paper: true,
    },
    Entry {
        name: "spaces",
        description: "The weight is (i + d − 1)/(i − d + 1), with i elements left and d at or below this one.",
        in_paper: true,
    },
    Entry {
        name: "shared",
        description: "Each element starts with 1, and hands all it holds, in equal parts, to those that cover it.",
        in_paper: false,
    },
    Entry {
        name: "ideal",
        description: "The weight is the true number of orders that begin with the element.",
        in_paper: false,
    },
];
