//! The weights at one step of a walk: how they are found, and how they go wrong.

use crate::app::practice::elements::names;
use crate::app::practice::number::{equals, written};
use crate::importance::{descendants, shared, spaces, uniform};
use crate::poset::PosetExt;
use crate::sample::path::PathStep;
use crate::{Element, Method, Poset};

/// The rule, for a student who is to apply it.
pub(super) fn rule(method: &Method) -> String {
    let function = method.clone().recursive(false);
    let text = match method.description() {
        _ if method.uses(&uniform::ENTRY) => "Every weight is 1.",
        _ if method.uses(&spaces::ENTRY) => {
            "A weight is (i + d − 1)/(i − d + 1), where d counts the element and all below it, and i counts the elements left."
        }
        Some(description) => description,
        None if method.is_by_name() => "Any other element has weight 1.",
        None => {
            "Here d counts the element and all below it, i the elements left, c those that it covers, and h those in its longest chain down."
        }
    };
    format!("The importance function is {function}. {text}")
}

/// How the weight of the maximal element at `index` comes about.
pub(super) fn explained(poset: &Poset, method: &Method, step: &PathStep, index: usize) -> String {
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
pub(super) fn slips(poset: &Poset, method: &Method, step: &PathStep) -> Vec<(Vec<f64>, &'static str)> {
    let each = |weight: &dyn Fn(Element) -> f64| step.maximal.iter().map(|&m| weight(m)).collect::<Vec<_>>();
    let d = |m| poset.descendant_count(m) as f64;
    let c = |m| poset.lower_covers(m).len() as f64;
    let i = step.left as f64;
    let is_spaces = method.uses(&spaces::ENTRY);
    let r = |d: f64, i: f64| if is_spaces { (i + d - 1.0) / (i - d + 1.0) } else { d };
    let mut slips = vec![(
        each(&|_| 1.0),
        "That treats the maximal elements alike, as uniform does. Here each has a weight of its own.",
    )];
    if is_spaces || method.uses(&descendants::ENTRY) {
        let covers_only =
            "That counts only the elements just below each one. Descendants go all the way down.";
        slips.extend([
            (
                each(&|m| r(d(m) - 1.0, i)),
                "That leaves each element out of its own descendants. Count it too.",
            ),
            (each(&|m| r(c(m) + 1.0, i)), covers_only),
            (each(&|m| r(c(m), i)), covers_only),
        ]);
    }
    if is_spaces {
        slips.extend([
            (each(&d), "That uses the descendants alone. Put them into the formula, with i."),
            (each(&|m| r(d(m), i - 1.0)), "That takes i one too small. It includes the element that is about to go."),
            (each(&|m| r(d(m), poset.len() as f64)), "That takes i to be the size of the whole poset. Count only what is left, and after a split only this piece."),
            (each(&|m| 1.0 / r(d(m), i)), "The quotient is upside down."),
        ]);
    }
    if method.uses(&shared::ENTRY) {
        slips.push((each(&d), "That gives full credit for a descendant that is shared. Divide it among the elements that cover it."));
    }
    slips
}
