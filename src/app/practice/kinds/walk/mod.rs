//! `walk`: one sample by hand, under either algorithm. The seed makes the choices.

mod weights;

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{elements_in, listed, names, still_above};
use crate::app::practice::exercise::{Input, Question, Sampling, Verdict, check_size, note};
use crate::app::practice::kind::Kind;
use crate::app::practice::number::{Given, equals, factorial, judge, judge_count, written};
use crate::app::practice::pieces::{height, interleavings, orders_of, pieces, written_pieces};
use crate::app::practice::script::{Part, Script};
use crate::error::Result;
use crate::importance::{race, uniform};
use crate::number::ratio_text;
use crate::poset::PosetExt;
use crate::sample::Sampler;
use crate::sample::path::{Path, PathSplit, PathStep};
use crate::{Element, Method, Poset};

pub(super) const KIND: Kind = Kind {
    uses_sampling: true,
    ..Kind::new("walk", "Walk one sample", |poset, sampling| Ok(Box::new(script(poset, sampling)?)), deal)
};

const MOST_ELEMENTS: usize = 12;
const HEADINGS: [&str; 5] = ["Maximal", "Weights", "Deleted", "Chance", "Factor"];

fn script<'a>(poset: &'a Poset, sampling: &Sampling) -> Result<Script<'a>> {
    if sampling.method.uses(&race::ENTRY) {
        return note(
            "The weights of race take too long to work out by hand. Choose another function for a walk.",
        );
    }
    let method = &sampling.method;
    let path = path(poset, sampling)?;
    let deleted = path.deleted();
    let mut parts = Vec::new();
    let mut unasked = Vec::new();
    for (index, step) in path.steps.iter().enumerate() {
        let at = StepQuestions { poset, method, step, deleted: &deleted[..index] };
        let first = parts.len();
        parts.extend(step.split.as_ref().map(|split| at.split(split)));
        if step.left > 1 {
            parts.push(at.maximal());
        }
        if at.asks_weights() {
            parts.push(at.weights());
        }
        if step.maximal.len() > 1 {
            parts.extend([at.chance(), at.factor()]);
        }
        if let Some(part) = parts.get_mut(first) {
            let gone = unasked
                .drain(..)
                .map(|v| format!("{} was alone in its piece, and went with factor 1. ", poset.name(v)));
            part.question.prompt.insert_str(0, &gone.collect::<String>());
        }
        if step.left == 1 {
            unasked.push(step.chosen());
        }
    }
    let mut last = estimate(poset, &path)?;
    last.worked +=
        &format!(" The true count is {}.", written(orders_of(poset, &(0..poset.len()).collect::<Vec<_>>())?));
    parts.push(last);
    let algorithm = if method.recursive { "2, which treats unconnected pieces one at a time" } else { "1" };
    let task = format!("Take one sample by hand, with Algorithm {algorithm}. {}", weights::rule(method));
    Ok(Script::new(task, &HEADINGS, parts))
}

pub(in crate::app::practice) fn path(poset: &Poset, sampling: &Sampling) -> Result<Path> {
    check_size(poset, "walk", MOST_ELEMENTS)?;
    Sampler::for_poset(poset, &sampling.method)?.path(sampling.seed, 0, &sampling.path)
}

/// The question on the chance of a path's first choice.
pub(in crate::app::practice) fn first_chance<'a>(poset: &'a Poset, method: &Method, path: &Path) -> Part<'a> {
    StepQuestions { poset, method, step: &path.steps[0], deleted: &[] }.chance()
}

/// One step of the walk, about which several questions are asked.
struct StepQuestions<'a, 'b> {
    poset: &'a Poset,
    method: &'b Method,
    step: &'b PathStep,
    deleted: &'b [Element],
}

