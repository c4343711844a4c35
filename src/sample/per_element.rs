//! Arrays for the sampler's inner loops.

use crate::limits::MAX_ELEMENTS;
use std::ops::{Index, IndexMut};

const CAPACITY: usize = (MAX_ELEMENTS + 1).next_power_of_two();

/// An array with room for any poset. Its size is a power of two, so a mask stands in for the bounds
/// check, and the inner loops need neither a branch nor `unsafe` to index it.
pub(super) struct PerElement<T>(Box<[T; CAPACITY]>);

impl<T: Copy + Default> PerElement<T> {
    pub(super) fn new() -> Self {
        Self(Box::new([T::default(); CAPACITY]))
    }

    #[inline]
    pub(super) fn slice(&self, range: std::ops::Range<usize>) -> &[T] {
        &self.0[range]
    }

    #[inline]
    pub(super) fn start_with(&mut self, values: &[T]) {
        self.0[..values.len()].copy_from_slice(values);
    }
}

impl<T: Copy + Default> FromIterator<T> for PerElement<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut array = Self::new();
        array.start_with(&Vec::from_iter(values));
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

/// A list of elements for each element, end to end in one array.
pub(super) struct Lists {
    starts: PerElement<u32>,
    items: Vec<u16>,
}

impl Lists {
    pub(super) fn new<'a>(lists: impl Iterator<Item = &'a [usize]>) -> Self {
        let (mut starts, mut items) = (PerElement::new(), Vec::new());
        for (v, list) in lists.enumerate() {
            items.extend(list.iter().map(|&item| item as u16));
            starts[v + 1] = items.len() as u32;
        }
        Self { starts, items }
    }

    #[inline]
    pub(super) fn of(&self, v: u16) -> &[u16] {
        &self.items[self.starts[v] as usize..self.starts[usize::from(v) + 1] as usize]
    }
}
