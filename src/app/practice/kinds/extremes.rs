//! `extremes`: the maximal and minimal elements, and the greatest and least.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{listed, names, names_or_none, set_in};
use crate::app::practice::exercise::{Input, Question, Verdict, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::height;
use crate::app::practice::script::{Part, Script};
use crate::app::practice::side::Side;
use crate::app::practice::slips::{blame, slip};
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("extremes", "Maximal and minimal", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script<'a>(poset: &Poset) -> Result<Script<'a>> {
    check_size(poset, "extremes", MOST_ELEMENTS)?;
    let sides = Side::both(poset);
    let parts = sides.clone().map(maximal).into_iter().chain(sides.map(greatest));
    let task = "Find the maximal and minimal elements of this poset, and then its greatest and least.";
    Ok(Script::new(task.to_owned(), &["Elements", "Answer"], parts.collect()))
}

fn maximal<'a>(Side { poset, words, opposite }: Side) -> Part<'a> {
    let Words { maximal, above, up, low, .. } = words;
    let those = |test: &dyn Fn(Element) -> bool| (0..poset.len()).filter(|&v| test(v)).collect::<Vec<_>>();
    let is_minimal = |v| poset.lower_covers(v).is_empty();
    let right: Vec<Element> = poset.maximal().collect();
    let slips = [
        slip(
            those(&is_minimal),
            format!("Those are the {} elements. A {maximal} one has nothing {above} it.", opposite.maximal),
        ),
        slip(
            those(&|v| right.contains(&v) && !is_minimal(v)),
            "That leaves out what stands alone. An element with no lines is both maximal and minimal.",
        ),
        slip(
            those(&|v| poset.height(v) == height(&poset)),
            format!(
                "Those are only the ends of the longest chains. A short chain can end in a {maximal} element too."
            ),
        ),
    ];
    Part {
        question: Question::new(Input::Elements, format!("Press every {maximal} element.")),
        hint: format!("The number of {maximal} elements is {}.", right.len()),
        worked: format!("Nothing is {above} {}.", names(&poset, &right)),
        cells: vec![(*maximal).to_owned(), names(&poset, &right)],
        judge: Box::new(move |answer| {
            let given = set_in(answer, &poset)?;
            let fault = match given.iter().find(|v| !right.contains(v)) {
                None if given == right => return Ok(Verdict::Right),
                None => format!(
                    "There is more. Any element with no line going {up} is {maximal}, however {low} it is drawn."
                ),
                Some(&v) => format!(
                    "{} is not {maximal}, since {} is {above} it.",
                    poset.name(v),
                    poset.name(poset.upper_covers(v)[0])
                ),
            };
            Ok(blame(&slips, |slip| *slip == given, &fault))
        }),
    }
}

fn greatest<'a>(Side { poset, words, .. }: Side) -> Part<'a> {
    let Words { maximal, above, greatest, .. } = words;
    let tops: Vec<Element> = poset.maximal().collect();
    let right = if tops.len() == 1 { tops.clone() } else { Vec::new() };
    Part {
        question: Question::choice(
            format!("Press the {greatest} element, if there is one."),
            Some(1),
            "There is none",
        ),
        hint: format!(
            "A {greatest} element is {above} all the others. How many {maximal} elements are there?"
        ),
        worked: match right[..] {
            [only] => format!("{} is {above} all the others, so it is the {greatest}.", poset.name(only)),
            _ => format!("{} are {maximal}, so no element is {above} all the others.", listed(&poset, &tops)),
        },
        cells: vec![(*greatest).to_owned(), names_or_none(&poset, &right)],
        judge: Box::new(move |answer| {
            let given = set_in(answer, &poset)?;
            let v = match given[..] {
                _ if given == right => return Ok(Verdict::Right),
                [] => {
                    return Ok(Verdict::Wrong(format!(
                        "There is one. It may be {above} another by way of several lines."
                    )));
                }
                [v] => v,
                _ => return note("Press just one element."),
            };
            let name = poset.name(v);
            Ok(match (poset.upper_covers(v).first(), tops.iter().find(|&&top| top != v)) {
                (Some(&upper), _) => Verdict::Wrong(format!("{} is {above} {name}.", poset.name(upper))),
                (None, rival) => Verdict::Slip(format!(
                    "{name} is {maximal}, but it is not {above} {}. A {greatest} element is {above} all the others.",
                    rival.map_or("", |&rival| poset.name(rival))
                )),
            })
        }),
    }
}

/// As many to find, with as many of them away from the ends of the longest chains.
fn effort(poset: &Poset) -> Effort {
    let sides = Side::both(poset);
    let total = |count: fn(&Poset) -> usize| sides.iter().map(|side| count(&side.poset)).sum();
    Effort::exactly([total(|poset| poset.maximal().count()), total(hidden)])
}

fn hidden(poset: &Poset) -> usize {
    poset.maximal().filter(|&m| poset.height(m) < height(poset)).count()
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let teaches = |poset: &Poset| {
        let hidden: usize = Side::both(poset).iter().map(|side| hidden(&side.poset)).sum();
        hidden >= level.div_ceil(3)
    };
    Ok(dealer.textbook(level)?.filter(teaches))
}
