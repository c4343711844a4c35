//! What a reader says of a text before it reads it.

/// How well a text fits a reader. It is judged quickly, mostly from the first lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    No,
    /// The reading is offered beside a likely one, and is chosen if no reader claims the text.
    Possible,
    /// The reader claims the text, and other readings that fit are offered beside its own.
    Likely,
    /// The reader claims the text, and nothing else is offered.
    Sure,
}

impl Fit {
    pub(crate) fn sure_if(fits: bool) -> Self {
        if fits { Self::Sure } else { Self::No }
    }

    pub(crate) fn likely_if(fits: bool) -> Self {
        if fits { Self::Likely } else { Self::No }
    }
}
