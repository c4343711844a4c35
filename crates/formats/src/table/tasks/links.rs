//! The link types and lags that scheduling tools write round a task: `3FS+2 days`, `(SS)A`, `B (lag 2)`.

use crate::table::heading::is_listed;

/// Finish and start, in English, German, French and Spanish.
const TYPES: &str = "fs ss ff sf ea aa ee ae fd dd df fc cc cf";
const WORDS: &str = "lag lead with of finish start to";
const UNITS: &str = "d day* w wk wks week* h hr hrs hour* m min* mo mon* y yr yrs year* ed eday* ew ewk* eh ehr* \
    t tag* j jour* día* dia* sem* woche*";
/// A longer item has more in it than a task and its link.
const LONGEST_ITEM: usize = 120;

/// The task of an item that also gives a link. `find` looks a task up.
pub(super) fn task_of(item: &str, find: impl Fn(&str) -> Option<usize>) -> Option<usize> {
    if item.len() > LONGEST_ITEM {
        return None;
    }
    let offsets = || item.char_indices().map(|(at, _)| at).chain([item.len()]);
    let is_set_off = |before: &str| !before.ends_with(char::is_alphanumeric);
    let mut starts =
        offsets().filter(|&at| at == 0 || (is_set_off(&item[..at]) && is_link(&item[..at], &find)));
    starts.find_map(|start| {
        offsets().rev().take_while(|&end| end > start).find_map(|end| {
            let task = find(&item[start..end])?;
            let after = &item[end..];
            // Among numbered tasks, `1+2` may be a list and `1-3` a range.
            let is_arithmetic = item.chars().all(|c| c.is_ascii_digit() || "+-−–. ".contains(c));
            let is_whole = !after.starts_with(|c: char| c.is_ascii_digit() || c.is_lowercase())
                || (!item[..end].ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic));
            (is_whole && !is_arithmetic && (after.is_empty() || is_link(after, &find))).then_some(task)
        })
    })
}

/// Whether the text is a link type, a lag or both, and names no task.
pub(super) fn is_link(text: &str, find: impl Fn(&str) -> Option<usize>) -> bool {
    let mut rest = text;
    let mut has_type = false;
    let mut has_lag = false;
    let mut awaits_lag = false;
    while let Some(c) = rest.chars().next() {
        let run = |keep: fn(char) -> bool| &rest[..rest.find(|c| !keep(c)).unwrap_or(rest.len())];
        let piece = match c {
            _ if c.is_alphabetic() => run(char::is_alphabetic),
            _ if c.is_ascii_digit() => run(|c| c.is_ascii_digit() || c == '.'),
            _ => &rest[..c.len_utf8()],
        };
        let is_in_brackets =
            text[..text.len() - rest.len()].contains(['(', '[']) && rest.contains([')', ']']);
        rest = &rest[piece.len()..];
        let word = piece.to_lowercase();
        match c {
            '+' | '-' | '−' | '–' => awaits_lag = true,
            ' ' | '(' | ')' | '[' | ']' | ':' | '=' | '%' | '?' => {}
            ',' | ';' if is_in_brackets => {}
            '0'..='9' if !has_lag => {
                let has_unit = rest.trim_start().starts_with(char::is_alphabetic);
                has_lag = awaits_lag || has_unit || (has_type && (is_in_brackets || find(piece).is_none()));
                if !has_lag {
                    return false;
                }
            }
            _ if has_lag && is_listed(&word, UNITS) && (piece == word || find(piece).is_none()) => {}
            _ if find(piece).is_some() => return false,
            _ if is_listed(&word, TYPES) && !has_type => has_type = true,
            _ if is_listed(&word, WORDS) => {
                awaits_lag = true;
                has_type |= word == "to";
            }
            _ => return false,
        }
    }
    has_type || has_lag
}
