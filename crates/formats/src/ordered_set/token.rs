//! The words, numbers, sets and marks of a short description.

use crate::relations::sign_at;
use crate::term::structure;
use crate::text::{content_lines, is_blank, offset_in};
use crate::unicode::decomposed;

/// A longer text is no description of one set.
const MOST_TOKENS: usize = 400;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Word(&'a str),
    Number(u64),
    /// With its braces or square brackets.
    Set(&'a str),
    /// A sign or any other character.
    Mark(&'a str),
}

pub(super) fn tokens(text: &str) -> Option<Vec<Token<'_>>> {
    let (_, first) = content_lines(text).next()?;
    let mut rest = &text[offset_in(text, first).start..];
    let mut tokens = Vec::new();
    // In `{(a, b) | a divides b}` the first bar means "such that".
    let mut awaits_condition = false;
    // The inside of such a set is gone through twice, and sets of that kind are not nested in a description.
    let mut scanned = 0;
    while let Some(c) = rest.chars().next() {
        let run = |keep: fn(char) -> bool| &rest[..rest.find(|c| !keep(c)).unwrap_or(rest.len())];
        let (piece, token) = match c {
            '#' => (run(|c| c != '\n'), None),
            '\n' => ("\n", Some(Token::Mark("\n")).filter(|mark| tokens.last() != Some(mark))),
            _ if is_blank(c) => (run(|c| is_blank(c) && c != '\n'), None),
            '_' => (if rest.starts_with("_{") { "_{" } else { "_" }, None),
            '|' | ':' if std::mem::take(&mut awaits_condition) => (":", Some(Token::Word("where"))),
            '{' | '[' => {
                let (end, ..) = structure(rest).skip(1).find(|&(.., depth)| depth == 0)?;
                let set = rest.get(..=end)?;
                scanned += set.len();
                awaits_condition =
                    structure(set).any(|(_, byte, depth)| depth == 1 && matches!(byte, b'|' | b':'));
                match c {
                    _ if !awaits_condition => (set, Some(Token::Set(set))),
                    '{' => ("{", None),
                    // Some books write `[D12; |]`.
                    _ => {
                        awaits_condition = false;
                        ("[", Some(Token::Mark("(")))
                    }
                }
            }
            '<' if rest.starts_with("<=>") => ("<=>", Some(Token::Mark("⇔"))),
            '}' => ("}", None),
            ']' => ("]", Some(Token::Mark(")"))),
            _ if c.is_numeric() => {
                let digits = run(char::is_numeric);
                let number = decomposed(&digits.chars().take(30).collect::<String>());
                let is_number = number.bytes().all(|byte| byte.is_ascii_digit());
                (digits, Some(Token::Number(is_number.then(|| number.parse().unwrap_or(u64::MAX))?)))
            }
            _ if c.is_alphabetic() => (run(char::is_alphabetic), Some(Token::Word(run(char::is_alphabetic)))),
            _ => {
                let mark = sign_at(rest).map_or(&rest[..c.len_utf8()], |(sign, _)| sign);
                (mark, Some(Token::Mark(mark)))
            }
        };
        rest = &rest[piece.len()..];
        tokens.extend(token);
        if tokens.len() > MOST_TOKENS || scanned > 2 * text.len() {
            return None;
        }
    }
    tokens.pop_if(|last| *last == Token::Mark("\n"));
    Some(tokens)
}
