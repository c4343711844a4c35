//! A place in a text, for the hand-written readers, and errors that name it.

use super::text::{is_blank, line_breaks, trim};
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Place, Result, quoted};
use hasse_poset::limits::MAX_NESTING;

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
    line: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, rest: text, line: 1 }
    }

    pub(crate) fn line(&self) -> usize {
        self.line
    }

    pub(crate) fn rest(&self) -> &'a str {
        self.rest
    }

    /// The text passed since the cursor was at `start`.
    pub(crate) fn since(&self, start: Self) -> &'a str {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    #[inline]
    pub(crate) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    #[inline]
    pub(crate) fn is_at(&self, prefix: &str) -> bool {
        // Most tries fail at the first byte, which is cheaper to compare than a slice.
        self.rest.as_bytes().first() == prefix.as_bytes().first() && self.rest.starts_with(prefix)
    }

    pub(crate) fn advance(&mut self, bytes: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        self.line += line_breaks(passed);
        passed
    }

    pub(crate) fn next_char(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.advance(next.len_utf8());
        Some(next)
    }

    #[inline]
    pub(crate) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.is_at(prefix);
        if found {
            self.advance(prefix.len());
        }
        found
    }

    #[inline]
    pub(crate) fn take_while(&mut self, mut keep: impl FnMut(char) -> bool) -> &'a str {
        let mut length = 0;
        for c in self.rest.chars().take_while(|&c| keep(c)) {
            length += c.len_utf8();
            self.line += usize::from(c == '\n');
        }
        let passed;
        (passed, self.rest) = self.rest.split_at(length);
        passed
    }

    /// Stops before the line break.
    pub(crate) fn take_line(&mut self) -> &'a str {
        self.take_while(|c| c != '\n')
    }

    pub(crate) fn skip_to_line(&mut self, line: usize) {
        while self.line < line && self.next_char().is_some() {}
    }

    /// Skips spaces, but no line break.
    pub(crate) fn skip_spaces(&mut self) {
        if !self.rest.as_bytes().first().is_some_and(u8::is_ascii_graphic) {
            self.take_while(|c| c != '\n' && is_blank(c));
        }
    }

    pub(crate) fn place(&self) -> Place {
        let column = self.since(Self::new(self.text)).chars().rev().take_while(|&c| c != '\n').count() + 1;
        Place { line: self.line, column: Some(column), length: None }
    }

    pub(crate) fn error(&self, cause: &str) -> Error {
        ErrorCode::Syntax.error_at(self.place(), cause)
    }

    pub(crate) fn expected(&self, what: &str) -> Error {
        let found = match self.rest().lines().next().map(trim) {
            None => "the text ends".to_owned(),
            Some("") => "the line ends".to_owned(),
            Some(rest) => format!("found {}", quoted(rest)),
        };
        self.error(&format!("expected {what}, but {found}"))
    }
}

pub(crate) fn line_error(line: usize, cause: &str) -> Error {
    ErrorCode::Syntax.error_at(Place::line(line), cause)
}

pub(crate) fn check_nesting(depth: usize, line: usize) -> Result<()> {
    if depth > MAX_NESTING {
        let cause = format!("this is past the limit of {MAX_NESTING} levels of nesting");
        return Err(ErrorCode::Limit.error_at(Place::line(line), &cause));
    }
    Ok(())
}
