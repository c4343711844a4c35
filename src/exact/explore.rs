//! Walks every set that can remain as maximal elements are deleted, each after all that it leads to.

use super::budget::{Meter, too_large};
use super::piece::Piece;
use super::set::Set;
use super::table::Table;
use crate::error::Result;

/// The handle of the empty set.
pub(super) const NOTHING: u32 = 0;

/// Deleting `element` leaves `part`.
///
/// With splitting, the element has one link for each component left, side by side. Lone elements
/// are too simple to store and get no link, so `part` is [`NOTHING`] if only they are left.
#[derive(Clone, Copy)]
pub(super) struct Link {
    /// The poset's own index.
    pub(super) element: u16,
    pub(super) part: u32,
}

/// The links of each maximal element in turn.
pub(super) fn branches(links: &[Link]) -> impl Iterator<Item = &[Link]> {
    links.chunk_by(|a, b| a.element == b.element)
}

/// Receives a set's size and links, and returns the handle by which later links will name it.
pub(super) type Visit<'a> = &'a mut dyn FnMut(usize, &[Link], &mut Meter) -> Result<u32>;

/// Visits each remaining set once or, if `split`, each connected one of two or more elements.
/// Returns links to the parts of the whole piece.
pub(super) fn explore(piece: &Piece, split: bool, meter: &mut Meter, visit: Visit) -> Result<Vec<Link>> {
    match piece.len().div_ceil(64) {
        0..=1 => Explorer::<1>::new(piece, split).run(meter, visit),
        2..=3 => Explorer::<3>::new(piece, split).run(meter, visit),
        4..=8 => Explorer::<8>::new(piece, split).run(meter, visit),
        _ => Explorer::<32>::new(piece, split).run(meter, visit),
    }
}

/// A down-set, with its maximal elements.
#[derive(Clone, Copy)]
struct DownSet<const WORDS: usize> {
    all: Set<WORDS>,
    maximal: Set<WORDS>,
}

impl<const WORDS: usize> DownSet<WORDS> {
    const NONE: Self = Self { all: Set::EMPTY, maximal: Set::EMPTY };
}

/// A set whose links are being found. The stack of these is on the heap, as it can be 2,000 deep.
#[derive(Clone, Copy)]
struct Frame<const WORDS: usize> {
    set: DownSet<WORDS>,
    untried: Set<WORDS>,
    first_link: usize,
    /// The element being tried, and the components that it leaves which are yet to be linked.
    element: u16,
    unlinked: DownSet<WORDS>,
}

impl<const WORDS: usize> Frame<WORDS> {
    fn new(set: DownSet<WORDS>, first_link: usize) -> Self {
        Self { set, untried: set.maximal, first_link, element: 0, unlinked: DownSet::NONE }
    }
}

struct Explorer<'a, const WORDS: usize> {
    piece: &'a Piece,
    split: bool,
    descendants: Vec<Set<WORDS>>,
    upper_covers: Vec<Set<WORDS>>,
    /// The lower covers that deleting an element may leave alone: the minimal ones, when splitting.
    may_strand: Vec<Set<WORDS>>,
    /// The handles of the sets that have been visited.
    known: Table<WORDS>,
    /// The links found so far for the sets on the stack.
    links: Vec<Link>,
    stack: Vec<Frame<WORDS>>,
    /// What has been done since the meter was last told.
    work: usize,
}

impl<'a, const WORDS: usize> Explorer<'a, WORDS> {
    /// The work in one operation on sets.
    const STEP: usize = 3 + WORDS / 2;

    fn new(piece: &'a Piece, split: bool) -> Self {
        let mut descendants = vec![Set::EMPTY; piece.len()];
        let mut upper_covers = descendants.clone();
        let mut may_strand = descendants.clone();
        for (v, lowers) in piece.lower_covers.iter().enumerate() {
            descendants[v] = Set::EMPTY.with(v);
            for &lower in lowers {
                descendants[v] = descendants[v] | descendants[lower];
                upper_covers[lower] = upper_covers[lower].with(v);
                if split && piece.lower_covers[lower].is_empty() {
                    may_strand[v] = may_strand[v].with(lower);
                }
            }
        }
        let work = 4 * Self::STEP * (piece.len() + piece.cover_count());
        let known = Table::new();
        let links = Vec::new();
        let stack = Vec::new();
        Self { piece, split, descendants, upper_covers, may_strand, known, links, stack, work }
    }

    fn run(mut self, meter: &mut Meter, visit: Visit) -> Result<Vec<Link>> {
        let widest = meter.widest();
        self.known.insert(Set::EMPTY, NOTHING, meter)?;
        let mut frame = Frame { unlinked: self.whole(), ..Frame::new(DownSet::NONE, 0) };
        while self.visit_next(&mut frame, widest, meter, visit)? {}
        Ok(self.links)
    }

