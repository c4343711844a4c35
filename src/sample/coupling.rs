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
use crate::number::SortByNumber;
use crate::poset::{Element, Poset};
use rand::Rng;
use std::rc::Rc;
use wide::f64x2;

pub(crate) struct Coupling {
    poset: Rc<Poset>,
    /// Each element's time in the earliest point, and in the latest.
    times: Vec<f64x2>,
}

impl Coupling {
    pub(crate) fn new(poset: Rc<Poset>) -> Self {
        Self { times: vec![f64x2::ZERO; poset.len()], poset }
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
        let (key, mut sweeps) = (stream(seed, sample).next_u64(), sweeps);
        loop {
            // To start afresh with other random numbers would favour the orders that are found quickly.
            match self.from_the_past(key, sweeps, count, gap) {
                Some(orders) => return orders,
                None => sweeps *= 2,
            }
        }
    }

    fn from_the_past(&mut self, key: u64, sweeps: u64, count: u64, gap: u64) -> Option<Vec<Vec<Element>>> {
        self.restart();
        let (mut orders, mut began) = (Vec::new(), sweeps + (count - 1) * gap);
        for moment in (0..count).rev().map(|k| k * gap) {
            (moment..began).rev().for_each(|sweeps_ago| self.sweep(&mut stream(key, sweeps_ago)));
            orders.push(self.order()?);
            began = moment;
        }
        Some(orders)
    }

    /// Takes the two points as far apart as they can be.
    pub(crate) fn restart(&mut self) {
        self.times.fill(f64x2::new([0.0, 1.0]));
    }

    #[inline(never)]
    pub(crate) fn sweep(&mut self, random: &mut impl Rng) {
        let (poset, times) = (&*self.poset, &mut self.times[..]);
        for &v in poset.bottom_up() {
            let after = poset.upper_covers(v).iter().fold(f64x2::ZERO, |time, &u| time.fast_max(times[u]));
            let before = poset.lower_covers(v).iter().fold(f64x2::ONE, |time, &u| time.fast_min(times[u]));
            // In this form, not even rounding can turn a later point into an earlier one.
            let fraction = random_fraction(random);
            times[v] = after * (1.0 - fraction) + before * fraction;
        }
    }

    /// The order, top first, if every point between the earliest and the latest has the same one.
    pub(crate) fn order(&self) -> Option<Vec<Element>> {
        let [earliest, latest] = [0, 1].map(|end| move |v: Element| self.times[v].as_array_ref()[end]);
        let mut order: Vec<Element> = (0..self.times.len()).collect();
        order.sort_by_number(|&v| earliest(v));
        order.windows(2).all(|pair| latest(pair[0]) < earliest(pair[1])).then_some(order)
    }
}
