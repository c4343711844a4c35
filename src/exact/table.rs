//! The remaining sets met so far.

use super::budget::Meter;
use super::set::Set;
use crate::error::Result;
use hashbrown::HashTable;

pub(super) struct Table<const WORDS: usize> {
    /// Indices into `entries`. A set can take 256 bytes, which is too much to leave room for in each slot.
    index: HashTable<u32>,
    entries: Vec<(Set<WORDS>, u32)>,
}

impl<const WORDS: usize> Table<WORDS> {
    pub(super) fn new() -> Self {
        Self { index: HashTable::new(), entries: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(super) fn get(&self, set: &Set<WORDS>) -> Option<u32> {
        let found = self.index.find(set.hash(), |&entry| self.entries[entry as usize].0.equals(set))?;
        Some(self.entries[*found as usize].1)
    }

    /// `set` must be new.
    pub(super) fn insert(&mut self, set: Set<WORDS>, value: u32, meter: &mut Meter) -> Result<()> {
        meter.reserve(&mut self.entries, 1)?;
        self.entries.push((set, value));
        if self.index.len() == self.index.capacity() {
            // Left to grow by itself, the index would read the entries in random order, which is far slower.
            // Each of its slots takes five bytes, and one in eight stays empty.
            meter.allocate::<u32>(3 * self.index.len())?;
            self.index = HashTable::with_capacity(self.entries.len());
        }
        let hash = |&entry: &u32| self.entries[entry as usize].0.hash();
        for entry in self.index.len() as u32..self.entries.len() as u32 {
            self.index.insert_unique(hash(&entry), entry, hash);
        }
        Ok(())
    }
}
