//! Labels as DOT, Mermaid and GraphML hold them: with tags, entities and line breaks.

use super::text::is_fragile;
use super::unicode;
use html_escape::NAMED_ENTITIES;

/// In bytes, with its semicolon: `CounterClockwiseContourIntegral;`.
const LONGEST_ENTITY: usize = 32;

/// Drops HTML tags, and leaves a space for those that break the text. A lone `<` stays.
pub(crate) fn strip_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let opens_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || matches!(c, '/' | '!'));
        match piece.split_once('>').filter(|_| opens_tag) {
            Some((tag, after)) => {
                let name = tag.split([' ', '/', '\n']).find(|word| !word.is_empty()).unwrap_or_default();
                let breaks = ["br", "td", "p", "div", "li"].iter().any(|tag| name.eq_ignore_ascii_case(tag));
                text.extend([if breaks { " " } else { "" }, after]);
            }
            None => text.extend(["<", piece]),
        }
    }
    text
}

/// Decodes `&amp;` and `&#38;`, and with `#` among the `marks`, Mermaid's `#amp;` and `#38;`.
pub(crate) fn decode_entities(text: &str, marks: &[char]) -> String {
    let mut decoded = String::new();
    let mut rest = text;
    while let Some(at) = rest.find(marks) {
        let before = &rest[..at];
        let mark = &rest[at..=at];
        let after = &rest[at + 1..];
        let end = after.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';');
        decoded += before;
        rest = after;
        match end.and_then(|end| Some((entity(&after[..end])?, end))) {
            Some((characters, end)) => {
                decoded += &characters;
                rest = &after[end + 1..];
            }
            None => decoded += mark,
        }
    }
    decoded + rest
}

/// The text that `amp`, `#38`, `38` or `#x26` stands for.
pub(crate) fn entity(name: &str) -> Option<String> {
    let code = match name.strip_prefix("#x") {
        Some(hex) => u32::from_str_radix(hex, 16),
        None => name.strip_prefix('#').unwrap_or(name).parse(),
    };
    if let Ok(code) = code {
        return char::from_u32(code).map(String::from);
    }
    let index = NAMED_ENTITIES.binary_search_by_key(&name.as_bytes(), |(name, _)| name).ok()?;
    Some(NAMED_ENTITIES[index].1.to_owned())
}

/// Writes as a numbered entity each `special` character, and each that [`super::text::one_line`] would change.
pub(crate) fn encode_entities(name: &str, mark: &str, special: &str) -> String {
    // Spelled out, an accent that follows its letter is not taken for one that is part of it.
    let is_composed = unicode::is_composed(name);
    let mut text = String::new();
    for (at, c) in name.char_indices() {
        let loose_space = c == ' ' && (at == 0 || at + 1 == name.len() || text.ends_with(' '));
        if loose_space || is_fragile(c) || special.contains(c) || !(is_composed || c.is_ascii()) {
            text += &format!("{mark}{};", u32::from(c));
        } else {
            text.push(c);
        }
    }
    text
}
