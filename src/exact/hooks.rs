//! Forests with their roots at the bottom, where L = n! / Π h(v).
//!
//! The hook h(v) counts `v` and the remaining elements above it. Deleting `m` takes 1 from the hook
//! of each element below it, so L_m / L = 1/n · Π h(v) / (h(v) − 1) over those elements.

use crate::importance::ExactCounts;
use crate::number::Scaled;
use crate::poset::{Element, Poset, PosetExt};
use std::cell::RefCell;

/// Below 2 to this power, 2,000 elements' roundings leave a count nearest its true value.
const WHOLE_BITS: i32 = 36;

pub(super) struct Hooks {
    /// Each element from the bottom up, with the one that it covers.
    parents: Vec<(usize, Option<usize>)>,
    /// Each element's hook, and the product of h / (h − 1) from its root up to it.
    scratch: RefCell<Vec<(u32, f64)>>,
}

impl Hooks {
    /// `None` unless each element covers at most one.
    pub(super) fn new(poset: &Poset) -> Option<Self> {
        let parent = |&v: &usize| match *poset.lower_covers(v) {
            [] => Some((v, None)),
            [lower] => Some((v, Some(lower))),
            _ => None,
        };
        let parents = poset.bottom_up().iter().map(parent).collect::<Option<_>>()?;
        Some(Self { parents, scratch: vec![(0, 1.0); poset.len()].into() })
    }
}

impl ExactCounts for Hooks {
    fn beginning_with(&self, maximal: &[Element], counts: &mut [f64]) {
        let scratch = &mut *self.scratch.borrow_mut();
        scratch.fill((0, 1.0));
        maximal.iter().for_each(|&m| scratch[m].0 = 1);
        for &(v, parent) in self.parents.iter().rev() {
            if let (Some(parent), hook @ 1..) = (parent, scratch[v].0) {
                scratch[parent].0 = scratch[parent].0.max(1) + hook;
            }
        }
        let mut count = Scaled::ONE;
        let mut size = 0.0;
        for &(v, parent) in &self.parents {
            let hook = f64::from(scratch[v].0);
            if hook > 0.0 {
                size += 1.0;
                count *= Scaled::new(size / hook);
                scratch[v].1 = parent.map_or(1.0, |parent| scratch[parent].1) * hook / (hook - 1.0).max(1.0);
            }
        }
        let unit = (count.exponent() < WHOLE_BITS).then(|| count.to_f64() / size);
        for &m in maximal {
            let product = scratch[m].1;
            counts[m] = unit.map_or(product, |unit| (product * unit).round());
        }
    }
}
