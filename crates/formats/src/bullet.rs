//! The marks that begin the items of a list.

use crate::relations::sign_at;
use crate::text::is_blank;

/// The bullet or number that begins an item of a list: `- `, `2. `, `b) ` or `(iv) `.
pub(crate) fn marker(item: &str) -> Option<&str> {
    let (end, _) = item.char_indices().take(8).find(|&(_, c)| is_blank(c))?;
    let word = &item[..end];
    let rest = item[end..].trim_start_matches(is_blank);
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
