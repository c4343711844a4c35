//! Exactly uniform orders with no counting, by coupling from the past (Propp and Wilson 1996; Huber 2014).
//!
//! Give each element a time from 0 to 1, later than the times of those that cover it. Every order takes up the
//! same volume of such points, so sorting a uniformly random point gives a uniformly random order. A sweep draws
//! each time afresh between its neighbours', and a point that had been swept for ever would be uniform.
//!
//! We cannot sweep for ever, but a sweep keeps a later point later. So the earliest point and the latest, swept
//! with the same random numbers, enclose the one that began in the infinite past. Once they are close enough to
//! leave no doubt of its order, that order is the answer.

use super::stream::{random_fraction, stream};
use crate::poset::{Element, Poset, PosetExt};
use rand::Rng;
use wide::f64x2;

pub(crate) struct Coupling {
    /// From the bottom up.
    elements: Vec<Neighbours>,
    /// Each element's time in the earliest point, and in the latest. Times 0 and 1 follow them, and stand for a
    /// cover where there is none.
    times: Vec<f64x2>,
}

struct Neighbours {
    v: Element,
    above: Covers,
    below: Covers,
}

/// Most elements have two covers at most on each side, which then take no loop. To repeat a cover does no harm.
struct Covers {
    first: [Element; 2],
    further: Vec<[Element; 2]>,
}

impl Covers {
    fn new(covers: &[Element], stand_in: Element) -> Self {
        let mut pairs = covers.chunks(2).map(|pair| [pair[0], pair[pair.len() - 1]]);
        Self { first: pairs.next().unwrap_or([stand_in; 2]), further: pairs.collect() }
    }

    #[inline(always)]
    fn extreme(&self, times: &[f64x2], pick: impl Fn(f64x2, f64x2) -> f64x2) -> f64x2 {
        let of = |[a, b]: [Element; 2]| pick(times[a], times[b]);
        self.further.iter().fold(of(self.first), |time, &pair| pick(time, of(pair)))
    }
}

impl Coupling {
    pub(crate) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let neighbours = |&v: &Element| Neighbours {
            v,
            above: Covers::new(poset.upper_covers(v), n),
            below: Covers::new(poset.lower_covers(v), n + 1),
        };
        let times = [vec![f64x2::ZERO; n + 1], vec![f64x2::ONE]].concat();
        Self { elements: poset.bottom_up().iter().map(neighbours).collect(), times }
    }

    /// Draw number `sample` of `seed`: the order of one endless run of sweeps now, and at `count − 1` earlier
    /// moments `gap` sweeps apart. Each is uniform, but they are not independent.
    ///
    /// It first tries `sweeps` sweeps, which affects how long it takes and not what it finds.
    pub(crate) fn draw(
        &mut self,
        seed: u64,
        sample: u64,
        sweeps: u64,
        count: u64,
        gap: u64,
    ) -> Vec<Vec<Element>> {
        let key = stream(seed, sample).next_u64();
        let mut sweeps = sweeps;
        loop {
            // To start afresh with other random numbers would favour the orders that are found quickly.
            match self.look_back(key, sweeps, count, gap) {
                Some(orders) => return orders,
                None => sweeps *= 2,
            }
        }
    }

    fn look_back(&mut self, key: u64, sweeps: u64, count: u64, gap: u64) -> Option<Vec<Vec<Element>>> {
        self.restart();
        let mut orders = Vec::new();
        let mut began = sweeps + (count - 1) * gap;
        for moment in (0..count).rev().map(|k| k * gap) {
            (moment..began).rev().for_each(|sweeps_ago| self.sweep(stream(key, sweeps_ago)));
            orders.push(self.order()?);
            began = moment;
        }
        Some(orders)
    }

    /// Takes the two points as far apart as they can be.
    pub(crate) fn restart(&mut self) {
        self.times[..self.elements.len()].fill(f64x2::new([0.0, 1.0]));
    }

    #[inline(never)]
    pub(crate) fn sweep(&mut self, mut random: impl Rng) {
        let times = &mut self.times[..];
        for Neighbours { v, above, below } in &self.elements {
            let after = above.extreme(times, f64x2::fast_max);
            let before = below.extreme(times, f64x2::fast_min);
            // In this form, not even rounding can turn a later point into an earlier one.
            let fraction = random_fraction(&mut random);
            times[*v] = after * (1.0 - fraction) + before * fraction;
        }
    }

    /// The order, top first, if every point between the earliest and the latest has the same one.
    pub(crate) fn order(&self) -> Option<Vec<Element>> {
        let [earliest, latest] = [0, 1].map(|end| move |v: Element| self.times[v].as_array_ref()[end]);
        let mut order: Vec<Element> = (0..self.elements.len()).collect();
        order.sort_unstable_by(|&a, &b| earliest(a).total_cmp(&earliest(b)));
        order.windows(2).all(|pair| latest(pair[0]) < earliest(pair[1])).then_some(order)
    }
}
