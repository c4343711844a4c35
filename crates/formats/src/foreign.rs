//! Formats that are not read. They are refused by name, because their keywords would pass for elements.

use super::relations::has_signs;
use super::table::rows::{first_lines, head};
use super::text::{without_comments, words};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};

pub(crate) fn refuse(text: &str) -> Result<()> {
    let mut opening = words(without_comments(head(text)));
    let first_line = first_lines(text).find(|line| !line.starts_with('%')).unwrap_or_default();
    let name = match (opening.next(), opening.next()) {
        (Some("graph"), Some("[")) => "GML",
        (Some("Creator"), Some(maker)) if maker.starts_with('"') && opening.any(|word| word == "graph") => {
            "GML"
        }
        (Some("@startuml"), _) => "PlantUML",
        (Some(tag), _) if tag.starts_with('<') && is_draw_io(head(text)) => {
            let message = "This is a draw.io file, which is not read, and draw.io exports nothing that is. \
                           Type its arrows as relations, as in a > b, a > c.";
            return Err(ErrorCode::Syntax.error(message));
        }
        _ if words(first_line)
            .next()
            .is_some_and(|word| ["*vertices", "*network"].contains(&&*word.to_lowercase())) =>
        {
            "Pajek’s format"
        }
        _ if is_tgf(text) => "Trivial Graph Format",
        _ => return Ok(()),
    };
    Err(ErrorCode::Syntax
        .error(format!("This is {name}, which is not read. Convert it to DOT, GraphML or an edge list.")))
}

/// Its SVG and HTML exports hold the same XML, escaped.
fn is_draw_io(text: &str) -> bool {
    ["<mxfile", "<mxGraphModel", "&lt;mxfile"].iter().any(|tag| text.contains(tag))
}

/// A lone `#` parts the nodes, each an id and a label, from the edges between their ids.
fn is_tgf(text: &str) -> bool {
    let Some((nodes, edges)) = text.split_once("\n#\n") else { return false };
    let is_id = |word: &str| nodes.lines().any(|line| words(line).next() == Some(word));
    let is_label = |label: &str| !is_id(label) && !words(head(edges)).any(|word| word == label);
    let has_label = first_lines(nodes).next().and_then(|line| words(line).nth(1)).is_some_and(is_label);
    has_label && !has_signs(head(nodes)) && words(edges).take(2).filter(|&word| is_id(word)).count() == 2
}
