//! How the single-sample estimates are spread, on a logarithmic axis.

use super::tally::{BIN_BITS, Bin, Tally};
use serde::{Deserialize, Serialize};
use std::f64::consts::LOG2_10;

/// The most bars across the range.
const BARS: i32 = 48;
/// A tally's bins to each doubling.
const BINS: i32 = 1 << BIN_BITS;

/// Some of the probability, at one value of the estimate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, tsify::Tsify)]
pub(crate) struct Mass {
    pub(crate) log10: f64,
    pub(crate) share: f64,
}

#[derive(Debug, Default, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct Bar {
    /// Its ends, as base-10 logarithms.
    from: f64,
    to: f64,
    /// Its share of the samples, of the exact distribution, and of the uniformly random orders.
    sampled: f64,
    exact: f64,
    uniform: f64,
}

impl Tally {
    pub(crate) fn masses(&self) -> Vec<Mass> {
        let mass = |bin: &Bin| Mass { log10: bin.mean.log10(), share: bin.count / self.samples as f64 };
        self.bins().iter().map(mass).collect()
    }
}

/// Adds a mass to a list in ascending order. Values that are one to the eye are joined, so that the list stays
/// short, but never across the edge of a bin, which may be the edge of a bar.
pub(crate) fn gather(masses: &mut Vec<Mass>, new: Mass) {
    let at = masses.partition_point(|mass| mass.log10 < new.log10);
    let is_alike =
        |mass: &&mut Mass| (mass.log10 - new.log10).abs() < 0.001 && bin_of(mass.log10) == bin_of(new.log10);
    match masses[at.saturating_sub(1)..].iter_mut().take(2).find(is_alike) {
        Some(mass) => mass.share += new.share,
        None => masses.insert(at, new),
    }
}

/// The bars that hold anything, given `exact` in ascending order. A tally knows only which of its bins an
/// estimate fell in, so every bar is made of whole bins. Their number is a power of two, so the bars keep
/// still as the range grows.
pub(crate) fn histogram(sampled: &[Mass], exact: &[Mass], uniform: &[Mass]) -> Vec<Bar> {
    let bins = || sampled.iter().chain(exact).chain(uniform).map(|mass| bin_of(mass.log10));
    let Some((least, most)) = bins().min().zip(bins().max()) else { return Vec::new() };
    let size = (((most - least) / BARS + 1) as u32).next_power_of_two() as i32;
    let edges: Vec<i32> =
        (least.div_euclid(size) - 1..=most.div_euclid(size) + 3).map(|bar| first_bin(bar, size)).collect();
    let bar = |ends: &[i32]| Bar { from: start_of(ends[0]), to: start_of(ends[1]), ..Bar::default() };
    let mut bars: Vec<Bar> = edges.windows(2).map(bar).collect();
    let place = |mass: &Mass| edges.partition_point(|&edge| edge <= bin_of(mass.log10)) - 1;
    sampled.iter().for_each(|mass| bars[place(mass)].sampled += mass.share);
    exact.iter().for_each(|mass| bars[place(mass)].exact += mass.share);
    uniform.iter().for_each(|mass| bars[place(mass)].uniform += mass.share);
    bars.retain(|bar| bar.sampled + bar.exact + bar.uniform > 0.0);
    // Where each bar has just one of the possible values, it stands on that value.
    if bars.len() == exact.len() && bars.iter().all(|bar| bar.exact > 0.0) {
        bars.iter_mut().zip(exact).for_each(|(bar, mass)| (bar.from, bar.to) = (mass.log10, mass.log10));
    }
    bars
}

/// The number of the tally's bin for 10^`log10`.
fn bin_of(log10: f64) -> i32 {
    // Whole numbers often lie on an edge, and their logarithms may fall just short of it.
    let log2 = log10 * LOG2_10 + 1e-11;
    let within = (libm::exp2(log2 - log2.floor()) - 1.0) * f64::from(BINS);
    log2.floor() as i32 * BINS + within as i32
}

/// The base-10 logarithm of a bin's lower end.
fn start_of(bin: i32) -> f64 {
    let within = 1.0 + f64::from(bin.rem_euclid(BINS)) / f64::from(BINS);
    (f64::from(bin.div_euclid(BINS)) + libm::log2(within)) / LOG2_10
}

/// Bins are even on a linear scale within each doubling. Bars of several are evened out for the logarithmic axis.
fn first_bin(bar: i32, size: i32) -> i32 {
    let doublings = (bar * size).div_euclid(BINS);
    let within = (bar * size).rem_euclid(BINS);
    let evened = (libm::exp2(f64::from(within) / f64::from(BINS)) - 1.0) * f64::from(BINS);
    doublings * BINS + if size < 4 { within } else { evened.round() as i32 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Scaled;
    use crate::sample::Survey;

    #[test]
    fn each_bar_has_the_share_of_the_estimates_between_its_ends() {
        for (most, power) in [(30, 1), (90, 1), (700, 1), (700, 2), (700, 5)] {
            let estimates: Vec<f64> = (24..most).map(|whole| f64::from(whole).powi(power)).collect();
            let mut tally = Tally::new(Survey::EVEN);
            estimates.iter().for_each(|&estimate| tally.add(Scaled::new(estimate)));
            for Bar { from, to, sampled, .. } in histogram(&tally.masses(), &[], &[]) {
                let inside = estimates.iter().filter(|x| (from..to).contains(&(x.log10() + 1e-12))).count();
                assert!((sampled - inside as f64 / estimates.len() as f64).abs() < 1e-12, "{from} to {to}");
            }
        }
    }

    #[test]
    fn each_mass_lands_in_the_bar_that_spans_it() {
        let mass = |log10, share| Mass { log10, share };
        let bars = histogram(
            &[mass(0.6, 0.25), mass(0.601, 0.25), mass(2500.0, 0.5)],
            &[mass(900.0, 1.0)],
            &[mass(2501.0, 1.0)],
        );
        let shares: Vec<_> = bars.iter().map(|bar| (bar.sampled, bar.exact, bar.uniform)).collect();
        assert_eq!(shares, [(0.5, 0.0, 0.0), (0.0, 1.0, 0.0), (0.5, 0.0, 1.0)]);
        assert!(bars.iter().zip([0.6, 900.0, 2500.0]).all(|(bar, at)| bar.from <= at && at <= bar.to));
        assert_eq!(histogram(&[], &[], &[]), []);
        let spikes = histogram(&[mass(1.38, 1.0)], &[mass(1.38, 0.8), mass(1.477, 0.2)], &[]);
        assert_eq!(
            spikes.iter().map(|bar| (bar.from, bar.to)).collect::<Vec<_>>(),
            [(1.38, 1.38), (1.477, 1.477)]
        );
    }
}
