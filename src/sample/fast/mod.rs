//! The fast path for runs. It draws the very samples that `algorithm_1.rs` and `algorithm_2.rs` do, and a
//! property test holds it to them. Nothing here is needed to understand the method.
//!
//! A plain sample spends most of its time on branches that the processor cannot predict. So this takes four
//! samples down the tree side by side, each in its own lane. They share the loops over the maximal elements,
//! and look their weights up in tables. A function that must see what remains gets one lane, apart from `shared`.

#[cfg(feature = "wasm")]
mod forest;
mod lane;
mod per_element;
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
use crate::poset::Poset;
use lane::{Lane, Start};
use shared::SharedLanes;
use std::ops::Range;
use weights::{Asked, ByElement, ByVariables, Choose, Equal};

const LANES: usize = 4;

pub(super) struct Kernel {
    start: Start,
    lanes: [Lane; LANES],
    weights: Weights,
}

enum Weights {
    Equal,
    ByElement(Box<ByElement>),
    ByVariables(Box<ByVariables>),
    Shared(Box<SharedLanes>),
    Asked,
}

impl Kernel {
    fn new(poset: &Poset, method: &Method, r: &mut dyn Importance) -> Result<Self> {
        let weights = match method.depends_on() {
            _ if method.uses(&importance::shared::ENTRY) => {
                Weights::Shared(Box::new(SharedLanes::new(poset)))
            }
            Dependence::Nothing => Weights::Equal,
            Dependence::Element => Weights::ByElement(Box::new(ByElement::new(poset, r))),
            few @ (Dependence::DescendantsAndSize | Dependence::Variables) => {
                Weights::ByVariables(Box::new(ByVariables::new(Table::new(poset, r, few)?)))
            }
            Dependence::RemainingSet => Weights::Asked,
        };
        Ok(Self { start: Start::new(poset), lanes: std::array::from_fn(|_| Lane::new(poset)), weights })
    }
}

impl Sampler {
    /// Gives `each` the estimates of the given samples, in order.
    pub(crate) fn run(&mut self, seed: u64, samples: Range<u64>, each: &mut dyn FnMut(Scaled)) -> Result<()> {
        self.run_lanes::<false>(seed, samples, &mut |lane| each(lane.estimate.value()))
    }

    /// If `RECORD`, the lanes also keep their orders and spanning forests.
    fn run_lanes<const RECORD: bool>(
        &mut self,
        seed: u64,
        samples: Range<u64>,
        each: &mut impl FnMut(&Lane),
    ) -> Result<()> {
        let poset = &*self.poset;
        let kernel = match &mut self.kernel {
            Some(kernel) => kernel,
            None => self.kernel.insert(Box::new(Kernel::new(poset, &self.method, &mut *self.importance)?)),
        };
        let Kernel { start, lanes, weights } = &mut **kernel;
        let run = Run::<RECORD> { poset, start, components: self.components.as_mut(), seed };
        match weights {
            Weights::Equal => run.draw(samples, lanes, &mut Equal, each),
            Weights::ByElement(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::ByVariables(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::Shared(weights) => run.draw(samples, lanes, &mut **weights, each),
            Weights::Asked => {
                let mut asked = Asked::new(poset, &mut *self.importance);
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
