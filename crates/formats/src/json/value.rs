//! JSON values, as slices of the text that are taken apart on demand.
//!
//! serde_json checks the text. Its tree is not used, because for 16 MB of JSON it can fill a gigabyte, and
//! it does not keep the line numbers that errors need.

use crate::cursor::{Cursor, check_nesting, line_error};
use crate::term::{Parts, Term, structure};
use crate::text::within;
use hasse_poset::error::{Error, Result};
use hasse_poset::limits::MAX_NESTING;
use serde::de::IgnoredAny;
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub(super) struct Value<'a>(Term<'a>);

/// The fields of an object, in their order.
#[derive(Default)]
pub(super) struct Fields<'a>(pub(super) Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Value<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self> {
        if let Some((at, _, depth)) =
            structure(text).find(|&(_, byte, depth)| b"[{".contains(&byte) && depth >= MAX_NESTING)
        {
            check_nesting(depth + 1, text[..=at].lines().count())?;
        }
        serde_json::from_str::<IgnoredAny>(text).map_err(|error| invalid(text, &error))?;
        Ok(Self(Term::new(text, 1)))
    }

    pub(super) fn text(self) -> &'a str {
        self.0.text
    }

    pub(super) fn line(self) -> usize {
        self.0.line
    }

    pub(super) fn error(self, cause: &str) -> Error {
        line_error(self.line(), cause)
    }

    pub(super) fn is_object(self) -> bool {
        self.text().starts_with('{')
    }

    pub(super) fn is_array(self) -> bool {
        self.text().starts_with('[')
    }

    fn parts(self, opening: char) -> Parts<'a> {
        let inside = self.text().strip_prefix(opening).map_or("", |rest| &rest[..rest.len() - 1]);
        Term::new(inside, self.line()).split(b",")
    }

    /// Empty unless this is an array.
    pub(super) fn items(self) -> impl Iterator<Item = Self> + use<'a> {
        self.parts('[').map(Self)
    }

    /// The items, if this is an array of two.
    pub(super) fn pair(self) -> Option<[Self; 2]> {
        let mut items = self.items();
        let pair = [items.next()?, items.next()?];
        items.next().is_none().then_some(pair)
    }

    /// Empty unless this is an object.
    pub(super) fn fields(self) -> Fields<'a> {
        let fields = self.parts('{').filter_map(|field| field.split_once(b":"));
        Fields(fields.filter_map(|(key, value)| Some((Self(key).string()?, Self(value)))).collect())
    }

    pub(super) fn string(self) -> Option<Cow<'a, str>> {
        match within(self.text(), '"')? {
            plain if !plain.contains('\\') => Some(plain.into()),
            _ => serde_json::from_str(self.text()).ok().map(Cow::Owned),
        }
    }

    /// The value as a place in a list of this length.
    pub(super) fn index(self, length: usize) -> Option<usize> {
        self.text().parse().ok().filter(|&index| index < length)
    }

    /// The value as a name. networkx writes a tuple as an array.
    pub(super) fn name(self) -> Option<Cow<'a, str>> {
        match self.text().as_bytes() {
            [b'"', ..] => self.string(),
            [b'{' | b'n', ..] => None,
            [b'[', ..] => self.tuple().map(Cow::Owned),
            _ => Some(self.text().into()),
        }
    }

    /// `(0, (1, a))` for `[0, [1, "a"]]`. It takes one pass, however deep the arrays are nested.
    fn tuple(self) -> Option<String> {
        let mut name = String::new();
        let mut start = 0;
        for (at, mark, _) in structure(self.text()).filter(|(_, byte, _)| b"[],{".contains(byte)) {
            let item = Term::new(&self.text()[start..at], 0);
            if !item.text.is_empty() {
                name += &Self(item).name()?;
            }
            name += match mark {
                b'[' => "(",
                b']' => ")",
                b',' => ", ",
                _ => return None,
            };
            start = at + 1;
        }
        Some(name)
    }
}

impl<'a> Fields<'a> {
    /// The first of these fields that is there and not null, in any letter case.
    pub(super) fn get(&self, keys: &[&str]) -> Option<Value<'a>> {
        let find = |key: &&str| {
            self.0.iter().find(|(name, value)| name.eq_ignore_ascii_case(key) && value.text() != "null")
        };
        keys.iter().find_map(find).map(|(_, value)| *value)
    }
}

/// serde_json counts columns in bytes, and blames what follows a comma too many.
fn invalid(text: &str, error: &serde_json::Error) -> Error {
    let mut cursor = Cursor::new(text);
    if error.is_eof() {
        cursor.advance(text.trim_ascii_end().len());
        return cursor.error("this is not valid JSON, because the text ends too soon");
    }
    cursor.skip_to_line(error.line());
    let start = cursor;
    while cursor.peek().is_some_and(|c| cursor.since(start).len() + c.len_utf8() < error.column()) {
        cursor.next_char();
    }
    let follows_comma = cursor.since(Cursor::new(text)).trim_ascii_end().ends_with(',');
    let message = error.to_string();
    let cause = match cursor.peek() {
        Some(']' | '}') if follows_comma => "no comma may stand before a closing bracket",
        Some('/' | '#') => "it has no comments",
        Some('\'') => "its strings take double quotes",
        _ => message.split(" at line ").next().unwrap_or_default(),
    };
    cursor.error(&format!("this is not valid JSON ({cause})"))
}
