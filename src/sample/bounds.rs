//! The paper's two bounds on the number of linear extensions.

use super::observer::{Fork, Observer};
use super::per_element::PerElement;
use super::weigher::Choice;
use crate::number::{Product, Scaled};
use crate::poset::Poset;

/// n! / Π d(v), which is exact for a forest with its roots on top.
fn forest_formula(descendants: impl Iterator<Item = usize>) -> Scaled {
    let mut product = Product::ONE;
    for (index, d) in descendants.enumerate() {
        product.times_ratio((index + 1) as f64, d as f64);
    }
    product.value()
}

/// L ≥ n! / Π d(v).
pub(crate) fn lower_bound(poset: &Poset) -> Scaled {
    forest_formula((0..poset.len()).map(|v| poset.descendant_count(v)))
}

/// A sample's spanning forest, which joins each element to the last of its ancestors to be deleted.
pub(super) struct SpanningForest {
    /// The elements as deleted.
    pub(super) order: Vec<u16>,
    /// A root's parent is a spare entry past the last element.
    parents: PerElement<u16>,
    sizes: PerElement<u16>,
    root: u16,
}

impl SpanningForest {
    pub(super) fn new(n: usize) -> Self {
        let root = n as u16;
        Self { order: Vec::new(), parents: (0..n).map(|_| root).collect(), sizes: PerElement::new(), root }
    }

    /// The forest's edges, as `(upper, lower)`.
    pub(super) fn edges(&self) -> Vec<(usize, usize)> {
        let joined = (0..self.root).filter(|&v| self.parents[v] != self.root);
        joined.map(|v| (self.parents[v].into(), v.into())).collect()
    }

    /// L ≤ n! / Π d_F(v), for the sample just watched. Then it is ready for the next.
    pub(super) fn take_upper_bound(&mut self) -> Scaled {
        // In reverse, each element comes after all its children.
        forest_formula(self.order.drain(..).rev().map(|v| {
            let size = std::mem::take(&mut self.sizes[v]) + 1;
            let parent = self.parents[v];
            self.sizes[parent] = self.sizes[parent].wrapping_add(size);
            usize::from(size)
        }))
    }
}

impl Observer for SpanningForest {
    #[inline]
    fn choosing(&mut self, fork: &Fork, choice: &mut Choice) {
        self.order.push(fork.maximal[choice.index]);
    }

    #[inline]
    fn cover_deleted(&mut self, upper: u16, lower: u16) {
        self.parents[lower] = upper;
    }
}
