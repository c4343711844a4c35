//! `join`: the join and the meet of some pairs, where they exist.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{all_pairs, are_related, listed, names, names_or_none, set_in, sorted};
use crate::app::practice::exercise::{Question, Verdict, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::pieces;
use crate::app::practice::script::{Part, Script};
use crate::app::practice::side::Side;
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::order::bounds;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("join", "Join and meet", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script<'a>(poset: &Poset) -> Result<Script<'a>> {
    check_size(poset, "join", MOST_ELEMENTS)?;
    let parts = Side::both(poset)
        .map(|side| subjects(&side.poset).into_iter().map(move |pair| join(side.clone(), pair)));
    let task =
        "The join of two elements is their least upper bound, and their meet is their greatest lower bound.";
    Ok(Script::new(task.to_owned(), &["Of", "Bound", "Answer"], parts.into_iter().flatten().collect()))
}

/// The pairs whose join is asked for. One is unrelated and has a join, if any does. The other is a trap: a pair with
/// several minimal upper bounds, or else one that is related or has no join. Either may come first.
fn subjects(poset: &Poset) -> Vec<[Element; 2]> {
    let mut dealer = Dealer::of(poset);
    let wants_related = dealer.coin();
    let plain = all_pairs(poset).max_by_key(|pair| {
        let found = bounds(poset, pair);
        (found.join.is_some(), !are_related(poset, *pair), found.upper.len())
    });
    let trap = all_pairs(poset).filter(|&pair| Some(pair) != plain).max_by_key(|pair| {
        let found = bounds(poset, pair);
        let is_wanted = if wants_related { are_related(poset, *pair) } else { found.join.is_none() };
        (found.minimal_upper.len() > 1, is_wanted, found.upper.len())
    });
    if dealer.coin() { [plain, trap] } else { [trap, plain] }.into_iter().flatten().collect()
}

fn join<'a>(side: Side, pair: [Element; 2]) -> Part<'a> {
    let Side { poset, words: Words { join, upper, below, .. }, .. } = &side;
    let found = bounds(poset, &pair);
    let prompt = format!("Press the {join} of {}, if they have one.", listed(poset, &pair));
    let all = sorted(found.upper);
    Part {
        question: Question { marked: pair.to_vec(), ..Question::choice(prompt, Some(1), "There is none") },
        hint: match all[..] {
            [] => format!("Have they any {upper} bound at all?"),
            [only] => format!("Their only {upper} bound is {}.", poset.name(only)),
            _ => format!(
                "Their {upper} bounds are {}. Is one of those {below} all the rest?",
                listed(poset, &all)
            ),
        },
        worked: explained(&side, pair),
        cells: vec![names(poset, &pair), (*join).to_owned(), names_or_none(poset, found.join.as_slice())],
        judge: Box::new(move |answer| judge(&side, pair, &set_in(answer, &side.poset)?)),
    }
}

/// What the join is, or why there is none.
pub(super) fn explained(Side { poset, words, opposite }: &Side, pair: [Element; 2]) -> String {
    let Words { join, upper, below, .. } = words;
    let found = bounds(poset, &pair);
    let both = listed(poset, &pair);
    let closest = listed(poset, &sorted(found.minimal_upper));
    match (found.join, found.upper.len()) {
        (None, 0) => format!("{both} have no {upper} bound, and so no {join}."),
        (None, _) => {
            format!("{both} have no {join}, since each of {closest} is a {} {upper} bound.", opposite.maximal)
        }
        (Some(_), 1) => format!("{closest} is the only {upper} bound of {both}, and so is their {join}."),
        (Some(_), _) => format!(
            "Of the {upper} bounds of {both}, {closest} is {below} all the rest, and so is their {join}."
        ),
    }
}

fn judge(side: &Side, pair: [Element; 2], given: &[Element]) -> Result<Verdict> {
    let Side { poset, words: Words { join, upper, above, below, an_upper_bound, .. }, opposite } = side;
    let found = bounds(poset, &pair);
    Ok(match *given {
        _ if given == found.join.as_slice() => Verdict::Right,
        [] if are_related(poset, pair) => {
            Verdict::Slip(format!("There is one. The {join} may be one of the two elements themselves."))
        }
        [] => Verdict::Wrong(format!("There is one. Find all their {upper} bounds, and then compare those.")),
        [v] if found.meet == Some(v) => {
            Verdict::Slip(format!("That is their {}. The {join} is at or {above} both.", opposite.join))
        }
        [v] => Verdict::Wrong(side.no_bound(v, &pair).unwrap_or_else(|| {
            let rival =
                found.minimal_upper.iter().find(|&&rival| rival != v).map_or("", |&rival| poset.name(rival));
            format!("{} is {an_upper_bound}, but it is not {below} {rival}, which is one too.", poset.name(v))
        })),
        _ => return note("Press just one element."),
    })
}

/// How many of the pairs have no closest bound, one, and several.
fn closest_bounds(poset: &Poset) -> [usize; 3] {
    let mut tally = [0; 3];
    for Side { poset, .. } in Side::both(poset) {
        for pair in subjects(&poset) {
            tally[bounds(&poset, &pair).minimal_upper.len().min(2)] += 1;
        }
    }
    tally
}

fn effort(poset: &Poset) -> Effort {
    let related = (0..poset.len()).map(|v| poset.descendant_count(v)).sum::<usize>();
    Effort { counts: closest_bounds(poset).to_vec(), amounts: vec![related as f64] }
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let teaches = |poset: &Poset| {
        let has_a_true_join = |Side { poset, .. }: &Side| {
            subjects(poset)
                .iter()
                .any(|pair| !are_related(poset, *pair) && bounds(poset, pair).join.is_some())
        };
        let has_a_trap = level == 1 || closest_bounds(poset)[2] > 0;
        pieces(poset).len() == 1 && Side::both(poset).iter().all(has_a_true_join) && has_a_trap
    };
    Ok(dealer.textbook(level)?.filter(teaches))
}
