//! Finding the estimate that the sampler would have made, had it drawn a given order.

use super::lane::{Lane, Start};
use super::weights::Choose;
use crate::error::Result;
use crate::poset::Element;

/// Weighs as another way of choosing does, and then overrules its choice.
pub(super) struct Forced<'a, const N: usize> {
    weights: &'a mut dyn Choose<N>,
    /// For each lane, where each element stands in its order.
    places: [Vec<usize>; N],
}

impl<'a, const N: usize> Forced<'a, N> {
    /// If there are fewer orders than lanes, the spare lanes follow the last.
    pub(super) fn new(weights: &'a mut dyn Choose<N>, orders: &[Vec<Element>]) -> Self {
        let places = std::array::from_fn(|k| {
            let order = &orders[k.min(orders.len() - 1)];
            let mut places = vec![0; order.len()];
            order.iter().enumerate().for_each(|(place, &v)| places[v] = place);
            places
        });
        Self { weights, places }
    }
}

impl<const N: usize> Choose<N> for Forced<'_, N> {
    fn choose(&mut self, lanes: &mut [Lane; N]) -> Result<()> {
        self.weights.choose(lanes)?;
        for (lane, places) in lanes.iter_mut().zip(&self.places) {
            lane.chosen = (0..lane.width).min_by_key(|&slot| places[lane.slots[slot]]).unwrap_or(0);
        }
        Ok(())
    }

    fn weight(&self, k: usize, lane: &Lane) -> f64 {
        self.weights.weight(k, lane)
    }

    fn restart(&mut self) {
        self.weights.restart();
    }

    fn deleted(&mut self, k: usize, m: Element, lane: &Lane, start: &Start) {
        self.weights.deleted(k, m, lane, start);
    }
}
