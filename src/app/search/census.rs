//! The facts and variances of all the posets of one size. They are asked for in parts, which workers share.

use crate::app::drawing::Drawing;
use crate::error::{ErrorCode, ErrorCodeExt, ErrorExt, Result};
use crate::exact::{self, Budget};
use crate::importance::Method;
use crate::order;
use crate::poset::{Poset, PosetExt, SmallPoset};
use hasse_formats::relations::write::{spell, statements};
use serde::Serialize;
use std::ops::Range;

/// What the list can be filtered and sorted by.
#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct CensusRow {
    pub(super) orders: u32,
    pub(super) height: usize,
    pub(super) width: usize,
    pub(super) connected: bool,
    /// With its roots on top.
    pub(super) forest: bool,
    pub(super) graded: bool,
    pub(super) series_parallel: bool,
    pub(super) lattice: bool,
    pub(super) modular: bool,
    pub(super) distributive: bool,
    pub(super) complemented: bool,
}

/// One poset on the wall.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Tile {
    drawing: Drawing,
    /// As it would be typed.
    pub(super) text: String,
}

/// The posets of one size, each known by its place in [`crate::posets`].
pub(crate) struct Census(Vec<SmallPoset>);

impl Census {
    pub(crate) fn new(size: usize) -> Result<Self> {
        SmallPoset::all(size).map(Self)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn rows(&self, places: Range<usize>) -> Vec<CensusRow> {
        self.0.iter().take(places.end).skip(places.start).map(row).collect()
    }

    pub(crate) fn variances(&self, places: Range<usize>, method: &Method) -> Result<Vec<f64>> {
        if method.is_by_name() {
            return Err(ErrorCode::Argument
                .error("Weights by name suit only one poset. Write a formula of d, i, c and h, as in d^2."));
        }
        let variance = |poset: Poset| {
            exact::variance(&poset, method, Budget::PAGE)
                .map_err(|error| error.and(&format!("The poset is {}.", typed(&poset))))
        };
        self.posets(places).map(variance).collect()
    }

    pub(crate) fn tiles(&self, places: impl IntoIterator<Item = usize>) -> Vec<Tile> {
        self.posets(places)
            .map(|poset| Tile { drawing: Drawing::laid_out(&poset), text: typed(&poset) })
            .collect()
    }

    /// The list ends at the first place that is past the last poset.
    fn posets(&self, places: impl IntoIterator<Item = usize>) -> impl Iterator<Item = Poset> {
        places.into_iter().map_while(|place| self.0.get(place)).map(SmallPoset::poset)
    }
}

fn typed(poset: &Poset) -> String {
    statements(poset, spell, ", ", " > ").join("; ")
}

fn row(small: &SmallPoset) -> CensusRow {
    let poset = small.poset();
    let facts = order::facts(&poset);
    CensusRow {
        orders: small.subset_counts()[(1 << poset.len()) - 1],
        height: facts.longest_chain.len(),
        width: facts.largest_antichain.len(),
        connected: facts.components.len() == 1,
        forest: poset.is_forest(),
        graded: facts.graded,
        series_parallel: facts.series_parallel,
        lattice: facts.lattice,
        modular: facts.modular,
        distributive: facts.distributive,
        complemented: facts.complemented,
    }
}
