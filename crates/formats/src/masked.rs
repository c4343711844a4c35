//! Hiding quoted names while a text's format is told. Whatever is in quotes is a name, even `"digraph {"`.

use super::cursor::Cursor;
use super::quote::unquote;
use super::relations::fields::fields;
use super::table::rows::head;
use super::text::{is_blank, without_comments};
use super::unquoted::Unquoted;
use rustc_hash::FxHashMap;

/// Whether the text is relations with a name in quotes, as `"$20" > "$10"`.
pub(crate) fn relates_quoted_names(text: &str) -> bool {
    let is_quoted = |name: &str| {
        let mut cursor = Cursor::new(name);
        matches!(unquote(&mut cursor), Ok(Some(_))) && cursor.peek().is_none()
    };
    let fields = || fields(head(text));
    fields().any(|field| is_quoted(field.text)) && fields().any(|field| field.is_related())
}

/// As `[("a", "b")]` or `R = {("a", "b")}`.
fn is_list_of_pairs(text: &str) -> bool {
    let start = without_comments(text).trim_start_matches(|c: char| c.is_alphanumeric() || c == ' ');
    let mut marks =
        start.strip_prefix('=').unwrap_or(without_comments(text)).chars().filter(|&c| !is_blank(c));
    matches!((marks.next(), marks.next()), (Some('[' | '{'), Some('[' | '(')))
}

/// The text with a plain word for each quoted name, if its quotes hold names. In CSV and JSON they hold headings too.
pub(crate) fn masked(text: &str) -> Option<String> {
    if !head(text).contains(['"', '\'', '“', '‘']) || !(is_list_of_pairs(text) || relates_quoted_names(text))
    {
        return None;
    }
    let mut numbers = FxHashMap::default();
    let mut masked = String::new();
    let mut copied = 0;
    let mut characters = Unquoted::new(text);
    while let Some((at, _)) = characters.next() {
        if let Ok(Some(name)) = unquote(&mut Cursor::new(&text[at..characters.at])) {
            let next = numbers.len();
            masked += &format!("{}\"name{}\"", &text[copied..at], numbers.entry(name).or_insert(next));
            copied = characters.at;
        }
    }
    Some(masked + &text[copied..])
}
