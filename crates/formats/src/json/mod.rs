//! The formats written in JSON: node-link graphs, and our own saved file.

pub(crate) mod fit;
pub(crate) mod node_link;
pub mod saved;
mod value;

use super::draft::Draft;
use hasse_poset::error::Result;
use value::Value;

/// Stands in for `covers` in a large saved file, with places in `elements` for names.
const COVER_INDICES: &str = "coverIndices";

/// An array that is the value of a top-level field, one item to a line.
fn list(items: &[String]) -> String {
    if items.is_empty() { "[]".into() } else { format!("[\n    {}\n  ]", items.join(",\n    ")) }
}

/// The engine's own shape, which the saved file shares: `elements`, and `covers` as `[upper, lower]`.
fn elements_and_covers(file: Value, fields: &value::Fields) -> Result<Draft> {
    let list = |key| {
        let list = fields.get(&[key]).filter(|list| list.is_array());
        list.map(Value::items).ok_or_else(|| file.error(&format!("this JSON has no list of “{key}”")))
    };
    let mut draft = Draft::new("The first of each cover is on top.");
    for (number, element) in (1..).zip(list("elements")?) {
        let name = element.name().filter(|name| !name.is_empty() && !draft.has(name));
        let unfit = || element.error(&format!("element {number} has an empty or repeated name"));
        draft.exact_element(&name.ok_or_else(unfit)?)?;
    }
    let by_index = fields.get(&["covers"]).is_none() && fields.get(&[COVER_INDICES]).is_some();
    for (number, cover) in (1..).zip(list(if by_index { COVER_INDICES } else { "covers" })?) {
        let find = |end: Value| if by_index { end.index(draft.len()) } else { draft.find(&end.name()?) };
        let Some([Some(upper), Some(lower)]) = cover.pair().map(|ends| ends.map(find)) else {
            return Err(cover.error(&format!("cover {number} is not a pair of listed elements")));
        };
        draft.relate(upper, lower, cover.line());
    }
    Ok(draft)
}
