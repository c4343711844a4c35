//! `draw`: the Hasse diagram of a relation that is given in words.

use crate::app::practice::dealer::{Dealer, MOST_TRIES};
use crate::app::practice::elements::{elements_in, listed};
use crate::app::practice::exercise::{Input, Question, Verdict, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::{height, outline, pieces};
use crate::app::practice::script::{Part, Script};
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    vary,
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("draw", "Draw the diagram", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script(poset: &Poset) -> Result<Script<'_>> {
    check_size(poset, "draw", MOST_ELEMENTS)?;
    let covers_of = |v: Element| format!("{} covers {}", poset.name(v), listed(poset, poset.lower_covers(v)));
    let uppers = poset.bottom_up().iter().rev().filter(|&&v| !poset.lower_covers(v).is_empty());
    let all: Vec<String> = uppers.map(|&v| covers_of(v)).collect();
    let Some(first) = all.first() else {
        return note("The exercise “draw” needs a poset in which some element is above another.");
    };
    let part = Part {
        question: Question::new(Input::Lines, "To draw a line, press the upper element and then the lower."),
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

fn is_divisibility(poset: &Poset) -> bool {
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
        let a = poset.name(upper);
        let b = poset.name(lower);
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

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = match level {
        1 => dealer.any(5),
        2 => dealer.divisibility(6),
        3 => dealer.divisibility(8),
        4 => dealer.inclusion(8),
        _ => dealer.divisibility(10),
    }?;
    Ok((pieces(&poset).len() == 1 && height(&poset) > 2 && !poset.is_forest()).then_some(poset))
}

/// The related pairs are what the student must sift for covers.
fn effort(poset: &Poset) -> Effort {
    let related = pairs(poset).filter(|&(a, b)| is_above(poset, a, b)).count();
    Effort { counts: vec![height(poset)], amounts: vec![related as f64] }
}

/// Divisibility stays divisibility, on other numbers if any have the same outline.
fn vary(dealer: &mut Dealer, poset: &Poset) -> Result<Option<Poset>> {
    if !is_divisibility(poset) {
        return Ok(None);
    }
    for _ in 0..MOST_TRIES {
        let other = dealer.divisibility(poset.len())?;
        if other.len() == poset.len() && outline(&other) == outline(poset) {
            return Ok(Some(other));
        }
    }
    Ok(Some(poset.clone()))
}
