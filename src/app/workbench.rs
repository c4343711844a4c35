//! One poset, with the samplers and exact counts that have been worked out for it.

use super::proving::{ProvenRange, Proving};
use super::walk::{Labeller, Walk};
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::exact::{self, Budget};
use crate::importance::ExactCounts;
use crate::importance::{Method, race, shared};
use crate::poset::{Element, Poset};
use crate::proof::UniformOrders;
use crate::sample::Sampler;
use crate::statistics::Tally;
use crate::statistics::histogram::{Mass, gather};
use crate::statistics::series::pieces;
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

/// The chosen method, the three beside it, and one to spare.
const KEPT_SAMPLERS: usize = 5;
/// The branches thicken with this many samples, down to this depth. More would not show.
const SHOWN_SAMPLES: u64 = 1000;
const SHOWN_DEPTH: usize = 12;
/// More of the top of a tree would not fit a panel.
const TOP_LEVELS: usize = 6;
const MOST_FORKS_IN_A_LEVEL: usize = 14;

pub(crate) struct Workbench {
    pub(crate) poset: Rc<Poset>,
    pub(crate) budget: Budget,
    counts: OnceCell<Result<Rc<dyn ExactCounts>>>,
    /// The latest used is last.
    samplers: Vec<(Method, Sampler)>,
    pub(super) uniform_orders: Option<Result<UniformOrders>>,
    pub(super) proving: Option<Proving>,
}

impl Workbench {
    pub(crate) fn new(poset: Poset, budget: Budget) -> Self {
        Self {
            poset: Rc::new(poset),
            budget,
            counts: OnceCell::new(),
            samplers: Vec::new(),
            uniform_orders: None,
            proving: None,
        }
    }

    /// Refuses work that cannot be cut short enough for the page's own thread.
    pub(super) fn check_it_may_wait(&self) -> Result<()> {
        if self.budget == Budget::BRIEF {
            return Err(ErrorCode::Budget.error("It takes a worker, and none could be started on this page."));
        }
        Ok(())
    }

    /// Takes the proof a little further toward the end of `stage`. It is the same proof on every workbench.
    pub(crate) fn prove(&mut self, stage: usize) -> Result<ProvenRange> {
        self.check_it_may_wait()?;
        let proving = match &mut self.proving {
            Some(proving) => proving,
            none => none.insert(Proving::new(self.poset.clone())?),
        };
        proving.advance(stage)
    }

    /// The function that is likeliest to settle where others do not.
    pub(crate) fn remedy(&self) -> &'static str {
        if race::is_affordable(&self.poset) { race::ENTRY.name } else { shared::ENTRY.name }
    }

    pub(super) fn counts(&self) -> Result<Rc<dyn ExactCounts>> {
        self.counts.get_or_init(|| exact::counts(&self.poset, self.budget)).clone()
    }

    pub(crate) fn sampler(&mut self, method: &Method) -> Result<&mut Sampler> {
        let entry = match self.samplers.iter().position(|(known, _)| known == method) {
            Some(index) => self.samplers.remove(index),
            None => (method.clone(), Sampler::new(self.poset.clone(), method, &|| self.counts())?),
        };
        self.samplers.drain(..(self.samplers.len() + 1).saturating_sub(KEPT_SAMPLERS));
        let last = self.samplers.len();
        self.samplers.push(entry);
        Ok(&mut self.samplers[last].1)
    }

    /// A sample that first follows `forced`. True shares are left out if they are past the budget.
    pub(crate) fn walk(
        &mut self,
        method: &Method,
        seed: u64,
        sample: u64,
        forced: &[usize],
        shares: bool,
    ) -> Result<Walk> {
        let counts = shares.then(|| self.counts().ok()).flatten();
        let path = self.sampler(method)?.path(seed, sample, forced)?;
        Ok(Labeller::new(&self.poset, method, counts.as_deref()).walk(path))
    }

    /// The walk to every leaf, or none if there are more than `most`.
    pub(crate) fn tree(&mut self, method: &Method, most: usize, shares: bool) -> Result<Vec<Walk>> {
        let mut orders = Vec::new();
        if !self.sampler(method)?.visit_leaves(most, |leaf| orders.push(leaf.order.to_vec()))? {
            orders.clear();
        }
        orders.iter().map(|order| self.walk(method, 0, 0, order, shares)).collect()
    }

    /// For a tree that is too large to list: short walks that cover its first few levels.
    pub(crate) fn treetop(&mut self, method: &Method, shares: bool) -> Result<Vec<Walk>> {
        let mut paths = vec![Vec::new()];
        let mut walks = Vec::new();
        for depth in 0..TOP_LEVELS.min(self.poset.len()) {
            if paths.len() > MOST_FORKS_IN_A_LEVEL {
                break;
            }
            walks = paths.iter().map(|path| self.walk(method, 0, 0, path, shares)).collect::<Result<_>>()?;
            walks.iter_mut().for_each(|walk: &mut Walk| walk.steps.truncate(depth + 1));
            let onward = |(path, walk): (&Vec<Element>, &Walk)| -> Vec<_> {
                walk.steps[depth]
                    .branches
                    .iter()
                    .map(|branch| [path, &[branch.element][..]].concat())
                    .collect()
            };
            paths = paths.iter().zip(&walks).flat_map(onward).collect();
        }
        Ok(walks)
    }

    /// The exact distribution of one sample's estimate, or nothing if the tree has more than `most` leaves.
    pub(crate) fn distribution(&mut self, method: &Method, most: usize) -> Result<Vec<Mass>> {
        let mut masses = Vec::<Mass>::new();
        let whole = self.sampler(method)?.visit_leaves(most, |leaf| {
            gather(&mut masses, Mass { log10: leaf.estimate.log10(), share: leaf.probability });
        })?;
        Ok(if whole { masses } else { Vec::new() })
    }

    /// A tally for each piece of the range, and how the first samples of the run began.
    pub(crate) fn run(
        &mut self,
        method: &Method,
        seed: u64,
        samples: Range<u64>,
    ) -> Result<(Vec<Tally>, Vec<Vec<Element>>)> {
        let sampler = self.sampler(method)?;
        let mut tallies = Vec::new();
        let mut openings = Vec::new();
        let shown = SHOWN_SAMPLES.saturating_sub(samples.start) as usize;
        for piece in pieces(samples) {
            let mut tally = Tally::new(sampler.survey()?);
            sampler.run_recorded(seed, piece, |estimate, upper_bound, order| {
                tally.add(estimate);
                tally.add_upper_bound(upper_bound);
                if openings.len() < shown {
                    openings.push(order[..order.len().min(SHOWN_DEPTH)].to_vec());
                }
            })?;
            tallies.push(tally);
        }
        Ok((tallies, openings))
    }
}
