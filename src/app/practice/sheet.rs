//! The marking: a student's answers, replayed on an exercise.

use super::exercise::{Exercise, Question, Sampling, Verdict, Working};
use super::kind::Kind;
use super::kinds;
use super::lesson::LessonQuestion;
use crate::Poset;
use crate::error::{Error, Result};
use serde::Serialize;
use std::str::FromStr;

/// After this many wrong answers, a part is worked for the student and earns nothing.
const TRIES: usize = 3;
/// Nobody gives more answers to one exercise than this.
const MOST_ANSWERS: usize = 1000;

/// What is set on a poset.
#[derive(Clone, Copy)]
pub(crate) enum Assignment {
    Practice(&'static Kind),
    Lesson(LessonQuestion),
}

impl Assignment {
    fn exercise<'a>(self, poset: &'a Poset, sampling: &Sampling) -> Result<Box<dyn Exercise + 'a>> {
        match self {
            Self::Practice(kind) => (kind.exercise)(poset, sampling),
            Self::Lesson(question) => question.exercise(poset, sampling),
        }
    }
}

impl FromStr for Assignment {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match LessonQuestion::named(name) {
            Some(question) => Ok(Self::Lesson(question)),
            None => kinds::named(name).map(Self::Practice),
        }
    }
}

/// An exercise as it stands after some answers.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Sheet {
    pub(super) task: String,
    /// Absent once nothing is left to ask.
    pub(super) question: Option<Question>,
    pub(super) working: Working,
    /// On the last answer.
    pub(super) feedback: Option<Feedback>,
    pub(super) done: bool,
    /// From 0 to 1. The parts still to come have earned nothing yet.
    pub(super) score: f64,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Feedback {
    pub(super) tone: Tone,
    pub(super) text: String,
    /// A hint, or the worked step.
    pub(super) help: Option<String>,
    /// Whether the step has been worked for the student.
    #[serde(rename = "isWorked")]
    pub(super) is_worked: bool,
}

#[derive(Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Tone {
    Right,
    Wrong,
    /// On something that was no answer yet. It costs nothing, and need not be kept.
    Note,
}

impl Sheet {
    pub(crate) fn new(
        assignment: Assignment,
        poset: &Poset,
        sampling: &Sampling,
        answers: &[String],
    ) -> Result<Self> {
        let mut exercise = assignment.exercise(poset, sampling)?;
        let mut feedback = None;
        let mut misses = 0;
        let mut earned = 0;
        for answer in answers.iter().take(MOST_ANSWERS) {
            if exercise.question().is_none() {
                break;
            }
            feedback = Some(match exercise.judge(answer) {
                Err(error) => {
                    Feedback { tone: Tone::Note, text: error.to_string(), help: None, is_worked: false }
                }
                Ok(Verdict::Right) => {
                    earned = if exercise.is_a_search() { TRIES } else { earned + TRIES - misses };
                    misses = 0;
                    Feedback { tone: Tone::Right, text: exercise.settle(), help: None, is_worked: false }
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
                    Feedback { tone: Tone::Wrong, text, help, is_worked }
                }
            });
        }
        let question = exercise.question();
        let full = TRIES * exercise.parts();
        let done = question.is_none() || earned == full;
        let score = earned as f64 / full as f64;
        Ok(Self { task: exercise.task(), question, working: exercise.working(), feedback, done, score })
    }
}