    /// Goes on from `frame` as far as the next visit, and says whether there was one.
    #[inline(never)]
    fn visit_next(
        &mut self,
        frame: &mut Frame<WORDS>,
        widest: usize,
        meter: &mut Meter,
        visit: Visit,
    ) -> Result<bool> {
        loop {
            if !frame.unlinked.all.is_empty() {
                let set = self.take_part(&mut frame.unlinked);
                self.work += Self::lookup_work(self.known.len());
                if let Some(part) = self.known.get(&set.all) {
                    self.links.push(Link { element: frame.element, part });
                    continue;
                }
                if set.maximal.len() > widest && self.free_choices(set) > widest {
                    return Err(too_large());
                }
                meter.spend(std::mem::take(&mut self.work))?;
                meter.reserve(&mut self.links, 2 * set.maximal.len())?;
                self.stack.push(*frame);
                *frame = Frame::new(set, self.links.len());
            } else if let Some(m) = frame.untried.pop() {
                frame.element = self.piece.members[m] as u16;
                let rest = self.delete(&frame.set.all, m);
                self.work += Self::lookup_work(self.known.len());
                // Only connected sets are stored when splitting, so most need no test of that.
                match self.known.get(&rest) {
                    Some(part) => self.links.push(Link { element: frame.element, part }),
                    None => frame.unlinked = self.with_maximal(rest, &frame.set.maximal, m),
                }
            } else {
                let Some(parent) = self.stack.pop() else { return Ok(false) };
                meter.spend(std::mem::take(&mut self.work) + 20 * Self::STEP)?;
                let part = visit(frame.set.all.len(), &self.links[frame.first_link..], meter)?;
                self.known.insert(frame.set.all, part, meter)?;
                self.links.truncate(frame.first_link);
                self.links.push(Link { element: parent.element, part });
                *frame = parent;
                return Ok(true);
            }
        }
    }

    /// Lookups slow down as the table outgrows the caches.
    fn lookup_work(sets: usize) -> usize {
        8 * Self::STEP + (sets / 4096).min(60)
    }

    fn whole(&self) -> DownSet<WORDS> {
        let mut whole = DownSet::NONE;
        for (v, lowers) in self.piece.lower_covers.iter().enumerate() {
            let is_maximal = self.piece.upper_covers[v].is_empty();
            if is_maximal && !(self.split && lowers.is_empty()) {
                whole.all = whole.all | self.descendants[v];
                whole.maximal = whole.maximal.with(v);
            }
        }
        whole
    }

    /// `set` without `m`, and when splitting without the elements that this leaves alone.
    #[inline]
    fn delete(&mut self, set: &Set<WORDS>, m: usize) -> Set<WORDS> {
        let mut rest = *set;
        rest.remove(m);
        self.may_strand[m].for_each(|lower| {
            self.work += Self::STEP;
            if !self.upper_covers[lower].meets(&rest) {
                rest.remove(lower);
            }
        });
        rest
    }

    /// Finds the maximal elements of `all` from those that there were before `m` was deleted.
    fn with_maximal(&mut self, all: Set<WORDS>, before: &Set<WORDS>, m: usize) -> DownSet<WORDS> {
        let mut maximal = *before;
        for &lower in &self.piece.lower_covers[m] {
            self.work += Self::STEP;
            if !self.upper_covers[lower].meets(&all) {
                maximal = maximal.with(lower);
            }
        }
        DownSet { all, maximal: maximal & all }
    }

    /// Takes one connected component out of `set`, or all of it when not splitting.
    #[inline(never)]
    fn take_part(&mut self, set: &mut DownSet<WORDS>) -> DownSet<WORDS> {
        let mut part = set.all;
        let mut outside = set.maximal;
        if self.split {
            // Two maximal elements are joined when they have a descendant in common.
            part = outside.pop().map_or(part, |m| self.descendants[m]);
            let mut grew = true;
            while grew && !outside.is_empty() {
                grew = false;
                { outside }.for_each(|m| {
                    self.work += 2 * Self::STEP;
                    if self.descendants[m].meets(&part) {
                        part = part | self.descendants[m];
                        outside.remove(m);
                        grew = true;
                    }
                });
            }
        }
        let taken = DownSet { all: part, maximal: set.maximal & part };
        *set = DownSet { all: set.all - part, maximal: set.maximal - part };
        taken
    }

    /// The size `k` of some group of maximal elements which can all be deleted without splitting
    /// `set`. So can any of their subsets, which proves that there are `2^k` sets to visit.
    #[cold]
    fn free_choices(&mut self, set: DownSet<WORDS>) -> usize {
        // Keep each element that joins the part grown so far to something outside it.
        let mut undecided = set.maximal;
        let mut kept = undecided.pop().map_or(Set::EMPTY, |m| self.descendants[m]);
        let mut free = 0;
        let mut decided = true;
        while decided {
            decided = false;
            { undecided }.for_each(|m| {
                self.work += 3 * Self::STEP;
                if !self.split || (self.descendants[m] - kept).len() == 1 {
                    free += 1;
                } else if self.descendants[m].meets(&kept) {
                    kept = kept | self.descendants[m];
                } else {
                    return;
                }
                undecided.remove(m);
                decided = true;
            });
        }
        free
    }
}
