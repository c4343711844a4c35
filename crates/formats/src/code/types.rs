//! Taking the types out of Java, C++, C#, Go, Rust and TypeScript, which leaves code much like Python's.

use crate::text::is_word_character;
use crate::unquoted::Unquoted;
use std::borrow::Cow;

/// The generic types whose names begin in lower case.
const CONTAINERS: [&str; 8] = ["vector", "pair", "map", "set", "array", "list", "tuple", "::"];
/// In bytes. Nothing longer is a type.
const LONGEST_TYPE: usize = 200;

fn is_name_character(c: char) -> bool {
    is_word_character(c) || matches!(c, '_' | '.')
}

/// Each line keeps its number. Comments after `//` go too, and `g->addEdge` becomes `g.addEdge`.
pub(super) fn without_types(text: &str) -> Cow<'_, str> {
    if !text.contains(['=', ';']) {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    let mut copied = 0;
    let mut characters = Unquoted::new(text);
    while let Some((at, _)) = characters.next() {
        if let Some((length, replacement)) = dressing(&text[..at], &text[at..]) {
            plain.extend([&text[copied..at], replacement]);
            copied = at + length;
            characters.at = copied;
        }
    }
    if copied == 0 { text.into() } else { (plain + &text[copied..]).into() }
}

/// The length of what is to go at the start of `rest`, and what takes its place.
fn dressing(before: &str, rest: &str) -> Option<(usize, &'static str)> {
    let starts_word = !before.ends_with(is_name_character);
    match rest.as_bytes() {
        [b'<', ..] => generics(before, rest).map(|length| (length, "")),
        [b'-', b'>', b'a', b'd', b'd', ..] if !starts_word && is_call(&rest[2..]) => Some((2, ".")),
        [b'/', b'/', ..] if before.trim_end_matches(' ').ends_with([';', ',']) => {
            Some((rest.find('\n').unwrap_or(rest.len()), ""))
        }
        [b'v', ..] if starts_word && rest.starts_with("vec![") => Some((4, "")),
        [b'n', b'e', b'w', b' ' | b'[', ..] if starts_word => {
            let name = rest[3..].trim_start_matches(' ');
            let is_constructor =
                || is_call(name) || name.trim_start_matches(is_name_character).starts_with('<');
            literal_type(rest)
                .or_else(|| is_constructor().then(|| rest.len() - name.len()))
                .map(|length| (length, ""))
        }
        [b'[', b']', ..] if before.trim_end_matches(' ').ends_with('=') => {
            literal_type(rest).map(|length| (length, ""))
        }
        _ => None,
    }
}

fn is_call(text: &str) -> bool {
    text.trim_start_matches(is_name_character).starts_with('(')
}

/// The length of `new int[][]`, `new List<(int, int)>` or `[][2]int`, if the braces of its data follow.
fn literal_type(rest: &str) -> Option<usize> {
    let length = rest.bytes().take(LONGEST_TYPE).position(|byte| b"{\n;=".contains(&byte))?;
    let kind = rest[..length].trim_end();
    let is_type = kind.ends_with([']', '>']) || (kind.starts_with('[') && kind.ends_with(is_word_character));
    (is_type && rest[length..].starts_with('{')).then_some(length)
}

/// The length of the `<…>` of `Graph<String> g`, which must not be the signs of `a<b, c>d`.
fn generics(before: &str, rest: &str) -> Option<usize> {
    let mut depth = 0;
    let mut inside = rest
        .bytes()
        .take(LONGEST_TYPE)
        .take_while(|byte| byte.is_ascii_alphanumeric() || b"<>_,.:?&*[]() ".contains(byte));
    let length = 1 + inside.position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    })?;
    let name = before.rsplit(|c| !is_name_character(c)).next()?;
    let is_type = (name.len() > 2 && name.starts_with(char::is_uppercase))
        || CONTAINERS.iter().any(|kind| before.ends_with(kind));
    let after =
        rest[length..].trim_start_matches([' ', '[', ']', '*', '&']).trim_start_matches(is_name_character);
    let declares = after.starts_with(['(', '{', ':'])
        || after.trim_start_matches(' ').starts_with('=')
        || (after.starts_with(';') && rest[length..].starts_with(' '));
    (is_type && declares).then_some(length)
}
