//! Finding the connected components of what remains, for Algorithm 2.
//!
//! After a deletion each component has an element that the deleted one covered. Searches from two of those
//! take turns until they meet or one ends. So a large component, which is what the others leave, is never
//! searched to its end.

use super::frontier::Frontier;
use super::per_element::PerElement;
use super::search::{Links, Search};
use super::sets;
use crate::number::Scaled;
use crate::poset::Poset;

/// The components that a sample has still to treat. This stack stands in for the recursion.
#[derive(Default)]
pub(super) struct Pending {
    /// The maximal elements of each, end to end.
    maximal: Vec<u16>,
    parts: Vec<Part>,
    /// The elements not yet deleted, of all the components.
    remaining: Vec<u64>,
}

struct Part {
    start: usize,
    size: usize,
}

impl Pending {
    pub(super) fn clear(&mut self) {
        self.maximal.clear();
        self.parts.clear();
    }

    /// The maximal elements of each component, in the order that they will be treated.
    pub(super) fn iter(&self) -> impl Iterator<Item = &[u16]> {
        let mut end = self.maximal.len();
        self.parts
            .iter()
            .rev()
            .map(move |part| &self.maximal[part.start..std::mem::replace(&mut end, part.start)])
    }

    #[inline(never)]
    pub(super) fn hand_next_to(&mut self, frontier: &mut Frontier) {
        let part = self.parts.pop().expect("an element that is left is in some component");
        frontier.turn_to(&self.maximal[part.start..], part.size);
        self.maximal.truncate(part.start);
    }

    fn push(&mut self, maximal: &[u16], size: usize) {
        self.parts.push(Part { start: self.maximal.len(), size });
        maximal.iter().for_each(|&v| self.maximal.push(v));
    }
}

pub(super) struct Components {
    /// For each element, those that it covers. It has none if they are connected without it, since its
    /// deletion then splits nothing. One more entry has the poset's maximal elements.
    origins: Vec<Vec<u16>>,
    factorials: Vec<Scaled>,
    finder: Finder,
}

impl Components {
    pub(super) fn new(poset: &Poset) -> Self {
        let (mut finder, mut pending) = (Finder::new(poset), Pending::default());
        let mut origins = Vec::new();
        for v in 0..poset.len() {
            let covered: Vec<u16> = poset.lower_covers(v).iter().map(|&lower| lower as u16).collect();
            pending.clear();
            pending.remaining = finder.links.descendants.of(v).to_vec();
            sets::remove(&mut pending.remaining, finder.places[v].into());
            finder.set_apart(&covered, &|_| true, &mut pending);
            finder.apart.fill(0);
            let splits = covered.len() > 1 && !pending.parts.is_empty();
            origins.push(if splits { covered } else { Vec::new() });
        }
        origins.push(poset.maximal().map(|v| v as u16).collect());
        Self { origins, factorials: Scaled::factorials(poset.len()), finder }
    }

    /// Notes that `deleted` is gone, or without it that the sample begins. If what remains is not connected,
    /// `frontier` keeps one component and the others go to `pending`. Then it returns how many those are, and
    /// the multinomial of all the sizes.
    #[inline]
    pub(super) fn split(
        &mut self,
        deleted: Option<u16>,
        frontier: &mut Frontier,
        pending: &mut Pending,
    ) -> Option<(usize, Scaled)> {
        match deleted {
            Some(v) => sets::remove(&mut pending.remaining, self.finder.places[v].into()),
            None => {
                pending.remaining.clear();
                pending.remaining.resize(self.finder.apart.len(), u64::MAX);
            }
        }
        let origins = &self.origins[deleted.map_or(self.origins.len() - 1, usize::from)];
        if origins.len() < 2 {
            return None;
        }
        let (first, start) = (pending.parts.len(), pending.maximal.len());
        self.finder.set_apart(origins, &|v| frontier.covers_above(v) == 0, pending);
        if pending.parts.len() == first {
            return None;
        }
        let Finder { apart, places, .. } = &mut self.finder;
        frontier.give_up(pending.maximal.len() - start, |v| sets::contains(apart, places[v].into()));
        apart.fill(0);
        let mut multinomial = self.factorials[frontier.left];
        for part in &pending.parts[first..] {
            multinomial = multinomial / self.factorials[part.size];
            frontier.left -= part.size;
        }
        multinomial = multinomial / self.factorials[frontier.left];
        if frontier.left == 0 {
            pending.hand_next_to(frontier);
        }
        Some((pending.parts.len() - first, multinomial))
    }
}

/// In its sets an element goes by its place in the bottom-up order.
struct Finder {
    bottom_up: PerElement<u16>,
    places: PerElement<u16>,
    minimal: PerElement<bool>,
    links: Links,
    /// The search that has outlasted all the others so far, and the one that takes turns with it.
    searches: [Search; 2],
    /// The elements that have been set apart. The caller empties it.
    apart: Vec<u64>,
}

impl Finder {
    fn new(poset: &Poset) -> Self {
        let (bottom_up, places) = sets::places(poset);
        let links = Links::new(poset, &places);
        let words = links.descendants.words;
        let minimal = (0..poset.len()).map(|v| poset.lower_covers(v).is_empty()).collect();
        let searches = [Search::new(words), Search::new(words)];
        Self { bottom_up, places, minimal, links, searches, apart: vec![0; words] }
    }

    /// Adds to `pending` the components that hold `origins`: each lone element, and all the others but one.
    #[inline(never)]
    fn set_apart(&mut self, origins: &[u16], is_maximal: &dyn Fn(u16) -> bool, pending: &mut Pending) {
        let mut begun = false;
        // The last first, so that like components are treated in the order of their elements.
        for &origin in origins.iter().rev() {
            let place = self.places[origin].into();
            if self.minimal[origin] && is_maximal(origin) {
                sets::insert(&mut self.apart, place);
                pending.push(&[origin], 1);
            } else if !std::mem::replace(&mut begun, true) {
                self.searches[0].start_at(place);
            } else if !sets::contains(&self.apart, place) && !sets::contains(&self.searches[0].reached, place)
            {
                self.searches[1].start_at(place);
                self.race(is_maximal, pending);
            }
        }
    }

    /// The searches take turns until they meet, or until one has explored its component and sets it apart.
    /// What is left of them is then the first.
    fn race(&mut self, is_maximal: &dyn Fn(u16) -> bool, pending: &mut Pending) {
        let [first, second] = &mut self.searches;
        let (mut moving, mut waiting) = (first, second);
        let mut first_moves = true;
        while let Some(place) = moving.next {
            let v = self.bottom_up[place];
            if is_maximal(v) {
                moving.maximal.push(v);
            }
            if moving.visit(v.into(), &self.links, &pending.remaining, waiting) {
                let [first, second] = &mut self.searches;
                return first.absorb(second);
            }
            if moving.next.is_some() {
                (moving, waiting, first_moves) = (waiting, moving, !first_moves);
            }
        }
        sets::unite(&mut self.apart, &moving.reached);
        pending.push(&moving.maximal, moving.reached.iter().map(|word| word.count_ones() as usize).sum());
        if first_moves {
            self.searches.swap(0, 1);
        }
    }
}
