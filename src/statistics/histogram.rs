//! How the single-sample estimates are spread, on a logarithmic axis.

use super::tally::{Bin, Tally};
use serde::{Deserialize, Serialize};

/// The most bars across the range.
const BARS: f64 = 48.0;
/// No narrower than the widest bin of a tally, whose estimates are all drawn at their mean.
const NARROWEST: f64 = 1.0 / 64.0;

/// Some of the probability, at one value of the estimate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, tsify::Tsify)]
pub(crate) struct Mass {
    pub(crate) log10: f64,
    pub(crate) share: f64,
}

#[derive(Debug, PartialEq, Serialize, tsify::Tsify)]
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

/// The bars that hold anything, given `exact` in ascending order. Their width is a power of two, so they
/// keep still as the range grows.
pub(crate) fn histogram(sampled: &[Mass], exact: &[Mass], uniform: &[Mass]) -> Vec<Bar> {
    let values = sampled.iter().chain(exact).chain(uniform).map(|mass| mass.log10);
    let least = values.clone().fold(f64::MAX, f64::min);
    let most = values.fold(f64::MIN, f64::max);
    let width = libm::exp2(libm::log2(((most - least) / BARS).max(NARROWEST)).ceil());
    // Centred on multiples of the width, so that 1, 10, 100… are not split between two bars by rounding.
    let place = |log10: f64| (log10 / width).round();
    let first = place(least);
    let bar =
        |k| Bar { from: (k - 0.5) * width, to: (k + 0.5) * width, sampled: 0.0, exact: 0.0, uniform: 0.0 };
    let mut bars: Vec<Bar> = (0..=BARS as u32 + 1).map(|k| bar(first + f64::from(k))).collect();
    sampled.iter().for_each(|mass| bars[(place(mass.log10) - first) as usize].sampled += mass.share);
    exact.iter().for_each(|mass| bars[(place(mass.log10) - first) as usize].exact += mass.share);
    uniform.iter().for_each(|mass| bars[(place(mass.log10) - first) as usize].uniform += mass.share);
    bars.retain(|bar| bar.sampled + bar.exact + bar.uniform > 0.0);
    // Where each bar has just one of the possible values, it stands on that value.
    if bars.len() == exact.len() && bars.iter().all(|bar| bar.exact > 0.0) {
        bars.iter_mut().zip(exact).for_each(|(bar, mass)| (bar.from, bar.to) = (mass.log10, mass.log10));
    }
    bars
}

#[cfg(test)]
mod tests {
    use super::*;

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
