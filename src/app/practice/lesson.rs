//! The lesson's own questions, most of which are one part of a longer exercise. Its page words the prompts.

use super::exercise::{Exercise, Input, Question, Sampling};
use super::kinds::orders::Orders;
use super::kinds::tune::Tune;
use super::kinds::walk;
use super::number::{judge, written};
use super::pieces::orders_of;
use super::script::{Part, Script};
use super::slips::slip;
use crate::app::lesson::LeafTable;
use crate::error::Result;
use crate::{Element, Poset};
use serde::Deserialize;
use serde::de::value::{self, StrDeserializer};

/// Their names key the stored answers, and so must never change.
#[derive(Clone, Copy, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum LessonQuestion {
    #[serde(rename = "known orders")]
    KnownOrders,
    Estimate,
    Mean,
    Chance,
    Neglect,
    #[serde(rename = "beat the paper")]
    BeatThePaper,
}

impl LessonQuestion {
    pub(super) fn named(name: &str) -> Option<Self> {
        Self::deserialize(StrDeserializer::<value::Error>::new(name)).ok()
    }

    pub(super) fn exercise<'a>(
        self,
        poset: &'a Poset,
        sampling: &Sampling,
    ) -> Result<Box<dyn Exercise + 'a>> {
        let path = || walk::path(poset, sampling);
        let part = match self {
            Self::KnownOrders => return Ok(Box::new(Orders::new(poset, true, sampling.words())?)),
            Self::BeatThePaper => return Ok(Box::new(Tune::new(poset, true, sampling.from)?)),
            Self::Estimate => Part {
                question: Question::new(Input::Number, ""),
                ..walk::estimate::question(poset, &path()?)
            },
            Self::Chance => Part { cells: Vec::new(), ..walk::first_chance(poset, sampling, &path()?) },
            Self::Mean => mean(&LeafTable::new(poset, &sampling.method)?),
            Self::Neglect => {
                let step = &path()?.steps[0];
                neglect(poset, step.chosen(), step.weights[step.choice] / step.total)?
            }
        };
        Ok(Box::new(Script::new(String::new(), &[], vec![part])))
    }
}

fn mean<'a>(table: &LeafTable) -> Part<'a> {
    let plain = "That would be the mean if every leaf were equally likely. A leaf behind more forks is reached less often.";
    Part {
        question: Question::new(Input::Number, ""),
        judge: judge(
            table.total,
            vec![slip(table.plain_mean, plain)],
            "Multiply each leaf’s estimate by the chance of reaching it, and add.",
        ),
        hint: "Every two-way fork on a path doubles its estimate and halves its chance.".to_owned(),
        worked: format!(
            "The high estimates are rarer than the low ones, by just enough to make the mean {}.",
            written(table.total)
        ),
        cells: Vec::new(),
    }
}

/// The true share of `m` over its chance of going first, as in Theorem 4.3.
fn neglect<'a>(poset: &Poset, m: Element, chance: f64) -> Result<Part<'a>> {
    let all: Vec<Element> = (0..poset.len()).collect();
    let name = poset.name(m);
    let count = orders_of(poset, &all)?;
    let first = orders_of(poset, &[&all[..m], &all[m + 1..]].concat())?;
    let share = first / count;
    let slips = vec![
        slip(
            chance / share,
            "That is the other way up. The true share goes on top, so that a neglected branch scores more than 1.",
        ),
        slip(share, "That is the true share. Now divide it by the chance."),
    ];
    Ok(Part {
        question: Question { marked: vec![m], ..Question::new(Input::Number, "") },
        judge: judge(
            share / chance,
            slips,
            "List the orders, and see what fraction begin with it. Divide that by its chance.",
        ),
        hint: format!("Of the {count} orders, {first} begin with {name}."),
        worked: format!(
            "The true share of {name} is {} and its chance is {}, so the ratio is {}.",
            written(share),
            written(chance),
            written(share / chance)
        ),
        cells: Vec::new(),
    })
}
