//! Markdown's backticks, bold type, bullets, numbers and entities.

use super::edits::Edits;
use crate::format::relations::fields::fields;
use crate::format::relations::sign_at;
use crate::format::text::{is_blank, offset_in};
use crate::format::unquoted::Unquoted;

/// Drops the marks, if they pair up.
pub(super) fn code_and_bold(text: &str, edits: &mut Edits) {
    let is_paired = |mark| matches!(text.matches(mark).count(), count if count > 0 && count % 2 == 0);
    let (has_code, has_bold) = (text.contains('`') && is_paired("`"), text.contains("**") && is_paired("**"));
    if !has_code && !has_bold {
        return;
    }
    let mut characters = Unquoted::new(text);
    while let Some((at, c)) = characters.next() {
        let is_bold = c == '*' && has_bold && text[at..].starts_with("**");
        if is_bold || (c == '`' && has_code) {
            characters.at += usize::from(is_bold);
            edits.replace(at..characters.at, "");
        }
    }
}

/// The signs that HTML has to spell out, such as `&lt;`.
pub(super) fn escaped_signs(text: &str, edits: &mut Edits) {
    const SIGNS: [(&str, &str); 5] =
        [("&lt;", "<"), ("&gt;", ">"), ("&le;", "≤"), ("&ge;", "≥"), ("&rarr;", "→")];
    if !text.contains('&') {
        return;
    }
    for (at, _) in Unquoted::new(text).filter(|&(_, c)| c == '&') {
        if let Some((entity, sign)) = SIGNS.iter().find(|(entity, _)| text[at..].starts_with(entity)) {
            edits.replace(at..at + entity.len(), sign);
        }
    }
}

/// The bullet or number that begins an item of a list: `- `, `2. `, `b) ` or `(iv) `.
pub(in crate::format) fn marker(item: &str) -> Option<&str> {
    let (end, _) = item.char_indices().take(8).find(|&(_, c)| is_blank(c))?;
    let (word, rest) = (&item[..end], item[end..].trim_start_matches(is_blank));
    let is_number = |label: &str| !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit());
    let is_label = |label: &str| {
        is_number(label.strip_prefix('Q').unwrap_or(label))
            || matches!(label.as_bytes(), [b'a'..=b'z'] | [b'i' | b'v', b'i' | b'v' | b'x'] | b"iii" | b"vii")
    };
    let is_marker = matches!(word, "-" | "*" | "+" | "•" | "◦" | "▪" | "●" | "·" | "–" | "—")
        || word.strip_suffix('.').is_some_and(is_number)
        || word.strip_suffix(')').is_some_and(|label| is_label(label.strip_prefix('(').unwrap_or(label)));
    // In `+ < top`, the mark is a name.
    (is_marker && !rest.is_empty() && sign_at(rest).is_none()).then_some(&item[..item.len() - rest.len()])
}

pub(super) fn bullets(text: &str, edits: &mut Edits) {
    let mut markers =
        text.split('\n').filter_map(|line| marker(line.trim_start_matches(is_blank))).peekable();
    // In `1. dig -> 2. pour`, the numbers belong to the names.
    if markers.peek().is_none()
        || fields(text).any(|field| field.follows_sign() && marker(field.text).is_some())
    {
        return;
    }
    for marker in markers {
        edits.replace(offset_in(text, marker), "");
    }
}
