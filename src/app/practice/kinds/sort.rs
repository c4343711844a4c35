//! `sort`: any one linear extension, and then one that puts a given element before another.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{elements_in, names, sorted, still_above, unrelated_pairs};
use crate::app::practice::exercise::{Input, Question, Verdict, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::{order_count, pieces};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    uses_direction: true,
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new(
        "sort",
        "Find a valid order",
        |poset, sampling| Ok(Box::new(script(poset, sampling.words())?)),
        deal,
    )
};

const MOST_ELEMENTS: usize = 16;

fn script<'a>(poset: &'a Poset, words: &'static Words) -> Result<Script<'a>> {
    check_size(poset, "sort", MOST_ELEMENTS)?;
    let mut parts = vec![part(poset, words, None)];
    parts.extend(against_the_rows(poset).map(|pair| part(poset, words, Some(pair))));
    let Words { top, above, .. } = words;
    let task = format!("List this poset {top} first, with each element after all those {above} it.");
    Ok(Script::new(task, &[], parts))
}

/// The two unrelated elements that are furthest apart, the lower first, so that reading row by row will not do.
fn against_the_rows(poset: &Poset) -> Option<[Element; 2]> {
    let dual = poset.dual();
    let both_ways = unrelated_pairs(poset).flat_map(|[a, b]| [[a, b], [b, a]]);
    both_ways.max_by_key(|&[first, second]| {
        (dual.height(first) as isize - dual.height(second) as isize, poset.height(second))
    })
}

fn part<'a>(poset: &'a Poset, words: &'static Words, pair: Option<[Element; 2]>) -> Part<'a> {
    let Words { above, maximal, .. } = words;
    let mut example: Vec<Element> = poset.bottom_up().iter().rev().copied().collect();
    let mut question = Question::new(Input::Sequence, "Press every element, in a valid order.");
    let mut hint =
        format!("Take any {maximal} element. Cross it out, and take any that is {maximal} in what is left.");
    if let Some([first, second]) = pair {
        example.sort_by_key(|&v| !poset.descendants(v).contains(first));
        question.marked = vec![first, second];
        question.prompt =
            format!("Now find one in which {} comes before {}.", poset.name(first), poset.name(second));
        hint = format!("Begin with the elements that are {above} {0}, and then take {0}.", poset.name(first));
    }
    Part {
        question,
        judge: Box::new(move |answer| judge(poset, words, pair, &elements_in(answer, poset)?)),
        hint,
        worked: format!("One such order is {}.", names(poset, &example)),
        cells: Vec::new(),
    }
}

/// The first element that comes too soon, and one that it should have waited for.
fn first_breach(poset: &Poset, order: &[Element]) -> Option<[Element; 2]> {
    let breach = |(place, &v): (usize, &Element)| Some([v, *still_above(poset, v, &order[..place]).first()?]);
    order.iter().enumerate().find_map(breach)
}

fn judge(poset: &Poset, words: &Words, pair: Option<[Element; 2]>, order: &[Element]) -> Result<Verdict> {
    if order.len() != poset.len() || sorted(order.to_vec()).len() != poset.len() {
        return note(format!("Press each of the {} elements once, and then check.", poset.len()));
    }
    let place = |v| order.iter().position(|&other| other == v);
    let backwards: Vec<Element> = order.iter().rev().copied().collect();
    Ok(match (first_breach(poset, order), pair) {
        (Some(_), _) if first_breach(poset, &backwards).is_none() => {
            Verdict::Slip(format!("That is a valid order backwards. Begin at the {}.", words.top))
        }
        (Some(breach), _) => {
            let [early, late] = breach.map(|v| poset.name(v));
            Verdict::Wrong(format!(
                "{early} comes too soon. It must wait for {late}, which is {} it.",
                words.above
            ))
        }
        (None, Some([first, second])) if place(first) > place(second) => Verdict::Wrong(format!(
            "That order is valid, but it has {} before {}.",
            poset.name(second),
            poset.name(first)
        )),
        (None, _) => Verdict::Confirmed(format!("The order {} obeys every rule.", names(poset, order))),
    })
}

fn effort(poset: &Poset) -> Effort {
    Effort { counts: Vec::new(), amounts: vec![order_count(poset)] }
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    Ok(dealer.textbook(level)?.filter(|poset| pieces(poset).len() == 1 && order_count(poset) > 4.0))
}
