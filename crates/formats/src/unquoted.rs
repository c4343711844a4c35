//! The characters of a text that are neither in a quoted name nor in a `#` comment.

use super::quote::closing_quote;
use super::text::{is_blank, is_word_character};

/// Yields each such character with its offset. Of a quoted name or a comment, only the opening mark comes.
#[derive(Clone)]
pub(crate) struct Unquoted<'a> {
    text: &'a str,
    /// The offset of the next character. Move it on to skip some.
    pub(crate) at: usize,
}

impl<'a> Unquoted<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The length of the quotation or comment that opens with the `mark` at `start`, past that mark.
    fn enclosed(&self, start: usize, mark: char) -> usize {
        let previous = self.text[..start].chars().next_back().unwrap_or(' ');
        // The mark in `a'` is a prime, and `C#` is a name.
        let follows_name = is_word_character(previous) || matches!(previous, '\\' | '\'' | ')' | '}' | '$');
        let rest = &self.text[self.at..];
        let Some(closing) = closing_quote(mark) else {
            return if is_blank(previous) { rest.find('\n').unwrap_or(rest.len()) } else { 0 };
        };
        if follows_name {
            return 0;
        }
        let mut escaped = false;
        for (at, c) in rest.char_indices() {
            match c {
                '\n' => return at,
                _ if c == closing && !escaped => return at + c.len_utf8(),
                _ => escaped = c == '\\' && !escaped,
            }
        }
        rest.len()
    }
}

impl Iterator for Unquoted<'_> {
    type Item = (usize, char);

    #[inline]
    fn next(&mut self) -> Option<(usize, char)> {
        let start = self.at;
        let c = self.text[start..].chars().next()?;
        self.at += c.len_utf8();
        if matches!(c, '"' | '\'' | '“' | '‘' | '#') {
            self.at += self.enclosed(start, c);
        }
        Some((start, c))
    }
}
