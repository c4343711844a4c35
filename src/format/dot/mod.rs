//! Graphviz's DOT language, and dagitty's dialect of it.

mod attributes;
mod read;
mod token;

use super::cursor::Cursor;
use super::markup::encode_entities;
use crate::Poset;
pub(super) use read::read;

/// Whether the text opens a graph, as in `strict digraph "G" {`.
pub(super) fn begins(text: &str) -> bool {
    read::header(&mut Cursor::new(text)).is_ok()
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
