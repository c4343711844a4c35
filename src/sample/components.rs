//! Finding the connected components of what remains, for Algorithm 2.
//!
//! What remains is everything below its maximal elements. Two of those are joined when they have a
//! descendant in common, and so a minimal one in common: there is no need to search the graph.

use super::frontier::{Frontier, Part};
use super::per_element::PerElement;
use crate::number::Scaled;
use crate::poset::Poset;
use fixedbitset::FixedBitSet;

pub(super) struct Components {
    descendants: Vec<FixedBitSet>,
    /// For each element, the minimal elements below it, in `words` words.
    feet: Vec<u64>,
    words: usize,
    /// The first word of each element's feet.
    first_feet: PerElement<u64>,
    factorials: Vec<Scaled>,
    /// The components still to be treated.
    waiting: Vec<Part>,
    /// Scratch: the feet of each group of maximal elements, and the group that each has been merged into.
    group_feet: Vec<u64>,
    merged_into: Vec<usize>,
    groups: Vec<usize>,
    members: Vec<(usize, u16)>,
    below: FixedBitSet,
}

impl Components {
    pub(super) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let minimal: Vec<usize> = (0..n).filter(|&v| poset.lower_covers(v).is_empty()).collect();
        let words = minimal.len().div_ceil(64);
        let mut feet = vec![0; n * words];
        for v in 0..n {
            for (bit, _) in
                minimal.iter().enumerate().filter(|&(_, &foot)| poset.descendants(v).contains(foot))
            {
                feet[v * words + bit / 64] |= 1 << (bit % 64);
            }
        }
        Self {
            descendants: (0..n).map(|v| poset.descendants(v).clone()).collect(),
            first_feet: (0..n).map(|v| feet[v * words]).collect(),
            feet,
            words,
            factorials: Scaled::factorials(n),
            waiting: Vec::new(),
            group_feet: Vec::new(),
            merged_into: Vec::new(),
            groups: Vec::new(),
            members: Vec::new(),
            below: FixedBitSet::with_capacity(n),
        }
    }

    /// Takes the next component to treat.
    #[inline]
    pub(super) fn next(&mut self) -> Option<Part> {
        self.waiting.pop()
    }

    /// If `part` is not connected, stacks its components, and returns them with the multinomial of their sizes.
    #[inline]
    pub(super) fn split(&mut self, frontier: &mut Frontier, part: Part) -> Option<(&[Part], Scaled)> {
        let maximal = frontier.maximal(&part);
        // The usual case: one minimal element lies below them all.
        let common = maximal.iter().fold(u64::MAX, |common, &v| common & self.first_feet[v]);
        if common != 0 || self.group(maximal) == 1 {
            return None;
        }
        Some(self.stack(frontier, part))
    }

    /// Groups the maximal elements by component, and returns the number of groups. A group goes by
    /// the index of its first member.
    fn group(&mut self, maximal: &[u16]) -> usize {
        let words = self.words;
        let meet = |a: &[u64], b: &[u64]| a.iter().zip(b).any(|(a, b)| a & b != 0);
        self.groups.clear();
        self.merged_into.clear();
        self.group_feet.clear();
        self.group_feet.resize((maximal.len() + 1) * words, 0);
        let (seen, group_feet) = self.group_feet.split_at_mut(words);
        for (index, &v) in maximal.iter().enumerate() {
            let feet = &self.feet[usize::from(v) * words..][..words];
            self.merged_into.push(index);
            let mut home = index;
            if meet(feet, seen) {
                self.groups.retain(|&group| {
                    if !meet(feet, &group_feet[group * words..]) {
                        return true;
                    }
                    home = home.min(group);
                    self.merged_into[group] = home;
                    (0..words)
                        .for_each(|word| group_feet[home * words + word] |= group_feet[group * words + word]);
                    group == home
                });
            }
            self.merged_into[index] = home;
            self.groups.extend((home == index).then_some(index));
            for word in 0..words {
                group_feet[home * words + word] |= feet[word];
                seen[word] |= feet[word];
            }
        }
        self.groups.len()
    }

    /// Gives each group its own run of slots, the first group last.
    fn stack(&mut self, frontier: &mut Frontier, part: Part) -> (&[Part], Scaled) {
        self.members.clear();
        for (index, &v) in frontier.maximal(&part).iter().enumerate() {
            // Groups merge into earlier ones, whose own entries are settled by now.
            self.merged_into[index] = self.merged_into[self.merged_into[index]];
            self.members.push((self.merged_into[index], v));
        }
        self.members.sort_unstable();
        let (first, mut end) = (self.waiting.len(), part.start);
        let mut multinomial = self.factorials[part.size];
        for group in self.members.chunk_by(|a, b| a.0 == b.0).rev() {
            let start = end;
            self.below.clear();
            for &(_, v) in group {
                self.below.union_with(&self.descendants[usize::from(v)]);
                frontier.slots[end] = v;
                end += 1;
            }
            let size = self.below.count_ones(..);
            multinomial = multinomial / self.factorials[size];
            self.waiting.push(Part { start, end, size });
        }
        (&self.waiting[first..], multinomial)
    }
}
