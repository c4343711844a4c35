//! The connected pieces of a Hasse diagram, which are drawn one at a time.

use super::{GAP, Shape};
use crate::Poset;
use crate::poset::PosetExt;

/// Where an element sits before the levels are given heights. Level 0 is the top.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Spot {
    pub(super) level: usize,
    pub(super) x: f64,
}

/// A connected piece, with its elements numbered from 0 in the poset's order.
#[derive(Default)]
pub(super) struct Component {
    /// Each element's index in the poset.
    pub(super) elements: Vec<usize>,
    pub(super) widths: Vec<f64>,
    pub(super) uppers: Vec<Vec<usize>>,
    pub(super) lowers: Vec<Vec<usize>>,
    pub(super) bottom_up: Vec<usize>,
}

/// A component seen as growing from its only maximal or only minimal element.
pub(super) struct RootedComponent<'a> {
    /// The root first, and each element after its parents.
    pub(super) order: Vec<usize>,
    pub(super) parents: &'a [Vec<usize>],
    pub(super) children: &'a [Vec<usize>],
    upward: bool,
}

impl Component {
    /// The components, in the order of their first elements.
    pub(super) fn split(poset: &Poset, shapes: &[Shape]) -> Vec<Self> {
        let mut components = Vec::new();
        // An element's component, and its number there.
        let mut homes = vec![(0, 0); poset.len()];
        for (index, elements) in connected_sets(poset).into_iter().enumerate() {
            for (number, &v) in elements.iter().enumerate() {
                homes[v] = (index, number);
            }
            let renumber = |covers: &[usize]| covers.iter().map(|&v| homes[v].1).collect();
            components.push(Self {
                widths: elements.iter().map(|&v| shapes[v].width).collect(),
                uppers: elements.iter().map(|&v| renumber(poset.upper_covers(v))).collect(),
                lowers: elements.iter().map(|&v| renumber(poset.lower_covers(v))).collect(),
                bottom_up: Vec::new(),
                elements,
            });
        }
        for &v in poset.bottom_up() {
            components[homes[v].0].bottom_up.push(homes[v].1);
        }
        components
    }

    pub(super) fn len(&self) -> usize {
        self.elements.len()
    }

    /// The least distance between the centres of two neighbours in a level.
    pub(super) fn pitch(&self, a: usize, b: usize) -> f64 {
        (self.widths[a] + self.widths[b]) / 2.0 + GAP
    }

    /// From the least element if there is one, then from the greatest if there is one.
    pub(super) fn rootings(&self) -> impl Iterator<Item = RootedComponent<'_>> {
        let top_down = self.bottom_up.iter().rev().copied().collect();
        let uppers = &self.uppers;
        let lowers = &self.lowers;
        [
            RootedComponent {
                order: self.bottom_up.clone(),
                parents: lowers,
                children: uppers,
                upward: true,
            },
            RootedComponent { order: top_down, parents: uppers, children: lowers, upward: false },
        ]
        .into_iter()
        .filter(|rooted| rooted.parents.iter().filter(|parents| parents.is_empty()).count() == 1)
    }
}

impl RootedComponent<'_> {
    /// Puts each element one level beyond its first parent.
    pub(super) fn spots(&self, xs: &[f64]) -> Vec<Spot> {
        let mut depths = vec![0; xs.len()];
        for &v in &self.order[1..] {
            depths[v] = depths[self.parents[v][0]] + 1;
        }
        let deepest = depths.iter().copied().max().unwrap_or(0);
        let level = |depth| if self.upward { deepest - depth } else { depth };
        depths.into_iter().zip(xs).map(|(depth, &x)| Spot { level: level(depth), x }).collect()
    }
}

fn connected_sets(poset: &Poset) -> Vec<Vec<usize>> {
    let mut seen = vec![false; poset.len()];
    let mut sets = Vec::new();
    for first in 0..poset.len() {
        let mut set = Vec::new();
        let mut waiting = vec![first];
        while let Some(v) = waiting.pop() {
            if !std::mem::replace(&mut seen[v], true) {
                set.push(v);
                let neighbours = poset.upper_covers(v).iter().chain(poset.lower_covers(v));
                waiting.extend(neighbours.filter(|&&neighbour| !seen[neighbour]));
            }
        }
        set.sort_unstable();
        sets.extend((!set.is_empty()).then_some(set));
    }
    sets
}
