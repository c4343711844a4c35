//! `effective`: how many walks of equal weight some uneven ones are worth.

use crate::Poset;
use crate::app::practice::exercise::{Input, Question};
use crate::app::practice::kind::Kind;
use crate::app::practice::number::{equals, judge, written};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::slips::slip;
use crate::app::practice::weighted_walks::{WeightedWalks, poset_for};
use crate::error::Result;

pub(super) const KIND: Kind = Kind::new(
    "effective",
    "An effective sample size",
    |poset, _| Ok(Box::new(script(poset)?)),
    |dealer, level| poset_for(dealer, level, |poset| script(poset).is_ok()),
);

fn script(poset: &Poset) -> Result<Script<'_>> {
    let (walks, ()) = WeightedWalks::deal(poset, "effective", |_| Some(()))?;
    let WeightedWalks { weights, total, .. } = &walks;
    let count = weights.len() as f64;
    let squares: f64 = weights.iter().map(|weight| weight * weight).sum();
    let scaled = Part {
        question: Question::new(
            Input::Number,
            "Scale the weights so that they sum to 1. What is walk 1’s then?",
        ),
        judge: judge(
            weights[0] / total,
            vec![slip(weights[0] * count / total, "That divides by the mean weight. Divide by the sum.")],
            "Divide its weight by the sum of all the weights.",
        ),
        hint: format!("The weights sum to {}.", written(*total)),
        worked: format!(
            "It is {} / ({}) {}.",
            written(weights[0]),
            walks.sum(|term| term),
            equals(weights[0] / total)
        ),
        cells: Vec::new(),
    };
    let slips = vec![
        slip(1.0 / walks.effective(), "That is the sum of the squares. The effective number is 1 over it."),
        slip(1.0 / squares, "That squares the weights as they stand. First scale them to sum to 1."),
        slip(
            walks.effective() / count,
            "That is the share of the walks that is effective. Give their number.",
        ),
        slip(count, "That would be right if they all weighed the same."),
    ];
    let effective = Part {
        question: Question::new(Input::Number, "What is the effective number of walks?"),
        judge: judge(
            walks.effective(),
            slips,
            "Square each scaled weight, add the squares, and take 1 over the sum.",
        ),
        hint: format!(
            "It is also the square of the sum, {}², over the sum of the squares, {}.",
            written(*total),
            written(squares)
        ),
        worked: format!(
            "It is {}² / ({}) {}.",
            written(*total),
            walks.sum(|term| term + "²"),
            equals(walks.effective())
        ),
        cells: Vec::new(),
    };
    Ok(walks.script(
        poset,
        "Their effective number is 1 / Σ w², once the weights w are scaled to sum to 1.",
        vec![scaled, effective],
    ))
}
