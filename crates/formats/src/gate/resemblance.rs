//! What a name or a text looks like.

use crate::table::rows::first_lines;
use crate::term::Term;
use crate::text::{is_blank, is_word_character, words};
use crate::words::is_symbol;

/// Whether an edge list is parted by spaces alone, and is one line or has a line of more than two words.
pub(super) fn has_sentences(text: &str) -> bool {
    let has_commas = |line: &str| Term::new(line, 1).split_once(b",;\t").is_some();
    let is_long = |line: &str| words(line.split(" #").next().unwrap_or(line)).nth(2).is_some();
    !first_lines(text).all(has_commas)
        && (first_lines(text).any(is_long) || first_lines(text).nth(1).is_none())
}

/// A word that names a kind of poset, so that a name with it describes one.
pub(super) fn is_family(word: &str) -> bool {
    ["hasse", "lattice", "poset", "divisors", "divisibility", "subsets", "partitions", "ordered"]
        .iter()
        .any(|family| word.eq_ignore_ascii_case(family))
}

/// `$5`, `US$` and `C:\temp` are names.
pub(super) fn is_tex(name: &str) -> bool {
    let is_command = |(at, _): (usize, &str)| {
        name[at + 1..].starts_with(|c: char| !is_blank(c))
            && (!name[..at].ends_with(|c| is_word_character(c) || c == ':')
                || name.contains([' ', '{'])
                || is_sign_command(&name[..at], &name[at + 1..]))
    };
    let is_math = name.strip_suffix('$').is_some_and(|rest| rest.contains('$') || is_symbol(rest));
    name.match_indices('\\').any(is_command) || is_math || name.starts_with('`') || name.ends_with('`')
}

/// As in `p\hookrightarrow` and `wash\implies`, but not `src\main`.
fn is_sign_command(before: &str, after: &str) -> bool {
    const STEMS: [&str; 12] = [
        "arrow", "harpoon", "mapsto", "leadsto", "implie", "prec", "succ", "subset", "supset", "triangle",
        "dash", "multimap",
    ];
    let command = after.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
    (is_symbol(before) && command.len() > 1)
        || matches!(command, "to" | "gets" | "le" | "leq" | "ge" | "geq" | "ll" | "gg" | "lt" | "gt")
        || STEMS.iter().any(|stem| command.contains(stem))
}

/// Unicode's arrows and relations, but not its operators such as ∧, ∩ and ⊗, nor ⊤ and ⊥.
pub(super) fn is_sign(c: char) -> bool {
    matches!(c, '←'..='⇿' | '∈'..='∍' | '∣'..='∦' | '∼'..='⊋' | '⊏'..='⊒' | '⊢' | '⊣' | '⊨' | '⊰'..='⊵' | '⋖'..='⋭' | '➔'..='➾' | '⟰'..='⟿' | '⤀'..='⥿' | '⩽'..='⫌')
}

/// A call with strings, lists or keywords among its arguments. `f(x)`, `P({1})` and `mix (5 min)` are names.
pub(super) fn is_code(name: &str) -> bool {
    let Some((callee, arguments)) = name.split_once('(') else { return name.contains(" = ") };
    callee.ends_with(is_word_character)
        && callee.len() > 1
        && (arguments.contains(['"', '[', '=']) || arguments.starts_with('\''))
}
