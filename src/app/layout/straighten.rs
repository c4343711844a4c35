//! Moves elements aside so that long covers can be straight lines, and nearly upright ones upright.
//!
//! Each such wish is a few linear inequalities in the elements' `x`. The wishes join the system one at a
//! time, and each stays only if a solution is found near by.

use super::crossings::is_symmetric;
use super::layers::{Layers, PASSING_GAP, places};
use super::shape::DIAMETER;
use super::{LEVEL_GAP, bounds};

const MOST_ROUNDS: usize = 100;
/// How much wider the drawing may grow for the sake of straight lines.
const MOST_GROWTH: f64 = 1.3;
/// A rule may be missed by this many pixels.
const TOLERANCE: f64 = 0.1;
/// A cover whose ends are less than this far apart across looks as if it were meant to be upright.
const SLIGHT_LEAN: f64 = 16.0;

/// The weighted sum of the elements' `x` must be at least `least`.
struct Rule {
    terms: [(usize, f64); 3],
    least: f64,
}

/// Takes the `x` of every node, and returns those of the elements.
pub(super) fn straighten(layers: &Layers, mut xs: Vec<f64>, steps: usize) -> Vec<f64> {
    let component = layers.component;
    let places = places(&layers.rows);
    xs.truncate(component.len());
    let widest = width(&xs) * MOST_GROWTH + 4.0 * PASSING_GAP;
    let mut system = System { rules: spacing(layers), xs, widest, steps };
    for path in &layers.long_covers {
        system.try_add(clear_line(layers, &places, &system.xs, path));
    }
    for (upper, lowers) in component.lowers.iter().enumerate() {
        for &lower in lowers {
            let is_chain = lowers.len() == 1 && component.uppers[lower].len() == 1;
            let lean = (system.xs[upper] - system.xs[lower]).abs();
            if lean < if is_chain { 2.0 * SLIGHT_LEAN } else { SLIGHT_LEAN } {
                system.try_add([Rule::apart(upper, lower, 0.0), Rule::apart(lower, upper, 0.0)]);
            }
        }
    }
    let xs = system.xs;
    // Taking the wishes in turn favours one side.
    let mirror = |v| layers.mirror(&places, v);
    if is_symmetric(layers, &places)
        && (0..xs.len()).all(|v| component.widths[v] == component.widths[mirror(v)])
    {
        return (0..xs.len()).map(|v| (xs[v] - xs[mirror(v)]) / 2.0).collect();
    }
    xs
}

/// Keeps the elements of each row in order and apart.
fn spacing(layers: &Layers) -> Vec<Rule> {
    let mut rules = Vec::new();
    for row in &layers.rows {
        let elements: Vec<usize> = row.iter().copied().filter(|&node| layers.is_element(node)).collect();
        rules.extend(
            elements.windows(2).map(|pair| Rule::apart(pair[0], pair[1], layers.pitch(pair[0], pair[1]))),
        );
    }
    rules
}

/// Keeps the straight line along `path` clear of the nearest element on each side of each waypoint.
fn clear_line(layers: &Layers, places: &[usize], xs: &[f64], path: &[usize]) -> Vec<Rule> {
    let mut rules = Vec::new();
    let length = path.len() - 1;
    // A shallow line must be further away along the level to pass at the same distance.
    let lean = (xs[path[length]] - xs[path[0]]) / (length as f64 * (DIAMETER + LEVEL_GAP));
    let lane = PASSING_GAP.max(DIAMETER * 0.7 * (1.0 + lean * lean).sqrt().min(3.0) - DIAMETER / 2.0);
    for (step, &waypoint) in path.iter().enumerate().take(length).skip(1) {
        let along = step as f64 / length as f64;
        let (left, right) = layers.rows[layers.levels[waypoint]].split_at(places[waypoint]);
        let is_element = |node: &&usize| layers.is_element(**node);
        for (neighbour, side) in [(left.iter().rfind(is_element), 1.0), (right.iter().find(is_element), -1.0)]
        {
            rules.extend(neighbour.map(|&neighbour| Rule {
                terms: [(path[0], side * (1.0 - along)), (path[length], side * along), (neighbour, -side)],
                least: layers.component.widths[neighbour] / 2.0 + lane,
            }));
        }
    }
    rules
}

/// Rules, and positions that obey them.
struct System {
    rules: Vec<Rule>,
    xs: Vec<f64>,
    widest: f64,
    steps: usize,
}

impl System {
    /// Adds the rules if they can all be met.
    fn try_add(&mut self, rules: impl IntoIterator<Item = Rule>) {
        let kept = self.rules.len();
        self.rules.extend(rules);
        if self.rules[kept..].iter().any(|rule| rule.shortfall(&self.xs) > TOLERANCE) {
            match self.solve() {
                Some(xs) if width(&xs) <= self.widest => self.xs = xs,
                _ => self.rules.truncate(kept),
            }
        }
    }

    /// Projects onto each broken rule in turn, a little too far, until none is broken.
    fn solve(&mut self) -> Option<Vec<f64>> {
        let mut xs = (self.steps > self.rules.len()).then(|| self.xs.clone())?;
        for _ in 0..MOST_ROUNDS {
            self.steps = self.steps.saturating_sub(self.rules.len());
            let mut solved = true;
            for rule in self.rules.iter().rev() {
                let shortfall = rule.shortfall(&xs);
                if shortfall > TOLERANCE {
                    let norm: f64 = rule.terms.iter().map(|(_, weight)| weight * weight).sum();
                    for (v, weight) in rule.terms {
                        xs[v] += 1.5 * shortfall * weight / norm;
                    }
                    solved = false;
                }
            }
            if solved {
                return Some(xs);
            }
        }
        None
    }
}

impl Rule {
    fn apart(left: usize, right: usize, least: f64) -> Self {
        Self { terms: [(right, 1.0), (left, -1.0), (left, 0.0)], least }
    }

    fn shortfall(&self, xs: &[f64]) -> f64 {
        self.least - self.terms.iter().map(|&(v, weight)| weight * xs[v]).sum::<f64>()
    }
}

fn width(xs: &[f64]) -> f64 {
    let (left, right) = bounds(xs.iter().copied());
    right - left
}
