//! The DOT that Sage writes for a Hasse diagram.

use super::attributes::Attributes;
use crate::draft::Draft;

/// Sage's `graphviz_string()` gives `node_0  [label="…"]` and so on, and leaves out which way is up.
pub(super) fn is_from_sage(text: &str, draft: &Draft, nodes: &[Attributes]) -> bool {
    let is_numbered = |id: &String| {
        id.strip_prefix("node_")
            .and_then(|number| number.parse().ok())
            .is_some_and(|number: usize| number < nodes.len())
    };
    draft.has_relations()
        && draft.ids().iter().all(is_numbered)
        && nodes.iter().all(|node| node.label.is_some())
        && (text.contains("node_0  [") || text.matches('=').count() == nodes.len())
}
