//! One step of a walk, and the questions on its split, its chance and its factor.

use crate::app::practice::exercise::{Input, Question};
use crate::app::practice::number::{equals, factorial, judge, judge_count, written};
use crate::app::practice::pieces::{interleavings, written_pieces};
use crate::app::practice::script::Part;
use crate::app::practice::slips::{Slip, slip};
use crate::app::practice::words::Words;
use crate::importance::uniform;
use crate::number::ratio_text;
use crate::sample::path::{PathSplit, PathStep};
use crate::{Element, Method, Poset};

pub(super) struct Step<'a, 'b> {
    pub(super) poset: &'a Poset,
    pub(super) method: &'b Method,
    pub(super) words: &'static Words,
    pub(super) step: &'b PathStep,
    pub(super) deleted: &'b [Element],
}

impl<'a> Step<'a, '_> {
    pub(super) fn question(&self, input: Input, prompt: String, marked: &[Element]) -> Question {
        Question { deleted: self.deleted.to_vec(), marked: marked.to_vec(), ..Question::new(input, prompt) }
    }

    pub(super) fn asks_weights(&self) -> bool {
        self.step.maximal.len() > 1 && !self.method.uses(&uniform::ENTRY)
    }

    pub(super) fn written_weights(&self) -> Vec<String> {
        self.step.weights.iter().map(|&weight| written(weight)).collect()
    }

    pub(super) fn split(&self, split: &PathSplit) -> Part<'a> {
        let (ways, formula) = interleavings(&split.components);
        let sets = written_pieces(self.poset, &split.components);
        let slips = vec![
            slip(
                1.0,
                "That leaves out the multinomial. The pieces can be shuffled together in more than one way.",
            ),
            slip(
                factorial(split.components.iter().map(Vec::len).sum()),
                "That also rearranges the elements within each piece. Divide by the factorial of each piece’s size.",
            ),
            slip(
                factorial(split.components.len()),
                "That only puts whole pieces one after another. Their elements may also alternate.",
            ),
        ];
        let prompt =
            format!("Here are unconnected pieces: {sets}. In how many ways can they be interleaved?");
        Part {
            question: self.question(Input::Number, prompt, &[]),
            judge: judge_count(ways, slips, "Count the ways to share out the places among the pieces."),
            hint: "Take the factorial of the number of elements in these pieces, and divide by the factorial of each piece’s size.".to_owned(),
            worked: format!("They interleave in {formula} = {} ways, which is a factor of the estimate.", written(ways)),
            cells: vec![format!("split into {sets}"), String::new(), String::new(), String::new(), written(ways)],
        }
    }

    pub(super) fn chance(&self, wrong_weights: Vec<Slip<Vec<f64>>>) -> Part<'a> {
        let Self { poset, step, words: Words { maximal, .. }, .. } = *self;
        let name = poset.name(step.chosen());
        let weight = step.weights[step.choice];
        let total = step.total;
        let mut slips = vec![
            slip(total / weight, "That is upside down. A chance is at most 1."),
            slip(
                weight,
                format!("That is its weight. Divide by the total weight of the {maximal} elements."),
            ),
            slip(weight / (total - weight), "That divides by the other weights. The total includes its own."),
            slip(
                weight / step.left as f64,
                format!(
                    "That divides by the number of elements left. Divide by the total weight of the {maximal} ones."
                ),
            ),
        ];
        for (weights, text) in wrong_weights {
            slips.push(slip(weights[step.choice] / weights.iter().sum::<f64>(), text));
        }
        let sum = self.written_weights().join(" + ");
        let chance = ratio_text(weight, total);
        let prompt = format!("The random draw picks {name}. What was the chance of that?");
        let method = format!("Divide its weight by the total weight of the {maximal} elements.");
        Part {
            question: self.question(Input::Number, prompt, &[step.chosen()]),
            judge: judge(weight / total, slips, method),
            hint: format!("The total weight is {sum} {}.", equals(total)),
            worked: format!(
                "{name} has {} of the total weight {sum}, so its chance is {chance}.",
                written(weight)
            ),
            cells: vec![name.to_owned(), chance],
        }
    }

    pub(super) fn factor(&self) -> Part<'a> {
        let Self { poset, step, .. } = *self;
        let weight = step.weights[step.choice];
        let total = step.total;
        let slips = vec![
            slip(
                weight / total,
                "That multiplies by the chance. The factor is one over the chance, so that a rare path counts for more.",
            ),
            slip(
                step.maximal.len() as f64,
                "That is the number of choices, which is the factor only when the weights are equal.",
            ),
            slip(total, "That is the total weight. Divide it by the weight of the element that was picked."),
            slip(step.product.to_f64(), "That is the whole product so far. Give this step’s factor alone."),
        ];
        let chance = ratio_text(weight, total);
        let factor = written(total / weight);
        let prompt = "By what factor is the estimate multiplied?".to_owned();
        Part {
            question: self.question(Input::Number, prompt, &[step.chosen()]),
            judge: judge(total / weight, slips, "The factor is one over the chance."),
            hint: format!("Turn {chance} upside down."),
            worked: format!("One over {chance} is {factor}. Now {} is deleted.", poset.name(step.chosen())),
            cells: vec![factor],
        }
    }
}
