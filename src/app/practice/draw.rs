//! `draw`: the Hasse diagram of a relation that is given in words.

use super::script::{Part, Script};
use super::{Question, Verdict, check_size, elements_in, listed, note};
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

const MOST_ELEMENTS: usize = 16;

pub(super) fn script(poset: &Poset) -> Result<Script<'_>> {
    check_size(poset, "draw", MOST_ELEMENTS)?;
    let covers_of = |v: Element| format!("{} covers {}", poset.name(v), listed(poset, poset.lower_covers(v)));
    let uppers = poset.bottom_up().iter().rev().filter(|&&v| !poset.lower_covers(v).is_empty());
    let all: Vec<String> = uppers.map(|&v| covers_of(v)).collect();
    let Some(first) = all.first() else {
        return note("The exercise “draw” needs a poset in which some element is above another.");
    };
    let part = Part {
        question: Question::new("lines", "To draw a line, press the upper element and then the lower."),
        judge: Box::new(|answer| judge(poset, answer)),
        hint: format!("The number of lines is {}, and {first}.", poset.cover_indices().count()),
        worked: format!("A line is drawn only where nothing lies between: {}.", all.join("; ")),
        cells: Vec::new(),
    };
    Ok(Script::new(format!("Draw the Hasse diagram of {}", described(poset)), &[], vec![part]))
}

fn is_above(poset: &Poset, upper: Element, lower: Element) -> bool {
    upper != lower && poset.descendants(upper).contains(lower)
}

fn pairs(poset: &Poset) -> impl Iterator<Item = (Element, Element)> {
    (0..poset.len()).flat_map(|a| (0..poset.len()).map(move |b| (a, b))).filter(|(a, b)| a != b)
}

/// Whether the names alone tell the order, by this rule.
fn follows(poset: &Poset, rule: fn(&str, &str) -> Option<bool>) -> bool {
    pairs(poset).all(|(a, b)| rule(poset.name(a), poset.name(b)) == Some(is_above(poset, a, b)))
}

pub(super) fn is_divisibility(poset: &Poset) -> bool {
    follows(poset, |a, b| Some(a.parse::<u64>().ok()?.is_multiple_of(b.parse().ok()?)))
}

fn members(set: &str) -> Option<Vec<&str>> {
    let inside = if set == "∅" { "" } else { set.strip_prefix('{')?.strip_suffix('}')? };
    Some(inside.split(',').map(str::trim).filter(|member| !member.is_empty()).collect())
}

fn described(poset: &Poset) -> String {
    let all = poset.elements().join(", ");
    if is_divisibility(poset) {
        return format!("divisibility on {{{all}}}. A number is above those that divide it.");
    }
    if follows(poset, |a, b| {
        members(a).zip(members(b)).map(|(a, b)| b.iter().all(|member| a.contains(member)))
    }) {
        return format!("inclusion on the sets {all}. A set is above those that it contains.");
    }
    let related = pairs(poset).filter(|&(a, b)| is_above(poset, a, b));
    let related: Vec<_> =
        related.map(|(a, b)| format!("{}\u{a0}>\u{a0}{}", poset.name(a), poset.name(b))).collect();
    format!("the order on {all} in which {}.", related.join(", "))
}

/// The answer lists the upper and the lower end of each line.
fn judge(poset: &Poset, answer: &str) -> Result<Verdict> {
    let ends = elements_in(answer, poset)?;
    let (lines @ [_, ..], []) = ends.as_chunks::<2>() else { return note("Draw a line first.") };
    for &[upper, lower] in lines {
        let (a, b) = (poset.name(upper), poset.name(lower));
        let between = (0..poset.len()).find(|&v| is_above(poset, upper, v) && is_above(poset, v, lower));
        return Ok(Verdict::Wrong(match between {
            Some(v) => format!(
                "The line from {a} to {b} is implied, since {} lies between them. A Hasse diagram leaves it out.",
                poset.name(v)
            ),
            None if is_above(poset, upper, lower) => continue,
            None if is_above(poset, lower, upper) => {
                format!("The line from {a} to {b} is upside down: {b} belongs above {a}.")
            }
            None => format!("Neither of {a} and {b} is above the other, so no line joins them."),
        }));
    }
    Ok(match poset.cover_indices().find(|&(upper, lower)| !lines.contains(&[upper, lower])) {
        Some((upper, _)) => Verdict::Wrong(format!(
            "Your lines are right, but {} needs another one going down.",
            poset.name(upper)
        )),
        None => Verdict::Right,
    })
}
