//! LaTeX's dollars, signs, letters and spacing. A command that is not known stays, and is refused later.

use super::edits::Edits;
use super::latex_names::{LAYOUTS, MATHEMATICA_ARROWS, is_style, meaning};
use crate::relations::sign_at;
use crate::tex;
use crate::text::is_word_character;
use crate::unquoted::Unquoted;
use std::borrow::Cow;

/// For each open brace, what its partner is replaced by, if anything.
type Braces = Vec<Option<&'static str>>;

/// Dollars are taken for LaTeX's if they pair up. Those of `$5 < $10` and `$x < $y` begin names.
fn has_math_dollars(text: &str) -> bool {
    let mut is_open = false;
    for (at, _) in Unquoted::new(text).filter(|&(at, c)| c == '$' && !text[..at].ends_with(['\\', '$'])) {
        let begins_name =
            text[at + 1..].starts_with(is_word_character) && !text[..at].ends_with(is_word_character);
        if is_open && begins_name {
            return false;
        }
        is_open = !is_open;
    }
    !is_open
}

pub(super) fn commands(text: &str, edits: &mut Edits) {
    let has_dollars = text.contains('$') && has_math_dollars(text);
    if !has_dollars && !text.contains('\\') {
        return;
    }
    let is_aligned = text.contains("\\begin{");
    let mut braces: Braces = Vec::new();
    let mut characters = Unquoted::new(text);
    while let Some((at, c)) = characters.next() {
        let rest = &text[characters.at..];
        match c {
            '$' if has_dollars => edits.replace(at..at + 1, ""),
            '~' => edits.replace(at..at + 1, " "),
            '&' if is_aligned => edits.replace(at..at + 1, " "),
            '%' if at == 0 || text[..at].ends_with('\n') => {
                characters.at += rest.find('\n').unwrap_or(rest.len());
                edits.remove(at..characters.at);
            }
            '{' => {
                let is_index = (text[..at].ends_with('_')
                    && rest.trim_start_matches(is_word_character).starts_with('}'))
                    || (text[..at].ends_with('^') && rest.starts_with("\\{"));
                // As in `a{\to}b`, or `a{}\to b`.
                let after_command =
                    rest.trim_start_matches('\\').trim_start_matches(|c: char| c.is_ascii_alphabetic());
                let inside = &rest[..rest.len() - after_command.len()];
                let holds_sign =
                    inside.strip_prefix('\\').and_then(meaning).is_some_and(|plain| sign_at(plain).is_some());
                let is_empty = rest.strip_prefix('}').is_some_and(|after| {
                    let precedes_name = after.trim_start_matches(' ').starts_with(is_word_character);
                    text[..at].ends_with(is_word_character)
                        || (precedes_name && text[..at].trim_end_matches(' ').ends_with(char::is_alphabetic))
                });
                let is_dropped = is_index || is_empty || (holds_sign && after_command.starts_with('}'));
                braces.push(is_dropped.then_some(""));
                if is_dropped {
                    edits.replace(at..at + 1, "");
                }
            }
            '}' => braces.pop().flatten().into_iter().for_each(|plain| edits.replace(at..at + 1, plain)),
            '\\' => {
                let (length, plain) = command(rest, &mut braces);
                characters.at += length;
                if let Some(plain) = plain {
                    edits.replace(at..characters.at, &plain);
                }
            }
            _ => {}
        }
    }
}

/// The length of the command that follows a backslash, and its plain spelling if it has one.
fn command(rest: &str, braces: &mut Braces) -> (usize, Option<Cow<'static, str>>) {
    let after = rest.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &rest[..rest.len() - after.len()];
    match name {
        "" => symbol(rest, braces).map_or((0, None), |(length, plain)| (length, Some(plain.into()))),
        "begin" | "end" => {
            let is_layout = |layout: &&str| {
                let rest = after.strip_prefix('{').and_then(|rest| rest.strip_prefix(layout));
                rest.is_some_and(|rest| rest.starts_with('}') || rest.starts_with("*}"))
            };
            let end = LAYOUTS.iter().any(is_layout).then(|| rest.find('}')).flatten();
            end.map_or((name.len(), None), |end| (end + 1, Some("".into())))
        }
        "hat" | "widehat" | "bar" | "overline" | "tilde" if after.starts_with('{') => {
            let accent = if name.ends_with("hat") {
                "\u{302}"
            } else if name == "tilde" {
                "\u{303}"
            } else {
                "\u{304}"
            };
            braces.push(Some(accent));
            (name.len() + 1, Some("".into()))
        }
        _ if is_style(name) => {
            let has_brace = after.starts_with('{');
            braces.extend(has_brace.then_some(Some("")));
            (name.len() + usize::from(has_brace), Some("".into()))
        }
        _ => {
            let plain = meaning(name).map(Cow::from).or_else(|| tex::character(name).map(Cow::from));
            // Braces may end a command, as in `\to{}` and `\to{b}`. After `\subset` they would be a set's.
            let is_arrow = matches!(plain.as_deref(), Some("→" | "←"));
            let inside = after
                .strip_prefix('{')
                .map(|rest| rest.trim_start_matches(|c| is_arrow && is_word_character(c)));
            let has_braces = plain.is_some() && inside.is_some_and(|rest| rest.starts_with('}'));
            braces.extend(has_braces.then_some(Some("")));
            (name.len() + usize::from(has_braces), plain)
        }
    }
}

/// As [`command`], for those that are not words.
fn symbol(rest: &str, braces: &mut Braces) -> Option<(usize, &'static str)> {
    if let Some(arrow) = MATHEMATICA_ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
        return Some((arrow.len(), "→"));
    }
    let plain = match rest.chars().next()? {
        '{' => {
            braces.push(None);
            "{"
        }
        '}' => {
            braces.pop();
            "}"
        }
        // A new line of the formula ends a statement, unless it only breaks a long set.
        '\\' if braces.is_empty() && !rest[1..].trim_start_matches(' ').starts_with('\n') => ";",
        '\\' | ',' | ';' | ':' | ' ' => " ",
        '(' | ')' | '[' | ']' | '!' => "",
        '_' => "_",
        '&' => "&",
        '%' => "%",
        '$' => "$",
        _ => return None,
    };
    Some((1, plain))
}
