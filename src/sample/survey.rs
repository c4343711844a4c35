//! How unlikely the sampler makes its branches. No run can show this of the branches that it never took.

use super::Sampler;
use super::observer::{Fork, Observer};
use crate::statistics::Terrain;

/// The survey looks at about this many forks, on at most this many paths.
const FORKS: usize = 1000;
const PATHS: usize = 8;

impl Sampler {
    /// It follows the same paths whatever the seed, so every batch of a run finds the same.
    pub(super) fn terrain(&mut self) -> Terrain {
        if let Some(terrain) = self.terrain {
            return terrain;
        }
        let mut terrain = Terrain { lower_bound: self.lower_bound, ..Terrain::EVEN };
        let paths = if self.exact { 0 } else { (FORKS / self.element_count.max(1)).clamp(1, PATHS) };
        for path in 0..paths as u64 {
            self.descent.observed(0, path, &mut terrain);
        }
        *self.terrain.insert(terrain)
    }
}

impl Observer for Terrain {
    fn choosing(&mut self, fork: &Fork, _choice: &mut usize) {
        let least = fork.frontier.maximal().iter().map(|&v| (fork.weight)(v)).fold(f64::MAX, f64::min);
        self.lightest_branch = self.lightest_branch.min(least / fork.total * fork.frontier.width as f64);
        // At least 1/i of the extensions begin with any one maximal element.
        self.starvation = self.starvation.max(fork.total / least / fork.frontier.left as f64);
    }
}
