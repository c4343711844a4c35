//! Graphviz's DOT language, and dagitty's dialect of it.

mod attributes;
mod embedded;
mod read;
mod sage;
mod token;

use super::cursor::Cursor;
use super::draft::{Draft, NO_LINE};
use super::fit::Fit;
use super::markup::encode_entities;
use super::relations;
use super::table::rows::first_lines;
use hasse_poset::error::Result;
use hasse_poset::{Poset, PosetExt};

pub(crate) fn read(text: &str) -> Result<Draft> {
    let embedded = if fit(text) == Fit::Sure { None } else { embedded::extract(text) };
    let Some((graph, has_more)) = embedded else { return read::read(text) };
    let mut draft = read::read(&graph)?;
    if has_more {
        draft.note("The code after the graph was passed over", NO_LINE);
    }
    Ok(draft)
}

/// Sure of a graph in a string, as in `dagitty('dag { a -> b }')`.
pub(crate) fn fit_embedded(text: &str) -> Fit {
    Fit::sure_if(embedded::extract(text).is_some())
}

/// Sure of a text that opens a graph, as in `strict digraph "G" {`.
pub(crate) fn fit(text: &str) -> Fit {
    Fit::sure_if(read::header(&mut Cursor::new(text)).is_ok())
}

/// DOT that lacks its opening, or has it wrong. Read as relations, its attributes would join the names.
pub(crate) fn fit_without_header(text: &str) -> Fit {
    Fit::sure_if(first_lines(text).any(is_stray_dot))
}

fn is_stray_dot(line: &str) -> bool {
    let attributes = line.split_once("->").and_then(|(_, head)| head.split_once('['));
    attributes.is_some_and(|(_, list)| list.contains('=') && list.trim_end_matches(';').ends_with(']'))
        || (line.starts_with("digraph ") && !relations::has_sign(line))
}

pub(crate) fn write(poset: &Poset) -> String {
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
