//! The importance functions, in the form that the sampler's inner loop calls.

use super::LANES;
use super::frontier::{Covers, Frontier};
use super::per_element::PerElement;
use super::random::Draw;
use super::roulette::Roulette;
use super::unrolled::unrolled;
use crate::exact::Counts;
use crate::importance::LocalWeights;
use crate::poset::Poset;
use std::rc::Rc;

pub(super) trait Weigher {
    /// The importance of `v`, which is maximal among the `left` elements of the sample in `lane`.
    fn weight(&self, lane: usize, v: u16, left: usize) -> f64;

    #[inline(always)]
    fn choose<const N: usize>(
        &mut self,
        roulette: &mut Roulette,
        frontiers: [&Frontier; N],
        draws: [Draw; N],
    ) {
        roulette.spin(
            frontiers,
            draws,
            #[inline(always)]
            |lane, v| self.weight(lane, v, frontiers[lane].left),
        );
    }

    #[inline]
    fn restart(&mut self, _lane: usize) {}

    #[inline]
    fn deleted(&mut self, _lane: usize, _chosen: u16, _covers: &Covers, _frontier: &Frontier) {}
}

/// Knuth's estimator, which needs no sums.
pub(super) struct Uniform;

impl Weigher for Uniform {
    fn weight(&self, _lane: usize, _v: u16, _left: usize) -> f64 {
        1.0
    }

    #[inline(always)]
    fn choose<const N: usize>(
        &mut self,
        roulette: &mut Roulette,
        frontiers: [&Frontier; N],
        draws: [Draw; N],
    ) {
        unrolled!(N, |lane| {
            roulette.landed[lane] = draws[lane].below(frontiers[lane].width);
            roulette.totals[lane] = f64::from(frontiers[lane].width as i32);
        });
    }
}

/// r(v) = d(v), which no deletion changes.
pub(super) struct Descendants(PerElement<f64>);

impl Descendants {
    pub(super) fn new(poset: &Poset) -> Self {
        Self((0..poset.len()).map(|v| poset.descendant_count(v) as f64).collect())
    }
}

impl Weigher for Descendants {
    #[inline(always)]
    fn weight(&self, _lane: usize, v: u16, _left: usize) -> f64 {
        self.0[v]
    }
}

/// [`spaces_quotient`](crate::importance::spaces_quotient) in doubles. Dividing is as fast as looking it up,
/// and needs no table.
pub(super) struct Spaces(pub(super) Descendants);

impl Weigher for Spaces {
    #[inline(always)]
    fn weight(&self, lane: usize, v: u16, left: usize) -> f64 {
        let (d, i) = (self.0.weight(lane, v, left), f64::from(left as i32));
        // Only a leftover can have more descendants than there are elements.
        (((i - 1.0) + d) / ((i + 1.0) - d)).abs()
    }
}

/// A formula.
pub(super) struct Tabulated {
    origins: PerElement<usize>,
    weights: Vec<f64>,
}

impl Tabulated {
    pub(super) fn new(LocalWeights { origins, weights }: LocalWeights) -> Self {
        Self { origins: origins.into_iter().collect(), weights }
    }
}

impl Weigher for Tabulated {
    #[inline(always)]
    fn weight(&self, _lane: usize, v: u16, left: usize) -> f64 {
        self.weights[self.origins[v] + left]
    }
}

/// r(m) = L_m, from the exact counts.
pub(super) struct Ideal {
    counts: Rc<Counts>,
    by_slot: Vec<f64>,
    /// The weights at the latest choice.
    by_element: PerElement<[f64; LANES]>,
}

impl Ideal {
    pub(super) fn new(counts: Rc<Counts>) -> Self {
        Self { counts, by_slot: Vec::new(), by_element: PerElement::default() }
    }

    #[inline(never)]
    fn look_up(&mut self, lane: usize, maximal: &[u16]) {
        self.by_slot.resize(maximal.len(), 0.0);
        self.counts.weights(maximal, &mut self.by_slot);
        maximal.iter().zip(&self.by_slot).for_each(|(&v, &weight)| self.by_element[v][lane] = weight);
    }
}

impl Weigher for Ideal {
    #[inline(always)]
    fn weight(&self, lane: usize, v: u16, _left: usize) -> f64 {
        self.by_element[v][lane]
    }

    #[inline(never)]
    fn choose<const N: usize>(
        &mut self,
        roulette: &mut Roulette,
        frontiers: [&Frontier; N],
        draws: [Draw; N],
    ) {
        (0..N).for_each(|lane| self.look_up(lane, frontiers[lane].maximal()));
        roulette.spin(frontiers, draws, |lane, v| self.by_element[v][lane]);
    }
}
