//! One sample under way. `subposet.rs` has the plain version.

use super::per_element::{BLANKS, BLOCK, BlockLists, PerElement};
use crate::number::Product;
use crate::poset::{Element, Poset, PosetExt};
use crate::sample::components::{Components, SetAside};
use crate::sample::stream::stream;
use fixedbitset::FixedBitSet;
use rand_xoshiro::SplitMix64;

/// The poset, as every lane starts from it.
pub(super) struct Start {
    pub(super) lower_covers: BlockLists,
    waiting: Vec<i32>,
    maximal: Vec<Element>,
}

impl Start {
    pub(super) fn new(poset: &Poset) -> Self {
        Self {
            lower_covers: BlockLists::new((0..poset.len()).map(|v| poset.lower_covers(v))),
            waiting: (0..poset.len()).map(|v| poset.upper_covers(v).len() as i32 - 1).collect(),
            maximal: poset.maximal().collect(),
        }
    }
}

pub(super) struct Lane {
    pub(super) random: SplitMix64,
    pub(super) estimate: Product,
    /// The paper's i, for the component that is being treated.
    pub(super) left: usize,
    /// How many maximal elements there are.
    pub(super) width: usize,
    /// The maximal elements. The slots past `width` hold leftovers.
    pub(super) slots: PerElement<Element>,
    /// The slot of the element chosen at this step, and r(M).
    pub(super) chosen: usize,
    pub(super) total: f64,
    /// For each element, one less than the remaining elements that cover it, so that its sign says if it is maximal.
    waiting: PerElement<i32>,
    /// `None` at the start of a sample.
    just_deleted: Option<Element>,
    /// Under Algorithm 2, the components still to be treated, and the ranks of all that is not yet deleted.
    aside: SetAside,
    undeleted: FixedBitSet,
    /// If asked for, the order of deletion and the spanning forest.
    pub(super) order: PerElement<Element>,
    pub(super) parents: PerElement<Element>,
}

impl Lane {
    pub(super) fn new(poset: &Poset) -> Self {
        Self {
            random: stream(0, 0),
            estimate: Product::ONE,
            left: 0,
            width: 0,
            chosen: 0,
            total: 0.0,
            slots: PerElement::default(),
            waiting: PerElement::default(),
            just_deleted: None,
            aside: SetAside::default(),
            undeleted: FixedBitSet::with_capacity(poset.len()),
            order: PerElement::default(),
            parents: (0..poset.len()).map(|_| BLANKS[0]).collect(),
        }
    }

    pub(super) fn restart(&mut self, start: &Start, random: SplitMix64) {
        self.waiting.start_with(&start.waiting);
        *self.waiting.block_mut(BLANKS[0]) = [i32::MAX; BLOCK];
        self.slots.start_with(&start.maximal);
        self.left = start.waiting.len();
        self.width = start.maximal.len();
        self.random = random;
        self.estimate = Product::ONE;
        self.just_deleted = None;
    }

    /// How many of the elements that cover `v` remain.
    pub(super) fn covers_above(&self, v: Element) -> i32 {
        self.waiting[v] + 1
    }

    /// Deletes the chosen element, and returns it.
    #[inline(always)]
    pub(super) fn delete<const RECORD: bool>(&mut self, step: usize, start: &Start) -> Element {
        let m = self.slots[self.chosen];
        let mut width = self.width - 1;
        self.slots[self.chosen] = self.slots[width];
        start.lower_covers.for_each_block(
            m,
            #[inline(always)]
            |block| {
                let free = self.slots.block_mut(width);
                let mut added = 0;
                for lower in block.iter().copied().map(usize::from) {
                    self.waiting[lower] -= 1;
                    // Always written, and kept only if maximal: a branch here could not be predicted.
                    free[added] = lower;
                    added += usize::from(self.waiting[lower] < 0);
                    if RECORD {
                        self.parents[lower] = m;
                    }
                }
                width += added;
            },
        );
        if RECORD {
            self.order[step] = m;
        }
        self.left -= 1;
        self.width = width;
        self.just_deleted = Some(m);
        m
    }

    /// The step that Algorithm 2 adds, with a stack in place of its recursion. If what remains has fallen into
    /// components, it multiplies the estimate by the ways to interleave them, and goes on with just one.
    #[inline(never)]
    pub(super) fn enter_a_component(&mut self, poset: &Poset, components: &mut Components) {
        match self.just_deleted {
            Some(m) => self.undeleted.remove(poset.rank(m)),
            None => {
                self.undeleted.insert_range(..);
                self.aside.clear();
            }
        }
        let earlier = self.aside.len();
        let is_maximal = |v| self.waiting[v] < 0;
        let maximal = self.slots.slice_mut(self.width);
        self.width =
            components.split(poset, self.just_deleted, &self.undeleted, is_maximal, maximal, &mut self.aside);
        if self.aside.len() > earlier {
            let sizes = self.aside.sizes(earlier);
            self.left -= sizes.clone().sum::<usize>();
            self.estimate.times(components.multinomial(sizes.chain([self.left])));
        }
        if self.left == 0
            && let Some((maximal, size)) = self.aside.pop()
        {
            self.slots.start_with(maximal);
            self.left = size;
            self.width = maximal.len();
        }
    }
}
