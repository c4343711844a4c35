//! Lattices: the tables of joins and meets, and the sublattices that show which laws fail.

use super::bounds::bounds;
use crate::poset::{Element, Poset, PosetExt, Ranked};
use fixedbitset::FixedBitSet;
use serde::Serialize;

/// One of the two bounds that every pair has in a lattice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Bound {
    /// The least upper bound.
    Join,
    /// The greatest lower bound.
    Meet,
}

/// Why a poset is no lattice.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MissingBound<Name> {
    /// Two elements.
    pub pair: [Name; 2],
    /// What they lack.
    pub lacks: Bound,
    /// Their minimal upper bounds, or their maximal lower bounds. There are none, or several.
    pub closest: Vec<Name>,
}

pub(super) struct Lattice<'a> {
    poset: &'a Poset,
    /// Square, row by row.
    joins: Vec<u16>,
    meets: Vec<u16>,
}

impl<'a> Lattice<'a> {
    /// A pair with several closest bounds teaches more than one with none, so it is reported first.
    pub(super) fn new(poset: &'a Poset) -> Result<Self, MissingBound<Element>> {
        let n = poset.len();
        let ranked = Ranked::new(poset);
        let mut lattice = Self { poset, joins: vec![0; n * n], meets: vec![0; n * n] };
        let mut unbounded = None;
        let mut shared = FixedBitSet::with_capacity(n);
        for (a, b) in (0..n).flat_map(|a| (a..n).map(move |b| (a, b))) {
            for bound in [Bound::Join, Bound::Meet] {
                let (beyond, table) = match bound {
                    Bound::Join => (&ranked.ancestors, &mut lattice.joins),
                    Bound::Meet => (&ranked.descendants, &mut lattice.meets),
                };
                shared.clone_from(&beyond[poset.rank(a)]);
                shared.intersect_with(&beyond[poset.rank(b)]);
                // If there is a least bound, it is the one of least rank.
                match if bound == Bound::Join { shared.minimum() } else { shared.maximum() } {
                    None => unbounded = unbounded.or(Some(([a, b], bound))),
                    Some(rank) if !shared.is_subset(&beyond[rank]) => {
                        return Err(missing(poset, [a, b], bound));
                    }
                    Some(rank) => {
                        table[a * n + b] = poset.bottom_up()[rank] as u16;
                        table[b * n + a] = table[a * n + b];
                    }
                }
            }
        }
        unbounded.map_or(Ok(lattice), |(pair, bound)| Err(missing(poset, pair, bound)))
    }

    /// `[top, upper, lower, side, bottom]`. A lattice is modular just when it has none.
    pub(super) fn pentagon(&self) -> Option<[Element; 5]> {
        // Whatever lies between the two elements of a pentagon's long side would serve as well, so covers suffice.
        self.poset.cover_indices().find_map(|(upper, lower)| {
            let side =
                (0..self.poset.len()).find(|&side| self.span(upper, side) == self.span(lower, side))?;
            let (top, bottom) = self.span(upper, side);
            Some([top, upper, lower, side, bottom])
        })
    }

    /// `[top, a, b, c, bottom]`. A modular lattice is distributive just when it has none, and if it has one then it
    /// has one that is made of covers.
    pub(super) fn diamond_of_modular(&self) -> Option<[Element; 5]> {
        (0..self.poset.len()).find_map(|bottom| {
            let covers = self.poset.upper_covers(bottom);
            covers.iter().find_map(|&a| {
                let others = covers.iter().filter(|&&other| other != a);
                let mut by_join: Vec<_> = others.map(|&other| (self.span(a, other).0, other)).collect();
                by_join.sort_unstable();
                let twins = by_join.windows(2).find(|pair| pair[0].0 == pair[1].0)?;
                Some([twins[0].0, a, twins[0].1, twins[1].1, bottom])
            })
        })
    }

    /// An element whose join with `v` is the top, and whose meet with it is the bottom.
    pub(super) fn complement(&self, v: Element) -> Option<Element> {
        let order = self.poset.bottom_up();
        (0..order.len()).find(|&other| self.span(v, other) == (order[order.len() - 1], order[0]))
    }

    /// The join and the meet.
    fn span(&self, a: Element, b: Element) -> (Element, Element) {
        let cell = a * self.poset.len() + b;
        (self.joins[cell].into(), self.meets[cell].into())
    }
}

fn missing(poset: &Poset, pair: [Element; 2], lacks: Bound) -> MissingBound<Element> {
    let found = bounds(poset, &pair);
    let closest = if lacks == Bound::Join { found.minimal_upper } else { found.maximal_lower };
    MissingBound { pair, lacks, closest }
}
