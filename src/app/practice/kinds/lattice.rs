//! `lattice`: whether every two elements have a join and a meet, with any pair that shows a "no".

use super::join::explained;
use crate::app::practice::dealer::{Dealer, MOST_TRIES};
use crate::app::practice::elements::{are_related, listed, set_in, unrelated_pairs};
use crate::app::practice::exercise::{Question, Verdict, check_size, note};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::{height, pieces};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::side::Side;
use crate::error::Result;
use crate::order::bounds;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("lattice", "Is it a lattice?", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script(poset: &Poset) -> Result<Script<'_>> {
    check_size(poset, "lattice", MOST_ELEMENTS)?;
    let witness = witnesses(poset).next();
    let prompt = "Say that it is, or press two elements that have no join or no meet.";
    let part = Part {
        question: Question::choice(prompt, Some(2), "It is a lattice"),
        judge: Box::new(move |answer| judge(poset, witness.is_none(), &set_in(answer, poset)?)),
        hint: match witness {
            Some([a, _]) => {
                format!("Try {} with each element that is neither above nor below it.", poset.name(a))
            }
            None => "Only two unrelated elements could fail. What follows if none do?".to_owned(),
        },
        worked: witness
            .map_or("Every two elements have a join and a meet, so it is a lattice.".to_owned(), |pair| {
                disproof(poset, pair)
            }),
        cells: Vec::new(),
    };
    let task = "Is this poset a lattice? In a lattice, every two elements have a join and a meet.";
    Ok(Script::new(task.to_owned(), &[], vec![part]))
}

fn witnesses(poset: &Poset) -> impl Iterator<Item = [Element; 2]> {
    unrelated_pairs(poset).filter(|pair| {
        let found = bounds(poset, pair);
        found.join.is_none() || found.meet.is_none()
    })
}

fn disproof(poset: &Poset, pair: [Element; 2]) -> String {
    let side = &Side::both(poset)[usize::from(bounds(poset, &pair).join.is_some())];
    format!("{} So it is not a lattice.", explained(side, pair))
}

fn is_bounded(poset: &Poset) -> bool {
    Side::both(poset).iter().all(|side| side.poset.maximal().count() == 1)
}

fn judge(poset: &Poset, is_lattice: bool, given: &[Element]) -> Result<Verdict> {
    let pair = match *given {
        [] if is_lattice => return Ok(Verdict::Right),
        [] if is_bounded(poset) => {
            let text = "It is not. A greatest and a least element are not enough: two elements may have several closest bounds.";
            return Ok(Verdict::Wrong(text.into()));
        }
        [] => return Ok(Verdict::Wrong("It is not. Has it a greatest element, and a least?".into())),
        [a, b] => [a, b],
        _ => return note("Press two elements."),
    };
    let found = bounds(poset, &pair);
    let Some((join, meet)) = found.join.zip(found.meet) else {
        return Ok(Verdict::Confirmed(disproof(poset, pair)));
    };
    let fact = format!(
        "{} have the join {} and the meet {}.",
        listed(poset, &pair),
        poset.name(join),
        poset.name(meet)
    );
    Ok(if are_related(poset, pair) {
        Verdict::Slip(format!("{fact} Where one is above the other, they are their own bounds."))
    } else {
        Verdict::Wrong(fact)
    })
}

/// The same sort of answer, with about as many pairs to check and as many that fail.
fn effort(poset: &Poset) -> Effort {
    let amounts = [unrelated_pairs(poset).count(), witnesses(poset).count()];
    Effort {
        counts: vec![usize::from(is_bounded(poset))],
        amounts: amounts.map(|count| count as f64).to_vec(),
    }
}

/// Half of them are lattices. A "no" shows at the ends in level 1, and is hidden inside in levels 2, 4 and 5.
fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let wants_lattice = dealer.coin();
    for _ in 0..MOST_TRIES {
        let poset = match level {
            1 if wants_lattice => dealer.bounded(6),
            1 => dealer.any(6),
            2 => dealer.bounded(7),
            3 => dealer.divisibility(8),
            _ => dealer.bounded(level + 5),
        }?;
        let wanted = if wants_lattice { 0..=0 } else { 1..=2 };
        let is_rich = pieces(&poset).len() == 1 && unrelated_pairs(&poset).count() > level + 1;
        if is_rich && height(&poset) <= 5 && wanted.contains(&witnesses(&poset).count()) {
            return Ok(Some(poset));
        }
    }
    Ok(None)
}
