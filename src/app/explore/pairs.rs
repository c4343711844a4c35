//! How often one element comes before another, for one pair and for all of them.

use crate::error::Result;
use crate::exact::{self, Budget};
use crate::number::{Figure, Scaled};
use crate::poset::{Element, Poset, PosetExt};
use num_bigint::BigUint;
use serde::Serialize;

/// A larger table could not be read.
const LARGEST_TABLE: usize = 40;
/// Chances that are closer than this differ only by rounding.
const ROUNDING: f64 = 1e-12;

/// Of all the orders, those that have one element nearer the top than another.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct PairCount {
    pub(super) ahead: Figure,
    pub(super) total: Figure,
    pub(super) share: f64,
}

pub(crate) fn pair_count(poset: &Poset, a: Element, b: Element, budget: Budget) -> Result<PairCount> {
    let total = exact::count(poset, budget)?;
    let ahead = exact::before(poset, a, b, budget)?;
    let share = if ahead == BigUint::ZERO {
        0.0
    } else {
        (Scaled::from_count(&ahead) / Scaled::from_count(&total)).to_f64()
    };
    Ok(PairCount { ahead: Figure::count(&ahead), total: Figure::count(&total), share })
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct PairTable {
    /// The elements by their mean place, top first. It is empty if the poset is too large for a table.
    pub(super) elements: Vec<usize>,
    /// For each two of those, the share of the orders that have the row nearer the top. Comparable pairs have 0 or 1.
    pub(super) shares: Vec<Vec<f64>>,
    /// A pair whose share is closest to a half. A chain has none.
    pub(super) balanced: Option<(usize, usize)>,
}

pub(crate) fn pair_table(poset: &Poset, budget: Budget) -> Result<PairTable> {
    let n = poset.len();
    let marginals = exact::marginals(poset, budget)?;
    let share = |a: Element, b: Element| marginals.precedes[a * n + b];
    let are_comparable = |a, b| poset.descendants(a).contains(b) || poset.descendants(b).contains(a);
    let imbalance = |(a, b)| (share(a, b) - 0.5).abs();
    let balanced = (0..n)
        .flat_map(|a| (a + 1..n).map(move |b| (a, b)))
        .filter(|&(a, b)| !are_comparable(a, b))
        .reduce(|best, pair| if imbalance(pair) < imbalance(best) - ROUNDING { pair } else { best });

    let ranks = marginals.mean_ranks();
    let mut elements: Vec<Element> = (0..if n <= LARGEST_TABLE { n } else { 0 }).collect();
    elements.sort_by_key(|&v| (ranks[v] * 1e6).round() as u64);
    let shares = elements.iter().map(|&a| elements.iter().map(|&b| share(a, b)).collect()).collect();
    Ok(PairTable { elements, shares, balanced })
}
