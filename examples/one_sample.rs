//! Draws one sample with a generator of the `rand` crate, and then follows it step by step.
//!
//! `cargo run --example one_sample`

use hasse_lab::{Error, Method, parse, sample, trace_order};
use rand::SeedableRng;
use rand::rngs::SmallRng;

fn main() -> Result<(), Error> {
    // Figure 2 of the paper, which has 25 linear extensions.
    let parsed = parse("a > d, b > d, b > e, c", None)?;
    let poset = parsed.poset();
    let method = Method::default();

    let drawn = sample(poset, &method, &mut SmallRng::seed_from_u64(1))?;
    for step in trace_order(poset, &method, &drawn.order)?.steps {
        println!(
            "{:?} weigh {:?}. Delete {}, and multiply by {:.3}.",
            step.maximal, step.weights, step.chosen, step.factor
        );
    }
    println!("The estimate is {:.3}.", 10f64.powf(drawn.log10_estimate));
    Ok(())
}
