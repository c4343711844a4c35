//! Searching the connected component of an element, a whole set of elements at a time.
//!
//! What remains is everything below its maximal elements. Two elements are linked when they have a
//! descendant in common, which no deletion changes. So a search need visit only maximal elements.
//!
//! In these sets an element goes by its place in the bottom-up order.

use super::per_element::PerElement;
use super::sets::{self, Sets};
use crate::poset::Poset;

/// For each element, what a visit to it finds.
pub(super) struct Links {
    linked: Sets,
    pub(super) descendants: Sets,
}

impl Links {
    pub(super) fn new(poset: &Poset, places: &PerElement<u16>) -> Self {
        let (mut linked, mut descendants) = (Sets::ancestors(poset, places), Sets::new(poset.len()));
        for &v in poset.bottom_up() {
            sets::insert(descendants.of_mut(v), places[v].into());
            for &lower in poset.lower_covers(v) {
                descendants.absorb(v, lower);
                linked.absorb(v, lower);
            }
        }
        Self { linked, descendants }
    }
}

#[derive(Default)]
pub(super) struct Search {
    pub(super) reached: Vec<u64>,
    /// The descendants of the visited elements. A visit to one of them would find nothing new.
    explored: Vec<u64>,
    /// The maximal elements visited.
    pub(super) maximal: Vec<u16>,
    /// The place to visit next. `None` once the whole component is explored.
    pub(super) next: Option<usize>,
}

impl Search {
    pub(super) fn new(words: usize) -> Self {
        Self { reached: vec![0; words], explored: vec![0; words], ..Self::default() }
    }

    pub(super) fn start_at(&mut self, place: usize) {
        // Not `fill`, which in WebAssembly calls out to the host.
        for (word, (reached, explored)) in self.reached.iter_mut().zip(&mut self.explored).enumerate() {
            (*reached, *explored) = (u64::from(word == place / 64) << (place % 64), 0);
        }
        self.maximal.clear();
        self.next = Some(place);
    }

    /// Visits `v`, and says whether the search has now met `other`.
    pub(super) fn visit(&mut self, v: usize, links: &Links, remaining: &[u64], other: &Self) -> bool {
        self.grow(links.linked.of(v), links.descendants.of(v), remaining, &other.reached)
    }

    /// Takes over a search of the same component.
    pub(super) fn absorb(&mut self, other: &Self) {
        self.grow(&other.reached, &other.explored, &other.reached, &other.reached);
        other.maximal.iter().for_each(|&v| self.maximal.push(v));
    }

    /// Adds what is `found` and remains, and says whether any that is reached is among `others`.
    fn grow(&mut self, found: &[u64], explored: &[u64], remaining: &[u64], others: &[u64]) -> bool {
        let words = self.reached.len();
        let (own, found, explored) = (&mut self.explored[..words], &found[..words], &explored[..words]);
        let (remaining, others) = (&remaining[..words], &others[..words]);
        let (mut common, mut highest) = (0, (0, 0));
        for (word, reached) in self.reached.iter_mut().enumerate() {
            *reached |= found[word] & remaining[word];
            own[word] |= explored[word];
            common |= *reached & others[word];
            let unexplored = *reached & !own[word];
            highest = std::hint::select_unpredictable(unexplored == 0, highest, (word, unexplored));
        }
        // All that is above a reached element is reached too, so the highest unexplored one is maximal.
        self.next = highest.1.checked_ilog2().map(|bit| highest.0 * 64 + bit as usize);
        common != 0
    }
}
