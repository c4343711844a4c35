//! Choosing how to go about a proof, from a few samples that are then thrown away.
//!
//! A poor choice makes the proof slow, and cannot make it wrong. Costs are reckoned and not timed, so that a seed
//! gives the same interval on every machine. One unit of work is about a nanosecond of WebAssembly.

use super::bets::BOLDNESS;
use super::{Goal, MOST_WORK, UniformOrders, too_slow};
use crate::error::Result;
use crate::importance::{Dependence, End, Method, descendants, race, shared};
use crate::number::Scaled;
use crate::poset::{Element, Poset, PosetExt};
use crate::sample::Sampler;
use crate::sample::stream::seed_for;
use std::f64::consts::{FRAC_1_SQRT_2, LN_10, LOG2_10};
use std::ops::Range;

const PILOT: u64 = 1;
const PILOT_SAMPLES: u64 = 16;
const PILOT_ORDERS: usize = 8;
/// So few samples miss the long tail, and the best of several pilots has been lucky besides.
const CAUTION: f64 = 1.3;
const GROUPS: [usize; 5] = [1, 2, 4, 8, 16];

/// A sampler of the poset or of its dual. They have the same count, and one may be far easier than the other.
pub(super) struct Side {
    sampler: Sampler,
    upside_down: bool,
}

impl Side {
    pub(super) fn samples(&mut self, seed: u64, samples: Range<u64>) -> Result<Vec<Scaled>> {
        let mut estimates = Vec::new();
        self.sampler.run(seed, samples, &mut |estimate| estimates.push(estimate))?;
        Ok(estimates)
    }

    /// The orders are those of the poset as it was given.
    pub(super) fn estimates_of(&mut self, mut orders: Vec<Vec<Element>>) -> Result<Vec<Scaled>> {
        if self.upside_down {
            orders.iter_mut().for_each(|order| order.reverse());
        }
        self.sampler.estimates_of(&orders)
    }
}

pub(super) struct Plan {
    pub(super) side: Side,
    /// The constant c, which should be near the count.
    pub(super) scale: Scaled,
    /// How many pairs go to one bet.
    pub(super) group: usize,
    pub(super) work_per_pair: f64,
}

/// The likely cost of a proof.
#[derive(Clone, Copy)]
struct Forecast {
    group: usize,
    work_per_pair: f64,
    work: f64,
}

impl Plan {
    pub(super) fn new(poset: &Poset, goal: &Goal, orders: &mut UniformOrders) -> Result<Self> {
        let seed = seed_for(PILOT, goal.seed);
        let cheapest_first = [&descendants::ENTRY, &shared::ENTRY, &race::ENTRY].map(Method::named);
        let methods = goal.importance.as_ref().map_or(&cheapest_first[..], std::slice::from_ref);
        let dual = goal.importance.is_none().then(|| poset.dual());
        let mut best: Option<(Forecast, Side, f64)> = None;
        for method in methods {
            for (poset, upside_down) in
                [(poset, false)].into_iter().chain(dual.iter().map(|dual| (dual, true)))
            {
                let to_beat = best.as_ref().map_or(MOST_WORK, |(forecast, ..)| forecast.work);
                let forecast = |spread| Forecast::new(goal, orders, sample_work(poset, method), spread);
                // Even with no variance it may not repay its pilot.
                if forecast(0.0).work + PILOT_SAMPLES as f64 * sample_work(poset, method) >= to_beat {
                    continue;
                }
                let upside_down = upside_down || method.from == End::Bottom;
                let mut side = Side { sampler: Sampler::for_poset(poset, method)?, upside_down };
                let (mean, variance) = log10_moments(&side.samples(seed, 0..PILOT_SAMPLES)?);
                let forecast = forecast(CAUTION * variance * LN_10 * LN_10);
                if forecast.work < to_beat {
                    best = Some((forecast, side, mean));
                }
            }
        }
        let (Forecast { group, work_per_pair, .. }, mut side, sampled) =
            best.ok_or_else(|| too_slow(goal))?;
        // Samples tend to fall short of the count by as much as uniform orders overshoot it.
        let (uniform, _) = log10_moments(&side.estimates_of(orders.related(seed, 0, PILOT_ORDERS)?)?);
        let log2 = (sampled + uniform) / 2.0 * LOG2_10;
        let scale = Scaled::with_exponent(libm::exp2(log2.fract()), log2 as i32);
        Ok(Self { side, scale, group, work_per_pair })
    }
}

impl Forecast {
    /// `spread` is the variance of ln f, which is taken to be normal.
    fn new(goal: &Goal, orders: &UniformOrders, sample_work: f64, spread: f64) -> Self {
        let needed = libm::log(goal.winning_factor());
        let error = libm::log1p(goal.relative_error);
        // Even with no variance, a capital grows by only so much in a round.
        let least_rounds = needed / (BOLDNESS * FRAC_1_SQRT_2 * error);
        let bridge_variance = 2.0 * (libm::exp(spread / 8.0) * (1.0 + spread / 4.0).sqrt() - 1.0);
        let pairs = 2.0 * needed * bridge_variance / (error * error);
        let with_group = |group: usize| {
            let work_per_pair = orders.work(group) / group as f64 + 2.0 * sample_work;
            Self {
                group,
                work_per_pair,
                work: (least_rounds * group as f64 + pairs / 2.0).max(pairs) * work_per_pair,
            }
        };
        GROUPS.map(with_group).into_iter().fold(with_group(1), |a, b| if b.work < a.work { b } else { a })
    }
}

/// Roughly how many nanoseconds one sample takes.
pub(crate) fn sample_work(poset: &Poset, method: &Method) -> f64 {
    let n = poset.len() as f64;
    let size = (poset.len() + poset.cover_count()) as f64;
    let passes = match method.depends_on() {
        _ if method.uses(&race::ENTRY) => 1.5 * n,
        Dependence::RemainingSet => n / 8.0,
        _ => 0.0,
    };
    (passes + 4.0) * size + n * n / 16.0
}

fn log10_moments(values: &[Scaled]) -> (f64, f64) {
    let count = values.len() as f64;
    let logs = values.iter().map(|value| value.log10());
    let mean = logs.clone().sum::<f64>() / count;
    (mean, logs.map(|log| (log - mean) * (log - mean)).sum::<f64>() / (count - 1.0))
}
