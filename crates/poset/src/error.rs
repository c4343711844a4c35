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

/// The methods of [`ErrorCode`] that are no part of the published interface.
#[doc(hidden)]
pub trait ErrorCodeExt: Sized {
    /// The code as JavaScript sees it.
    fn name(self) -> &'static str;

    /// An error of this kind.
    fn error(self, message: impl Into<String>) -> Error;

    /// An error that reads "On line 3, column 7: `cause`."
    fn error_at(self, place: Place, cause: &str) -> Error;
}

impl ErrorCodeExt for ErrorCode {
    fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Cycle => "cycle",
            Self::Limit => "limit",
            Self::Budget => "budget",
            Self::Argument => "argument",
        }
    }

    fn error(self, message: impl Into<String>) -> Error {
        Error { code: self, message: message.into(), place: None, names_place: false }
    }

    fn error_at(self, place: Place, cause: &str) -> Error {
        Error { code: self, message: format!("{cause}."), place: Some(place), names_place: true }
    }
}

/// A place in the input. Lines and columns count from 1, and columns and lengths are in code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// Its line.
    pub line: usize,
    /// `None` if the fault is the whole line's.
    pub column: Option<usize>,
    /// How much of the line is at fault, if that is known.
    pub length: Option<usize>,
}

impl Place {
    /// A whole line.
    pub fn line(line: usize) -> Self {
        Self { line, column: None, length: None }
    }
}

/// A failure, with a message for the user that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    code: ErrorCode,
    message: String,
    place: Option<Place>,
    /// Whether the place is to be said ahead of the message.
    names_place: bool,
}

impl Error {
    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }
}

/// The methods of [`Error`] that are no part of the published interface.
#[doc(hidden)]
pub trait ErrorExt: Sized {
    /// Adds a sentence to the message.
    fn and(self, sentence: &str) -> Self;

    /// Where in the input the fault is.
    fn place(&self) -> Option<Place>;

    /// The same error, marked at another place.
    fn at(self, place: Option<Place>) -> Self;
}

impl ErrorExt for Error {
    fn and(self, sentence: &str) -> Self {
        Self { message: format!("{} {sentence}", self.message), ..self }
    }

    fn place(&self) -> Option<Place> {
        self.place
    }

    fn at(self, place: Option<Place>) -> Self {
        Self { place, ..self }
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

/// A result with this error.
pub type Result<T> = std::result::Result<T, Error>;

/// Users' text as a message quotes it: cut short, so that one long name cannot bury the cause.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
