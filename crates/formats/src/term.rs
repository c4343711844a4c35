//! A stretch of bracketed text, taken apart on demand so that no tree is built.

use super::cursor::{Cursor, line_error};
use super::quote::unquote;
use super::text::line_breaks;
use hasse_poset::error::{Error, Result, quoted};
use std::borrow::Cow;

/// Its brackets and quotes match, and it has no white space at either end.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a> {
    pub(crate) text: &'a str,
    pub(crate) line: usize,
}

/// Each byte outside strings, with its offset and the number of brackets round it.
pub(crate) fn structure(text: &str) -> impl Iterator<Item = (usize, u8, usize)> {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut escaped = false;
    text.bytes().enumerate().filter_map(move |(at, byte)| {
        if in_string {
            in_string = escaped || byte != b'"';
            escaped = !escaped && byte == b'\\';
            return None;
        }
        in_string = byte == b'"';
        depth = depth.saturating_sub(usize::from(matches!(byte, b')' | b']' | b'}')));
        let round = depth;
        depth += usize::from(matches!(byte, b'(' | b'[' | b'{'));
        Some((at, byte, round))
    })
}

impl<'a> Term<'a> {
    pub(crate) fn new(text: &'a str, line: usize) -> Self {
        let rest = text.trim_ascii_start();
        Self { text: rest.trim_ascii_end(), line: line + line_breaks(&text[..text.len() - rest.len()]) }
    }

    /// What stands before and after the first of the `marks` outside brackets.
    pub(crate) fn split_once(self, marks: &[u8]) -> Option<(Self, Self)> {
        let (at, ..) = structure(self.text).find(|(_, byte, depth)| *depth == 0 && marks.contains(byte))?;
        let after = Self::new(&self.text[at + 1..], self.line + line_breaks(&self.text[..=at]));
        Some((Self::new(&self.text[..at], self.line), after))
    }

    /// The non-empty parts between the `marks` outside brackets.
    pub(crate) fn split(self, marks: &'static [u8]) -> Parts<'a> {
        Parts { rest: self, marks }
    }

    /// Each bracketed group with what stands before it, and at last what stands after them all.
    pub(crate) fn groups(self) -> impl Iterator<Item = (Self, Option<Self>)> {
        let mut brackets =
            structure(self.text).filter(|(_, byte, depth)| *depth == 0 && b"([{}])".contains(byte));
        let mut passed = Some(0);
        let mut line = self.line;
        std::iter::from_fn(move || {
            let from = passed?;
            let group = brackets.next().zip(brackets.next()).map(|(open, close)| open.0..close.0 + 1);
            let mut take = |text: &'a str| {
                let term = Self::new(text, line);
                line += line_breaks(text);
                term
            };
            passed = group.as_ref().map(|group| group.end);
            let before = take(&self.text[from..group.as_ref().map_or(self.text.len(), |group| group.start)]);
            Some((before, group.map(|group| take(&self.text[group]))))
        })
    }

    /// Takes `name(arguments) rest` apart. The name is empty for a plain bracket.
    pub(crate) fn call(self) -> Option<(&'a str, Self, &'a str)> {
        let mut brackets =
            structure(self.text).filter(|(_, byte, depth)| *depth == 0 && b"([{}])".contains(byte));
        let start = brackets.next()?.0;
        let end = brackets.next()?.0;
        let arguments = Self::new(&self.text[start + 1..end], self.line + line_breaks(&self.text[..start]));
        Some((self.text[..start].trim_ascii_end(), arguments, self.text[end + 1..].trim_ascii_start()))
    }

    /// The argument, if this is a call of one of the `functions`, and otherwise the term itself.
    pub(crate) fn unwrapped(self, functions: &[&str]) -> Self {
        let call = functions.iter().any(|name| self.text.starts_with(name)).then(|| self.call()).flatten();
        let call = call.filter(|(name, _, rest)| functions.contains(name) && rest.is_empty());
        call.map_or(self, |(_, argument, _)| argument)
    }

    /// What is inside the brackets, if this is one bracketed group.
    pub(crate) fn inside(self) -> Option<Self> {
        self.call().filter(|(name, _, rest)| name.is_empty() && rest.is_empty()).map(|(_, inside, _)| inside)
    }

    pub(crate) fn items(self, what: &str) -> Result<Parts<'a>> {
        let inside = if self.text == "∅" { Some(Self::new("", self.line)) } else { self.inside() };
        Ok(inside.ok_or_else(|| self.expected(what))?.split(b","))
    }

    pub(crate) fn pair(self) -> Option<[Self; 2]> {
        let mut items = self.inside()?.split(b",");
        let pair = [items.next()?, items.next()?];
        items.next().is_none().then_some(pair)
    }

    /// The term as a name. Tuples and sets are spaced as Python prints them, however they were typed.
    pub(crate) fn name(self) -> Result<Cow<'a, str>> {
        if !self.text.is_empty() && self.text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return Ok(self.text.into());
        }
        let mut cursor = Cursor::new(self.text);
        if let Ok(Some(string)) = unquote(&mut cursor) {
            let is_name = cursor.peek().is_none() && !string.is_empty();
            return if is_name { Ok(string.into()) } else { Err(self.expected("a name")) };
        }
        let is_code = |word| matches!(word, "for" | "lambda" | "..." | "…" | "\\dots" | "\\ldots");
        let is_broken = |(_, byte, depth)| byte == b':' || (depth == 0 && matches!(byte, b'\n' | b'"'));
        if self.text.is_empty() || self.text.split(' ').any(is_code) || structure(self.text).any(is_broken) {
            return Err(self.expected("a name"));
        }
        let mut name = String::new();
        for word in self.text.replace(',', ", ").split_ascii_whitespace() {
            let joins =
                name.is_empty() || name.ends_with(['(', '[', '{']) || word.starts_with([',', ')', ']', '}']);
            name.extend([if joins { "" } else { " " }, word]);
        }
        Ok(name.replace('"', "'").into())
    }

    pub(crate) fn expected(self, what: &str) -> Error {
        let found = quoted(self.text.lines().next().unwrap_or_default());
        let is_code = self.text.contains("lambda") || self.text.contains(" for ") || self.is_function();
        let advice = if is_code { ". Code is not run here, so paste its result instead" } else { "" };
        line_error(self.line, &format!("expected {what}, but found {found}{advice}"))
    }

    fn is_function(self) -> bool {
        self.call().is_some_and(|(name, ..)| !name.is_empty())
    }

    /// Splits `name = value`. Without an `=`, the name is empty.
    pub(crate) fn assignment(self) -> (&'a str, Self) {
        let is_plain = self.text.starts_with(['[', '{']);
        let parts = if is_plain { None } else { self.split_once(b"=") };
        parts.map_or(("", self), |(name, value)| (name.text, value))
    }
}

/// The parts of a term, as [`Term::split`] finds them.
pub(crate) struct Parts<'a> {
    rest: Term<'a>,
    marks: &'static [u8],
}

impl<'a> Iterator for Parts<'a> {
    type Item = Term<'a>;

    fn next(&mut self) -> Option<Term<'a>> {
        while !self.rest.text.is_empty() {
            let part;
            (part, self.rest) =
                self.rest.split_once(self.marks).unwrap_or((self.rest, Term { text: "", ..self.rest }));
            if !part.text.is_empty() {
                return Some(part);
            }
        }
        None
    }
}
