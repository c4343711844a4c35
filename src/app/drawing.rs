//! A poset as it stands on the page.

use crate::app::layout::{self, Point, Route, Shape};
use crate::error::Result;
use crate::number::Quantity;
use crate::poset::{Poset, PosetExt};
use crate::sample::bounds::{lower_bound, lower_bound_from_the_bottom};
use serde::{Serialize, Serializer};

/// A poset in the form that passes cheaply between threads, even with a million covers.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct PackedPoset {
    pub(crate) elements: Vec<String>,
    /// Four bytes for each cover: the upper element and then the lower, both little-endian.
    #[serde(serialize_with = "as_bytes")]
    #[tsify(type = "Uint8Array")]
    pub(crate) covers: Vec<u8>,
}

impl PackedPoset {
    fn new(poset: &Poset) -> Self {
        let ends = poset.cover_indices().flat_map(|(upper, lower)| [upper as u16, lower as u16]);
        Self { elements: poset.elements().to_vec(), covers: ends.flat_map(u16::to_le_bytes).collect() }
    }

    pub(crate) fn into_poset(self) -> Result<Poset> {
        let element = |bytes: &[u8]| usize::from(u16::from_le_bytes([bytes[0], bytes[1]]));
        let covers = self.covers.chunks_exact(4).map(|cover| (element(cover), element(&cover[2..])));
        Poset::from_indices(self.elements, covers)
    }
}

/// Serde would otherwise write a list, one number at a time.
fn as_bytes<S: Serializer>(bytes: &[u8], serializer: S) -> std::result::Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Drawing {
    pub(super) poset: PackedPoset,
    pub(super) points: Vec<Point>,
    shapes: Vec<Shape>,
    routes: Vec<Route>,
    /// A forest with its roots on top, on which `descendants` is exact.
    forest: bool,
    lower_bound: Quantity,
    from_the_bottom: FromTheBottom,
}

/// The two facts of a [`Drawing`] that depend on the end, as they are of the dual poset.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct FromTheBottom {
    forest: bool,
    lower_bound: Quantity,
}

impl Drawing {
    pub(crate) fn new(poset: &Poset, points: Vec<Point>) -> Self {
        Self {
            poset: PackedPoset::new(poset),
            shapes: poset.elements().iter().map(|name| layout::shape(name)).collect(),
            routes: layout::routes(poset, &points),
            points,
            forest: poset.is_forest(),
            lower_bound: Quantity::of(lower_bound(poset)),
            from_the_bottom: FromTheBottom {
                forest: (0..poset.len()).all(|v| poset.lower_covers(v).len() <= 1),
                lower_bound: Quantity::of(lower_bound_from_the_bottom(poset)),
            },
        }
    }

    pub(crate) fn laid_out(poset: &Poset) -> Self {
        Self::new(poset, layout::layout(poset))
    }
}
