//! Every path of the decision tree, by steering the sampler down each in turn.

use super::Sampler;
use super::observer::{Fork, Observer};
use crate::number::Scaled;

pub(crate) struct Leaf<'a> {
    /// The elements as deleted.
    pub(crate) order: &'a [usize],
    pub(crate) probability: f64,
    pub(crate) estimate: Scaled,
}

/// Counts through the paths like an odometer whose wheels are the forks.
#[derive(Default)]
struct Odometer {
    /// At each fork, the branch to take and the number of branches.
    wheels: Vec<(usize, usize)>,
    order: Vec<usize>,
    probability: f64,
}

impl Observer for Odometer {
    fn choosing(&mut self, fork: &Fork, choice: &mut usize) {
        if self.order.len() == self.wheels.len() {
            self.wheels.push((0, fork.frontier.width));
        }
        *choice = self.wheels[self.order.len()].0;
        self.order.push(fork.frontier.slots[*choice].into());
        self.probability *= fork.weight_at(*choice) / fork.total;
    }
}

impl Sampler {
    /// Visits the leaves, and returns whether there were at most `most`. If not, it stops short.
    pub(crate) fn visit_leaves(&mut self, most: usize, mut visit: impl FnMut(Leaf)) -> bool {
        let mut odometer = Odometer::default();
        for _ in 0..most {
            odometer.order.clear();
            odometer.probability = 1.0;
            let estimate = self.descent.observed(0, 0, &mut odometer);
            visit(Leaf { order: &odometer.order, probability: odometer.probability, estimate });
            let Some(turning) = odometer.wheels.iter().rposition(|(taken, branches)| taken + 1 < *branches)
            else {
                return true;
            };
            odometer.wheels.truncate(turning + 1);
            odometer.wheels[turning].0 += 1;
        }
        false
    }
}
