//! The maximal elements of what remains, kept up to date as elements are deleted.

use super::per_element::{BLANKS, BLOCK, Lists, PerElement};
use super::unrolled::unrolled;
use crate::poset::Poset;

/// The poset, as the sampler reads it.
pub(super) struct Covers {
    pub(super) lower: Lists,
    waiting: Vec<i32>,
    maximal: Vec<u16>,
}

impl Covers {
    pub(super) fn new(poset: &Poset) -> Self {
        Self {
            lower: Lists::new((0..poset.len()).map(|v| poset.lower_covers(v))),
            waiting: (0..poset.len()).map(|v| poset.upper_covers(v).len() as i32 - 1).collect(),
            maximal: poset.maximal().map(|v| v as u16).collect(),
        }
    }

    pub(super) fn element_count(&self) -> usize {
        self.waiting.len()
    }
}

/// What remains of the poset or, under Algorithm 2, of the component being treated.
#[derive(Default)]
pub(super) struct Frontier {
    /// The paper's i.
    pub(super) left: usize,
    /// How many maximal elements there are.
    pub(super) width: usize,
    /// The maximal elements, in no order. The slots past `width` hold leftovers.
    pub(super) slots: PerElement<u16>,
    /// For each element, one less than the remaining elements that cover it. So its sign says if it is maximal.
    waiting: PerElement<i32>,
}

impl Frontier {
    /// Puts every element back.
    pub(super) fn restart(&mut self, covers: &Covers) {
        self.waiting.start_with(&covers.waiting);
        *self.waiting.block_mut(BLANKS[0].into()) = [i32::MAX; BLOCK];
        self.turn_to(&covers.maximal, covers.element_count());
    }

    /// Goes on with the `size` elements at and below `maximal`.
    pub(super) fn turn_to(&mut self, maximal: &[u16], size: usize) {
        self.slots.start_with(maximal);
        (self.left, self.width) = (size, maximal.len());
    }

    /// Takes out the `count` maximal elements for which `belongs_elsewhere` holds. The newest are the likeliest.
    pub(super) fn give_up(&mut self, count: usize, belongs_elsewhere: impl Fn(u16) -> bool) {
        let (mut slot, kept) = (self.width, self.width - count);
        while self.width > kept {
            slot -= 1;
            if belongs_elsewhere(self.slots[slot]) {
                self.width -= 1;
                self.slots[slot] = self.slots[self.width];
            }
        }
    }

    #[inline]
    pub(super) fn maximal(&self) -> &[u16] {
        self.slots.slice(0..self.width)
    }

    /// How many of the elements that cover `v` remain.
    #[inline]
    pub(super) fn covers_above(&self, v: u16) -> i32 {
        self.waiting[v] + 1
    }

    /// Deletes the `choice`-th maximal element, and tells `on_cover` of each cover that goes with it.
    #[inline(always)]
    pub(super) fn delete(
        &mut self,
        covers: &Covers,
        choice: usize,
        mut on_cover: impl FnMut(u16, u16),
    ) -> u16 {
        let (chosen, mut width) = (self.slots[choice], self.width - 1);
        self.slots[choice] = self.slots[width];
        covers.lower.for_each_block(
            chosen,
            #[inline(always)]
            |block| {
                let (free, mut added) = (self.slots.block_mut(width), 0);
                unrolled!(BLOCK, |k| {
                    let lower = block[k];
                    self.waiting[lower] -= 1;
                    // Always written, and kept only if maximal: a branch here could not be predicted.
                    free[added] = lower;
                    added += usize::from(self.waiting[lower] < 0);
                    on_cover(chosen, lower);
                });
                width += added;
            },
        );
        (self.left, self.width) = (self.left - 1, width);
        chosen
    }
}
