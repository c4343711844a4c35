//! The quickest way to choose a maximal element, for each kind of importance function. The weights come
//! from the function's own [`Importance::weight`].

use super::LANES;
use super::lane::{Lane, Start};
use super::per_element::PerElement;
use super::roulette::Roulette;
use crate::error::Result;
use crate::importance::{Importance, Remaining, Table, weigh};
use crate::poset::{Element, Poset};
use crate::sample::algorithm_1::landed_on;
use crate::sample::stream::{random_below, random_fraction};

/// Takes one random number in each of `N` lanes, and makes its choice.
pub(super) trait Choose<const N: usize> {
    fn choose(&mut self, lanes: &mut [Lane; N]) -> Result<()>;

    /// r(m), for the element that lane `k` has chosen.
    fn weight(&self, k: usize, lane: &Lane) -> f64;

    /// Every lane begins a new sample.
    fn restart(&mut self) {}

    /// Lane `k` has deleted `m`.
    fn deleted(&mut self, _k: usize, _m: Element, _lane: &Lane, _start: &Start) {}
}

/// Equal weights need no sums.
pub(super) struct Equal;

impl Choose<LANES> for Equal {
    #[inline(always)]
    fn choose(&mut self, lanes: &mut [Lane; LANES]) -> Result<()> {
        for lane in lanes {
            lane.chosen = random_below(lane.width, &mut lane.random);
            lane.total = f64::from(lane.width as i32);
        }
        Ok(())
    }

    #[inline]
    fn weight(&self, _k: usize, _lane: &Lane) -> f64 {
        1.0
    }
}

/// Weights that no deletion changes.
pub(super) struct ByElement {
    roulette: Roulette,
    weights: PerElement<f64>,
}

impl ByElement {
    pub(super) fn new(poset: &Poset, r: &mut dyn Importance) -> Self {
        let weight = |m| {
            let remaining = Remaining::new(poset, std::slice::from_ref(&m), poset.descendant_count(m));
            r.prepare(&remaining);
            r.weight(m, &remaining)
        };
        Self { roulette: Roulette::default(), weights: (0..poset.len()).map(weight).collect() }
    }
}

impl Choose<LANES> for ByElement {
    #[inline(always)]
    fn choose(&mut self, lanes: &mut [Lane; LANES]) -> Result<()> {
        self.roulette.spin(lanes, |_, m, _left| self.weights[m]);
        Ok(())
    }

    #[inline]
    fn weight(&self, _k: usize, lane: &Lane) -> f64 {
        self.weights[lane.slots[lane.chosen]]
    }
}

/// Weights that also depend on how many elements are left, laid out as in a [`Table`].
pub(super) struct ByVariables {
    roulette: Roulette,
    origins: PerElement<usize>,
    weights: Vec<f64>,
}

impl ByVariables {
    pub(super) fn new(Table { origins, weights }: Table) -> Self {
        Self { roulette: Roulette::default(), origins: origins.into_iter().collect(), weights }
    }
}

impl Choose<LANES> for ByVariables {
    #[inline(always)]
    fn choose(&mut self, lanes: &mut [Lane; LANES]) -> Result<()> {
        let weights = &self.weights[..];
        self.roulette.spin(lanes, |_, m, left| weights[self.origins[m] + left]);
        Ok(())
    }

    #[inline]
    fn weight(&self, _k: usize, lane: &Lane) -> f64 {
        self.weights[self.origins[lane.slots[lane.chosen]] + lane.left]
    }
}

/// A function that has to be asked at each step.
pub(super) struct AskedWeights<'a> {
    poset: &'a Poset,
    r: &'a mut dyn Importance,
    weights: Vec<f64>,
}

impl<'a> AskedWeights<'a> {
    pub(super) fn new(poset: &'a Poset, r: &'a mut dyn Importance) -> Self {
        Self { poset, r, weights: Vec::new() }
    }
}

impl Choose<1> for AskedWeights<'_> {
    #[inline(always)]
    fn choose(&mut self, [lane]: &mut [Lane; 1]) -> Result<()> {
        let draw = random_fraction(&mut lane.random);
        lane.chosen = 0;
        lane.total = 1.0;
        if lane.width > 1 {
            let remaining = Remaining::new(self.poset, lane.slots.slice(lane.width), lane.left);
            lane.total = weigh(self.r, &remaining, &mut self.weights)?;
            lane.chosen = landed_on(&self.weights, draw * lane.total);
        }
        Ok(())
    }

    #[inline]
    fn weight(&self, _k: usize, lane: &Lane) -> f64 {
        // A forced choice multiplies by 1 whatever its weight.
        if lane.width > 1 { self.weights[lane.chosen] } else { 1.0 }
    }
}
