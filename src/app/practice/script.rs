//! An exercise whose parts are all known beforehand.

use super::exercise::{Exercise, Question, Verdict, Working};
use crate::error::Result;

pub(super) type Judge<'a> = Box<dyn Fn(&str) -> Result<Verdict> + 'a>;

pub(super) struct Part<'a> {
    pub(super) question: Question,
    pub(super) judge: Judge<'a>,
    pub(super) hint: String,
    pub(super) worked: String,
    /// What it adds to the table of working. The cells fill the rows in turn.
    pub(super) cells: Vec<String>,
}

pub(super) struct Script<'a> {
    task: String,
    headings: Vec<&'static str>,
    /// The cells that the table begins with.
    given: Vec<String>,
    parts: Vec<Part<'a>>,
    settled: usize,
}

impl<'a> Script<'a> {
    pub(super) fn new(task: String, headings: &[&'static str], parts: Vec<Part<'a>>) -> Self {
        Self { task, headings: headings.to_vec(), given: Vec::new(), parts, settled: 0 }
    }

    pub(super) fn with_given(self, given: Vec<String>) -> Self {
        Self { given, ..self }
    }
}

impl Exercise for Script<'_> {
    fn task(&self) -> String {
        self.task.clone()
    }

    fn parts(&self) -> usize {
        self.parts.len()
    }

    fn question(&self) -> Option<Question> {
        self.parts.get(self.settled).map(|part| part.question.clone())
    }

    fn working(&self) -> Working {
        let cells: Vec<String> = self
            .given
            .iter()
            .chain(self.parts[..self.settled].iter().flat_map(|part| &part.cells))
            .cloned()
            .collect();
        let rows = cells.chunks(self.headings.len().max(1)).map(<[String]>::to_vec).collect();
        Working { headings: self.headings.clone(), rows }
    }

    fn judge(&mut self, answer: &str) -> Result<Verdict> {
        (self.parts[self.settled].judge)(answer)
    }

    fn hint(&self) -> String {
        self.parts[self.settled].hint.clone()
    }

    fn settle(&mut self) -> String {
        self.settled += 1;
        self.parts[self.settled - 1].worked.clone()
    }
}
