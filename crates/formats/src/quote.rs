//! Quoted names, with the backslash escapes that Python and JSON read too.

use super::cursor::Cursor;
use super::text::is_fragile;
use hasse_poset::error::Result;

/// The name in double quotes.
pub fn quote(name: &str) -> String {
    let mut text = String::from('"');
    for c in name.chars() {
        match c {
            '"' | '\\' => text.extend(['\\', c]),
            '\n' => text += "\\n",
            _ if is_fragile(c) => text += &format!("\\u{:04x}", u32::from(c)),
            _ => text.push(c),
        }
    }
    text + "\""
}

/// The mark that ends a quotation begun by `opening`. Word processors curl their quotes.
pub(crate) fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        _ => None,
    }
}

/// Reads the quoted name at the cursor, if there is one. It ends on the line where it starts.
pub(crate) fn unquote(cursor: &mut Cursor) -> Result<Option<String>> {
    let start = *cursor;
    let Some(closing) = cursor.peek().and_then(closing_quote) else { return Ok(None) };
    cursor.next_char();
    let mut name = String::new();
    loop {
        match cursor.next_char() {
            None | Some('\n') => return Err(start.error("this quotation mark is never closed")),
            Some('\\') => name.push(escape(cursor)),
            Some(c) if c == closing => return Ok(Some(name)),
            Some(c) => name.push(c),
        }
    }
}

/// A backslash that begins no escape stays, as in `"\alpha"`.
fn escape(cursor: &mut Cursor) -> char {
    let hex = |digits| {
        let digits = cursor.rest().get(1..=digits).filter(|hex| !hex.starts_with('+'))?;
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, digits.len() + 1))
    };
    let escaped = match cursor.peek() {
        Some(c @ ('"' | '\'' | '\\')) => Some((c, 1)),
        Some('n') => Some(('\n', 1)),
        Some('x') => hex(2),
        Some('u') => hex(4),
        _ => None,
    };
    let (c, length) = escaped.unwrap_or(('\\', 0));
    cursor.advance(length);
    c
}
