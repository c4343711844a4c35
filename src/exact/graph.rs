//! The remaining sets of a piece, stored with their counts and the links between them.

use super::budget::Meter;
use super::explore::{Link, branches, explore};
use super::interleavings::Interleavings;
use super::piece::Piece;
use crate::error::Result;
use crate::number::Scaled;
use std::ops::Range;

/// A remaining set. Its index is its handle, and is greater than that of any set it leads to.
pub(super) struct State {
    /// L, exact while it is below 2^53.
    pub(super) count: Scaled,
    pub(super) size: u16,
    first_branch: u32,
    first_part: u32,
    branch_count: u16,
}

/// The deletion of one maximal element.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// L_m, in units of 2 to the exponent of the set's count. As L / n ≤ L_m ≤ L, a double holds it.
    pub(super) count: f64,
    /// The set left or, with splitting, one of its components.
    pub(super) part: u32,
    pub(super) element: u16,
    /// How many further components are left, not counting lone elements.
    pub(super) more_parts: u16,
}

pub(super) struct Graph {
    /// The empty set comes first.
    pub(super) states: Vec<State>,
    branches: Vec<Branch>,
    more_parts: Vec<u32>,
    /// The parts of the whole piece.
    pub(super) whole: Vec<Link>,
    pub(super) interleavings: Interleavings,
}

impl Graph {
    /// All the remaining sets or, if `split`, the connected ones of two or more elements.
    pub(super) fn new(piece: &Piece, split: bool, meter: &mut Meter) -> Result<Self> {
        meter.spend(400 * piece.len())?;
        let empty = State { count: Scaled::ONE, size: 0, first_branch: 0, first_part: 0, branch_count: 0 };
        let mut graph = Self {
            states: vec![empty],
            branches: Vec::new(),
            more_parts: Vec::new(),
            whole: Vec::new(),
            interleavings: Interleavings::up_to(piece.len()),
        };
        graph.whole = explore(piece, split, meter, &mut |size, links, meter| graph.add(size, links, meter))?;
        Ok(graph)
    }

    fn add(&mut self, size: usize, links: &[Link], meter: &mut Meter) -> Result<u32> {
        meter.spend(20 + 20 * links.len())?;
        meter.reserve(&mut self.states, 1)?;
        meter.reserve(&mut self.branches, links.len())?;
        meter.reserve(&mut self.more_parts, links.len())?;
        let first_branch = self.branches.len();
        let first_part = self.more_parts.len() as u32;
        // Any one branch is within a factor n of the total, so its exponent serves for the sum.
        let mut unit = None;
        let mut total = 0.0;
        for parts in branches(links) {
            let count = self.count_of(size - 1, parts);
            let count =
                count.mantissa() * power_of_two(count.exponent() - *unit.get_or_insert(count.exponent()));
            total += count;
            let Link { element, part } = parts[0];
            self.branches.push(Branch { count, part, element, more_parts: parts.len() as u16 - 1 });
            self.more_parts.extend(parts[1..].iter().map(|link| link.part));
        }
        let unit = unit.unwrap_or(0);
        let count = Scaled::with_exponent(total, unit);
        let added = &mut self.branches[first_branch..];
        added.iter_mut().for_each(|branch| branch.count *= power_of_two(unit - count.exponent()));
        let first_branch = first_branch as u32;
        let branch_count = added.len() as u16;
        self.states.push(State { count, size: size as u16, first_branch, first_part, branch_count });
        Ok(self.states.len() as u32 - 1)
    }

    /// L for `size` elements that fall into `parts` and lone elements.
    #[inline]
    fn count_of(&self, size: usize, parts: &[Link]) -> Scaled {
        let first = &self.states[parts[0].part as usize];
        let mut count = first.count;
        let mut placed = usize::from(first.size);
        for link in &parts[1..] {
            let part = &self.states[link.part as usize];
            count = count * part.count * self.interleavings.of(placed, part.size.into());
            placed += usize::from(part.size);
        }
        if placed < size { count * self.interleavings.of_lone(placed, size - placed) } else { count }
    }

    #[inline]
    pub(super) fn branches(&self, state: &State) -> &[Branch] {
        &self.branches[state.branch_range()]
    }

    /// The further components of the state's branches, one branch after another.
    #[inline]
    pub(super) fn more_parts(&self, state: &State) -> impl Iterator<Item = u32> {
        self.more_parts[state.first_part as usize..].iter().copied()
    }

    /// The number of links, to which the work of a pass is proportional.
    pub(super) fn link_count(&self) -> usize {
        self.branches.len() + self.more_parts.len()
    }
}

impl State {
    fn branch_range(&self) -> Range<usize> {
        let first = self.first_branch as usize;
        first..first + usize::from(self.branch_count)
    }

    /// L_m / L
    #[inline]
    pub(super) fn share(&self, branch: &Branch) -> f64 {
        branch.count / self.count.mantissa()
    }
}

/// For an exponent within the range of a double.
#[inline]
pub(super) fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}
