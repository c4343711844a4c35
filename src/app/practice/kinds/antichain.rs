//! `antichain`: any largest set of elements of which no two are related.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{are_related, listed, names, set_in, unrelated_pairs};
use crate::app::practice::exercise::{Input, Question, Verdict, check_size};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::pieces;
use crate::app::practice::script::{Part, Script};
use crate::app::practice::side::Side;
use crate::error::Result;
use crate::order::facts;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("antichain", "A largest antichain", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script(poset: &Poset) -> Result<Script<'_>> {
    check_size(poset, "antichain", MOST_ELEMENTS)?;
    let facts = facts(poset);
    let width = facts.largest_antichain.len();
    let chains: Vec<_> = facts.chain_cover.iter().map(|chain| format!("({})", names(poset, chain))).collect();
    let chains = chains.join(", ");
    let hint = format!("Every element is on one of the chains {chains}. Take one from each.");
    let proven = move |antichain: &[Element]| {
        format!(
            "({}) is an antichain of {width}. None is larger, since it would hold two from one of the chains {chains}.",
            names(poset, antichain)
        )
    };
    let part = Part {
        question: Question::new(Input::Elements, "Press the elements of a largest antichain."),
        hint,
        worked: proven(&facts.largest_antichain),
        cells: Vec::new(),
        judge: Box::new(move |answer| {
            let given = set_in(answer, poset)?;
            Ok(fault(poset, &given, width).unwrap_or_else(|| Verdict::Confirmed(proven(&given))))
        }),
    };
    let task = "In an antichain, no element is above another. Find one with as many elements as can be.";
    Ok(Script::new(task.to_owned(), &[], vec![part]))
}

fn fault(poset: &Poset, given: &[Element], width: usize) -> Option<Verdict> {
    let pairs = given.iter().flat_map(|&upper| given.iter().map(move |&lower| (upper, lower)));
    let related = pairs.filter(|&(upper, lower)| upper != lower && poset.descendants(upper).contains(lower));
    let is_line = |&(upper, lower): &(Element, Element)| poset.lower_covers(upper).contains(&lower);
    if let Some((upper, lower)) = related.max_by_key(is_line) {
        let fact = format!("{} is above {}", poset.name(upper), poset.name(lower));
        let between = poset.lower_covers(upper).iter().find(|&&v| poset.descendants(v).contains(lower));
        return Some(match between.filter(|_| !is_line(&(upper, lower))) {
            Some(&v) => Verdict::Slip(format!(
                "{fact}, by way of {}. Two can be related with no line between them.",
                poset.name(v)
            )),
            None => Verdict::Wrong(format!("{fact}, so an antichain cannot hold both.")),
        });
    }
    let can_grow = (0..poset.len()).any(|v| given.iter().all(|&x| !are_related(poset, [v, x])));
    match () {
        () if given.len() == width => None,
        () if can_grow => {
            Some(Verdict::Wrong("That is an antichain, but another element can join it.".into()))
        }
        () => Some(Verdict::Slip(format!(
            "Nothing can be added to {}, but there is a larger antichain. It need not lie in one row.",
            listed(poset, given)
        ))),
    }
}

/// The width, whether the maximal or the minimal elements fall short of it, and whether every row does.
fn hardness(poset: &Poset) -> (usize, bool, bool) {
    let width = facts(poset).largest_antichain.len();
    let sides = Side::both(poset);
    let row = |poset: &Poset, height| (0..poset.len()).filter(|&v| poset.height(v) == height).count();
    let fall_short =
        |rows| sides.iter().all(|side| (1..=rows).all(|height| row(&side.poset, height) < width));
    (width, fall_short(1), fall_short(poset.len()))
}

fn effort(poset: &Poset) -> Effort {
    let (width, is_inside, is_slanted) = hardness(poset);
    Effort {
        counts: vec![width, is_inside.into(), is_slanted.into()],
        amounts: vec![unrelated_pairs(poset).count() as f64],
    }
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let teaches = |poset: &Poset| {
        let (width, is_inside, is_slanted) = hardness(poset);
        width > 2 && pieces(poset).len() == 1 && (level < 2 || is_inside) && (level < 5 || is_slanted)
    };
    Ok(dealer.textbook(level)?.filter(teaches))
}
