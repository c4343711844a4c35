//! How unlikely the sampler makes its branches. No run can show this of the branches that it never took.

use super::Sampler;
use super::bounds::lower_bound;
use super::observer::{Fork, Observer};
use super::stream::stream;
use crate::error::Result;
use crate::importance::has_zero_variance;
use crate::number::Scaled;
use serde::{Deserialize, Serialize};

/// The survey looks at about this many forks, on at most this many paths.
const FORKS: usize = 1000;
const PATHS: usize = 8;

/// What is known of a poset and a method before a run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Survey {
    pub(crate) lower_bound: Scaled,
    /// The least that a branch's weight is, over the mean weight at its fork.
    pub(crate) lightest_branch: f64,
    /// Some branch is taken at least this many times less often than its share of the extensions.
    pub(crate) starvation: f64,
}

impl Survey {
    /// A survey that found nothing to worry about.
    pub(crate) const EVEN: Self = Self { lower_bound: Scaled::ONE, lightest_branch: 1.0, starvation: 1.0 };
}

impl Sampler {
    /// It follows the same paths whatever the seed, so every batch of a run finds the same.
    pub(crate) fn survey(&mut self) -> Result<Survey> {
        if let Some(survey) = self.survey {
            return Ok(survey);
        }
        let mut survey = Survey { lower_bound: lower_bound(&self.poset), ..Survey::EVEN };
        if !has_zero_variance(&self.poset, &self.method, &mut *self.importance) {
            for path in 0..(FORKS / self.poset.len().max(1)).clamp(1, PATHS) {
                self.estimate(&mut stream(0, path as u64), &mut survey)?;
            }
        }
        Ok(*self.survey.insert(survey))
    }
}

impl Observer for Survey {
    fn choose(&mut self, fork: &Fork) -> usize {
        let least = fork.weights.iter().copied().fold(f64::MAX, f64::min);
        self.lightest_branch = self.lightest_branch.min(least / fork.total * fork.weights.len() as f64);
        // At least 1/i of the extensions begin with any one maximal element.
        self.starvation = self.starvation.max(fork.total / least / fork.p.len() as f64);
        fork.drawn
    }
}
