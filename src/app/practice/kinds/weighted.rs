//! `weighted`: the self-normalised estimate of the chance that one element comes before another.

use crate::app::practice::exercise::{Input, Question};
use crate::app::practice::kind::Kind;
use crate::app::practice::number::{equals, judge, written};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::slips::slip;
use crate::app::practice::weighted_walks::{WeightedWalks, poset_for};
use crate::error::Result;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind::new(
    "weighted",
    "A self-normalised estimate",
    |poset, _| Ok(Box::new(script(poset)?)),
    |dealer, level| poset_for(dealer, level, |poset| script(poset).is_ok()),
);

/// The weighted and the unweighted share must differ by this much, or the weights would seem not to matter.
const LEAST_GAP: f64 = 0.1;

/// The weights of the walks that have `a` before `b`.
fn ahead(walks: &WeightedWalks, [a, b]: [Element; 2]) -> Vec<f64> {
    let is_ahead = |order: &[Element]| order.iter().find(|&&v| v == a || v == b) == Some(&a);
    walks
        .orders
        .iter()
        .zip(&walks.weights)
        .filter(|(order, _)| is_ahead(order))
        .map(|(_, &weight)| weight)
        .collect()
}

fn pair_for(walks: &WeightedWalks) -> Option<[Element; 2]> {
    let n = walks.orders[0].len();
    (0..n * n).map(|cell| [cell / n, cell % n]).find(|&pair| {
        let some = ahead(walks, pair);
        let gap = some.iter().sum::<f64>() / walks.total - some.len() as f64 / walks.weights.len() as f64;
        some.len() > 1 && gap.abs() > LEAST_GAP
    })
}

fn script(poset: &Poset) -> Result<Script<'_>> {
    let (walks, pair) = WeightedWalks::deal(poset, "weighted", pair_for)?;
    let [a, b] = pair.map(|v| poset.name(v));
    let some = ahead(&walks, pair);
    let count = walks.weights.len() as f64;
    let part: f64 = some.iter().sum();
    let unweighted = some.len() as f64 / count;
    let weighted = part / walks.total;
    let question =
        |prompt: String| Question { marked: pair.to_vec(), ..Question::new(Input::Number, prompt) };
    let reversed = format!("That is for {b} before {a}.");
    let plain = Part {
        question: question(format!("In what share of these walks does {a} come before {b}?")),
        judge: judge(
            unweighted,
            vec![
                slip(1.0 - unweighted, &reversed),
                slip(weighted, "That uses the weights already. For now, just count the walks."),
            ],
            "Count the walks in which it does, and divide by the number of walks.",
        ),
        hint: format!("It does in {} of them.", some.len()),
        worked: format!(
            "It does in {} of the {count}. But the sampler favours some orders, so that share tends to the wrong number.",
            some.len()
        ),
        cells: Vec::new(),
    };
    let slips = vec![
        slip(unweighted, "That counts every walk alike. A heavy walk stands for more orders."),
        slip(
            part / count,
            "That divides by the number of walks, and so estimates how many such orders there are. Divide by the sum of the weights.",
        ),
        slip(1.0 - weighted, reversed),
    ];
    let terms = some.iter().map(|&weight| written(weight)).collect::<Vec<_>>().join(" + ");
    let normalised = Part {
        question: question(format!(
            "What is the self-normalised estimate of the share of all orders that have {a} before {b}?"
        )),
        judge: judge(
            weighted,
            slips,
            "Add the weights of the walks in which it does, and divide by the sum of all the weights.",
        ),
        hint: format!("Those walks weigh {}, and all of them {}.", written(part), written(walks.total)),
        worked: format!("It is ({terms}) / ({}) {}.", walks.sum(|term| term), equals(weighted)),
        cells: Vec::new(),
    };
    Ok(walks.script(
        poset,
        &format!("Use them to estimate how often {a} comes before {b}."),
        vec![plain, normalised],
    ))
}
