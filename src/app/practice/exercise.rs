//! What an exercise must be able to do, so that its answers can be marked.

use super::words::{FROM_THE_BOTTOM, FROM_THE_TOP, Words};
use crate::app::why::ChanceAndShare;
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::{Element, End, Method, Poset};
use serde::Serialize;

/// The sample that an exercise is about, if it is about one.
#[derive(Clone)]
pub(crate) struct Sampling {
    pub(crate) method: Method,
    pub(crate) seed: u64,
    /// The first choices of a walk. The seed draws the rest.
    pub(crate) path: Vec<Element>,
    /// The end from which the student works. The method is always from the top, of the poset with this end on top.
    pub(crate) from: End,
}

impl Sampling {
    pub(super) fn words(&self) -> &'static Words {
        match self.from {
            End::Top => FROM_THE_TOP,
            End::Bottom => FROM_THE_BOTTOM,
        }
    }
}

/// How an answer is given. Elements go by their numbers, with spaces between.
#[derive(Clone, Copy, Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Input {
    /// The upper and then the lower end of each line.
    Lines,
    /// The beginning of an order, `end` to say that there are no more, or `help`.
    Order,
    /// A whole order, which is judged only when it is complete.
    Sequence,
    /// A set of them, or `none`.
    Elements,
    /// One for each marked element, with semicolons between.
    Weights,
    Number,
    /// An importance function.
    Function,
}

impl Input {
    /// Spends a try, to come nearer to the hint and the worked step.
    pub(super) const HELP: &str = "help";
    /// Says that no elements are as asked.
    pub(super) const NONE: &str = "none";
}

#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub(crate) struct Question {
    pub(super) prompt: String,
    pub(super) input: Input,
    /// In the order of their deletion.
    #[tsify(type = "number[]")]
    pub(super) deleted: Vec<Element>,
    /// The elements that the question is about.
    #[tsify(type = "number[]")]
    pub(super) marked: Vec<Element>,
    /// Each one's chance beside its true share, if the question shows them.
    pub(super) gauges: Vec<ChanceAndShare>,
    /// How many elements may be pressed, if there is a limit.
    pub(super) most: Option<usize>,
    /// The name of a button that answers `none`, if that may be right.
    pub(super) none: Option<&'static str>,
}

impl Question {
    pub(super) fn new(input: Input, prompt: impl Into<String>) -> Self {
        Self {
            prompt: prompt.into(),
            input,
            deleted: Vec::new(),
            marked: Vec::new(),
            gauges: Vec::new(),
            most: None,
            none: None,
        }
    }

    /// Asks for elements, of which there may be none.
    pub(super) fn choice(prompt: impl Into<String>, most: Option<usize>, none: &'static str) -> Self {
        Self { most, none: Some(none), ..Self::new(Input::Elements, prompt) }
    }
}

/// What has been settled so far, as a table. With no headings it is a list.
#[derive(Clone, Debug, Default, Serialize, tsify::Tsify)]
pub(crate) struct Working {
    pub(super) headings: Vec<&'static str>,
    pub(super) rows: Vec<Vec<String>>,
}

pub(super) enum Verdict {
    Right,
    /// One of several right answers, with what to say of it in place of the worked solution.
    Confirmed(String),
    /// Wrong by a mistake that is named.
    Slip(String),
    Wrong(String),
    /// Not right, but it costs nothing. Format version 2 kept such an answer, and there it cost a try.
    Excused(String),
}

pub(super) trait Exercise {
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

pub(super) fn check_size(poset: &Poset, kind: &str, most: usize) -> Result<()> {
    if (2..=most).contains(&poset.len()) {
        return Ok(());
    }
    let kind = quoted(kind);
    let size = poset.len();
    Err(ErrorCode::Argument
        .error(format!("The exercise {kind} takes 2 to {most} elements, and this poset has {size}.")))
}

/// Why what was given is no answer yet.
pub(super) fn note<T>(text: impl Into<String>) -> Result<T> {
    Err(ErrorCode::Argument.error(text))
}
