//! The end of a poset that a sample starts from.

use crate::poset::{Poset, PosetExt};

/// The end of a poset that a sample starts from.
///
/// From the bottom is the same algorithm on the dual poset. The count is the same, and the variance is not:
/// `descendants` is exact on a forest only from the side of its roots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum End {
    /// Deletes maximal elements and lists orders from the top down, as the paper does.
    #[default]
    Top,
    /// Deletes minimal elements and lists orders from the bottom up, as most textbooks do. Whatever is said of
    /// maximal elements and descendants then holds of minimal elements and ancestors.
    Bottom,
}

impl End {
    /// The poset with this end on top. Its elements keep their names and numbers.
    pub(crate) fn on_top(self, poset: &Poset) -> Poset {
        match self {
            Self::Top => poset.clone(),
            Self::Bottom => poset.dual(),
        }
    }
}
