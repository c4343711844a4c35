//! The one error type of the engine.

use std::fmt;

/// What kind of failure an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The text does not follow its format.
    Syntax,
    /// The relations go round in a circle.
    Cycle,
    /// The input is past a stated limit.
    Limit,
    /// The poset is too hard to treat exactly.
    Budget,
    /// An argument makes no sense.
    Argument,
}

impl ErrorCode {
    #[cfg(feature = "wasm")]
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Cycle => "cycle",
            Self::Limit => "limit",
            Self::Budget => "budget",
            Self::Argument => "argument",
        }
    }

    pub(crate) fn error(self, message: impl Into<String>) -> Error {
        Error { code: self, message: message.into(), place: None, names_place: false }
    }

    /// An error that reads "On line 3, column 7: `cause`."
    pub(crate) fn error_at(self, place: Place, cause: &str) -> Error {
        Error { code: self, message: format!("{cause}."), place: Some(place), names_place: true }
    }
}

/// A place in the input. Lines and columns count from 1, and columns and lengths are in code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub(crate) line: usize,
    /// `None` if the fault is the whole line's.
    pub(crate) column: Option<usize>,
    pub(crate) length: Option<usize>,
}

impl Place {
    pub(crate) fn line(line: usize) -> Self {
        Self { line, column: None, length: None }
    }
}

/// A failure, with a message for the user that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    code: ErrorCode,
    message: String,
    pub(crate) place: Option<Place>,
    /// Whether the place is to be said ahead of the message.
    names_place: bool,
}

impl Error {
    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// Adds a sentence to the message.
    pub(crate) fn and(self, sentence: &str) -> Self {
        Self { message: format!("{} {sentence}", self.message), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place.filter(|_| self.names_place) {
            Some(Place { line, column: Some(column), .. }) => write!(f, "On line {line}, column {column}: ")?,
            Some(Place { line, .. }) => write!(f, "On line {line}: ")?,
            None => {}
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Users' text as a message quotes it: cut short, so that one long name cannot bury the cause.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
