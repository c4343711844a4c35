//! The maximal elements of what remains, kept up to date as elements are deleted.

use super::per_element::{Lists, PerElement};
use crate::poset::Poset;

pub(super) struct Frontier {
    pub(super) lower_covers: Lists,
    /// How many of the elements that cover each element remain. At zero it is maximal.
    pub(super) waiting: PerElement<u16>,
    /// The maximal elements, in no order. A [`Part`] says which slots are in use.
    pub(super) slots: PerElement<u16>,
    first_waiting: Vec<u16>,
    first_maximal: Vec<u16>,
}

/// All that remains or, under Algorithm 2, one component of it. Its maximal elements are in the
/// slots `start..end`. Only the part in the last slots is worked on, so it has room to grow.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) start: usize,
    pub(super) end: usize,
    /// The paper's i.
    pub(super) size: usize,
}

impl Frontier {
    pub(super) fn new(poset: &Poset) -> Self {
        Self {
            lower_covers: Lists::new((0..poset.len()).map(|v| poset.lower_covers(v))),
            waiting: PerElement::new(),
            slots: PerElement::new(),
            first_waiting: (0..poset.len()).map(|v| poset.upper_covers(v).len() as u16).collect(),
            first_maximal: poset.maximal().map(|v| v as u16).collect(),
        }
    }

    pub(super) fn element_count(&self) -> usize {
        self.first_waiting.len()
    }

    /// Puts every element back.
    #[inline]
    pub(super) fn restart(&mut self) -> Part {
        self.waiting.start_with(&self.first_waiting);
        self.slots.start_with(&self.first_maximal);
        Part { start: 0, end: self.first_maximal.len(), size: self.element_count() }
    }

    #[inline]
    pub(super) fn maximal(&self, part: &Part) -> &[u16] {
        self.slots.slice(part.start..part.end)
    }

    /// Deletes the part's `choice`-th maximal element, and tells `on_cover` of each cover that goes with it.
    #[inline(always)]
    pub(super) fn delete(
        &mut self,
        part: &mut Part,
        choice: usize,
        mut on_cover: impl FnMut(u16, u16),
    ) -> u16 {
        let chosen = self.slots[part.start + choice];
        part.size -= 1;
        part.end -= 1;
        self.slots[part.start + choice] = self.slots[part.end];
        for &lower in self.lower_covers.of(chosen) {
            let waiting = self.waiting[lower] - 1;
            self.waiting[lower] = waiting;
            // Always written, and kept only if maximal: a branch here could not be predicted.
            self.slots[part.end] = lower;
            part.end += usize::from(waiting == 0);
            on_cover(chosen, lower);
        }
        chosen
    }
}
