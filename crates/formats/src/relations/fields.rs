//! A first look at relations: what stands between one sign, comma or line break and the next.

use super::read::{Sign, sign_at};
use crate::text::trim;
use crate::unquoted::Unquoted;

/// What ends a field.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Divider {
    Sign(Sign),
    Comma,
    /// A semicolon, a line break or a comment.
    Stop,
}

/// A name, or words that may hold one. It is trimmed, and may be empty.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub(crate) text: &'a str,
    pub(crate) line: usize,
    pub(crate) before: Divider,
    pub(crate) after: Divider,
}

impl Field<'_> {
    pub(crate) fn follows_sign(&self) -> bool {
        matches!(self.before, Divider::Sign(_))
    }

    pub(crate) fn precedes_sign(&self) -> bool {
        matches!(self.after, Divider::Sign(_))
    }

    pub(crate) fn is_related(&self) -> bool {
        self.follows_sign() || self.precedes_sign()
    }
}

/// Commas and semicolons inside brackets belong to the field. Nothing is checked.
pub(crate) fn fields(text: &str) -> impl Iterator<Item = Field<'_>> + Clone {
    let mut characters = Unquoted::new(text);
    let mut line = 1;
    let mut before = Divider::Stop;
    let mut is_done = false;
    std::iter::from_fn(move || {
        if is_done {
            return None;
        }
        let start = characters.at;
        let first_line = line;
        let mut depth = 0usize;
        let (end, after) = loop {
            let Some((at, c)) = characters.next() else {
                is_done = true;
                break (text.len(), Divider::Stop);
            };
            match c {
                '0'..='9' | 'a'..='z' | ' ' => {}
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                ',' if depth == 0 => break (at, Divider::Comma),
                ';' if depth == 0 => break (at, Divider::Stop),
                '#' if characters.at > at + 1 => break (at, Divider::Stop),
                '\n' => {
                    line += 1;
                    break (at, Divider::Stop);
                }
                _ => {
                    if let Some((spelling, sign)) = sign_at(&text[at..]) {
                        characters.at = at + spelling.len();
                        break (at, Divider::Sign(sign));
                    }
                }
            }
        };
        let before = std::mem::replace(&mut before, after);
        Some(Field { text: trim(&text[start..end]), line: first_line, before, after })
    })
}
