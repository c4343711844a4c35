//! Arrays for the sampler's inner loops.

use crate::limits::MAX_ELEMENTS;
use std::ops::{Index, IndexMut};

pub(super) const BLOCK: usize = 4;
type Block = [u16; BLOCK];

/// Elements of no poset, which fill up a block. They differ, so that work on one never waits for another.
pub(super) const BLANKS: Block = {
    let first = MAX_ELEMENTS as u16;
    [first, first + 1, first + 2, first + 3]
};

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
    #[inline]
    pub(super) fn slice(&self, range: std::ops::Range<usize>) -> &[T] {
        &self.0[range]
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

impl<T, I: Into<usize>> Index<I> for PerElement<T> {
    type Output = T;
    #[inline]
    fn index(&self, index: I) -> &T {
        &self.0[index.into() % CAPACITY]
    }
}

impl<T, I: Into<usize>> IndexMut<I> for PerElement<T> {
    #[inline]
    fn index_mut(&mut self, index: I) -> &mut T {
        &mut self.0[index.into() % CAPACITY]
    }
}

/// A list of elements for each element. They are kept in blocks filled up with blanks: most lists then
/// take one block, and reading them takes no loop whose end the processor could not predict.
pub(super) struct Lists {
    first: PerElement<Block>,
    /// Where each list goes on in `further`.
    spans: PerElement<(usize, usize)>,
    further: Vec<Block>,
}

impl Lists {
    pub(super) fn new<'a>(lists: impl Iterator<Item = &'a [usize]>) -> Self {
        let (mut first, mut spans, mut further) = (PerElement::default(), PerElement::default(), Vec::new());
        for (v, list) in lists.enumerate() {
            let mut blocks = list
                .chunks(BLOCK)
                .map(|items| std::array::from_fn(|k| items.get(k).map_or(BLANKS[k], |&item| item as u16)));
            first[v] = blocks.next().unwrap_or(BLANKS);
            let start = further.len();
            further.extend(blocks);
            spans[v] = (start, further.len());
        }
        Self { first, spans, further }
    }

    #[inline(always)]
    pub(super) fn for_each_block(&self, v: u16, mut visit: impl FnMut(&Block)) {
        visit(&self.first[v]);
        let (start, end) = self.spans[v];
        if start != end {
            for block in &self.further[start..end] {
                visit(block);
            }
        }
    }
}
