//! `walk`: one sample by hand, under either algorithm. The seed makes the choices.

pub(in crate::app::practice) mod estimate;
mod maximal;
mod step;
mod weights;

use crate::app::practice::dealer::Dealer;
use crate::app::practice::exercise::{Sampling, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::number::written;
use crate::app::practice::pieces::{height, order_count, pieces};
use crate::app::practice::script::{Part, Script};
use crate::error::Result;
use crate::importance::race;
use crate::poset::PosetExt;
use crate::sample::Sampler;
use crate::sample::path::Path;
use crate::{End, Poset};
use step::Step;

pub(super) const KIND: Kind = Kind {
    uses_sampling: true,
    uses_direction: true,
    measures: &[effort],
    ..Kind::new("walk", "Walk one sample", |poset, sampling| Ok(Box::new(script(poset, sampling)?)), deal)
};

const MOST_ELEMENTS: usize = 12;

fn script<'a>(poset: &'a Poset, sampling: &Sampling) -> Result<Script<'a>> {
    let method = &sampling.method;
    if method.uses(&race::ENTRY) {
        return note(
            "The weights of race take too long to work out by hand. Choose another function for a walk.",
        );
    }
    let path = path(poset, sampling)?;
    let deleted = path.deleted();
    let words = sampling.words();
    let mut parts = Vec::new();
    let mut unasked = Vec::new();
    for (index, step) in path.steps.iter().enumerate() {
        let at = Step { poset, method, words, step, deleted: &deleted[..index] };
        let first = parts.len();
        parts.extend(step.split.as_ref().map(|split| at.split(split)));
        if step.left > 1 {
            parts.push(maximal::question(&at));
        }
        if at.asks_weights() {
            parts.push(weights::question(&at));
        }
        if step.maximal.len() > 1 {
            parts.extend([at.chance(weights::slips(&at)), at.factor()]);
        }
        if let Some(part) = parts.get_mut(first) {
            let gone = unasked
                .drain(..)
                .map(|v| format!("{} was alone in its piece, and went with factor 1. ", poset.name(v)));
            part.question.prompt.insert_str(0, &gone.collect::<String>());
        }
        if step.left == 1 {
            unasked.push(step.chosen());
        }
    }
    let mut last = estimate::question(poset, &path);
    last.worked += &format!(" The true count is {}.", written(order_count(poset)));
    parts.push(last);
    let algorithm = if method.recursive { "2, which treats unconnected pieces one at a time" } else { "1" };
    let (direction, choices) = match sampling.from {
        End::Top => ("", "Maximal"),
        End::Bottom => (" from the bottom up", "Minimal"),
    };
    let rule = weights::rule(method, words);
    let task = format!("Take one sample by hand{direction}, with Algorithm {algorithm}. {rule}");
    Ok(Script::new(task, &[choices, "Weights", "Deleted", "Chance", "Factor"], parts))
}

pub(in crate::app::practice) fn path(poset: &Poset, sampling: &Sampling) -> Result<Path> {
    check_size(poset, "walk", MOST_ELEMENTS)?;
    Sampler::for_poset(poset, &sampling.method)?.path(sampling.seed, 0, &sampling.path)
}

/// The question on the chance of a path's first choice.
pub(in crate::app::practice) fn first_chance<'a>(
    poset: &'a Poset,
    sampling: &Sampling,
    path: &Path,
) -> Part<'a> {
    let at =
        Step { poset, method: &sampling.method, words: sampling.words(), step: &path.steps[0], deleted: &[] };
    at.chance(weights::slips(&at))
}

/// As many questions of each sort, and about as many weights to find.
fn effort(poset: &Poset, sampling: &Sampling) -> Result<Effort> {
    let steps = path(poset, sampling)?.steps;
    let choices: Vec<usize> =
        steps.iter().map(|step| step.maximal.len()).filter(|&count| count > 1).collect();
    let splits = steps.iter().filter(|step| step.split.is_some()).count();
    let asked = steps.iter().filter(|step| step.left > 1).count();
    Ok(Effort {
        counts: vec![splits, asked, choices.len()],
        amounts: vec![choices.iter().sum::<usize>() as f64],
    })
}

/// The last two levels are under Algorithm 2, and so need a split.
fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = dealer.any([4, 5, 5, 6, 7][level - 1])?;
    let teaches = poset.maximal().count() > 1
        && !poset.is_forest()
        && (level == 1 || height(&poset) > 2)
        && (level < 4 || pieces(&poset).len() == 2);
    Ok(teaches.then_some(poset))
}
