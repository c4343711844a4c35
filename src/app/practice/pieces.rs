//! The shape of a small poset: its connected components, the ways to interleave them, its orders and its height.

use super::elements::names;
use super::number::factorial;
use crate::error::Result;
use crate::number::Scaled;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) fn pieces(poset: &Poset) -> Vec<Vec<Element>> {
    let mut homes: Vec<Element> = (0..poset.len()).collect();
    for (upper, lower) in poset.cover_indices() {
        let kept = homes[upper].min(homes[lower]);
        let merged = homes[upper].max(homes[lower]);
        homes.iter_mut().filter(|home| **home == merged).for_each(|home| *home = kept);
    }
    let members = |home| (0..poset.len()).filter(|&v| homes[v] == home).collect();
    (0..poset.len()).filter(|&v| homes[v] == v).map(members).collect()
}

/// The number of orders of a piece, or of what is left after a deletion.
pub(super) fn orders_of(poset: &Poset, elements: &[Element]) -> Result<f64> {
    Ok(Scaled::from_count(&crate::count(&poset.part(elements)?)?).to_f64())
}

/// "(a, b), (c) and (d)"
pub(super) fn written_pieces(poset: &Poset, pieces: &[Vec<Element>]) -> String {
    let sets: Vec<_> = pieces.iter().map(|piece| format!("({})", names(poset, piece))).collect();
    let (others, last) = sets.split_at(sets.len() - 1);
    format!("{} and {}", others.join(", "), last[0])
}

/// The multinomial, and how it is written: "6!/(4!·2!)".
pub(super) fn interleavings(pieces: &[Vec<Element>]) -> (f64, String) {
    let size = pieces.iter().map(Vec::len).sum();
    let below: Vec<_> = pieces.iter().map(|piece| format!("{}!", piece.len())).collect();
    let ways = pieces.iter().fold(factorial(size), |ways, piece| ways / factorial(piece.len()));
    (ways, format!("{size}!/({})", below.join("·")))
}

/// Infinite if there are too many to count.
pub(super) fn order_count(poset: &Poset) -> f64 {
    orders_of(poset, &(0..poset.len()).collect::<Vec<_>>()).unwrap_or(f64::INFINITY)
}

/// The number of elements in a longest chain.
pub(super) fn height(poset: &Poset) -> usize {
    poset.maximal().map(|m| poset.height(m)).max().unwrap_or(0)
}

/// What a variant must keep: the numbers of lines and of pieces, and whether it is a forest.
pub(super) fn outline(poset: &Poset) -> (usize, usize, bool) {
    (poset.cover_indices().count(), pieces(poset).len(), poset.is_forest())
}