impl<'a> StepQuestions<'a, '_> {
    fn question(&self, input: Input, prompt: String, marked: &[Element]) -> Question {
        Question { deleted: self.deleted.to_vec(), marked: marked.to_vec(), ..Question::new(input, prompt) }
    }

    fn asks_weights(&self) -> bool {
        self.step.maximal.len() > 1 && !self.method.uses(&uniform::ENTRY)
    }

    fn written_weights(&self) -> Vec<String> {
        self.step.weights.iter().map(|&weight| written(weight)).collect()
    }

    fn split(&self, split: &PathSplit) -> Part<'a> {
        let (ways, formula) = interleavings(&split.components);
        let sizes = || split.components.iter().map(Vec::len);
        let sets = written_pieces(self.poset, &split.components);
        let slips = vec![
            (
                1.0,
                "That leaves out the multinomial. The pieces can be shuffled together in more than one way.",
            ),
            (
                factorial(sizes().sum()),
                "That also rearranges the elements within each piece. Divide by the factorial of each piece’s size.",
            ),
            (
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

    fn maximal(&self) -> Part<'a> {
        let poset = self.poset;
        let maximal = self.step.maximal.clone();
        let deleted = self.deleted.to_vec();
        let is_left = |&v: &Element| maximal.iter().any(|&m| poset.descendants(m).contains(v));
        let piece: Vec<Element> = (0..poset.len()).filter(is_left).collect();
        let prompt = if piece.len() + deleted.len() < poset.len() {
            format!(
                "Go on with the piece ({}) alone. Press each of its maximal elements.",
                names(poset, &piece)
            )
        } else {
            format!("Press each element that is maximal{}.", if deleted.is_empty() { "" } else { " now" })
        };
        let mut cells = vec![names(poset, &maximal)];
        let all = listed(poset, &maximal);
        if !self.asks_weights() {
            cells.push(self.written_weights().join(", "));
        }
        let worked = if maximal.len() == 1 {
            cells.extend([all.clone(), "1".to_owned(), "1".to_owned()]);
            format!("Only {all} is maximal, so it is deleted with chance 1 and factor 1.")
        } else {
            format!("{all} have nothing left above them.")
        };
        Part {
            question: self.question(Input::Elements, prompt, &[]),
            hint: format!(
                "The number of maximal elements is {}. Ignore the lines that go up to deleted elements.",
                maximal.len()
            ),
            judge: Box::new(move |answer| {
                judge_maximal(poset, &maximal, &deleted, &elements_in(answer, poset)?)
            }),
            worked,
            cells,
        }
    }

    fn weights(&self) -> Part<'a> {
        let Self { poset, method, step, .. } = *self;
        let maximal = step.maximal.clone();
        let right = step.weights.clone();
        let slips = weights::slips(poset, method, step);
        let explained: Vec<_> =
            (0..right.len()).map(|index| weights::explained(poset, method, step, index)).collect();
        let heaviest = (0..right.len()).max_by(|&a, &b| right[a].total_cmp(&right[b])).unwrap_or(0);
        let judge = move |answer: &str| {
            let given = answer.split(';').map(Given::read).collect::<Result<Vec<_>>>()?;
            if given.len() != right.len() {
                return note("Give one weight for each maximal element.");
            }
            let first_miss =
                |weights: &[f64]| given.iter().zip(weights).position(|(given, &weight)| !given.is(weight));
            Ok(match (first_miss(&right), slips.iter().find(|(weights, _)| first_miss(weights).is_none())) {
                (None, _) => Verdict::Right,
                (_, Some((_, text))) => Verdict::Wrong((*text).to_owned()),
                (Some(index), None) => {
                    Verdict::Wrong(format!("Look again at the weight of {}.", poset.name(maximal[index])))
                }
            })
        };
        Part {
            question: self.question(Input::Weights, "What is the weight of each?".to_owned(), &step.maximal),
            judge: Box::new(judge),
            hint: format!("{}.", explained[heaviest]),
            worked: format!("{}.", explained.join("; ")),
            cells: vec![self.written_weights().join(", ")],
        }
    }

    fn chance(&self) -> Part<'a> {
        let Self { poset, method, step, .. } = *self;
        let name = poset.name(step.chosen());
        let weight = step.weights[step.choice];
        let total = step.total;
        let chance_under =
            |(weights, text): (Vec<f64>, _)| (weights[step.choice] / weights.iter().sum::<f64>(), text);
        let mut slips = vec![
            (total / weight, "That is upside down. A chance is at most 1."),
            (weight, "That is its weight. Divide by the total weight of the maximal elements."),
        ];
        slips.extend(weights::slips(poset, method, step).into_iter().map(chance_under));
        slips.extend([
            (weight / (total - weight), "That divides by the other weights. The total includes its own."),
            (weight / step.left as f64, "That divides by the number of elements left. Divide by the total weight of the maximal ones."),
        ]);
        let sum = self.written_weights().join(" + ");
        let chance = ratio_text(weight, total);
        Part {
            question: self.question(
                Input::Number,
                format!("The random draw picks {name}. What was the chance of that?"),
                &[step.chosen()],
            ),
            judge: judge(
                weight / total,
                slips,
                "Divide its weight by the total weight of the maximal elements.",
            ),
            hint: format!("The total weight is {sum} {}.", equals(total)),
            worked: format!(
                "{name} has {} of the total weight {sum}, so its chance is {chance}.",
                written(weight)
            ),
            cells: vec![name.to_owned(), chance],
        }
    }

    fn factor(&self) -> Part<'a> {
        let Self { poset, step, .. } = *self;
        let weight = step.weights[step.choice];
        let total = step.total;
        let slips = vec![
            (
                weight / total,
                "That multiplies by the chance. The factor is one over the chance, so that a rare path counts for more.",
            ),
            (
                step.maximal.len() as f64,
                "That is the number of choices, which is the factor only when the weights are equal.",
            ),
            (total, "That is the total weight. Divide it by the weight of the element that was picked."),
            (step.product.to_f64(), "That is the whole product so far. Give this step’s factor alone."),
        ];
        let chance = ratio_text(weight, total);
        Part {
            question: self.question(
                Input::Number,
                "By what factor is the estimate multiplied?".to_owned(),
                &[step.chosen()],
            ),
            judge: judge(total / weight, slips, "The factor is one over the chance."),
            hint: format!("Turn {chance} upside down."),
            worked: format!(
                "One over {chance} is {}. Now {} is deleted.",
                written(total / weight),
                poset.name(step.chosen())
            ),
            cells: vec![written(total / weight)],
        }
    }
}

