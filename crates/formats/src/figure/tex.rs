//! A piece of TeX that knows its line, and the commands, groups and lists in it.

use crate::cursor::line_error;
use crate::text::{is_blank, line_breaks};
use hasse_poset::error::{Error, Result, quoted};

#[derive(Clone, Copy)]
pub(super) struct Tex<'a> {
    pub(super) text: &'a str,
    /// Where `text` begins, or where the macro that made it was used.
    pub(super) line: usize,
}

/// Every line break stays, so that lines keep their numbers.
pub(super) fn without_comments(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut is_comment = false;
    let mut is_escaped = false;
    for c in text.chars() {
        is_comment = c != '\n' && (is_comment || (c == '%' && !is_escaped));
        is_escaped = c == '\\' && !is_escaped;
        if !is_comment {
            kept.push(c);
        }
    }
    kept
}

impl<'a> Tex<'a> {
    pub(super) fn new(text: &'a str, line: usize) -> Self {
        Self { text, line }
    }

    pub(super) fn take(&mut self, bytes: usize) -> Self {
        let (taken, rest) = self.text.split_at(bytes);
        let taken = Self::new(taken, self.line);
        *self = Self::new(rest, self.line + line_breaks(taken.text));
        taken
    }

    pub(super) fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        self.take(self.text.find(|c| !keep(c)).unwrap_or(self.text.len())).text
    }

    /// The next character that is not blank.
    pub(super) fn peek(&mut self) -> Option<char> {
        self.take_while(is_blank);
        self.text.chars().next()
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.peek() == prefix.chars().next() && self.text.starts_with(prefix);
        if found {
            self.take(prefix.len());
        }
        found
    }

    pub(super) fn word(&mut self) -> &'a str {
        self.peek();
        self.take_while(|c| c.is_ascii_alphabetic())
    }

    /// The name of the command that stands next, such as `node` for `\node` and `{` for `\{`.
    pub(super) fn command(&mut self) -> Option<&'a str> {
        self.eat("\\").then(|| match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => self.character().text,
            name => name,
        })
    }

    pub(super) fn next_command(&mut self) -> Option<&'a str> {
        self.take_while(|c| c != '\\');
        self.command()
    }

    pub(super) fn character(&mut self) -> Self {
        self.take(self.text.chars().next().map_or(0, char::len_utf8))
    }

    /// Where the first byte outside all braces is that `stops`. It is asked once about each, in order.
    pub(super) fn find(&self, mut stops: impl FnMut(&[u8]) -> bool) -> Option<usize> {
        let bytes = self.text.as_bytes();
        let mut at = 0;
        let mut depth = 0usize;
        while at < bytes.len() {
            if depth == 0 && stops(&bytes[at..]) {
                return Some(at);
            }
            match bytes[at] {
                b'\\' => at += 1,
                b'{' => depth += 1,
                b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            at += 1;
        }
        None
    }

    /// Takes what comes before an ASCII `mark` outside all braces, and passes the mark.
    pub(super) fn before(&mut self, mark: &str) -> Option<Self> {
        let mark = mark.as_bytes();
        let taken = self.take(self.find(|rest| rest[0] == mark[0] && rest.starts_with(mark))?);
        self.take(mark.len());
        Some(taken)
    }

    pub(super) fn until(&mut self, mark: &str) -> Result<Self> {
        self.before(mark).ok_or_else(|| {
            self.error(&format!("the “{mark}” that should end this is missing, or a brace is not closed"))
        })
    }

    /// What is inside `{…}`, `[…]` or `(…)`, if the `opening` bracket stands next.
    pub(super) fn group(&mut self, opening: char) -> Result<Option<Self>> {
        if self.peek() != Some(opening) {
            return Ok(None);
        }
        self.take(1);
        let closing = if opening == '(' { b')' } else { opening as u8 + 2 };
        let mut depth = 1;
        let end = self.find(|rest| {
            depth += i32::from(rest[0] == opening as u8 && opening != '{') - i32::from(rest[0] == closing);
            depth == 0
        });
        let inside = self.take(end.ok_or_else(|| self.error(&format!("this “{opening}” is never closed")))?);
        self.take(1);
        Ok(Some(inside))
    }

    /// A macro's argument: a group, a command or a character.
    pub(super) fn argument(&mut self) -> Result<Self> {
        if let Some(group) = self.group('{')? {
            return Ok(group);
        }
        let start = *self;
        match self.command() {
            Some(_) => Ok(Self::new(&start.text[..start.text.len() - self.text.len()], start.line)),
            None if self.text.is_empty() => Err(self.expected("an argument")),
            None => Ok(self.character()),
        }
    }

    /// The parts between the `mark`s that are outside braces and round brackets, trimmed.
    pub(super) fn split(self, mark: u8) -> impl Iterator<Item = Self> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let mut depth = 0;
            let mut is_quoted = false;
            let end = rest?.find(|rest| {
                is_quoted ^= rest[0] == b'"';
                depth += if is_quoted { 0 } else { i32::from(rest[0] == b'(') - i32::from(rest[0] == b')') };
                depth <= 0 && !is_quoted && rest[0] == mark
            });
            let Some(end) = end else { return rest.take().map(Self::trimmed) };
            let part = rest.as_mut()?.take(end);
            rest.as_mut()?.take(1);
            Some(part.trimmed())
        })
    }

    /// The `key=value` pairs of a list of options. A key that stands alone has an empty value.
    pub(super) fn options(self) -> impl Iterator<Item = (&'a str, Self)> {
        self.split(b',').filter(|option| !option.text.is_empty()).map(|mut option| {
            let key = if option.text.starts_with('"') { None } else { option.before("=") };
            match key {
                Some(key) => (key.text.trim_end(), option.unbraced()),
                None => (option.text, Self::new("", option.line)),
            }
        })
    }

    pub(super) fn trimmed(mut self) -> Self {
        self.peek();
        Self::new(self.text.trim_end_matches(is_blank), self.line)
    }

    /// Without one pair of braces round the whole.
    pub(super) fn unbraced(self) -> Self {
        let mut rest = self.trimmed();
        let inside = rest.group('{').ok().flatten().filter(|_| rest.text.is_empty());
        inside.unwrap_or(self).trimmed()
    }

    pub(super) fn error(&self, cause: &str) -> Error {
        line_error(self.line, cause)
    }

    pub(super) fn expected(mut self, what: &str) -> Error {
        self.peek();
        let found = self.text.lines().next().map_or("nothing".to_owned(), quoted);
        self.error(&format!("expected {what}, but found {found}"))
    }

    /// The refusal of something that could change the poset.
    pub(super) fn not_read(&self, what: &str) -> Error {
        self.error(&format!(
            "{} is not read, and the figure may depend on it. Write nodes as \\node (a) at (0,1) {{a}}; \
             and lines as \\draw (a) -- (b); instead",
            quoted(what)
        ))
    }
}
