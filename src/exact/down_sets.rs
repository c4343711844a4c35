//! The number of down-sets, in all or size by size.
//!
//! A down-set either lacks an element and all above it, or holds it and all below it. Either way what is left
//! soon falls into components, whose numbers multiply, and the same ones come up again and again.

use super::budget::{Budget, Meter, limbs};
use crate::error::Result;
use crate::poset::{Comparable, Poset, PosetExt};
use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

/// The number of down-sets, the empty one included.
pub(crate) fn down_sets(poset: &Poset, budget: Budget) -> Result<BigUint> {
    Ok(counted(poset, false, budget)?.swap_remove(0))
}

/// How many down-sets there are of each size, from 0 to n.
#[cfg(feature = "wasm")]
pub(crate) fn down_sets_by_size(poset: &Poset, budget: Budget) -> Result<Vec<BigUint>> {
    counted(poset, true, budget)
}

/// Numbers of down-sets by their size, or one number if sizes are not told apart.
type Polynomial = Vec<BigUint>;

fn counted(poset: &Poset, by_size: bool, budget: Budget) -> Result<Polynomial> {
    let comparable = Comparable::new(poset);
    let everything = comparable.everything();
    let meter = Meter::new(budget);
    Counter { poset, comparable, by_size, meter, known: FxHashMap::default() }.of_any(&everything)
}

struct Counter<'a> {
    poset: &'a Poset,
    comparable: Comparable,
    by_size: bool,
    meter: Meter,
    known: FxHashMap<FixedBitSet, Polynomial>,
}

impl Counter<'_> {
    fn of_any(&mut self, set: &FixedBitSet) -> Result<Polynomial> {
        self.spend_on_each(set)?;
        let mut product = vec![BigUint::from(1u32)];
        for component in self.comparable.components(set) {
            let factor = self.of_connected(component)?;
            let mut next = vec![BigUint::ZERO; product.len() + factor.len() - 1];
            for (size, left) in product.iter().enumerate() {
                for (sum, right) in next[size..].iter_mut().zip(&factor) {
                    *sum += self.meter.multiply(left, right)?;
                }
            }
            product = next;
        }
        Ok(product)
    }

    fn of_connected(&mut self, set: FixedBitSet) -> Result<Polynomial> {
        if let Some(known) = self.known.get(&set) {
            return Ok(known.clone());
        }
        self.spend_on_each(&set)?;
        let above = |v: usize| &self.comparable.at_or_above[v];
        let below = |v: usize| self.poset.descendants(v);
        // The element that takes most with it, whichever way it goes.
        let pivot =
            set.ones().max_by_key(|&v| set.intersection_count(above(v)) * set.intersection_count(below(v)));
        let pivot = pivot.expect("a component is not empty");
        let held = if self.by_size { set.intersection_count(below(pivot)) } else { 0 };
        let [if_lacked, if_held] = [above(pivot), below(pivot)].map(|settled| {
            let mut rest = set.clone();
            rest.difference_with(settled);
            rest
        });

        let mut sum = self.of_any(&if_lacked)?;
        let holding = self.of_any(&if_held)?;
        sum.resize(held + holding.len(), BigUint::ZERO);
        sum[held..].iter_mut().zip(holding).for_each(|(total, more)| *total += more);
        let bytes = 150 + set.len() / 8 + sum.iter().map(|number| 32 + 4 * limbs(number)).sum::<usize>();
        self.meter.allocate::<u8>(bytes)?;
        self.known.insert(set, sum.clone());
        Ok(sum)
    }

    /// For a few passes over a set of elements, for each member of `set`.
    fn spend_on_each(&mut self, set: &FixedBitSet) -> Result<()> {
        self.meter.spend_each(4 + set.count_ones(..), 50 + set.len() / 16)
    }
}
