//! The remaining sets met so far: a hash table with linear probing.

use super::budget::Meter;
use super::set::Set;
use crate::error::Result;

/// A slot holds one more than an entry's index in these bits, and part of its hash in the others,
/// so that a probe seldom reads an entry in vain. No budget allows as many entries.
const INDEX: u32 = (1 << 25) - 1;

pub(super) struct Table<const WORDS: usize> {
    slots: Vec<u32>,
    entries: Vec<(Set<WORDS>, u32)>,
}

impl<const WORDS: usize> Table<WORDS> {
    pub(super) fn new() -> Self {
        Self { slots: vec![0; 32], entries: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(super) fn get(&self, set: &Set<WORDS>) -> Option<u32> {
        let hash = set.hash();
        let mut at = hash as usize;
        loop {
            let slot = self.slots[at & (self.slots.len() - 1)];
            if slot == 0 {
                return None;
            }
            if (slot ^ hash) & !INDEX == 0 {
                let (key, value) = &self.entries[(slot & INDEX) as usize - 1];
                if key.equals(set) {
                    return Some(*value);
                }
            }
            at = at.wrapping_add(1);
        }
    }

    /// `set` must be new.
    pub(super) fn insert(&mut self, set: Set<WORDS>, value: u32, meter: &mut Meter) -> Result<()> {
        meter.reserve(&mut self.entries, 1)?;
        self.entries.push((set, value));
        let mut unplaced = self.entries.len() - 1;
        if 2 * self.entries.len() > self.slots.len() {
            meter.allocate::<u32>(2 * self.slots.len())?;
            self.slots = vec![0; 2 * self.slots.len()];
            unplaced = 0;
        }
        let mask = self.slots.len() - 1;
        for (index, (set, _)) in self.entries.iter().enumerate().skip(unplaced) {
            let hash = set.hash();
            let mut at = hash as usize & mask;
            while self.slots[at] != 0 {
                at = (at + 1) & mask;
            }
            self.slots[at] = hash & !INDEX | (index as u32 + 1);
        }
        Ok(())
    }
}
