//! `bounds`: the upper and lower bounds of two elements, and then of three.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{all_pairs, are_related, listed, names, names_or_none, set_in, sorted};
use crate::app::practice::exercise::{Question, Verdict, check_size};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::pieces::pieces;
use crate::app::practice::script::{Part, Script};
use crate::app::practice::side::Side;
use crate::app::practice::slips::{Slip, blame, slip};
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::order::bounds;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new("bounds", "Upper and lower bounds", |poset, _| Ok(Box::new(script(poset)?)), deal)
};

const MOST_ELEMENTS: usize = 16;

fn script<'a>(poset: &Poset) -> Result<Script<'a>> {
    check_size(poset, "bounds", MOST_ELEMENTS)?;
    let both = |subject: Vec<Element>| Side::both(poset).map(|side| upper_bounds(side, subject.clone()));
    let parts = subjects(poset).into_iter().flat_map(both);
    let task =
        "An upper bound is at or above every ringed element, and a lower bound is at or below every one.";
    Ok(Script::new(task.to_owned(), &["Of", "Bounds", "Answer"], parts.collect()))
}

/// The sets that are asked about: two unrelated elements, and then three of which one is a bound of the rest. Each
/// has bounds on both sides if the poset allows, and as many elements as can be that only look like bounds.
fn subjects(poset: &Poset) -> Vec<Vec<Element>> {
    let interest = |subject: &[Element]| {
        let found = bounds(poset, subject);
        let sides = [&found.upper, &found.lower];
        let own = sides.iter().filter(|side| side.iter().any(|v| subject.contains(v))).count();
        let is_near = |&v: &Element| subject.iter().any(|&x| are_related(poset, [v, x]));
        let decoys = (0..poset.len()).filter(is_near).filter(|v| !sides.iter().any(|side| side.contains(v)));
        (
            own == subject.len() - 2,
            found.upper.len().min(2) * found.lower.len().min(2),
            sides.map(Vec::is_empty) != [true; 2],
            decoys.count(),
        )
    };
    let pair = all_pairs(poset).map(Vec::from).max_by_key(|pair| interest(pair)).unwrap_or_default();
    let triples = all_pairs(poset).flat_map(|[a, b]| (b + 1..poset.len()).map(move |c| vec![a, b, c]));
    let triple = triples
        .filter(|triple| !pair.iter().all(|v| triple.contains(v)))
        .max_by_key(|triple| interest(triple));
    [pair].into_iter().chain(triple).collect()
}

fn upper_bounds<'a>(side: Side, subject: Vec<Element>) -> Part<'a> {
    let Side { poset, words: Words { upper, above, up, .. }, .. } = &side;
    let right = sorted(bounds(poset, &subject).upper);
    let slips = slips(&side, &subject, &right);
    let all = listed(poset, &subject);
    let prompt = format!("Press every {upper} bound of {all}.");
    let missing =
        format!("There is more. Follow the lines {up} from each ringed element, as far as they go.");
    Part {
        question: Question { marked: subject.clone(), ..Question::choice(prompt, None, "There are none") },
        hint: format!(
            "The number of {upper} bounds is {}. Each is at or {above} every ringed element.",
            right.len()
        ),
        worked: match right.len() {
            0 => format!("No element is at or {above} each of {all}."),
            1 => format!("Only {} is at or {above} each of {all}.", names(poset, &right)),
            _ => format!("{} are at or {above} each of {all}.", listed(poset, &right)),
        },
        cells: vec![names(poset, &subject), (*upper).to_owned(), names_or_none(poset, &right)],
        judge: Box::new(move |answer| {
            let given = set_in(answer, &side.poset)?;
            if given == right {
                return Ok(Verdict::Right);
            }
            let fault = given.iter().find_map(|&v| side.no_bound(v, &subject));
            // Every slip that finds nothing gives "none", so that answer tells too little.
            Ok(blame(&slips, |slip| *slip == given && !given.is_empty(), fault.as_ref().unwrap_or(&missing)))
        }),
    }
}

fn slips(
    Side { poset, words, opposite }: &Side,
    subject: &[Element],
    right: &[Element],
) -> Vec<Slip<Vec<Element>>> {
    let Words { above, upper, an_upper_bound, .. } = words;
    let found = bounds(poset, subject);
    let outside = |v: &Element| !subject.contains(v);
    let over_any: Vec<Element> =
        (0..poset.len()).filter(|&v| subject.iter().any(|&x| poset.descendants(v).contains(x))).collect();
    let any = format!("That takes whatever is {above} any one of them. A bound is at or {above} them all.");
    vec![
        slip(
            sorted(found.lower),
            format!("Those are the {} bounds. Look {above} the ringed elements.", opposite.upper),
        ),
        slip(over_any.iter().copied().filter(outside).collect(), &any),
        slip(over_any, any),
        slip(
            sorted(found.minimal_upper),
            format!("That stops at the nearest. Whatever is {above} {an_upper_bound} is one too."),
        ),
        slip(
            right.iter().copied().filter(outside).collect(),
            format!(
                "That leaves out the ringed elements. One of them can itself be among the {upper} bounds."
            ),
        ),
    ]
}

/// As many questions whose answer is "none", and about as many bounds to find.
fn effort(poset: &Poset) -> Effort {
    let found = subjects(poset).into_iter().map(|subject| bounds(poset, &subject));
    let sizes: Vec<usize> = found.flat_map(|found| [found.upper.len(), found.lower.len()]).collect();
    let empty = sizes.iter().filter(|&&size| size == 0).count();
    Effort { counts: vec![empty], amounts: vec![sizes.iter().sum::<usize>() as f64] }
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let teaches = |poset: &Poset| {
        let pair = &subjects(poset)[0];
        let found = bounds(poset, pair);
        let has_enough = found.upper.len() + found.lower.len() > level.min(2);
        pieces(poset).len() == 1 && !are_related(poset, [pair[0], pair[1]]) && has_enough
    };
    Ok(dealer.textbook(level)?.filter(teaches))
}
