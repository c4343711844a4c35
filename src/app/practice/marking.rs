//! The rules of marking: what an answer earns or costs, and what the student is told.
//!
//! An answer that is being given may be read in several ways, or cost nothing. One that was kept has been read and
//! charged already, perhaps by an earlier release, and the answers after it belong to the questions that then
//! followed. So what a kept answer earns must never change.

use super::exercise::{Exercise, Input, Verdict};
use super::number::Given;
use super::readings::readings;
use crate::error::Result;
use serde::Serialize;

/// After this many wrong answers, a part is worked for the student and earns nothing.
const TRIES: usize = 3;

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
    /// On something that was no answer yet.
    Note,
}

pub(super) struct Marking<'a> {
    pub(super) exercise: Box<dyn Exercise + 'a>,
    /// On the last answer.
    pub(super) feedback: Option<Feedback>,
    /// The wrong answers to the part that is open.
    misses: Vec<String>,
    last: Option<String>,
    /// A part that is right at the first try earns [`TRIES`].
    earned: usize,
}

impl<'a> Marking<'a> {
    pub(super) fn new(exercise: Box<dyn Exercise + 'a>) -> Self {
        Self { exercise, feedback: None, misses: Vec::new(), last: None, earned: 0 }
    }

    /// From 0 to 1.
    pub(super) fn score(&self) -> f64 {
        self.earned as f64 / (TRIES * self.exercise.parts()) as f64
    }

    pub(super) fn replay(&mut self, kept: &str) {
        if self.exercise.question().is_some() {
            let verdict = self.exercise.judge(kept);
            self.record(kept, verdict);
        }
    }

    /// Marks an answer that is being given. Returns what is to be kept of it, if it counts.
    pub(super) fn take(&mut self, typed: &str) -> Option<String> {
        let input = self.exercise.question()?.input;
        let is_a_search = self.exercise.is_a_search();
        let (answer, verdict) = self.kindest_reading(input, typed)?;
        let is_repeated = !is_a_search && self.misses.iter().any(|miss| is_same(input, miss, &answer));
        match verdict {
            Err(error) => self.tell_freely(Tone::Note, error.to_string()),
            Ok(Verdict::Excused(text)) => self.tell_freely(Tone::Note, text),
            Ok(Verdict::Slip(text) | Verdict::Wrong(text)) if is_repeated => {
                self.tell_freely(
                    Tone::Wrong,
                    format!("{text} You gave that answer before, so it costs no try."),
                );
            }
            Ok(_) if is_a_search && self.last.as_ref() == Some(&answer) => {}
            verdict => {
                self.record(&answer, verdict);
                return Some(answer);
            }
        }
        None
    }

    /// The reading that is right, or else one that costs nothing, or else one that a slip explains.
    fn kindest_reading(&mut self, input: Input, typed: &str) -> Option<(String, Result<Verdict>)> {
        let mut judged = Vec::new();
        for reading in readings(input, typed) {
            match self.exercise.judge(&reading) {
                right @ Ok(Verdict::Right | Verdict::Confirmed(_)) => return Some((reading, right)),
                // A search has taken it as a try already.
                Ok(verdict) if self.exercise.is_a_search() => return Some((reading, Ok(verdict))),
                verdict => judged.push((reading, verdict)),
            }
        }
        judged.into_iter().min_by_key(|(_, verdict)| match verdict {
            Ok(Verdict::Wrong(_)) => 2,
            Ok(Verdict::Slip(_)) => 1,
            _ => 0,
        })
    }

    fn record(&mut self, answer: &str, verdict: Result<Verdict>) {
        let is_a_search = self.exercise.is_a_search();
        self.last = Some(answer.to_owned());
        match verdict {
            Err(error) => self.tell_freely(Tone::Note, error.to_string()),
            Ok(right @ (Verdict::Right | Verdict::Confirmed(_))) => {
                self.earned = if is_a_search { TRIES } else { self.earned + TRIES - self.misses.len() };
                self.misses.clear();
                let worked = self.exercise.settle();
                let text = if let Verdict::Confirmed(own) = right { own } else { worked };
                self.feedback = Some(Feedback { tone: Tone::Right, text, help: None, is_worked: false });
            }
            Ok(Verdict::Slip(text) | Verdict::Wrong(text) | Verdict::Excused(text)) => {
                self.misses.push(answer.to_owned());
                let is_worked = self.misses.len() >= TRIES;
                let worked =
                    is_worked.then(|| format!("Here is the step worked out. {}", self.exercise.settle()));
                self.feedback =
                    Some(Feedback { tone: Tone::Wrong, text, help: worked.or(self.hint()), is_worked });
                if is_worked && !is_a_search {
                    self.misses.clear();
                }
            }
        }
    }

    /// A hint that has been paid for stays on show.
    fn tell_freely(&mut self, tone: Tone, text: String) {
        self.feedback = Some(Feedback { tone, text, help: self.hint(), is_worked: false });
    }

    fn hint(&self) -> Option<String> {
        (2..TRIES).contains(&self.misses.len()).then(|| format!("Hint: {}", self.exercise.hint()))
    }
}

/// Whether two answers say the same, as `7` and `3+4` do, or the same elements pressed in another order.
fn is_same(input: Input, first: &str, second: &str) -> bool {
    let as_set = |answer: &str, size: usize| {
        let words: Vec<&str> = answer.split_whitespace().collect();
        let mut members: Vec<String> = words.chunks(size).map(|member| member.join(" ")).collect();
        members.sort();
        members.dedup();
        members
    };
    let values = |answer: &str| answer.split(';').flat_map(Given::read).collect::<Vec<_>>();
    match input {
        Input::Number | Input::Weights => values(first).iter().zip(values(second)).all(|(a, b)| a.equals(&b)),
        Input::Elements => as_set(first, 1) == as_set(second, 1),
        Input::Lines => as_set(first, 2) == as_set(second, 2),
        Input::Order => first == second && first != Input::HELP,
        Input::Sequence | Input::Function => first == second,
    }
}
