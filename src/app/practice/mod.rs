//! Exercises on any poset, and their marking. `docs/practice.md` has the rules.
//!
//! All that is kept of a student's work is the list of their answers. Replaying it gives the question that is
//! open, the feedback and the score, so a lecturer's page marks just as the student's did.

mod count;
pub(crate) mod deal;
mod draw;
mod lesson;
mod number;
mod orders;
mod pieces;
mod script;
pub(crate) mod sketch;
#[cfg(test)]
mod tests;
mod tune;
mod walk;
mod weights;

use crate::app::why::ChanceAndShare;
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::{Element, Method, Poset};
use serde::Serialize;

/// After this many wrong answers, a part is worked for the student and earns nothing.
const TRIES: usize = 3;
/// Nobody gives more answers to one exercise than this.
const MOST_ANSWERS: usize = 1000;

/// What is set on a poset.
pub(crate) struct Task<'a> {
    pub(crate) kind: &'a str,
    pub(crate) method: Method,
    pub(crate) seed: u64,
    /// The first choices of a walk. The seed draws the rest.
    pub(crate) path: Vec<Element>,
}

/// An exercise as it stands after some answers.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Sheet {
    task: String,
    /// Absent once nothing is left to ask.
    question: Option<Question>,
    working: Working,
    /// On the last answer.
    feedback: Option<Feedback>,
    done: bool,
    /// From 0 to 1. The parts still to come have earned nothing yet.
    score: f64,
}

#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub(crate) struct Question {
    prompt: String,
    /// How the answer is given. Elements go by their numbers, with spaces between, and weights have semicolons between.
    #[tsify(type = "'lines' | 'order' | 'elements' | 'weights' | 'number' | 'function'")]
    input: &'static str,
    /// In the order of their deletion.
    #[tsify(type = "number[]")]
    deleted: Vec<Element>,
    /// The elements that the question is about.
    #[tsify(type = "number[]")]
    marked: Vec<Element>,
    /// Each one's chance beside its true share, if the question shows them.
    gauges: Vec<ChanceAndShare>,
}

impl Question {
    fn new(input: &'static str, prompt: impl Into<String>) -> Self {
        Self { prompt: prompt.into(), input, deleted: Vec::new(), marked: Vec::new(), gauges: Vec::new() }
    }
}

/// What has been settled so far, as a table. With no headings it is a list.
#[derive(Clone, Debug, Default, Serialize, tsify::Tsify)]
pub(crate) struct Working {
    headings: Vec<&'static str>,
    rows: Vec<Vec<String>>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Feedback {
    /// A `note` is on something that was no answer yet. It costs nothing, and need not be kept.
    #[tsify(type = "'right' | 'wrong' | 'note'")]
    tone: &'static str,
    text: String,
    /// A hint, or the worked step.
    help: Option<String>,
    /// Whether the step has been worked for the student.
    #[serde(rename = "isWorked")]
    is_worked: bool,
}

enum Verdict {
    Right,
    /// With the slip, if it is a known one.
    Wrong(String),
}

trait Exercise {
    fn task(&self) -> String;
    /// How many parts share the score.
    fn parts(&self) -> usize;
    fn question(&self) -> Option<Question>;
    fn working(&self) -> Working;
    /// An error says why this is no answer yet.
    fn judge(&mut self, answer: &str) -> Result<Verdict>;
    fn hint(&self) -> String;
    /// Goes on to the next part, and returns the worked solution of this one.
    fn settle(&mut self) -> String;

    /// Whether the student is meant to experiment, so that a miss costs nothing and the question stays open.
    fn is_a_search(&self) -> bool {
        false
    }
}

/// Refuses a poset that does not suit the task.
fn exercise<'a>(poset: &'a Poset, task: &Task) -> Result<Box<dyn Exercise + 'a>> {
    Ok(match task.kind {
        "draw" => Box::new(draw::script(poset)?),
        "orders" => Box::new(orders::Orders::new(poset, false)?),
        "walk" => Box::new(walk::script(poset, task)?),
        "count" => Box::new(count::script(poset)?),
        "tune" => Box::new(tune::Tune::new(poset, false)?),
        _ => lesson::exercise(poset, task)?,
    })
}

impl Sheet {
    pub(crate) fn new(poset: &Poset, task: &Task, answers: &[String]) -> Result<Self> {
        let mut exercise = exercise(poset, task)?;
        let (mut feedback, mut misses, mut earned) = (None, 0, 0);
        for answer in answers.iter().take(MOST_ANSWERS) {
            if exercise.question().is_none() {
                break;
            }
            feedback = Some(match exercise.judge(answer) {
                Err(error) => {
                    Feedback { tone: "note", text: error.to_string(), help: None, is_worked: false }
                }
                Ok(Verdict::Right) => {
                    earned = if exercise.is_a_search() { TRIES } else { earned + TRIES - misses };
                    misses = 0;
                    Feedback { tone: "right", text: exercise.settle(), help: None, is_worked: false }
                }
                Ok(Verdict::Wrong(text)) => {
                    misses += 1;
                    let help = match misses {
                        1 => None,
                        ..TRIES => Some(format!("Hint: {}", exercise.hint())),
                        _ => Some(format!("Here is the step worked out. {}", exercise.settle())),
                    };
                    let is_worked = misses >= TRIES;
                    if is_worked && !exercise.is_a_search() {
                        misses = 0;
                    }
                    Feedback { tone: "wrong", text, help, is_worked }
                }
            });
        }
        let (question, full) = (exercise.question(), TRIES * exercise.parts());
        let (done, score) = (question.is_none() || earned == full, earned as f64 / full as f64);
        Ok(Self { task: exercise.task(), question, working: exercise.working(), feedback, done, score })
    }
}

fn check_size(poset: &Poset, kind: &str, most: usize) -> Result<()> {
    if (2..=most).contains(&poset.len()) {
        return Ok(());
    }
    let (kind, size) = (quoted(kind), poset.len());
    Err(ErrorCode::Argument
        .error(format!("The exercise {kind} takes 2 to {most} elements, and this poset has {size}.")))
}

/// Why what was given is no answer yet.
fn note<T>(text: impl Into<String>) -> Result<T> {
    Err(ErrorCode::Argument.error(text))
}

fn elements_in(answer: &str, poset: &Poset) -> Result<Vec<Element>> {
    let element = |word: &str| word.parse().ok().filter(|&v| v < poset.len());
    let elements: Option<Vec<_>> = answer.split_whitespace().map(element).collect();
    elements.map_or_else(|| note("This answer names an element that the poset does not have."), Ok)
}

/// "a, b, c"
fn names(poset: &Poset, elements: &[Element]) -> String {
    elements.iter().map(|&v| poset.name(v)).collect::<Vec<_>>().join(", ")
}

/// "a, b and c"
fn listed(poset: &Poset, elements: &[Element]) -> String {
    match elements {
        [others @ .., last] if !others.is_empty() => {
            format!("{} and {}", names(poset, others), poset.name(*last))
        }
        _ => names(poset, elements),
    }
}

/// The elements that cover `v` and are not among `deleted`.
fn still_above(poset: &Poset, v: Element, deleted: &[Element]) -> Vec<Element> {
    poset.upper_covers(v).iter().copied().filter(|upper| !deleted.contains(upper)).collect()
}
