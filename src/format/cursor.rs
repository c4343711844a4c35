//! A place in a text, for the hand-written readers, and errors that name it.

use super::text::{is_blank, line_breaks, trim};
use crate::error::{Error, ErrorCode, Place, Result, quoted};
use crate::limits::MAX_NESTING;

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
    line: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: text, line: 1 }
    }

    pub(super) fn line(&self) -> usize {
        self.line
    }

    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    /// The text passed since the cursor was at `start`.
    pub(super) fn since(&self, start: Self) -> &'a str {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    #[inline]
    pub(super) fn sees(&self, prefix: &str) -> bool {
        // Most tries fail at the first byte, which is cheaper to compare than a slice.
        self.rest.as_bytes().first() == prefix.as_bytes().first() && self.rest.starts_with(prefix)
    }

    pub(super) fn advance(&mut self, bytes: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        self.line += line_breaks(passed);
        passed
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.advance(next.len_utf8());
        Some(next)
    }

    #[inline]
    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.sees(prefix);
        if found {
            self.advance(prefix.len());
        }
        found
    }

    #[inline]
    pub(super) fn take_while(&mut self, mut keep: impl FnMut(char) -> bool) -> &'a str {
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
    pub(super) fn take_line(&mut self) -> &'a str {
        self.take_while(|c| c != '\n')
    }

    pub(super) fn skip_to_line(&mut self, line: usize) {
        while self.line < line && self.bump().is_some() {}
    }

    /// Skips spaces, but no line break.
    pub(super) fn skip_spaces(&mut self) {
        if !self.rest.as_bytes().first().is_some_and(u8::is_ascii_graphic) {
            self.take_while(|c| c != '\n' && is_blank(c));
        }
    }

    pub(super) fn place(&self) -> Place {
        let column = self.since(Self::new(self.text)).chars().rev().take_while(|&c| c != '\n').count() + 1;
        Place { line: self.line, column: Some(column), length: None }
    }

    pub(super) fn error(&self, cause: &str) -> Error {
        ErrorCode::Syntax.error_at(self.place(), cause)
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found = match self.rest().lines().next().map(trim) {
            None => "the text ends".to_owned(),
            Some("") => "the line ends".to_owned(),
            Some(rest) => format!("found {}", quoted(rest)),
        };
        self.error(&format!("expected {what}, but {found}"))
    }
}

pub(super) fn line_error(line: usize, cause: &str) -> Error {
    ErrorCode::Syntax.error_at(Place::line(line), cause)
}

pub(super) fn check_nesting(depth: usize, line: usize) -> Result<()> {
    if depth > MAX_NESTING {
        let cause = format!("this is past the limit of {MAX_NESTING} levels of nesting");
        return Err(ErrorCode::Limit.error_at(Place::line(line), &cause));
    }
    Ok(())
}
