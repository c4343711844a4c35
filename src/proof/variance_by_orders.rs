//! Theorem 4.1: the relative variance as a mean over the linear extensions.
//!
//! With f(y) the estimate that the sampler makes on the path to the order y, and L the number of orders,
//!
//! ```text
//! RV = (the mean of f(y) over all orders y) / L − 1.
//! ```
//!
//! Every order counts alike in that mean, however seldom the sampler draws it. So uniformly random orders can
//! estimate the variance where Theorem 4.2 is past the budget.

use crate::error::Result;
use crate::poset::Element;
use crate::sample::{Sampler, Survey};
use crate::statistics::Tally;

/// The tally of f(y), for all the orders or for a uniform sample of them.
pub(crate) fn estimates_over(orders: &[Vec<Element>], sampler: &mut Sampler) -> Result<Tally> {
    let mut tally = Tally::new(Survey::EVEN);
    sampler.estimates_of(orders)?.into_iter().for_each(|estimate| tally.add(estimate));
    Ok(tally)
}

/// RV, from the base-10 logarithms of that tally's mean and of L.
pub(crate) fn relative_variance(log10_mean: f64, log10_count: f64) -> f64 {
    libm::exp10(log10_mean - log10_count) - 1.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_orders, method, references, sampler};

    #[test]
    fn over_all_orders_it_gives_the_reference_variances() {
        let small = references().into_iter().filter(|reference| reference.count.len() <= 4);
        let mut checked = 0;
        for reference in small {
            let poset = reference.poset();
            let orders = all_orders(&poset);
            for (name, expected) in &reference.relative_variance {
                let tally = estimates_over(&orders, &mut sampler(&poset, &method(name))).unwrap();
                let found =
                    relative_variance(tally.estimate().unwrap().log10_mean, (orders.len() as f64).log10());
                assert!(
                    (found - expected).abs() < 1e-6 * (1.0 + expected),
                    "{}, {name}: {found}",
                    reference.name
                );
                checked += usize::from(*expected > 0.01);
            }
        }
        assert!(checked > 10);
    }
}
