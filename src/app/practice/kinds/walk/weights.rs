//! The weights at one step of a walk: how they are found, and how they go wrong.

use super::step::Step;
use crate::app::practice::elements::names;
use crate::app::practice::exercise::{Input, Verdict, note};
use crate::app::practice::number::{Given, TOO_ROUGH, equals, written};
use crate::app::practice::script::Part;
use crate::app::practice::slips::{Slip, blame, slip};
use crate::app::practice::words::Words;
use crate::importance::{descendants, ideal, shared, spaces, uniform};
use crate::poset::PosetExt;
use crate::{Element, Method};

/// The rule, for a student who is to apply it.
pub(super) fn rule(method: &Method, words: &Words) -> String {
    let Words { below, down, cover_it, it_covers, .. } = words;
    let (left, whole) =
        if method.recursive { ("left in its piece", "its piece") } else { ("left", "what is left") };
    let text = match method.description() {
        _ if method.uses(&uniform::ENTRY) => "Every weight is 1.".to_owned(),
        _ if method.uses(&descendants::ENTRY) => {
            format!("Each weight counts an element and all that lie {below} it.")
        }
        _ if method.uses(&spaces::ENTRY) => format!(
            "A weight is (i + d − 1)/(i − d + 1), where d counts the element and all {below} it, and i counts the elements {left}."
        ),
        _ if method.uses(&shared::ENTRY) => format!(
            "Each element that is left starts with 1, and hands all it holds, in equal parts, to those left that {cover_it}."
        ),
        _ if method.uses(&ideal::ENTRY) => {
            format!("A weight is the number of orders of {whole} that begin with the element.")
        }
        Some(description) => description.to_owned(),
        None if method.is_by_name() => "Any other element has weight 1.".to_owned(),
        None => format!(
            "Here d counts the element and all {below} it, i the elements {left}, c those that {it_covers}, and h those in its longest chain {down}."
        ),
    };
    format!("The importance function is {}. {text}", method.clone().recursive(false))
}

pub(super) fn question<'a>(at: &Step<'a, '_>) -> Part<'a> {
    let Step { poset, step, words, .. } = *at;
    let maximal = step.maximal.clone();
    let right = step.weights.clone();
    let slips = slips(at);
    let explained: Vec<_> = (0..right.len()).map(|index| explained(at, index)).collect();
    let heaviest = (0..right.len()).max_by(|&a, &b| right[a].total_cmp(&right[b])).unwrap_or(0);
    let judge = move |answer: &str| {
        let given = answer.split(';').map(Given::read).collect::<Result<Vec<_>, _>>()?;
        if given.len() != right.len() {
            return note(format!("Give one weight for each {} element.", words.maximal));
        }
        let first_miss =
            |weights: &[f64]| given.iter().zip(weights).position(|(given, &weight)| !given.is(weight));
        let Some(index) = first_miss(&right) else { return Ok(Verdict::Right) };
        let explains = |weights: &Vec<f64>| first_miss(weights).is_none();
        let is_close =
            given.iter().zip(&right).all(|(given, &weight)| given.is(weight) || given.is_roughly(weight));
        if is_close && !slips.iter().any(|(weights, _)| explains(weights)) {
            return Ok(Verdict::Excused(TOO_ROUGH.to_owned()));
        }
        Ok(blame(&slips, explains, &format!("Look again at the weight of {}.", poset.name(maximal[index]))))
    };
    Part {
        question: at.question(Input::Weights, "What is the weight of each?".to_owned(), &step.maximal),
        judge: Box::new(judge),
        hint: format!("{}.", explained[heaviest]),
        worked: format!("{}.", explained.join("; ")),
        cells: vec![at.written_weights().join(", ")],
    }
}

/// How the weight of the maximal element at `index` comes about.
fn explained(&Step { poset, method, step, .. }: &Step, index: usize) -> String {
    let m = step.maximal[index];
    let weight = step.weights[index];
    let i = step.left;
    let name = poset.name(m);
    let d = poset.descendant_count(m);
    if method.uses(&descendants::ENTRY) {
        let below: Vec<Element> = poset.descendants(m).ones().collect();
        format!("{name} has {d} ({})", names(poset, &below))
    } else if method.uses(&spaces::ENTRY) {
        format!("{name} has ({i} + {d} − 1)/({i} − {d} + 1) {}", equals(weight))
    } else {
        format!("{name} has {}", written(weight))
    }
}

/// The weights that each common slip would give the maximal elements.
pub(super) fn slips(&Step { poset, method, words, step, deleted }: &Step) -> Vec<Slip<Vec<f64>>> {
    let Words { maximal, below, down, descendant, cover_it, .. } = words;
    let each = |weight: &dyn Fn(Element) -> f64| step.maximal.iter().map(|&m| weight(m)).collect::<Vec<_>>();
    let d = |m| poset.descendant_count(m) as f64;
    let c = |m| poset.lower_covers(m).len() as f64;
    let i = step.left as f64;
    let is_spaces = method.uses(&spaces::ENTRY);
    let r = |d: f64, i: f64| if is_spaces { (i + d - 1.0) / (i - d + 1.0) } else { d };
    let mut slips = vec![slip(
        each(&|_| 1.0),
        format!(
            "That treats the {maximal} elements alike, as uniform does. Here each has a weight of its own."
        ),
    )];
    if is_spaces || method.uses(&descendants::ENTRY) {
        let covers_only =
            format!("That counts only the elements just {below} each one. Go all the way {down}.");
        slips.extend([
            slip(
                each(&|m| r(d(m) - 1.0, i)),
                format!("That leaves each element out of its own {descendant}s. Count it too."),
            ),
            slip(each(&|m| r(c(m) + 1.0, i)), &covers_only),
            slip(each(&|m| r(c(m), i)), covers_only),
        ]);
    }
    if is_spaces {
        let under = |i: usize| each(&|m| r(d(m), i as f64));
        slips.extend([
            slip(each(&d), format!("That uses the {descendant}s alone. Put them into the formula, with i.")),
            slip(
                under(step.left - 1),
                "That takes i one too small. It includes the element that is about to go.",
            ),
            slip(each(&|m| 1.0 / r(d(m), i)), "The quotient is upside down."),
            slip(
                under(poset.len() - deleted.len()),
                "That takes i to be all the elements left. After a split, count only this piece.",
            ),
        ]);
        if !deleted.is_empty() {
            let text =
                "That takes i to be the size of the whole poset. The deleted elements no longer count.";
            slips.push(slip(under(poset.len()), text));
        }
    }
    if method.uses(&shared::ENTRY) {
        let text = format!(
            "That gives full credit for each {descendant}. Divide it among the elements that {cover_it}."
        );
        slips.push(slip(each(&d), text));
    }
    slips
}
