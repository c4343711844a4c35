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
        Error { code: self, message: message.into() }
    }
}

/// A failure, with a message for the user that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    code: ErrorCode,
    message: String,
}

impl Error {
    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
