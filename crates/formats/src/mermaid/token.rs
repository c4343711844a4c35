//! Mermaid's ids, shapes and links.

use crate::cursor::Cursor;
use crate::group::Join;
use crate::markup::{decode_entities, strip_tags};
use crate::text::{is_blank, one_line, trim, within};
use hasse_poset::error::Result;

/// Each opening and its closing. Where one begins another, the longer comes first.
const SHAPES: [(&str, &str); 10] = [
    ("(((", ")))"),
    ("((", "))"),
    ("([", "])"),
    ("(", ")"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("[", "]"),
    ("{{", "}}"),
    ("{", "}"),
    (">", "]"),
];

/// Skips white space, empty statements, comments and `%%{ directives }%%`.
pub(super) fn skip(cursor: &mut Cursor) -> Result<()> {
    loop {
        cursor.take_while(|c| is_blank(c) || c == ';');
        if cursor.is_at("%%{") {
            enclosed(cursor, "%%{", "}%%")?;
        } else if cursor.is_at("%%") {
            cursor.take_line();
        } else {
            return Ok(());
        }
    }
}

pub(super) fn ends_statement(cursor: &Cursor) -> bool {
    matches!(cursor.peek(), None | Some('\n' | ';')) || cursor.is_at("%%")
}

/// An id may hold a hyphen or a colon, but not the start of a link or of `:::class`.
pub(super) fn id<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let rest = cursor.rest();
    let ends = |&(at, c): &(usize, char)| match c {
        '-' => rest[at + 1..].starts_with(['-', '.', '>']),
        ':' => rest[at..].starts_with(":::"),
        '%' => rest[at..].starts_with("%%"),
        '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' | '|' | '=' | '~' | ';' | '@' | '"' => true,
        _ => is_blank(c),
    };
    cursor.advance(rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at))
}

/// Reads what may follow an id: a shape, a class and `@{ data }`. Returns the label, if any.
pub(super) fn shape(cursor: &mut Cursor) -> Result<Option<String>> {
    if ends_statement(cursor) {
        return Ok(None);
    }
    let mut label = None;
    let mut ahead = *cursor;
    ahead.skip_spaces();
    if (ahead.peek() != Some('>') || cursor.is_at(">"))
        && let Some((opening, closing)) = SHAPES.iter().find(|(opening, _)| ahead.is_at(opening))
    {
        let text = enclosed(&mut ahead, opening, closing)?;
        let unslanted = text.strip_prefix(['/', '\\']).and_then(|text| text.strip_suffix(['/', '\\']));
        label = Some(unslanted.unwrap_or(text));
        *cursor = ahead;
    }
    if cursor.eat(":::") {
        id(cursor);
    }
    if cursor.is_at("@{") {
        let value = enclosed(cursor, "@{", "}")?.split_once("label:").map(|(_, value)| trim(value));
        label = value.and_then(data_value).or(label);
    }
    Ok(label.map(shown))
}

fn data_value(text: &str) -> Option<&str> {
    match text.chars().next()? {
        mark @ ('"' | '\'') => text[1..].split(mark).next(),
        _ => text.split([',', '\n']).next(),
    }
}

fn shown(label: &str) -> String {
    let label = trim(label);
    let label = within(label, '"').unwrap_or(label);
    let plain = within(label, '`').map_or_else(|| label.to_owned(), |markdown| markdown.replace('*', ""));
    decode_entities(&one_line(&strip_tags(&plain)), &['&', '#'])
}

/// Reads from `opening` to the first `closing` outside quotes, and returns what is between them.
fn enclosed<'a>(cursor: &mut Cursor<'a>, opening: &str, closing: &str) -> Result<&'a str> {
    let inside = &cursor.rest()[opening.len()..];
    let is_shape = SHAPES.iter().any(|shape| shape.0 == opening);
    let mut in_quotes = false;
    for (at, byte) in inside.bytes().enumerate() {
        in_quotes ^= byte == b'"';
        let rest = &inside.as_bytes()[at..];
        if !in_quotes && rest.starts_with(closing.as_bytes()) {
            cursor.advance(opening.len() + at + closing.len());
            return Ok(&inside[..at]);
        }
        // A shape left open must not swallow the nodes and links after it.
        if !in_quotes && is_shape && (rest.starts_with(b"-->") || matches!(byte, b'[' | b'{')) {
            break;
        }
    }
    Err(cursor.error(&format!("this “{opening}” is not closed by “{closing}”, or its text needs quotes")))
}

/// A link, and whether it has an arrowhead.
pub(super) fn link(cursor: &mut Cursor) -> Result<Option<(Join, bool)>> {
    let start = *cursor;
    let tail = cursor.peek().filter(|c| matches!(c, '<' | 'o' | 'x'));
    cursor.advance(usize::from(tail.is_some()));
    let mut stroke = cursor.take_while(is_stroke);
    if !["--", "==", "-.", ".-", "~~~"].iter().any(|opening| stroke.starts_with(opening)) {
        *cursor = start;
        return Ok(None);
    }
    // Half a stroke opens a text, as in `-- text -->`.
    if stroke == "-." || (matches!(stroke, "--" | "==") && !cursor.rest().starts_with(['>', 'o', 'x'])) {
        let closing = if stroke == "-." { ".-" } else { stroke };
        let text =
            enclosed(cursor, "", closing).ok().filter(|text| text.contains('"') || !text.contains('\n'));
        text.ok_or_else(|| start.error("this link is not finished. Write “-->” or “-- text -->”"))?;
        cursor.take_while(is_stroke);
        stroke = closing;
    }
    let head = cursor.peek().filter(|c| matches!(c, '>' | 'o' | 'x'));
    cursor.advance(usize::from(head.is_some()));
    cursor.skip_spaces();
    if cursor.is_at("|") {
        enclosed(cursor, "|", "|")?;
    }
    let join = match (tail, head) {
        _ if stroke.starts_with('~') => Join::Invisible,
        (Some(_), Some(_)) => Join::Unordered,
        (Some(_), None) => Join::Up,
        (None, _) => Join::Down,
    };
    Ok(Some((join, head.is_some())))
}

fn is_stroke(c: char) -> bool {
    matches!(c, '-' | '=' | '.' | '~')
}

pub(super) fn skip_front_matter(cursor: &mut Cursor) {
    let mut ahead = *cursor;
    if ahead.is_at("---") && trim(ahead.take_line()) == "---" {
        while ahead.next_char().is_some() {
            if trim(ahead.take_line()) == "---" {
                *cursor = ahead;
                return;
            }
        }
    }
}

/// Skips to the end of the line, or to a semicolon outside quotes and brackets.
pub(super) fn skip_statement(cursor: &mut Cursor) -> Result<()> {
    let start = *cursor;
    let mut in_quotes = false;
    let mut in_brackets = false;
    cursor.take_while(|c| {
        in_quotes ^= c == '"';
        in_brackets = c == '[' || (in_brackets && c != ']');
        in_quotes || (c != '\n' && (c != ';' || in_brackets))
    });
    if in_quotes { Err(start.error("a quotation mark here is never closed")) } else { Ok(()) }
}
