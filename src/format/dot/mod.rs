//! Graphviz's DOT language, and dagitty's dialect of it.

mod attributes;
mod read;
mod token;

use super::cursor::Cursor;
use super::markup::encode_entities;
use super::readers::Fit;
use super::relations;
use super::table::rows::first_lines;
use crate::Poset;
pub(super) use read::read;

/// Sure of a text that opens a graph, as in `strict digraph "G" {`.
pub(super) fn fit(text: &str) -> Fit {
    Fit::sure_if(read::header(&mut Cursor::new(text)).is_ok())
}

/// DOT that lacks its opening, or has it wrong. Read as relations, its attributes would join the names.
pub(super) fn fit_without_header(text: &str) -> Fit {
    Fit::sure_if(first_lines(text).any(is_stray_dot))
}

fn is_stray_dot(line: &str) -> bool {
    let attributes = line.split_once("->").and_then(|(_, head)| head.split_once('['));
    attributes.is_some_and(|(_, list)| list.contains('=') && list.trim_end_matches(';').ends_with(']'))
        || (line.starts_with("digraph ") && !relations::has_sign(line))
}

pub(super) fn write(poset: &Poset) -> String {
    // Graphviz takes an id that begins with `%` for one of its own.
    let id = |name: &String| {
        format!("\"{}\"", encode_entities(name, "&#", "&%").replace('\\', "\\\\").replace('"', "\\\""))
    };
    let ids: Vec<String> = poset.elements().iter().map(id).collect();
    let mut text = String::from("digraph {\n  edge [arrowhead=none];\n");
    for id in &ids {
        text += &format!("  {id};\n");
    }
    for (upper, lower) in poset.cover_indices() {
        text += &format!("  {} -> {};\n", ids[upper], ids[lower]);
    }
    text + "}\n"
}
