//! Every path of the decision tree, by steering the sampler down each in turn.

use super::Sampler;
use super::observer::{Fork, Observer};
use super::stream::stream;
use crate::error::Result;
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
    fn choose(&mut self, fork: &Fork) -> usize {
        if self.order.len() == self.wheels.len() {
            self.wheels.push((0, fork.weights.len()));
        }
        let (chosen, _) = self.wheels[self.order.len()];
        self.order.push(fork.p.maximal()[chosen]);
        self.probability *= fork.weights[chosen] / fork.total;
        chosen
    }
}

impl Sampler {
    /// Visits the leaves, and returns whether there were at most `most`. If not, it stops short.
    pub(crate) fn visit_leaves(&mut self, most: usize, mut visit: impl FnMut(Leaf)) -> Result<bool> {
        let mut odometer = Odometer::default();
        for _ in 0..most {
            odometer.order.clear();
            odometer.probability = 1.0;
            let estimate = self.estimate(&mut stream(0, 0), &mut odometer)?;
            visit(Leaf { order: &odometer.order, probability: odometer.probability, estimate });
            let Some(turning) = odometer.wheels.iter().rposition(|(taken, branches)| taken + 1 < *branches)
            else {
                return Ok(true);
            };
            odometer.wheels.truncate(turning + 1);
            odometer.wheels[turning].0 += 1;
        }
        Ok(false)
    }
}
