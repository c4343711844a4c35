//! Chooses levels that make the covers as short as they can be in total.
//!
//! This is the dual of a minimum-cost flow. An element with more covers below than above has that much
//! pull downward, and passes it along covers of length one to an element that pulls upward. When the
//! pull finds no taker, everything it reached can drop, and the total shrinks.

use super::component::Component;

/// The level of each element. If the steps run out, the levels are valid but some covers are longer.
pub(super) fn assign(component: &Component, steps: usize) -> Vec<usize> {
    let mut levels = vec![0; component.len()];
    for &v in component.bottom_up.iter().rev() {
        levels[v] = component.uppers[v].iter().map(|&upper| levels[upper] + 1).max().unwrap_or(0);
    }
    if (0..levels.len()).any(|v| component.lowers[v].iter().any(|&lower| levels[lower] > levels[v] + 1)) {
        Flow::new(component, &mut levels, steps).balance();
    }
    // An element that pulls neither way may sit anywhere between its covers, and looks best halfway.
    for v in (0..levels.len()).filter(|&v| component.uppers[v].len() == component.lowers[v].len()) {
        let above = component.uppers[v].iter().map(|&upper| levels[upper]).max();
        let below = component.lowers[v].iter().map(|&lower| levels[lower]).min();
        levels[v] = above.zip(below).map_or(levels[v], |(above, below)| above.midpoint(below));
    }
    let mut used = levels.clone();
    used.sort_unstable();
    used.dedup();
    levels.iter().map(|level| used.partition_point(|other| other < level)).collect()
}

struct Flow<'a> {
    component: &'a Component,
    levels: &'a mut [usize],
    /// What each element has yet to pass on, or to take if negative.
    pulls: Vec<isize>,
    /// For each element, one entry for each unit it has received from an upper cover.
    received: Vec<Vec<usize>>,
    /// Where the current search reached each element from.
    came_from: Vec<Option<usize>>,
    steps: usize,
}

impl<'a> Flow<'a> {
    fn new(component: &'a Component, levels: &'a mut [usize], steps: usize) -> Self {
        let n = component.len();
        let pull = |v: usize| component.lowers[v].len() as isize - component.uppers[v].len() as isize;
        let pulls = (0..n).map(pull).collect();
        Self { component, levels, pulls, received: vec![Vec::new(); n], came_from: vec![None; n], steps }
    }

    fn balance(&mut self) {
        for &source in &self.component.bottom_up {
            while self.pulls[source] > 0 && self.steps > 0 {
                let (reached, taker) = self.search(source);
                match taker {
                    Some(taker) => self.pass(source, taker),
                    None => self.lower(&reached),
                }
                for v in reached {
                    self.came_from[v] = None;
                }
            }
        }
    }

    /// Breadth first, down covers of length one and back up covers that carry flow.
    fn search(&mut self, source: usize) -> (Vec<usize>, Option<usize>) {
        let mut reached = vec![source];
        self.came_from[source] = Some(source);
        let mut next = 0;
        while let Some(&v) = reached.get(next) {
            if self.pulls[v] < 0 {
                return (reached, Some(v));
            }
            let lowers = &self.component.lowers[v];
            self.steps = self.steps.saturating_sub(1 + lowers.len() + self.received[v].len());
            let tight = lowers.iter().filter(|&&lower| self.levels[lower] == self.levels[v] + 1);
            for &neighbour in tight.chain(&self.received[v]) {
                if self.came_from[neighbour].is_none() {
                    self.came_from[neighbour] = Some(v);
                    reached.push(neighbour);
                }
            }
            next += 1;
        }
        (reached, None)
    }

    /// Sends one unit along the path that the search found.
    fn pass(&mut self, source: usize, taker: usize) {
        self.pulls[source] -= 1;
        self.pulls[taker] += 1;
        let mut v = taker;
        while let Some(from) = self.came_from[v].filter(|_| v != source) {
            match self.received[from].iter().position(|&upper| upper == v) {
                Some(unit) => _ = self.received[from].swap_remove(unit),
                None => self.received[v].push(from),
            }
            v = from;
        }
    }

    /// Lowers the elements together until one rests on an element outside them.
    fn lower(&mut self, reached: &[usize]) {
        let covers =
            reached.iter().flat_map(|&v| self.component.lowers[v].iter().map(move |&lower| (v, lower)));
        let leaving = covers.filter(|&(_, lower)| self.came_from[lower].is_none());
        let slack = leaving.map(|(v, lower)| self.levels[lower] - self.levels[v] - 1).min().unwrap_or(0);
        for &v in reached {
            self.levels[v] += slack;
        }
    }
}
