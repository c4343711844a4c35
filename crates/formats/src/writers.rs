//! Which writer serves each format.

use crate::kind::Format;
use crate::{choose, dot, json, literal, mermaid, relations, table};
use hasse_poset::Poset;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt};

/// Writes a poset so that `parse` returns an equal one, element order included.
///
/// # Errors
/// The format is one that is only read.
pub fn write(poset: &Poset, format: Format) -> Result<String, Error> {
    Ok(match format {
        Format::Relations => marked_relations(poset),
        Format::Sage => literal::sage::write(poset),
        Format::Dot => dot::write(poset),
        Format::Mermaid => mermaid::write(poset),
        Format::Matrix => table::matrix::write(poset),
        Format::Json => json::node_link::write(poset),
        Format::HasseLab => json::saved::write(poset, None, "{}", 1),
        _ => {
            return Err(ErrorCode::Argument.error(format!(
                "The format {} is only read. Write relations, dot, mermaid, sage, matrix, json or hasse-lab.",
                format.name()
            )));
        }
    })
}

/// Relations, under a line that says so if they would be read as something else.
fn marked_relations(poset: &Poset) -> String {
    let text = relations::write::lines(poset);
    let is_evident = poset.is_empty() || choose::is_evidently_relations(&text, poset);
    if is_evident { text } else { format!("{}{text}", relations::MARKER) }
}
