//! The fast path for runs. It draws the very samples that `algorithm_1.rs` and `algorithm_2.rs` do, and a
//! property test holds it to them. Nothing here is needed to understand the method.
//!
//! A plain sample spends most of its time on branches that the processor cannot predict. So this takes four
//! samples down the tree side by side, each in its own lane. They share the loops over the maximal elements,
//! and look their weights up in tables. A function that must see what remains gets one lane, apart from `shared`
//! and `race`.

mod forced;
#[cfg(feature = "wasm")]
mod forest;
mod lane;
mod per_element;
mod race;
mod roulette;
mod shared;
#[cfg(test)]
mod tests;
mod weights;

use super::Sampler;
use super::components::Components;
use super::stream::stream;
use crate::error::Result;
use crate::importance::{self, Dependence, Importance, Method, Table};
use crate::number::Scaled;
use crate::poset::{Element, Poset};
use forced::Forced;
use lane::{Lane, Start};
use race::RaceLanes;
use shared::SharedLanes;
use std::ops::Range;
use weights::{AskedWeights, ByElement, ByVariables, Choose, Equal};

pub(crate) const LANES: usize = 4;

pub(super) struct Kernel {
    start: Start,
    /// They are large, so they are made one at a time on the heap. Copies of all four can overflow a thread's stack.
    lanes: Box<[Lane; LANES]>,
    weights: Weights,
}

enum Weights {
    Equal,
    ByElement(Box<ByElement>),
    ByVariables(Box<ByVariables>),
    Shared(Box<SharedLanes>),
    Race(Box<RaceLanes>),
    Asked,
}

impl Kernel {
    fn new(poset: &Poset, method: &Method, r: &mut dyn Importance) -> Result<Self> {
        let weights = match method.depends_on() {
            _ if method.uses(&importance::shared::ENTRY) => {
                Weights::Shared(Box::new(SharedLanes::new(poset)))
            }
            _ if method.uses(&importance::race::ENTRY) => Weights::Race(Box::new(RaceLanes::new(poset))),
            Dependence::Nothing => Weights::Equal,
            Dependence::Element => Weights::ByElement(Box::new(ByElement::new(poset, r))),
            few @ (Dependence::DescendantsAndSize | Dependence::Variables) => {
                Weights::ByVariables(Box::new(ByVariables::new(Table::new(poset, r, few)?)))
            }
            Dependence::RemainingSet => Weights::Asked,
        };
        let lanes: Box<[Lane]> = (0..LANES).map(|_| Lane::new(poset)).collect();
        let Ok(lanes) = lanes.try_into() else { unreachable!("there are LANES of them") };
        Ok(Self { start: Start::new(poset), lanes, weights })
    }
}

impl Sampler {
    /// Gives `each` the estimates of the given samples, in order.
    pub(crate) fn run(&mut self, seed: u64, samples: Range<u64>, each: &mut dyn FnMut(Scaled)) -> Result<()> {
        self.run_lanes::<false>(seed, samples, &mut |lane| each(lane.estimate.value()))
    }

    /// f(y) for each of `orders`: the estimate of a sample that happened to take that path.
    pub(crate) fn estimates_of(&mut self, orders: &[Vec<Element>]) -> Result<Vec<Scaled>> {
        let (run, lanes, weights, r) = self.begin::<false>(0)?;
        let weights: &mut dyn Choose<LANES> = match weights {
            Weights::Equal => &mut Equal,
            Weights::ByElement(weights) => &mut **weights,
            Weights::ByVariables(weights) => &mut **weights,
            Weights::Shared(weights) => &mut **weights,
            Weights::Race(weights) => &mut **weights,
            Weights::Asked => {
                let mut asked = AskedWeights::new(run.poset, r);
                return run.follow(orders, std::array::from_mut(&mut lanes[0]), &mut asked);
            }
        };
        run.follow(orders, lanes, weights)
    }

