//! What uniformly random orders tell the page of a poset whose orders are too many to treat exactly.

use super::workbench::Workbench;
use crate::error::Result;
use crate::importance::Method;
use crate::number::Figure;
use crate::poset::Element;
use crate::proof::variance_by_orders::{estimates_over, relative_variance};
use crate::proof::{UniformOrders, sample_work};
use crate::statistics::Z_95;
use crate::statistics::histogram::Mass;
use serde::{Deserialize, Serialize};

/// It draws as many orders as take about this many nanoseconds, within these limits.
const WORK: f64 = 1.5e9;
const FEWEST_ORDERS: f64 = 30.0;
const MOST_ORDERS: f64 = 2000.0;

/// The estimates that the sampler would have made of uniformly random orders.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct UniformEstimates {
    orders: usize,
    masses: Vec<Mass>,
    mean: UniformMean,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, tsify::Tsify)]
pub(crate) struct UniformMean {
    log10: f64,
    /// Its 95% margin as a part of it, if that can be trusted.
    margin: Option<f64>,
}

/// Each element's mean place, and the shares of [`Marginals`](crate::exact::Marginals), over some orders.
pub(crate) struct SampledMarginals {
    pub(crate) orders: usize,
    pub(crate) mean_ranks: Vec<f64>,
    /// The 95% margin of each mean rank.
    pub(crate) margins: Vec<f64>,
    /// These two are empty unless they were asked for.
    pub(crate) position: Vec<f64>,
    pub(crate) precedes: Vec<f64>,
}

impl Workbench {
    pub(crate) fn uniform_order(&mut self, seed: u64, sample: u64) -> Result<Vec<Element>> {
        self.uniform_orders()?.order(seed, sample)
    }

    pub(crate) fn uniform_estimates(&mut self, method: &Method, seed: u64) -> Result<UniformEstimates> {
        let orders = self.first_uniform_orders(seed, sample_work(&self.poset, method))?;
        let tally = estimates_over(&orders, self.sampler(method)?)?;
        let mean = tally.estimate().expect("some orders were drawn");
        let margin = mean.reliable.then_some(Z_95 * mean.relative_error);
        Ok(UniformEstimates {
            orders: orders.len(),
            masses: tally.masses(),
            mean: UniformMean { log10: mean.log10_mean, margin },
        })
    }

    pub(crate) fn sampled_marginals(&mut self, seed: u64, with_squares: bool) -> Result<SampledMarginals> {
        let n = self.poset.len();
        let orders = self.first_uniform_orders(seed, 0.0)?;
        let count = orders.len() as f64;
        let cells = if with_squares { n * n } else { 0 };
        let [mut sums, mut squares, mut position, mut precedes] =
            [n, n, cells, cells].map(|len| vec![0.0; len]);
        for order in &orders {
            for (place, &v) in order.iter().enumerate() {
                sums[v] += (place + 1) as f64;
                squares[v] += ((place + 1) * (place + 1)) as f64;
                if with_squares {
                    position[v * n + place] += 1.0;
                    order[place + 1..].iter().for_each(|&later| precedes[v * n + later] += 1.0);
                }
            }
        }
        let margin =
            |v: usize| Z_95 * ((squares[v] - sums[v] * sums[v] / count) / (count - 1.0) / count).sqrt();
        let means = |sums: &[f64]| sums.iter().map(|sum| sum / count).collect();
        Ok(SampledMarginals {
            orders: orders.len(),
            margins: (0..n).map(margin).collect(),
            mean_ranks: means(&sums),
            position: means(&position),
            precedes: means(&precedes),
        })
    }

    /// The first orders of `seed`. How many is settled before any is drawn.
    fn first_uniform_orders(&mut self, seed: u64, further_work: f64) -> Result<Vec<Vec<Element>>> {
        let orders = self.uniform_orders()?;
        let affordable = (WORK / (orders.work(1) + further_work)).clamp(FEWEST_ORDERS, MOST_ORDERS) as u64;
        let round = 10u64.pow(affordable.ilog10());
        (0..affordable / round * round).map(|sample| orders.order(seed, sample)).collect()
    }

    fn uniform_orders(&mut self) -> Result<&mut UniformOrders> {
        self.check_it_may_wait()?;
        let orders = self.uniform_orders.get_or_insert_with(|| UniformOrders::new(self.poset.clone()));
        orders.as_mut().map_err(|error| error.clone())
    }
}

/// The relative variance by Theorem 4.1.
#[derive(Debug, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct VarianceByOrders {
    /// A range, or else one figure that is probably too low.
    figure: Figure,
    reliable: bool,
}

impl UniformMean {
    /// It is this mean over the count, less 1. The count is known to lie between two base-10 logarithms.
    pub(crate) fn variance(self, least_count: f64, most_count: f64) -> VarianceByOrders {
        let variance = |margin: f64, count: f64| {
            let variance = relative_variance(self.log10 + libm::log10(1.0 + margin), count);
            // Rounding must not pass for variance.
            if variance < 1e-9 { 0.0 } else { variance }
        };
        let margin = self.margin.unwrap_or(0.0);
        let least = variance(-margin, most_count);
        let most = variance(margin, least_count);
        let figure = match self.margin {
            Some(_) if most > 0.0 && most.is_finite() => Figure::range(libm::log10(least), libm::log10(most)),
            _ => Figure::rough(least),
        };
        VarianceByOrders { figure, reliable: self.margin.is_some() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::Budget;
    use crate::testing::{method, numbered};

    /// The paper's Figure 1. Its orders are abcd, abdc, bacd, badc and bdac.
    fn figure_1() -> Workbench {
        Workbench::new(numbered(4, [(0, 2), (1, 2), (1, 3)]), Budget::PAGE)
    }

    #[test]
    fn sampled_ranks_and_shares_are_within_their_margins_of_the_true_ones() {
        let found = figure_1().sampled_marginals(1, true).unwrap();
        for (v, rank) in [1.8, 1.4, 3.6, 3.2].into_iter().enumerate() {
            assert!((found.mean_ranks[v] - rank).abs() < 1.5 * found.margins[v], "{v}");
        }
        // b is first three times in five, and else second.
        assert!((found.margins[1] / (1.96 * (0.24 / found.orders as f64).sqrt()) - 1.0).abs() < 0.03);
        assert!((found.position[4] - 0.6).abs() < 0.04 && (found.precedes[3] - 0.8).abs() < 0.04);
        assert_eq!((found.precedes[2], found.precedes[8]), (1.0, 0.0));
    }

    #[test]
    fn uniform_orders_give_the_variance_of_theorem_4_1() {
        // Under `uniform` the leaves read 4, 4, 8, 8 and 4, so the variance is 28/25 − 1.
        let mean = figure_1().uniform_estimates(&method("uniform"), 1).unwrap().mean;
        assert!((10f64.powf(mean.log10) / 5.6 - 1.0).abs() < 1.5 * mean.margin.unwrap());
        let five = 5f64.log10();
        let label = |log10: f64, margin| UniformMean { log10, margin }.variance(five, five).figure.label();
        assert_eq!(label(5.6f64.log10(), Some(0.01)), "≈0.108 to 0.132");
        assert_eq!([label(five, Some(0.0)), label(five, Some(0.0505))], ["0", "≈0 to 0.051"]);
        assert_eq!(label(five + 6.0, None), "≈1.0 × 10⁶");
    }
}