fn judge_maximal(
    poset: &Poset,
    maximal: &[Element],
    deleted: &[Element],
    given: &[Element],
) -> Result<Verdict> {
    if given.is_empty() {
        return note("Press the elements in the diagram first.");
    }
    if let Some(&v) = given.iter().find(|v| !maximal.contains(v)) {
        let name = poset.name(v);
        let above = still_above(poset, v, deleted);
        return Ok(Verdict::Wrong(if deleted.contains(&v) {
            format!("{name} has already been deleted.")
        } else if above.is_empty() {
            format!("{name} is in another piece, which has to wait.")
        } else {
            format!("{name} is not maximal: it must wait for {}, still above it.", listed(poset, &above))
        }));
    }
    Ok(match maximal.iter().find(|m| !given.contains(m)) {
        None => Verdict::Right,
        Some(&m) if poset.upper_covers(m).is_empty() => Verdict::Wrong(
            "There is more. Any element with no line going up is maximal, however low it is drawn.".into(),
        ),
        Some(_) => Verdict::Wrong(
            "There is more. An element becomes maximal once all those above it are deleted.".into(),
        ),
    })
}

pub(in crate::app::practice) fn estimate<'a>(poset: &Poset, path: &Path) -> Result<Part<'a>> {
    let factor = |step: &PathStep| step.total / step.weights[step.choice];
    let with_split = |step: &PathStep| {
        step.split.as_ref().map(|split| split.multinomial.to_f64()).into_iter().chain([factor(step)])
    };
    let factors: Vec<f64> = path.steps.iter().flat_map(with_split).collect();
    let estimate = path.estimate.to_f64();
    let unsplit = path.steps.iter().map(factor).product::<f64>();
    let multiplies_chances = "That multiplies the chances, which gives the chance of this path. Multiply the factors, which are their reciprocals.";
    let slips = vec![
        (1.0 / unsplit, multiplies_chances),
        (unsplit, "That leaves out the multinomial. The interleavings at each split are a factor too."),
        (estimate / unsplit / unsplit, multiplies_chances),
        (
            orders_of(poset, &(0..poset.len()).collect::<Vec<_>>())?,
            "That is the true number of orders, but one walk cannot know it. Multiply only the factors that this walk met.",
        ),
        (factors.iter().sum(), "That adds the factors. Multiply them."),
    ];
    let product = factors.iter().map(|&factor| written(factor)).collect::<Vec<_>>().join(" × ");
    Ok(Part {
        question: Question {
            deleted: path.deleted(),
            ..Question::new(Input::Number, "The rest is forced. What is this sample’s estimate?")
        },
        judge: judge(estimate, slips, "Multiply the factors of all the steps."),
        hint: format!(
            "The first factor is {}. Cross out each element as it goes, and find the next.",
            written(factors[0])
        ),
        worked: format!("The estimate is {product} {}.", equals(estimate)),
        cells: Vec::new(),
    })
}

/// The last two levels are under Algorithm 2, and so need a split.
fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = dealer.any([4, 5, 5, 6, 7][level - 1])?;
    let teaches = poset.maximal().count() > 1
        && !poset.is_forest()
        && (level == 1 || height(&poset) > 2)
        && (level < 4 || pieces(&poset).len() == 2);
    Ok(teaches.then_some(poset))
}
