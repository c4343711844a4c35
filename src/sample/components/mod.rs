//! Finding the connected components of what remains, for Algorithm 2.
//!
//! After a deletion each component has an element that the deleted one covered. Searches from two of those
//! take turns until they meet or one ends. So a large component, which is what the others leave, is never
//! searched to its end.
//!
//! Every seed's samples depend on the order in which the components are found, and on the order of their
//! maximal elements.

mod search;
mod set_aside;

use crate::number::Scaled;
use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;
use search::{Links, Search};
pub(super) use set_aside::SetAside;

/// Splits what remains of one poset. Its sets hold ranks.
pub(super) struct Components {
    /// For each element, whether the elements that it covers can come apart when it is deleted.
    may_split: Vec<bool>,
    factorials: Vec<Scaled>,
    links: Links,
    /// The search that has outlasted all the others so far, and the one that takes turns with it.
    searches: [Search; 2],
    /// The elements that the split under way has set aside.
    aside: FixedBitSet,
}

impl Components {
    pub(super) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let mut components = Self {
            may_split: Vec::new(),
            factorials: Scaled::factorials(n),
            links: Links::new(poset),
            searches: [Search::new(n), Search::new(n)],
            aside: FixedBitSet::with_capacity(n),
        };
        // If what lies below v is connected without v, then deleting v splits nothing.
        for v in 0..n {
            let covered = poset.lower_covers(v);
            let mut aside = SetAside::default();
            components.search_from(
                covered,
                poset,
                &components.at_or_below(poset, covered),
                |_| true,
                &mut aside,
            );
            components.may_split.push(covered.len() > 1 && aside.len() > 0);
        }
        components
    }

    /// Sets aside every component of `remaining` but one, or all of them if they are lone elements. The maximal
    /// elements of the one that is kept move to the front of `maximal`, and their number is returned.
    ///
    /// Without `just_deleted`, it is the whole poset that remains.
    #[inline]
    pub(super) fn split(
        &mut self,
        poset: &Poset,
        just_deleted: Option<Element>,
        remaining: &FixedBitSet,
        is_maximal: impl Fn(Element) -> bool,
        maximal: &mut [Element],
        aside: &mut SetAside,
    ) -> usize {
        let origins = match just_deleted {
            Some(v) if self.may_split[v] => poset.lower_covers(v),
            None if maximal.len() > 1 => &*maximal,
            _ => return maximal.len(),
        };
        let kept = maximal.len() - self.search_from(origins, poset, remaining, is_maximal, aside);
        // From the back, where the newly uncovered elements are.
        let mut index = maximal.len();
        let mut width = maximal.len();
        while width > kept {
            index -= 1;
            if self.aside.contains(poset.rank(maximal[index])) {
                width -= 1;
                maximal[index] = maximal[width];
            }
        }
        kept
    }

    /// The ways to interleave lists of these sizes.
    #[inline]
    pub(super) fn multinomial(&self, sizes: impl Iterator<Item = usize> + Clone) -> Scaled {
        sizes.clone().fold(self.factorials[sizes.sum::<usize>()], |ways, size| ways / self.factorials[size])
    }

    /// The ranks of `elements` and of all that is below them.
    pub(super) fn at_or_below(&self, poset: &Poset, elements: &[Element]) -> FixedBitSet {
        self.links.ranked.at_or_below(poset, elements)
    }

    /// Sets aside the components that hold `origins`: each lone element, and all the others but one. Returns
    /// how many maximal elements they have.
    fn search_from(
        &mut self,
        origins: &[Element],
        poset: &Poset,
        remaining: &FixedBitSet,
        is_maximal: impl Fn(Element) -> bool,
        aside: &mut SetAside,
    ) -> usize {
        self.aside.clear();
        let mut begun = false;
        let mut maximal_count = 0;
        // The last first, so that like components are treated in the order of their elements.
        for &origin in origins.iter().rev() {
            let rank = poset.rank(origin);
            if poset.lower_covers(origin).is_empty() && is_maximal(origin) {
                self.aside.insert(rank);
                aside.push(&[origin], 1);
                maximal_count += 1;
            } else if !std::mem::replace(&mut begun, true) {
                self.searches[0].start_at(rank);
            } else if !self.aside.contains(rank)
                && !self.searches[0].reached.contains(rank)
                && let Some(ended) =
                    take_turns(&mut self.searches, rank, &self.links, poset, remaining, &is_maximal)
            {
                self.aside.union_with(&ended.reached);
                aside.push(&ended.maximal, ended.reached.count_ones(..));
                maximal_count += ended.maximal.len();
            }
        }
        maximal_count
    }
}

/// The second search starts at `origin`. The two take turns until they meet, or until one has explored its whole
/// component and is returned. The search that goes on is then the first.
#[inline]
fn take_turns<'a>(
    searches: &'a mut [Search; 2],
    origin: usize,
    links: &Links,
    poset: &Poset,
    remaining: &FixedBitSet,
    is_maximal: impl Fn(Element) -> bool,
) -> Option<&'a Search> {
    let [first, second] = searches;
    second.start_at(origin);
    let mut first_moves = true;
    let mut next = first.next();
    let mut waiting_next = Some(origin);
    while let Some(rank) = next {
        let (moving, waiting) = if first_moves { (&mut *first, &*second) } else { (&mut *second, &*first) };
        let v = poset.bottom_up()[rank];
        if is_maximal(v) {
            moving.maximal.push(v);
        }
        if moving.visit(rank, links, remaining, waiting) {
            first.absorb(second);
            return None;
        }
        next = moving.next();
        if next.is_some() {
            first_moves = !first_moves;
            std::mem::swap(&mut next, &mut waiting_next);
        }
    }
    if first_moves {
        std::mem::swap(first, second);
    }
    Some(second)
}
