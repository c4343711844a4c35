//! DOT's ids and comments.

use crate::cursor::Cursor;
use crate::text::is_blank;
use hasse_poset::error::Result;
use std::borrow::Cow;

/// An id as it is written, with its quotes or angle brackets.
#[derive(Clone, Copy)]
pub(super) struct Id<'a>(pub(super) &'a str);

impl<'a> Id<'a> {
    /// Keywords are bare, and of any letter case.
    pub(super) fn is_keyword(self, keyword: &str) -> bool {
        self.0.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn is_html(self) -> bool {
        self.0.starts_with('<')
    }

    /// The id without its quotes. As in Graphviz, escapes other than `\"` are left for labels.
    pub(super) fn text(self) -> Cow<'a, str> {
        if !self.0.starts_with(['"', '<']) {
            return self.0.into();
        }
        let inside = &self.0[1..self.0.len() - 1];
        if self.is_html() || !inside.contains(['"', '\\']) {
            return inside.into();
        }
        let mut cursor = Cursor::new(self.0);
        let mut text = String::new();
        while let Ok(piece) = string(&mut cursor) {
            let parts = piece.split("\\\\").map(|part| part.replace("\\\"", "\"").replace("\\\n", ""));
            text += &parts.collect::<Vec<_>>().join("\\\\");
            if !joins_another(&mut cursor) {
                break;
            }
        }
        text.into()
    }
}

/// Skips white space and comments.
pub(super) fn skip(cursor: &mut Cursor) -> Result<()> {
    loop {
        cursor.take_while(is_blank);
        if cursor.is_at("//") || cursor.is_at("#") {
            cursor.take_line();
        } else if cursor.is_at("/*") {
            let end = cursor.rest()[2..].find("*/");
            cursor.advance(end.ok_or_else(|| cursor.error("this comment is never closed"))? + 4);
        } else {
            return Ok(());
        }
    }
}

/// Takes `mark` if it is the next token.
pub(super) fn eat(cursor: &mut Cursor, mark: &str) -> Result<bool> {
    skip(cursor)?;
    Ok(cursor.eat(mark))
}

pub(super) fn expect_id<'a>(cursor: &mut Cursor<'a>, what: &str) -> Result<Id<'a>> {
    id(cursor)?.ok_or_else(|| cursor.expected(what))
}

pub(super) fn id<'a>(cursor: &mut Cursor<'a>) -> Result<Option<Id<'a>>> {
    skip(cursor)?;
    let start = *cursor;
    match cursor.rest().as_bytes() {
        [b'"', ..] => {
            string(cursor)?;
            while joins_another(cursor) {
                string(cursor)?;
            }
        }
        [b'<', ..] => html(cursor)?,
        bytes => {
            if matches!(bytes, [b'-', b'0'..=b'9' | b'.', ..]) {
                cursor.next_char();
            }
            cursor.take_while(|c| {
                c.is_ascii_alphanumeric() || c == '_' || c == '.' || (c > '\x7f' && !is_blank(c))
            });
            if matches!(cursor.rest().as_bytes(), [b'-', b'0'..=b'9', ..]) {
                return Err(start.error("a name with a hyphen needs quotes round it"));
            }
        }
    }
    Ok(Some(Id(cursor.since(start))).filter(|id| !id.0.is_empty()))
}

/// Reads from one quotation mark to the next, and returns what is between them.
fn string<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let mut escaped = true;
    let end = cursor.rest().bytes().position(|byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    let end = end.ok_or_else(|| cursor.error("this quotation mark is never closed"))?;
    Ok(&cursor.advance(end + 1)[1..end])
}

/// Moves on to the second string of `"a" + "b"`.
fn joins_another(cursor: &mut Cursor) -> bool {
    let mut ahead = *cursor;
    let joins = eat(&mut ahead, "+") == Ok(true) && skip(&mut ahead).is_ok() && ahead.is_at("\"");
    if joins {
        *cursor = ahead;
    }
    joins
}

fn html(cursor: &mut Cursor) -> Result<()> {
    let mut depth = 0;
    let end = cursor.rest().bytes().position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    });
    cursor.advance(end.ok_or_else(|| cursor.error("this “<” is never closed"))? + 1);
    Ok(())
}
