//! Arrays for the kernel's inner loops.

use crate::limits::MAX_ELEMENTS;
use crate::poset::Element;
use std::ops::{Index, IndexMut};

pub(super) const BLOCK: usize = 4;
type Block = [u16; BLOCK];

/// Elements of no poset, which fill up a block. They differ, so that work on one never waits for another.
pub(super) const BLANKS: [Element; BLOCK] =
    [MAX_ELEMENTS, MAX_ELEMENTS + 1, MAX_ELEMENTS + 2, MAX_ELEMENTS + 3];

const CAPACITY: usize = (MAX_ELEMENTS + BLOCK).next_power_of_two();

/// An array with room for any poset and the blanks. A mask stands in for the bounds check, so the
/// inner loops need neither a branch nor `unsafe` to index it.
pub(super) struct PerElement<T>([T; CAPACITY + BLOCK]);

impl<T: Copy + Default> Default for PerElement<T> {
    fn default() -> Self {
        Self([T::default(); CAPACITY + BLOCK])
    }
}

impl<T: Copy> PerElement<T> {
    pub(super) fn slice(&self, len: usize) -> &[T] {
        &self.0[..len]
    }

    pub(super) fn slice_mut(&mut self, len: usize) -> &mut [T] {
        &mut self.0[..len]
    }

    /// In WebAssembly `copy_from_slice` calls out to the host, which costs more than a short copy.
    #[inline(never)]
    pub(super) fn start_with(&mut self, values: &[T]) {
        let (blocks, rest) = values.as_chunks();
        blocks.iter().enumerate().for_each(|(k, block)| *self.block_mut(k * BLOCK) = *block);
        rest.iter().enumerate().for_each(|(k, &value)| self[blocks.len() * BLOCK + k] = value);
    }

    #[inline]
    pub(super) fn block_mut(&mut self, start: usize) -> &mut [T; BLOCK] {
        self.0[start % CAPACITY..].first_chunk_mut().expect("there is a spare block at the end")
    }
}

impl<T: Copy + Default> FromIterator<T> for PerElement<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut array = Self::default();
        array.0.iter_mut().zip(values).for_each(|(entry, value)| *entry = value);
        array
    }
}

impl<T> Index<usize> for PerElement<T> {
    type Output = T;
    #[inline]
    fn index(&self, index: usize) -> &T {
        &self.0[index % CAPACITY]
    }
}

impl<T> IndexMut<usize> for PerElement<T> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut T {
        &mut self.0[index % CAPACITY]
    }
}

/// A list of elements for each element. They are kept in blocks filled up with blanks: most lists then
/// take one block, and reading them takes no loop whose end the processor could not predict.
pub(super) struct BlockLists {
    first: PerElement<Block>,
    /// Where each list goes on in `further`.
    spans: PerElement<(usize, usize)>,
    further: Vec<Block>,
}

impl BlockLists {
    pub(super) fn new<'a>(lists: impl Iterator<Item = &'a [usize]>) -> Self {
        let mut first = PerElement::default();
        let mut spans = PerElement::default();
        let mut further = Vec::new();
        for (v, list) in lists.enumerate() {
            let mut blocks = list
                .chunks(BLOCK)
                .map(|items| std::array::from_fn(|k| items.get(k).map_or(BLANKS[k], |&item| item) as u16));
            first[v] = blocks.next().unwrap_or(BLANKS.map(|blank| blank as u16));
            let start = further.len();
            further.extend(blocks);
            spans[v] = (start, further.len());
        }
        Self { first, spans, further }
    }

    #[inline(always)]
    pub(super) fn for_each_block(&self, v: Element, mut visit: impl FnMut(&Block)) {
        visit(&self.first[v]);
        let (start, end) = self.spans[v];
        if start != end {
            for block in &self.further[start..end] {
                visit(block);
            }
        }
    }
}
