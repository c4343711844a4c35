//! Tidying bracketed text, so that [`crate::term::Term`] can take it apart without failing.

use crate::cursor::{Cursor, check_nesting};
use crate::quote::{quote, unquote};
use crate::text::{is_blank, is_word_character};
use hasse_poset::error::Result;

/// What LaTeX and the consoles put round the data.
const DRESSING: [&str; 11] =
    ["sage:", "....:", "$", "\\left", "\\right", "\\,", "\\;", "\\ ", "\\\\", "\\[", "\\]"];
const SPELLINGS: [(&str, char); 7] =
    [("\\{", '{'), ("\\}", '}'), ("⟨", '('), ("⟩", ')'), ("\\langle", '('), ("\\rangle", ')'), (":=", '=')];

/// Checks that brackets and quotes match, drops comments and prompts, and respells every string
/// in double quotes. Each line keeps its number.
pub(crate) fn tidy(text: &str) -> Result<String> {
    let mut cursor = Cursor::new(text);
    let mut tidied = String::with_capacity(text.len());
    let mut open: Vec<(char, Cursor)> = Vec::new();
    while let Some(mut c) = cursor.peek() {
        // Most of the text is copied as it stands. An “s” may begin a prompt.
        let is_plain =
            |c: char| (c.is_ascii_alphanumeric() && c != 's') || matches!(c, ',' | ' ' | ';' | '=');
        if is_plain(c) {
            tidied += cursor.take_while(is_plain);
            continue;
        }
        let start = cursor;
        // The mark in `a'` is a prime.
        let follows_name =
            || tidied.ends_with(|c: char| is_word_character(c) || matches!(c, '\'' | ')' | '}'));
        if matches!(c, '\n' | '(' | ')' | '[' | ']' | '{' | '}') {
            cursor.advance(1);
        } else if c == '#' || cursor.is_at("--") {
            cursor.take_line();
            continue;
        } else if !(c == '\'' && follows_name())
            && let Some(string) = unquote(&mut cursor)?
        {
            tidied += &quote(&string);
            continue;
        } else if (c != 's' || open.is_empty()) && DRESSING.iter().any(|dressing| cursor.eat(dressing)) {
            continue;
        } else if let Some((_, plain)) = SPELLINGS.iter().find(|(spelling, _)| cursor.eat(spelling)) {
            c = *plain;
        } else {
            cursor.next_char();
        }
        match c {
            '(' => open.push((')', start)),
            '[' => open.push((']', start)),
            '{' => open.push(('}', start)),
            ')' | ']' | '}' => match open.pop() {
                None => return Err(start.error("this bracket was never opened")),
                Some((closing, _)) if closing != c => return Err(start.expected(&format!("“{closing}”"))),
                Some(_) => {}
            },
            _ => {}
        }
        check_nesting(open.len(), cursor.line())?;
        tidied.push(if c != '\n' && is_blank(c) { ' ' } else { c });
    }
    open.pop().map_or(Ok(tidied), |(_, bracket)| Err(bracket.error("this bracket is never closed")))
}
