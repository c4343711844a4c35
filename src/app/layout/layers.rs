//! A component in rows, with a waypoint wherever a long cover passes through a level.

use super::component::Component;

/// The space between a long cover and an element that it passes.
pub(super) const PASSING_GAP: f64 = 16.0;
/// Past this many waypoints for each element, the longest covers get none and are left to `routes`.
const WAYPOINTS_PER_ELEMENT: usize = 12;

/// The nodes are the component's elements and then the waypoints. Links join adjacent rows only.
pub(super) struct Layers<'a> {
    pub(super) component: &'a Component,
    /// The nodes of each level, from left to right.
    pub(super) rows: Vec<Vec<usize>>,
    pub(super) levels: Vec<usize>,
    pub(super) above: Vec<Vec<usize>>,
    /// Each list is in ascending order.
    pub(super) below: Vec<Vec<usize>>,
    /// The nodes along each long cover, from its upper element to its lower. Shortest first.
    pub(super) long_covers: Vec<Vec<usize>>,
}

impl<'a> Layers<'a> {
    pub(super) fn new(component: &'a Component, levels: &[usize]) -> Self {
        let mut layers = Self {
            component,
            rows: vec![Vec::new(); levels.iter().max().map_or(0, |last| last + 1)],
            levels: Vec::new(),
            above: Vec::new(),
            below: Vec::new(),
            long_covers: Vec::new(),
        };
        for &level in levels {
            layers.add(level);
        }
        let mut long = Vec::new();
        for (upper, lowers) in component.lowers.iter().enumerate() {
            for &lower in lowers {
                match levels[lower] - levels[upper] - 1 {
                    0 => layers.link(upper, lower),
                    waypoints => long.push((waypoints, upper, lower)),
                }
            }
        }
        long.sort_by_key(|&(waypoints, ..)| waypoints);
        let most_nodes = (1 + WAYPOINTS_PER_ELEMENT) * component.len();
        for (waypoints, upper, lower) in long {
            if layers.levels.len() + waypoints > most_nodes {
                break;
            }
            let mut path = vec![upper];
            path.extend((levels[upper] + 1..levels[lower]).map(|level| layers.add(level)));
            path.push(lower);
            path.windows(2).for_each(|pair| layers.link(pair[0], pair[1]));
            layers.long_covers.push(path);
        }
        layers
    }

    fn add(&mut self, level: usize) -> usize {
        let node = self.levels.len();
        self.rows[level].push(node);
        self.levels.push(level);
        self.above.push(Vec::new());
        self.below.push(Vec::new());
        node
    }

    fn link(&mut self, upper: usize, lower: usize) {
        self.below[upper].push(lower);
        self.above[lower].push(upper);
    }

    /// Refills the rows from the left, with every node in the given order.
    pub(super) fn arrange(&mut self, order: Vec<usize>) {
        self.rows.iter_mut().for_each(Vec::clear);
        for node in order {
            self.rows[self.levels[node]].push(node);
        }
    }

    /// The node at the same place in its row, counted from the right.
    pub(super) fn mirror(&self, places: &[usize], node: usize) -> usize {
        let row = &self.rows[self.levels[node]];
        row[row.len() - 1 - places[node]]
    }

    /// Nodes and links together: the steps that one pass over the rows takes.
    pub(super) fn size(&self) -> usize {
        self.below.iter().map(|links| 1 + links.len()).sum()
    }

    pub(super) fn is_element(&self, node: usize) -> bool {
        node < self.component.len()
    }

    /// The least distance between the centres of two neighbours in a row.
    pub(super) fn pitch(&self, a: usize, b: usize) -> f64 {
        match (self.component.widths.get(a), self.component.widths.get(b)) {
            (Some(_), Some(_)) => self.component.pitch(a, b),
            (Some(width), None) | (None, Some(width)) => width / 2.0 + 1.5 * PASSING_GAP,
            (None, None) => PASSING_GAP * 0.75,
        }
    }
}

/// Each node's place in its row, counted from the left.
pub(super) fn places(rows: &[Vec<usize>]) -> Vec<usize> {
    let mut places = vec![0; rows.iter().map(Vec::len).sum()];
    rows.iter().for_each(|row| renumber(row, &mut places));
    places
}

pub(super) fn renumber(row: &[usize], places: &mut [usize]) {
    for (place, &node) in row.iter().enumerate() {
        places[node] = place;
    }
}
