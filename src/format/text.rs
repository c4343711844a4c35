//! Characters, words and lines, as every reader sees them.

/// White space, and the invisible marks that come along when text is copied.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// Whether a character would be lost or changed if written as it is.
pub(super) fn is_fragile(c: char) -> bool {
    c.is_control() || (is_blank(c) && c != ' ')
}

/// A letter or digit of any script: whatever is outside Unicode's blocks of punctuation and symbols.
///
/// Unlike `char::is_alphanumeric` this needs no tables, and does not change with the compiler.
pub(super) fn is_word_character(c: char) -> bool {
    match c {
        ..'À' => c.is_ascii_alphanumeric(),
        '×'
        | '÷'
        | '\u{1680}'
        | '\u{2000}'..='\u{206f}'
        | '\u{20a0}'..='\u{20ff}'
        | '\u{2190}'..='\u{2bff}' => false,
        '\u{3000}'..='\u{303f}'
        | '\u{fe00}'..='\u{fe6f}'
        | '\u{feff}'..='\u{ff20}'
        | '\u{1f000}'..='\u{1faff}' => false,
        _ => true,
    }
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// The text between a `mark` at its start and one at its end.
pub(super) fn within(text: &str, mark: char) -> Option<&str> {
    text.strip_prefix(mark)?.strip_suffix(mark)
}

/// The text on one line, with single spaces.
pub(super) fn one_line(text: &str) -> String {
    let mut line = String::new();
    for word in text.split(is_blank).filter(|word| !word.is_empty()) {
        line.extend([if line.is_empty() { "" } else { " " }, word]);
    }
    line
}

pub(super) fn line_breaks(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

/// The lines that are neither blank nor `#` comments, trimmed, with their numbers.
pub(super) fn content_lines(text: &str) -> ContentLines<'_> {
    ContentLines { lines: text.lines(), number: 0 }
}

/// A type of its own, so that its many users share one copy of the loop.
#[derive(Clone)]
pub(super) struct ContentLines<'a> {
    lines: std::str::Lines<'a>,
    number: usize,
}

impl<'a> Iterator for ContentLines<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let line = trim(self.lines.next()?);
            self.number += 1;
            if !line.is_empty() && !line.starts_with('#') {
                return Some((self.number, line));
            }
        }
    }
}
