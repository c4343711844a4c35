//! Edges inside code: Python, networkx, Mathematica, R, the languages of the C family, and what they print.
//!
//! No language is parsed. The one rule is to find the list of edges that is written out, and the calls that
//! add to it. Code that works its edges out, or changes them afterwards, is refused.

mod literal;
mod read;
pub(crate) mod records;
mod types;

use super::fit::Fit;
use super::literal::fit::{constructor, has_open_sign};
use super::table::matrix;
use super::table::rows::{first_lines, head};
use super::text::{is_blank, is_word_character};
use super::unquoted::Unquoted;
pub(crate) use read::read;

const PROMPTS: [&str; 5] = [">>>", "...", "gap>", "julia>", "> "];

/// A line without the prompt of a console or notebook.
fn without_prompt(line: &str) -> &str {
    let numbered = ["In", "Out"].iter().find_map(|word| {
        let rest = line.strip_prefix(word)?.trim_start().strip_prefix('[')?;
        Some(
            rest.trim_start_matches(|c: char| c.is_ascii_digit())
                .strip_prefix(']')?
                .trim_start_matches([':', '=']),
        )
    });
    numbered
        .or_else(|| PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)))
        .unwrap_or(line)
        .trim_start()
}

fn is_import(line: &str) -> bool {
    let is_plain = |rest: &str| rest.chars().all(|c| is_word_character(c) || " ._,*;".contains(c));
    line.strip_prefix("import ").is_some_and(is_plain)
        || line.strip_prefix("from ").is_some_and(|rest| rest.contains(" import ") && is_plain(rest))
        || line.starts_with("library(")
}

/// Whether a name is that of the number of elements: `n`, `size` or `numCourses`.
fn is_size(name: &str) -> bool {
    let name = name.rsplit([' ', ':']).next().unwrap_or(name).to_lowercase();
    matches!(&*name, "n" | "v" | "size" | "count" | "nodes" | "vertices")
        || name.starts_with("num")
        || name.starts_with("n_")
}

/// The name of each function that is called, and what follows its opening bracket.
fn calls(text: &str) -> impl Iterator<Item = (&str, &str)> {
    Unquoted::new(text).filter(|&(_, c)| matches!(c, '(' | '[')).filter_map(|(at, _)| {
        let before = &text[..at];
        let name =
            &before[before.trim_end_matches(|c| is_word_character(c) || matches!(c, '_' | '.')).len()..];
        (!name.is_empty()).then(|| (name, text[at + 1..].trim_start_matches(is_blank)))
    })
}

pub(crate) fn fit(text: &str) -> Fit {
    let sample = head(text);
    let builds_poset =
        constructor(text) != Fit::No && (sample.contains("oset") || sample.contains("Semilattice"));
    if builds_poset || sample.contains("sage:") || sample.contains("cover_relations") {
        return Fit::No;
    }
    let is_r_call = |line: &str| {
        line.split_once(" <- ").is_some_and(|(_, value)| {
            calls(value).next().is_some_and(|(name, arguments)| {
                value.starts_with(name) && (name.len() > 1 || arguments.contains(','))
            })
        })
    };
    let lines = || first_lines(text).map(without_prompt);
    if lines().any(is_r_call)
        || first_lines(text).any(|line| line.starts_with(">>> ") || line.starts_with("gap> "))
    {
        return Fit::Sure;
    }
    let untyped = types::without_types(sample);
    let is_declared = untyped.split_once('=').is_some_and(|(declared, value)| {
        let is_array = declared.contains("[]")
            && declared.starts_with(char::is_alphabetic)
            && declared.trim_end().contains(' ');
        (untyped != sample || is_array) && value.contains(['[', '{', '('])
    });
    let sample = &*untyped;
    let takes_edges = |(name, arguments): (&str, &str)| {
        let name = name.to_ascii_lowercase();
        let is_graph = name.contains("graph") || name.contains("edge");
        let takes_list = arguments.starts_with(['[', '{']) || arguments.starts_with("c(");
        name != "digraph" && (is_graph || takes_list) && name.len() > 1
    };
    let gives_size = |part: &str| {
        part.split_once('=')
            .is_some_and(|(name, value)| is_size(name.trim()) && value.trim().parse::<u32>().is_ok())
    };
    let has_list = sample.contains(['[', '{']);
    let is_code = calls(sample).any(takes_edges)
        || is_declared
        || (has_list && lines().any(|line| is_import(line) || line.split([',', ';']).any(gives_size)));
    match () {
        _ if has_open_sign(sample) || matrix::fit(text) != Fit::No => Fit::No,
        _ if is_code => Fit::Sure,
        // Sage and networkx both have a `DiGraph`, and draw it opposite ways up.
        _ if calls(sample).any(|(name, _)| name == "DiGraph") => Fit::Possible,
        _ => Fit::No,
    }
}
