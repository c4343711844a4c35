//! Theorem 4.3: RV ≤ A_1 ⋯ A_n − 1, where A_i is the largest r(M)/r(m) · L_m/L over all posets of
//! size i and their maximal elements m.

use super::budget::Budget;
use super::counts::counts;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::importance::{Method, Remaining, Setup, weigh};
use crate::number::Scaled;
use crate::poset::{Poset, PosetExt};

const LARGEST: usize = 7;
/// Factors this close, in proportion, differ only by rounding.
const TIE: f64 = 1e-13;

/// A_i, and a case that attains it.
#[derive(Clone, Debug)]
pub(crate) struct BoundFactor {
    pub(crate) size: usize,
    pub(crate) factor: f64,
    /// A_1 ⋯ A_i − 1, which no poset of this size exceeds in relative variance.
    pub(crate) bound: f64,
    /// Of the posets that attain it, one with the fewest covers.
    pub(crate) poset: Poset,
    /// The maximal element m.
    pub(crate) element: usize,
}

/// A_1 to A_`up_to` for the method's importance function. The theorem is about Algorithm 1.
pub(crate) fn bound_factors(method: &Method, up_to: usize) -> Result<Vec<BoundFactor>> {
    if up_to > LARGEST {
        return Err(ErrorCode::Limit.error("The bound's factors can be found for up to 7 elements."));
    }
    if method.remembers_the_whole() {
        let message =
            "Theorem 4.3 does not cover this function, whose weights also depend on the deleted elements.";
        return Err(ErrorCode::Argument.error(message));
    }
    let mut shapes = vec![Shape::default()];
    let mut factors: Vec<BoundFactor> = Vec::new();
    for size in 1..=up_to {
        shapes = shapes.iter().flat_map(Shape::grown).collect();
        let mut worst: Option<BoundFactor> = None;
        for shape in &shapes {
            let poset = shape.poset()?;
            let (factor, element) = worst_element(&poset, &shape.counts(), method)?;
            let beats = |worst: &BoundFactor| {
                let is_simpler = || poset.cover_count() < worst.poset.cover_count();
                factor > worst.factor * (1.0 + TIE) || factor >= worst.factor * (1.0 - TIE) && is_simpler()
            };
            if worst.as_ref().is_none_or(beats) {
                let bound = factors.iter().map(|earlier| earlier.factor).product::<f64>() * factor - 1.0;
                worst = Some(BoundFactor { size, factor, bound, poset, element });
            }
        }
        factors.extend(worst);
    }
    Ok(factors)
}

/// The largest r(M)/r(m) · L_m/L in one poset, and its m. It is never below 1.
fn worst_element(poset: &Poset, subset_counts: &[u32], method: &Method) -> Result<(f64, usize)> {
    let mut r = method.importance(&Setup { poset, exact_counts: &|| counts(poset, Budget::BRIEF) })?;
    let maximal = poset.maximal().collect::<Vec<_>>();
    let mut weights = Vec::new();
    let total = weigh(&mut *r, &Remaining::new(poset, &maximal, poset.len()), &mut weights)?;
    let all = subset_counts.len() - 1;
    let mut worst = (1.0, 0);
    for (m, weight) in maximal.into_iter().zip(weights) {
        let share = Scaled::ratio(subset_counts[all ^ (1 << m)].into(), subset_counts[all].into());
        let factor = (Scaled::ratio(total, weight) * share).to_f64();
        if factor > worst.0 * (1.0 + TIE) {
            worst = (factor, m);
        }
    }
    Ok(worst)
}

/// A small poset: for each element from the bottom up, the set of those below it as bits.
///
/// Any poset can be numbered so that these sets rise by size and then by value. Making only such
/// shapes meets every poset, and few of them twice.
#[derive(Clone, Default)]
struct Shape(Vec<u8>);

impl Shape {
    /// The shapes with one more element.
    fn grown(&self) -> impl Iterator<Item = Self> {
        let rank = |set: u8| (set.count_ones(), set);
        let is_down_set = |set: u8| (0..self.0.len()).all(|v| set >> v & 1 == 0 || self.0[v] & !set == 0);
        (0..1 << self.0.len())
            .filter(move |&set| is_down_set(set) && self.0.last().is_none_or(|&last| rank(set) >= rank(last)))
            .map(|set| Self([&self.0[..], &[set]].concat()))
    }

    /// The `(upper, lower)` pairs, numbered from the top so that element 0 is maximal.
    fn relations(&self) -> impl Iterator<Item = (usize, usize)> {
        let last = self.0.len() - 1;
        let pairs = (0..=last).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
        pairs
            .filter(|&(upper, lower)| self.0[upper] >> lower & 1 == 1)
            .map(move |(a, b)| (last - a, last - b))
    }

    fn poset(&self) -> Result<Poset> {
        Poset::from_indices(('a'..).take(self.0.len()).map(String::from).collect(), self.relations())
    }

    /// L for every subset of the poset's elements.
    fn counts(&self) -> Vec<u32> {
        let mut above = [0; LARGEST];
        self.relations().for_each(|(upper, lower)| above[lower] |= 1 << upper);
        let mut counts = vec![1];
        for set in 1..1usize << self.0.len() {
            let maximal = (0..self.0.len()).filter(|&m| set >> m & 1 == 1 && above[m] & set == 0);
            counts.push(maximal.map(|m| counts[set ^ (1 << m)]).sum());
        }
        counts
    }
}
