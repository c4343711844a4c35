//! A poset as it stands on the page.

use crate::app::layout::{self, Point, Route, Shape};
use crate::error::Result;
use crate::number::Quantity;
use crate::poset::Poset;
use crate::sample::bounds::lower_bound;
use serde::{Deserialize, Serialize};

/// A poset in the form that passes cheaply between threads.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct PackedPoset {
    elements: Vec<String>,
    /// Upper, lower, upper, lower, …
    #[cfg_attr(feature = "wasm", serde(with = "crate::wasm::typed_array"), tsify(type = "Uint16Array"))]
    covers: Vec<u16>,
}

impl PackedPoset {
    pub(crate) fn into_poset(self) -> Result<Poset> {
        Poset::from_indices(
            self.elements,
            self.covers.chunks_exact(2).map(|cover| (cover[0].into(), cover[1].into())),
        )
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Drawing {
    pub(super) poset: PackedPoset,
    pub(super) points: Vec<Point>,
    shapes: Vec<Shape>,
    routes: Vec<Route>,
    /// A forest with its roots on top, on which `descendants` is exact.
    forest: bool,
    lower_bound: Quantity,
}

impl Drawing {
    pub(crate) fn new(poset: &Poset, points: Vec<Point>) -> Self {
        let covers = poset.cover_indices().flat_map(|(upper, lower)| [upper as u16, lower as u16]).collect();
        Self {
            poset: PackedPoset { elements: poset.elements().to_vec(), covers },
            shapes: poset.elements().iter().map(|name| layout::shape(name)).collect(),
            routes: layout::routes(poset, &points),
            points,
            forest: poset.is_forest(),
            lower_bound: Quantity::of(lower_bound(poset)),
        }
    }

    pub(crate) fn laid_out(poset: &Poset) -> Self {
        Self::new(poset, layout::layout(poset))
    }
}
