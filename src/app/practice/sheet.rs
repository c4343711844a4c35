//! A student's answers, replayed on an exercise.

use super::exercise::{Exercise, Question, Sampling, Working};
use super::kind::Kind;
use super::kinds;
use super::lesson::LessonQuestion;
use super::marking::{Feedback, Marking};
use crate::Poset;
use crate::error::{Error, Result};
use serde::Serialize;
use std::str::FromStr;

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
    /// What to add to the kept answers, for the one that was being given. Absent if that one does not count.
    pub(super) kept: Option<String>,
    pub(super) done: bool,
    /// From 0 to 1. The parts still to come have earned nothing yet.
    pub(super) score: f64,
}

impl Sheet {
    /// Replays the answers that were `kept`, and then marks the one that is being `given`.
    pub(crate) fn new(
        assignment: Assignment,
        poset: &Poset,
        sampling: &Sampling,
        kept: &[String],
        given: Option<&str>,
    ) -> Result<Self> {
        let turned = match assignment {
            Assignment::Practice(kind) => kind.turned(poset, sampling.from),
            Assignment::Lesson(_) => poset.clone(),
        };
        let mut marking = Marking::new(assignment.exercise(&turned, sampling)?);
        kept.iter().take(MOST_ANSWERS).for_each(|answer| marking.replay(answer));
        let kept = given.and_then(|answer| marking.take(answer));
        let score = marking.score();
        let Marking { exercise, feedback, .. } = marking;
        let question = exercise.question();
        let done = question.is_none() || score == 1.0;
        Ok(Self { task: exercise.task(), question, working: exercise.working(), feedback, kept, done, score })
    }
}
