//! The attributes that bear on a poset, and the name that a node shows.

use super::token::{Id, eat, expect_id, skip};
use crate::cursor::Cursor;
use crate::markup::{decode_entities, strip_tags};
use crate::text::{is_word_character, one_line};
use hasse_poset::error::Result;
use hasse_poset::limits::check_size;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrow {
    Forward,
    Back,
    Both,
}

/// Each is `None` until it is set.
#[derive(Clone, Copy, Default)]
pub(super) struct Attributes<'a> {
    pub(super) label: Option<Id<'a>>,
    pub(super) arrow: Option<Arrow>,
    pub(super) invisible: Option<bool>,
    pub(super) upward: Option<bool>,
    record: Option<bool>,
}

impl<'a> Attributes<'a> {
    /// Reads any number of `[name=value, …]` lists. dagitty has names without values.
    pub(super) fn read(cursor: &mut Cursor<'a>) -> Result<Self> {
        let mut attributes = Self::default();
        while eat(cursor, "[")? {
            while !eat(cursor, "]")? {
                let name = expect_id(cursor, "an attribute or “]”")?;
                if eat(cursor, "=")? {
                    attributes.set(name, expect_id(cursor, "a value")?);
                }
                skip(cursor)?;
                cursor.take_while(|c| c == ',' || c == ';');
            }
        }
        Ok(attributes)
    }

    pub(super) fn set(&mut self, name: Id, value: Id<'a>) {
        match &*name.text() {
            "label" => self.label = Some(value),
            "style" => self.invisible = Some(value.text().contains("invis")),
            "shape" => self.record = Some(value.text().ends_with("record")),
            "rankdir" => self.upward = Some(value.text().eq_ignore_ascii_case("BT")),
            "dir" => {
                self.arrow = Some(match &*value.text() {
                    "back" => Arrow::Back,
                    "both" => Arrow::Both,
                    _ => Arrow::Forward,
                });
            }
            _ => {}
        }
    }

    pub(super) fn over(self, defaults: Self) -> Self {
        Self {
            label: self.label.or(defaults.label),
            arrow: self.arrow.or(defaults.arrow),
            invisible: self.invisible.or(defaults.invisible),
            upward: self.upward.or(defaults.upward),
            record: self.record.or(defaults.record),
        }
    }

    /// The text that Graphviz draws for the node with this id.
    pub(super) fn shown(self, id: &str) -> Result<String> {
        let text = match self.label {
            Some(label) if label.is_html() => strip_tags(&label.text()),
            Some(label) => unescape(&label.text(), &unescape(id, "", false)?, self.record == Some(true))?,
            None => unescape(id, "", false)?,
        };
        Ok(decode_entities(&one_line(&text), &['&']))
    }
}

/// Resolves a label's escapes. Of a record, `<port> a | {b | c}`, only the text is kept.
fn unescape(label: &str, id: &str, record: bool) -> Result<String> {
    let mut text = String::new();
    let mut chars = label.chars();
    while let Some(c) = chars.next() {
        match c {
            '\\' => match chars.next() {
                Some('n' | 'l' | 'r') => text.push(' '),
                Some('N') => text += id,
                Some(c) if is_word_character(c) && !c.is_ascii_digit() => text.extend(['\\', c]),
                escaped => text.extend(escaped),
            },
            '<' if record => _ = chars.find(|&c| c == '>'),
            '{' | '}' | '|' if record => text.push(' '),
            _ => text.push(c),
        }
        check_size(text.len())?;
    }
    Ok(text)
}