    /// The parts of a run. The first run makes the kernel.
    fn begin<const RECORD: bool>(
        &mut self,
        seed: u64,
    ) -> Result<(Run<'_, RECORD>, &mut [Lane; LANES], &mut Weights, &mut dyn Importance)> {
        let poset = &*self.poset;
        let r = &mut *self.importance;
        let kernel = match &mut self.kernel {
            Some(kernel) => kernel,
            none => none.insert(Box::new(Kernel::new(poset, &self.method, r)?)),
        };
        let Kernel { start, lanes, weights } = &mut **kernel;
        Ok((Run { poset, start, components: self.components.as_mut(), seed }, lanes, weights, r))
    }

    /// If `RECORD`, the lanes also keep their orders and spanning forests.
    fn run_lanes<const RECORD: bool>(
        &mut self,
        seed: u64,
        samples: Range<u64>,
        each: &mut impl FnMut(&Lane),
    ) -> Result<()> {
        let (run, lanes, weights, r) = self.begin::<RECORD>(seed)?;
        match weights {
            Weights::Equal => run.draw(samples, lanes, &mut Equal, each),
            Weights::ByElement(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::ByVariables(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::Shared(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::Race(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::Asked => {
                let mut asked = AskedWeights::new(run.poset, r);
                run.draw(samples, std::array::from_mut(&mut lanes[0]), &mut asked, each)
            }
        }
    }
}

struct Run<'a, const RECORD: bool> {
    poset: &'a Poset,
    start: &'a Start,
    /// Present under Algorithm 2.
    components: Option<&'a mut Components>,
    seed: u64,
}

impl<const RECORD: bool> Run<'_, RECORD> {
    fn draw<const N: usize>(
        mut self,
        samples: Range<u64>,
        lanes: &mut [Lane; N],
        weights: &mut impl Choose<N>,
        each: &mut impl FnMut(&Lane),
    ) -> Result<()> {
        for first in samples.clone().step_by(N) {
            self.draw_side_by_side(first, lanes, weights)?;
            // The last lanes may have gone past the end of the range.
            (first..samples.end).zip(&*lanes).for_each(|(_, lane)| each(lane));
        }
        Ok(())
    }

    fn follow<const N: usize>(
        mut self,
        orders: &[Vec<Element>],
        lanes: &mut [Lane; N],
        weights: &mut dyn Choose<N>,
    ) -> Result<Vec<Scaled>> {
        let mut estimates = Vec::new();
        for orders in orders.chunks(N) {
            self.draw_side_by_side(0, lanes, &mut Forced::new(weights, orders))?;
            estimates.extend(lanes[..orders.len()].iter().map(|lane| lane.estimate.value()));
        }
        Ok(estimates)
    }

    /// Takes the samples numbered from `first` to the bottom of the tree.
    #[inline(never)]
    fn draw_side_by_side<const N: usize>(
        &mut self,
        first: u64,
        lanes: &mut [Lane; N],
        weights: &mut impl Choose<N>,
    ) -> Result<()> {
        for (offset, lane) in (0..).zip(&mut *lanes) {
            lane.restart(self.start, stream(self.seed, first.wrapping_add(offset)));
        }
        weights.restart();
        // The last choice is forced, and matters only to the record.
        for step in 0..self.poset.len().saturating_sub(usize::from(!RECORD)) {
            if let Some(components) = &mut self.components {
                lanes.iter_mut().for_each(|lane| lane.enter_a_component(self.poset, components));
            }
            weights.choose(lanes)?;
            // Written out, because the compiler does not unroll a loop with so long a body.
            self.advance(0, lanes, step, weights);
            if N == LANES {
                self.advance(1, lanes, step, weights);
                self.advance(2, lanes, step, weights);
                self.advance(3, lanes, step, weights);
            }
        }
        Ok(())
    }

    /// Multiplies and deletes in lane `k`.
    #[inline(always)]
    fn advance<const N: usize>(
        &self,
        k: usize,
        lanes: &mut [Lane; N],
        step: usize,
        weights: &mut impl Choose<N>,
    ) {
        let lane = &mut lanes[k];
        lane.estimate.times_ratio(lane.total, weights.weight(k, lane));
        let m = lane.delete::<RECORD>(step, self.start);
        weights.deleted(k, m, lane, self.start);
    }
}
