//! Formats that are not read. They are refused by name, because their keywords would pass for elements.

use super::table::rows::head;
use super::text::without_comments;
use crate::error::{ErrorCode, Result};

pub(super) fn refuse(text: &str) -> Result<()> {
    let mut words = without_comments(head(text)).split_whitespace();
    let name = match (words.next(), words.next()) {
        (Some("graph"), Some("[")) => "GML",
        (Some("Creator"), Some(maker)) if maker.starts_with('"') && words.any(|word| word == "graph") => {
            "GML"
        }
        (Some("1"), Some(label)) if label.parse::<u32>().is_err() && has_tgf_divider(text) => {
            "Trivial Graph Format"
        }
        (Some("*Vertices" | "*vertices"), _) => "Pajek’s format",
        (Some("@startuml"), _) => "PlantUML",
        _ => return Ok(()),
    };
    Err(ErrorCode::Syntax
        .error(format!("This is {name}, which is not read. Export DOT, GraphML or an edge list.")))
}

/// A lone `#` parts the numbered nodes from the edges between their numbers.
fn has_tgf_divider(text: &str) -> bool {
    text.split_once("\n#\n").is_some_and(|(_, edges)| {
        edges.split_whitespace().take(2).filter(|word| word.parse::<u32>().is_ok()).count() == 2
    })
}
