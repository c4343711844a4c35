//! Mermaid flowcharts.

mod read;
mod subgraphs;
mod token;

use super::cursor::Cursor;
use super::fit::Fit;
use super::markup::encode_entities;
use super::table::rows::first_lines;
use super::text::is_word_character;
use hasse_poset::{Poset, PosetExt};
pub(crate) use read::read;

/// Sure of a text that opens with a Mermaid diagram's header, of a flowchart or not.
pub(crate) fn fit(text: &str) -> Fit {
    // A bare “graph” may as well be the name of an element.
    Fit::sure_if(match read::header(&mut Cursor::new(text)) {
        Ok(Some(direction)) => !direction.is_empty() || text.contains("--") || text.contains("==>"),
        Ok(None) => false,
        Err(_) => true,
    })
}

/// Likely for a text with links that only Mermaid writes, such as `A[Mix] --> B` or `A -->|then| B`.
pub(crate) fn fit_without_header(text: &str) -> Fit {
    let has_shape = |end: &str| {
        let label = end.split_once('[').filter(|(id, _)| id.ends_with(is_word_character));
        label.is_some() && end.trim_end_matches([' ', ';']).ends_with(']')
    };
    let is_own = |end: &str| has_shape(end) || end.contains(" & ") || end.trim_start().starts_with('|');
    Fit::likely_if(first_lines(text).any(|line| line.contains("-->") && line.split("-->").any(is_own)))
}

pub(crate) fn write(poset: &Poset) -> String {
    let mut text = String::from("flowchart TD\n");
    for (v, name) in poset.elements().iter().enumerate() {
        text += &format!("  n{}[\"{}\"]\n", v + 1, encode_entities(name, "#", "\"#&<>`\\%$*_:"));
    }
    for (upper, lower) in poset.cover_indices() {
        text += &format!("  n{} --> n{}\n", upper + 1, lower + 1);
    }
    text
}
