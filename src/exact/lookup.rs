//! Finds L_m for any remaining set from the stored counts of its components.

use super::budget::{Budget, Meter};
use super::explore::NOTHING;
use super::graph::{Graph, State, power_of_two};
use super::interleavings::EXACT_BITS;
use super::piece::Piece;
use super::set::scramble;
use crate::error::Result;
use crate::importance::ExactCounts;
use crate::number::Scaled;
use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;
use hashbrown::HashTable;
use std::cell::RefCell;

/// The counts of all the connected remaining sets of a poset.
pub(super) struct Lookup {
    graph: Graph,
    /// The states, found by their maximal elements.
    index: HashTable<u32>,
    descendants: Vec<FixedBitSet>,
    /// The state of an element's descendants, if nothing beside it is above any of them. Such an
    /// element, once maximal, heads a component of its own: all do in a forest.
    own_component: Vec<Option<u32>>,
    scratch: RefCell<Scratch>,
}

#[derive(Default)]
struct Scratch {
    /// The maximal elements not yet in a component, and those in the one being grown.
    outside: Vec<Element>,
    inside: Vec<Element>,
    reached: FixedBitSet,
    /// The states of the components, lone elements aside.
    components: Vec<u32>,
}

/// The same for any order of the elements.
fn hash(maximal: impl Iterator<Item = Element>) -> u64 {
    maximal.fold(0, |hash, m| hash.wrapping_add(scramble(scramble(m as u64 + 1))))
}

impl Lookup {
    pub(super) fn new(poset: &Poset, budget: Budget) -> Result<Self> {
        let meter = &mut Meter::new(budget);
        let graph = Graph::new(&Piece::new(poset, poset.bottom_up()), true, meter)?;
        meter.allocate::<u32>(3 * graph.states.len())?;
        meter.spend_each(graph.link_count() + 10 * graph.states.len(), 5)?;
        let n = poset.len();
        let is_pendant_tree = pendant_trees(poset);
        let mut own_component: Vec<_> = (0..n)
            .map(|v| (is_pendant_tree[v] && poset.lower_covers(v).is_empty()).then_some(NOTHING))
            .collect();
        let hash_of = |&state: &u32| {
            hash(graph.branches(&graph.states[state as usize]).iter().map(|branch| branch.element.into()))
        };
        let mut index = HashTable::with_capacity(graph.states.len());
        for (handle, state) in (0..).zip(&graph.states) {
            index.insert_unique(hash_of(&handle), handle, hash_of);
            if let [only] = graph.branches(state)
                && is_pendant_tree[usize::from(only.element)]
            {
                own_component[usize::from(only.element)] = Some(handle);
            }
        }
        let descendants = (0..n).map(|v| poset.descendants(v).clone()).collect();

        Ok(Self { graph, index, descendants, own_component, scratch: RefCell::default() })
    }

    fn find_components(&self, maximal: &[Element], scratch: &mut Scratch) {
        let Scratch { outside, inside, reached, components } = scratch;
        components.clear();
        for &m in maximal {
            match self.own_component[m] {
                Some(NOTHING) => {}
                Some(state) => components.push(state),
                None => outside.push(m),
            }
        }
        // Most often the rest are connected, and then they are in the index as they stand.
        while !outside.is_empty() {
            if let Some(state) = self.find(outside) {
                components.push(state);
                return outside.clear();
            }
            inside.clear();
            inside.extend(outside.pop());
            reached.clone_from(&self.descendants[inside[0]]);
            let mut before = 0;
            while std::mem::replace(&mut before, inside.len()) < inside.len() {
                outside.retain(|&m| {
                    let apart = reached.is_disjoint(&self.descendants[m]);
                    if !apart {
                        reached.union_with(&self.descendants[m]);
                        inside.push(m);
                    }
                    apart
                });
            }
            components.extend(self.find(inside));
        }
    }

    /// The state with just these maximal elements, unless they are disconnected or one lone element.
    fn find(&self, maximal: &[Element]) -> Option<u32> {
        let matches = |state: &State| {
            let branches = self.graph.branches(state);
            branches.len() == maximal.len()
                && branches.iter().all(|branch| maximal.contains(&branch.element.into()))
        };
        let hash = hash(maximal.iter().copied());
        self.index.find(hash, |&state| matches(&self.graph.states[state as usize])).copied()
    }
}

impl ExactCounts for Lookup {
    fn beginning_with(&self, maximal: &[Element], counts: &mut [f64]) {
        let scratch = &mut *self.scratch.borrow_mut();
        self.find_components(maximal, scratch);
        let states = || scratch.components.iter().map(|&state| &self.graph.states[state as usize]);
        let is_small = |count: Scaled| count.exponent() < EXACT_BITS;
        let lone = maximal.len() - states().map(|state| self.graph.branches(state).len()).sum::<usize>();
        let mut count = self.graph.interleavings.of_lone(0, lone);
        let mut size = lone;
        for state in states() {
            if is_small(count) {
                count = count * state.count * self.graph.interleavings.of(size, state.size.into());
            }
            size += usize::from(state.size);
        }
        // An extension begins in a component with a chance proportional to the component's size.
        let exact = is_small(count).then(|| count.to_f64() as u64);
        let of_lone = exact.map_or(1.0, |count| (count / size.max(1) as u64) as f64);
        maximal.iter().for_each(|&m| counts[m] = of_lone);
        for state in states() {
            let unit = match exact {
                Some(count) => {
                    let ways = count / state.count.to_f64() as u64 * u64::from(state.size) / size as u64;
                    ways as f64 * power_of_two(state.count.exponent())
                }
                None => f64::from(state.size) / state.count.mantissa(),
            };
            for branch in self.graph.branches(state) {
                counts[usize::from(branch.element)] = branch.count * unit;
            }
        }
    }
}

/// For each element, whether it and its descendants form a tree that is joined to the rest only
/// through it.
fn pendant_trees(poset: &Poset) -> Vec<bool> {
    let mut is_pendant_tree = vec![false; poset.len()];
    for &v in poset.bottom_up() {
        is_pendant_tree[v] = poset
            .lower_covers(v)
            .iter()
            .all(|&lower| is_pendant_tree[lower] && poset.upper_covers(lower).len() == 1);
    }
    is_pendant_tree
}
