//! LaTeX's matrices and tables, as lines of cells with tabs between them.

use super::edits::Edits;
use crate::text::is_word_character;
use crate::unquoted::Unquoted;
use std::ops::Range;

const RULES: [&str; 4] = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];

pub(super) fn is_in(text: &str) -> bool {
    body(text).is_some()
}

/// What lies between `\begin{…}` and `\end{…}` in the first table, and the whole of the environment.
fn body(text: &str) -> Option<[Range<usize>; 2]> {
    if !text.contains("\\begin{") {
        return None;
    }
    let (start, name) = Unquoted::new(text).filter(|&(_, c)| c == '\\').find_map(|(at, _)| {
        let rest = text[at..].strip_prefix("\\begin{")?;
        let name = &rest[..rest.bytes().take(16).position(|byte| byte == b'}')?];
        (name.ends_with("matrix") || matches!(name, "array" | "tabular")).then_some((at, name))
    })?;
    let mut opened = start + "\\begin{}".len() + name.len();
    if !name.ends_with("matrix") && text[opened..].starts_with('{') {
        let mut depth = 0;
        opened += 1 + text[opened..].bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        })?;
    }
    let closing = format!("\\end{{{name}}}");
    let end = opened + text[opened..].find(&closing)?;
    Some([opened..end, start..end + closing.len()])
}

/// Whether the text beside a table is at most its name among commands, as in `\[ M_R = \left(`.
fn is_frame(text: &str) -> bool {
    let mut words =
        text.split_whitespace().filter(|word| !word.contains('\\') && word.contains(is_word_character));
    words.nth(1).is_none() && !text.contains(['&', '<', '>'])
}

pub(super) fn cells(text: &str, edits: &mut Edits) {
    let Some([body, whole]) = body(text) else { return };
    if is_frame(&text[..whole.start]) {
        edits.remove(0..body.start);
    } else {
        let has_own_line = text[body.start..].starts_with('\n');
        edits.replace(whole.start..body.start, if has_own_line { "" } else { "\n" });
    }
    let mut at = body.start;
    while let Some(next) = text[at..body.end].find(['&', '\\', '\t']) {
        at += next;
        let rest = &text[at..body.end];
        let (length, plain) = match rest.as_bytes() {
            [b'&', ..] => (1, Some("\t")),
            [b'\t', ..] => (1, Some(" ")),
            [b'\\', b'\\', ..] => {
                let after = RULES
                    .iter()
                    .fold(rest[2..].trim_start_matches(' '), |rest, rule| rest.trim_start_matches(rule));
                (2, Some(if after.trim_start_matches(' ').starts_with('\n') { "" } else { "\n" }))
            }
            [b'\\', b'&', ..] => (2, None),
            _ => RULES
                .iter()
                .find(|rule| rest.starts_with(**rule))
                .map_or((1, None), |rule| (rule.len(), Some(""))),
        };
        if let Some(plain) = plain {
            edits.replace(at..at + length, plain);
        }
        at += length;
    }
    edits.remove(body.end..if is_frame(&text[whole.end..]) { text.len() } else { whole.end });
}
