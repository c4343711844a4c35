//! Telling a saved file, a graph and a Python dictionary apart. Each opens with a quoted key.

use crate::Format;
use crate::text::without_comments;

const GRAPH_KEYS: [&str; 5] = ["nodes", "links", "edges", "covers", "elements"];

/// The format of a text that opens with a quoted key.
pub(crate) fn keyed(text: &str) -> Option<Format> {
    let start = without_comments(text);
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{')?.trim_start();
    let mark = object.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let value = object[1..].split_once(mark)?.1.trim_start().strip_prefix(':')?;
    let has_field = |key: &str, opening: &str| {
        let key = format!("{mark}{key}{mark}");
        let mut values =
            start.split(key.as_str()).skip(1).filter_map(|after| after.trim_start().strip_prefix(':'));
        values.any(|value| value.trim_start().starts_with(opening))
    };
    if has_field("format", "\"hasse-lab\"") {
        return Some(Format::HasseLab);
    }
    let lists_covers = start.starts_with('{') && value.trim_start().starts_with('[') && !value.contains('{');
    // In a dictionary of sets, no colon follows the first item of the first value.
    let set = value.trim_start().strip_prefix('{').and_then(|set| set.split([',', '}']).next());
    let lists_covers = lists_covers
        || value.trim_start().starts_with("set(")
        || set.is_some_and(|first| !first.trim().is_empty() && !first.contains(':'));
    let is_graph = !lists_covers || GRAPH_KEYS.iter().any(|key| has_field(key, ""));
    Some(if is_graph { Format::Json } else { Format::Sage })
}
