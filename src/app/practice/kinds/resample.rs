//! `resample`: one step of systematic resampling, by hand.

use crate::Poset;
use crate::app::practice::exercise::{Input, Question};
use crate::app::practice::kind::Kind;
use crate::app::practice::number::{judge, judge_count, written};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::slips::slip;
use crate::app::practice::weighted_walks::{WeightedWalks, poset_for};
use crate::error::Result;
use crate::sample::population::systematic;

pub(super) const KIND: Kind = Kind::new(
    "resample",
    "Resample by hand",
    |poset, _| Ok(Box::new(script(poset)?)),
    |dealer, level| poset_for(dealer, level, |poset| script(poset).is_ok()),
);

/// How far each pointer stays from the end of a weight, so that two decimal places decide where it lands.
const CLEARANCE: f64 = 0.02;

/// Where each walk's stretch ends.
fn ends(walks: &WeightedWalks) -> Vec<f64> {
    (1..=walks.weights.len()).map(|count| walks.weights[..count].iter().sum::<f64>() / walks.total).collect()
}

/// An offset in tenths by which some walk dies, and no pointer lands near an end.
fn offset_for(walks: &WeightedWalks) -> Option<f64> {
    let count = walks.weights.len();
    [0.6, 0.2, 0.8, 0.4].into_iter().find(|&offset| {
        let is_clear = |k: usize| {
            ends(walks).iter().all(|end| ((k as f64 + offset) / count as f64 - end).abs() > CLEARANCE)
        };
        (0..count).all(is_clear)
            && systematic(&walks.shares(), offset).windows(2).any(|pair| pair[0] == pair[1])
    })
}

fn script(poset: &Poset) -> Result<Script<'_>> {
    let (walks, offset) = WeightedWalks::deal(poset, "resample", offset_for)?;
    let count = walks.weights.len();
    let pointer = |k: usize| (k as f64 + offset) / count as f64;
    let ends = ends(&walks);
    let all_ends = ends.iter().map(|end| format!("{end:.2}")).collect::<Vec<_>>().join(", ");
    let second = Part {
        question: Question::new(Input::Number, "Where does pointer 2 stand?"),
        judge: judge(
            pointer(1),
            vec![slip(
                2.0 * pointer(0),
                format!("That doubles the first. The gap between pointers is 1/{count}."),
            )],
            format!("The pointers are evenly spaced, 1/{count} apart."),
        ),
        hint: format!("Add 1/{count} to {:.2}.", pointer(0)),
        worked: format!(
            "The pointers stand at {}.",
            (0..count).map(|k| format!("{:.2}", pointer(k))).collect::<Vec<_>>().join(", ")
        ),
        cells: Vec::new(),
    };
    let copy = |(k, walk): (usize, usize)| Part {
        question: Question::new(
            Input::Number,
            format!("Pointer {} stands at {:.2}. Which walk does it copy?", k + 1, pointer(k)),
        ),
        judge: judge_count(
            (walk + 1) as f64,
            Vec::new(),
            "Add up the scaled weights in turn. The pointer copies the first walk whose running sum is past it.",
        ),
        hint: format!("The running sums are {all_ends}."),
        worked: format!(
            "{:.2} lies between {:.2} and {:.2}, which is the stretch of walk {}.",
            pointer(k),
            walk.checked_sub(1).map_or(0.0, |before| ends[before]),
            ends[walk],
            walk + 1
        ),
        cells: Vec::new(),
    };
    let parents = systematic(&walks.shares(), offset);
    let kept = "That keeps the weight of the walk that it copies. The number of copies has taken that weight’s place.";
    let afterwards = Part {
        question: Question::new(
            Input::Number,
            "With the weights still scaled to sum to 1, what does each copy weigh?",
        ),
        judge: judge(
            1.0 / count as f64,
            parents.iter().map(|&walk| slip(walks.shares()[walk], kept)).collect(),
            "After resampling, all the walks weigh the same.",
        ),
        hint: format!("There are {count} copies, and they share the weight evenly."),
        worked: format!(
            "Each weighs {}. A heavy walk now counts for more by having more copies.",
            written(1.0 / count as f64)
        ),
        cells: Vec::new(),
    };
    let parts = [second]
        .into_iter()
        .chain(parents.iter().copied().enumerate().map(copy))
        .chain([afterwards])
        .collect();
    let task = format!(
        "Resample them. Scale the weights to sum to 1, and lay them end to end from 0. The first of {count} evenly spaced \
         pointers has fallen at {:.2}, and each pointer copies the walk that it lands on.",
        pointer(0)
    );
    Ok(walks.script(poset, &task, parts))
}
