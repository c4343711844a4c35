//! The lesson's own questions, most of which are one part of a longer exercise. Its page words the prompts.

use super::number::{judge, written};
use super::orders::Orders;
use super::pieces::orders_of;
use super::script::{Part, Script};
use super::tune::Tune;
use super::walk::{self, Moment};
use super::{Exercise, Question, Task, note};
use crate::app::lesson::LeafTable;
use crate::error::{Result, quoted};
use crate::{Element, Poset};

pub(super) fn exercise<'a>(poset: &'a Poset, task: &Task) -> Result<Box<dyn Exercise + 'a>> {
    let path = || walk::path(poset, task);
    let part = match task.kind {
        "known orders" => return Ok(Box::new(Orders::new(poset, true)?)),
        "beat the paper" => return Ok(Box::new(Tune::new(poset, true)?)),
        "estimate" => Part { question: Question::new("number", ""), ..walk::estimate(poset, &path()?)? },
        "chance" => Part {
            cells: Vec::new(),
            ..Moment { poset, method: &task.method, step: &path()?.steps[0], deleted: &[] }.chance()
        },
        "mean" => mean(&LeafTable::new(poset, &task.method)?),
        "neglect" => {
            let step = &path()?.steps[0];
            neglect(poset, step.chosen(), step.weights[step.choice] / step.total)?
        }
        kind => return note(format!("There is no exercise called {}.", quoted(kind))),
    };
    Ok(Box::new(Script::new(String::new(), &[], vec![part])))
}

fn mean<'a>(table: &LeafTable) -> Part<'a> {
    let plain = "That would be the mean if every leaf were equally likely. A leaf behind more forks is reached less often.";
    Part {
        question: Question::new("number", ""),
        judge: judge(
            table.total,
            vec![(table.plain_mean, plain)],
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
    let (all, name): (Vec<Element>, _) = ((0..poset.len()).collect(), poset.name(m));
    let (count, first) = (orders_of(poset, &all)?, orders_of(poset, &[&all[..m], &all[m + 1..]].concat())?);
    let share = first / count;
    let slips = vec![
        (
            chance / share,
            "That is the other way up. The true share goes on top, so that a neglected branch scores more than 1.",
        ),
        (share, "That is the true share. Now divide it by the chance."),
    ];
    Ok(Part {
        question: Question { marked: vec![m], ..Question::new("number", "") },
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
