//! Markdown's backticks, bold type, bullets, numbers and entities.

use super::edits::Edits;
use crate::bullet::marker;
use crate::relations::fields::fields;
use crate::text::{is_blank, offset_in};
use crate::unquoted::Unquoted;

/// Drops the marks, if they pair up.
pub(super) fn code_and_bold(text: &str, edits: &mut Edits) {
    let is_paired = |mark| matches!(text.matches(mark).count(), count if count > 0 && count % 2 == 0);
    let has_code = text.contains('`') && is_paired("`");
    let has_bold = text.contains("**") && is_paired("**");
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
