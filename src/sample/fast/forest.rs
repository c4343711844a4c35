//! Runs that also give each sample's order and its upper bound. `bounds.rs` has the plain version.

use super::per_element::PerElement;
use crate::error::Result;
use crate::number::{Product, Scaled};
use crate::poset::Element;
use crate::sample::Sampler;
use std::ops::Range;

impl Sampler {
    /// Gives `each` the estimate, the upper bound and the order of deletion of the given samples, in order.
    pub(crate) fn run_recorded(
        &mut self,
        seed: u64,
        samples: Range<u64>,
        mut each: impl FnMut(Scaled, Scaled, &[Element]),
    ) -> Result<()> {
        let n = self.poset.len();
        let factorial = Product::of(1..=n);
        let mut below = PerElement::<usize>::default();
        self.run_lanes::<true>(seed, samples, &mut |lane| {
            let order = lane.order.slice(n);
            // In reverse, each element comes after all its children. A root's parent is a blank.
            let sizes = order.iter().rev().map(|&v| {
                let size = std::mem::take(&mut below[v]) + 1;
                let parent = lane.parents[v];
                below[parent] = below[parent].wrapping_add(size);
                size
            });
            each(lane.estimate.value(), factorial / Product::of(sizes), order);
        })
    }
}
