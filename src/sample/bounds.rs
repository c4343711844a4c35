//! The paper's two bounds on the number of linear extensions. Both are n! / Π d(v), which is exact for a
//! forest with its roots on top.

use super::observer::{Fork, Observer};
use super::per_element::{BLANKS, PerElement};
use crate::number::{Product, Scaled};
use crate::poset::Poset;

/// The parent of a root.
const NONE: u16 = BLANKS[0];

#[inline]
fn product(factors: impl Iterator<Item = usize>) -> Scaled {
    let mut product = Product::ONE;
    factors.for_each(|factor| product.times_ratio(f64::from(factor as i32), 1.0));
    product.value()
}

/// L ≥ n! / Π d(v).
pub(crate) fn lower_bound(poset: &Poset) -> Scaled {
    product(1..=poset.len()) / product((0..poset.len()).map(|v| poset.descendant_count(v)))
}

/// A sample's spanning forest, which joins each element to the last of its ancestors to be deleted.
pub(super) struct SpanningForest {
    order: PerElement<u16>,
    deleted: usize,
    parents: PerElement<u16>,
    sizes: PerElement<u16>,
    factorial: Scaled,
}

impl SpanningForest {
    pub(super) fn new(n: usize) -> Self {
        Self {
            order: PerElement::default(),
            deleted: 0,
            parents: (0..n).map(|_| NONE).collect(),
            sizes: PerElement::default(),
            factorial: product(1..=n),
        }
    }

    /// The elements as deleted.
    pub(super) fn order(&self) -> &[u16] {
        self.order.slice(0..self.deleted)
    }

    /// The forest's edges, as `(upper, lower)`.
    pub(super) fn edges(&self) -> Vec<(usize, usize)> {
        (0..self.deleted).filter(|&v| self.parents[v] != NONE).map(|v| (self.parents[v].into(), v)).collect()
    }

    /// L ≤ n! / Π d_F(v), for the sample just watched. Then it is ready for the next.
    #[inline(never)]
    pub(super) fn take_upper_bound(&mut self) -> Scaled {
        // In reverse, each element comes after all its children.
        let sizes = (0..std::mem::take(&mut self.deleted)).rev().map(|place| {
            let v = self.order[place];
            let (size, parent) = (std::mem::take(&mut self.sizes[v]) + 1, self.parents[v]);
            self.sizes[parent] = self.sizes[parent].wrapping_add(size);
            usize::from(size)
        });
        self.factorial / product(sizes)
    }
}

impl Observer for SpanningForest {
    #[inline]
    fn choosing(&mut self, fork: &Fork, choice: &mut usize) {
        self.order[self.deleted] = fork.frontier.slots[*choice];
        self.deleted += 1;
    }

    #[inline]
    fn cover_deleted(&mut self, upper: u16, lower: u16) {
        self.parents[lower] = upper;
    }
}
