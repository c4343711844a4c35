//! Uniformly random orders of any poset that allows them, by coupling or else by counting.

use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::exact::{self, Budget};
use crate::importance::{Method, ideal};
use crate::poset::{Element, Poset, PosetExt};
use crate::sample::Sampler;
use crate::sample::coupling::Coupling;
use crate::sample::stream::{seed_for, stream};
use std::rc::Rc;

/// Counting is tried if coupling would take more work than this for each order.
const QUICK: f64 = 20e6;
/// Past this, coupling is given up.
const SLOWEST: f64 = 1e9;
/// Related orders are this many times closer together than the sweeps that coupling takes.
const CLOSENESS: u64 = 16;
/// The orders of a seed have nothing to do with its samples.
const ORDERS: u64 = 0;

pub(crate) enum UniformOrders {
    /// With the sweeps that are usually enough, and the work of one.
    Coupled { coupling: Coupling, sweeps: u64, sweep_work: f64 },
    /// `ideal` draws uniformly. It suits a poset that is deep and narrow, where coupling is slow.
    Counted { sampler: Box<Sampler>, work: f64 },
}

impl UniformOrders {
    /// The way is chosen by the poset alone. If it hung on how quickly a draw went, it would bias the orders.
    pub(crate) fn new(poset: Rc<Poset>) -> Result<Self> {
        let sweep_work = (4 * poset.len() + poset.cover_count() + 1) as f64;
        let coupled = |most_work: f64| {
            let mut coupling = Coupling::new(&poset);
            let sweeps = trial_sweeps(&poset, &mut coupling, (most_work / sweep_work) as u64)?;
            Some(Self::Coupled { coupling, sweeps, sweep_work })
        };
        let counted = || {
            let counts = || exact::counts(&poset, Budget::TRIAL);
            let sampler = Sampler::new(poset.clone(), &Method::named(&ideal::ENTRY), &counts).ok()?;
            Some(Self::Counted { sampler: Box::new(sampler), work: 200.0 * sweep_work })
        };
        let refusal =
            "Uniform orders are out of reach: this poset is very deep, and too hard to count quickly.";
        coupled(QUICK)
            .or_else(counted)
            .or_else(|| coupled(SLOWEST))
            .ok_or_else(|| ErrorCode::Budget.error(refusal))
    }

    /// Order number `sample` of `seed`, top first.
    pub(crate) fn order(&mut self, seed: u64, sample: u64) -> Result<Vec<Element>> {
        Ok(self.related(seed, sample, 1)?.remove(0))
    }

    /// `count` orders for little more than the cost of one. Each is uniform, but they may resemble each other.
    /// They are independent of all orders whose numbers are outside `first..first + count`.
    pub(super) fn related(&mut self, seed: u64, first: u64, count: usize) -> Result<Vec<Vec<Element>>> {
        let seed = seed_for(ORDERS, seed);
        let count = count as u64;
        match self {
            Self::Coupled { coupling, sweeps, .. } => {
                Ok(coupling.draw(seed, first, *sweeps, count, sweeps.div_ceil(CLOSENESS)))
            }
            Self::Counted { sampler, .. } => {
                (first..first + count).map(|sample| Ok(sampler.path(seed, sample, &[])?.order)).collect()
            }
        }
    }

    /// Roughly how many nanoseconds `count` related orders take.
    pub(crate) fn work(&self, count: usize) -> f64 {
        match *self {
            Self::Coupled { sweeps, sweep_work, .. } => {
                // Sorting an order costs about as much as five sweeps.
                (sweeps + count as u64 * (sweeps / CLOSENESS + 5)) as f64 * sweep_work
            }
            Self::Counted { work, .. } => count as f64 * work,
        }
    }
}

/// Sweeps forward with fixed random numbers, to see how many sweeps it takes. That would be a biased way to draw.
fn trial_sweeps(poset: &Poset, coupling: &mut Coupling, most: u64) -> Option<u64> {
    // Changes spread along a chain as a random walk does, so this many are needed at the least.
    let height = (0..poset.len()).map(|v| poset.height(v) as u64).max().unwrap_or(0);
    let mut sweeps = 0;
    coupling.restart();
    while sweeps.max(height * height) <= most {
        let more = 1 + sweeps / 8;
        (sweeps..sweeps + more).for_each(|sweep| coupling.sweep(stream(0, sweep)));
        sweeps += more;
        if coupling.order().is_some() {
            // A first try that falls short costs three times as much, so leave a margin.
            return Some(sweeps + sweeps / 4 + 2);
        }
    }
    None
}
