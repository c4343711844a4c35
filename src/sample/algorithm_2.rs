//! Algorithm 2 of Beichl and Jensen's paper: the Recursive Connected Components Algorithm.
//!
//! The orders of unconnected components can be interleaved in a known number of ways, so that part of the
//! count needs no sampling.

use super::algorithm_1::landed_on;
use super::components::Components;
use super::observer::{Fork, Observer};
use super::stream::random_fraction;
use super::subposet::Subposet;
use crate::error::Result;
use crate::importance::{Importance, weigh};
use crate::number::Scaled;
use rand::Rng;

/// One unbiased estimate of the number of linear extensions of `p`.
///
/// Where the paper calls itself on what is left of a component, this goes round its loop, and keeps the other
/// components on a stack. A browser has too little room for calls that are 2,000 deep.
pub(super) fn recursive_estimate(
    mut p: Subposet,
    r: &mut dyn Importance,
    random: &mut dyn Rng,
    observer: &mut dyn Observer,
    components: &mut Components,
) -> Result<Scaled> {
    let mut estimate = Scaled::ONE;
    let mut untreated = Vec::new();
    let mut weights = Vec::new();
    loop {
        // Find the connected components P₁, …, Pₖ of P. They interleave in |P|! / (|P₁|! ⋯ |Pₖ|!) ways.
        let parts = p.into_components(components);
        let multinomial = components.multinomial(parts.iter().map(Subposet::len));
        observer.split(&parts, multinomial);
        estimate *= multinomial;
        // Go on with P₁. If nothing was left of P, go on with the component that has waited least.
        untreated.extend(parts.into_iter().rev());
        let Some(part) = untreated.pop() else { return Ok(estimate) };
        p = part;
        // Take one step of Algorithm 1 in this component alone: weigh, draw, multiply and delete.
        let total = weigh(r, &p.remaining(), &mut weights)?;
        let draw = random_fraction(random) * total;
        let drawn = landed_on(&weights, draw);
        let chosen = observer.choose(&Fork { p: &p, weights: &weights, total, draw, drawn });
        estimate *= Scaled::ratio(total, weights[chosen]);
        p.delete(chosen);
    }
}
