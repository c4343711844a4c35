//! Watching a sample, and steering it. This is how one sampler serves stepping, tracing and the whole tree.

use super::subposet::Subposet;
use crate::number::Scaled;

/// A choice among the maximal elements of `p`.
pub(super) struct Fork<'a> {
    pub(super) p: &'a Subposet<'a>,
    /// r(m) for each maximal element in turn.
    pub(super) weights: &'a [f64],
    /// r(M)
    pub(super) total: f64,
    /// The random number, from 0 to `total`.
    pub(super) draw: f64,
    /// The index of the maximal element that it landed on.
    pub(super) drawn: usize,
}

pub(super) trait Observer {
    /// The index of the maximal element to delete. An observer that only watches returns `fork.drawn`.
    fn choose(&mut self, fork: &Fork) -> usize;

    /// Algorithm 2 has found the components of what remains, which may be one or none.
    fn split(&mut self, _components: &[Subposet], _multinomial: Scaled) {}
}
