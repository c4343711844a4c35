//! Tries an importance function of one's own beside the built-in ones.
//!
//! `cargo run --example custom_importance`

use hasse_lab::{Element, Error, Importance, Method, Remaining, count, estimate, parse, variance};

/// Favours an element whose deletion uncovers others, since that leaves more choices for later.
struct Uncovering;

impl Importance for Uncovering {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        let poset = remaining.poset();
        let is_uncovered =
            |&&v: &&Element| poset.upper_covers(v).iter().all(|&u| u == m || !remaining.contains(u));
        let uncovered = poset.lower_covers(m).iter().filter(is_uncovered).count();
        (poset.descendant_count(m) + uncovered) as f64
    }
}

fn main() -> Result<(), Error> {
    let parsed = parse("a > d, a > e, b > e, b > f, c > f, d > g, e > g, e > h, f > h", None)?;
    let poset = parsed.poset();
    println!("These {} elements have {} linear extensions.\n", poset.len(), count(poset)?);

    let uncovering = Method::custom("uncovering", |_poset| Uncovering);
    println!("{:22} {:>9} {:>18}", "Method", "Estimate", "Relative variance");
    for method in ["uniform".parse()?, "descendants".parse()?, uncovering.clone(), uncovering.recursive(true)]
    {
        let mean = 10f64.powf(estimate(poset, &method, 10_000, 1)?.log10_mean);
        println!("{method:22} {mean:9.1} {:18.4}", variance(poset, &method)?);
    }
    Ok(())
}
