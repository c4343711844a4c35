//! Node-link JSON as networkx, D3, Cytoscape and their kin write it.

use super::cursor::{check_nesting, trim};
use super::draft::{Draft, NO_LINE};
use crate::Poset;
use crate::error::{Error, ErrorCode, Result, quoted};
use serde_json::Value;

const ENDS: [(&str, &str); 4] = [("source", "target"), ("from", "to"), ("src", "dst"), ("v", "w")];
static NULL: Value = Value::Null;

pub(super) fn write(poset: &Poset) -> String {
    let nodes = list(poset.elements().iter().map(|name| format!("{{\"id\": {}}}", string(name))));
    let link = |(upper, lower)| format!("{{\"source\": {}, \"target\": {}}}", string(upper), string(lower));
    let links = list(poset.covers().map(link));
    let header = "\"directed\": true,\n  \"multigraph\": false,\n  \"graph\": {}";
    format!("{{\n  {header},\n  \"nodes\": {nodes},\n  \"links\": {links}\n}}\n")
}

pub(super) fn string(text: &str) -> String {
    Value::from(text).to_string()
}

/// An array that is the value of a top-level field, one item to a line.
pub(super) fn list(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    if items.is_empty() { "[]".into() } else { format!("[\n    {}\n  ]", items.join(",\n    ")) }
}

pub(super) fn value(text: &str) -> Result<Value> {
    check_depth(text)?;
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default().replace("EOF", "the text ends");
        let place = format!("line {}, column {}", error.line(), error.column());
        ErrorCode::Syntax.error(format!("On {place}: this is not valid JSON ({cause})."))
    })
}

fn check_depth(text: &str) -> Result<()> {
    let (mut depth, mut line, mut in_string) = (0usize, 1, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\n' => line += 1,
            b'"' => in_string = !in_string,
            b'\\' => _ = bytes.next(),
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        check_nesting(depth, line)?;
    }
    Ok(())
}

/// A value as a name. networkx writes a tuple as an array.
pub(super) fn name(value: &Value) -> Option<String> {
    match value {
        Value::Null => None,
        Value::String(text) => Some(text.clone()),
        Value::Array(items) => {
            Some(format!("({})", items.iter().filter_map(name).collect::<Vec<_>>().join(", ")))
        }
        _ => Some(value.to_string()),
    }
}

/// The first of these fields, in any letter case, here or in the `data` that Cytoscape wraps round them.
fn field<'a>(object: &'a Value, keys: &[&str]) -> &'a Value {
    let fields = || [object, &object["data"]].into_iter().filter_map(Value::as_object).flatten();
    let find = |key: &&str| fields().find(|(name, value)| name.eq_ignore_ascii_case(key) && !value.is_null());
    keys.iter().find_map(find).map_or(&NULL, |(_, value)| value)
}

fn invalid(cause: &str) -> Error {
    ErrorCode::Syntax.error(format!("In this JSON, {cause}."))
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let file = value(text)?;
    if !file["covers"].is_null() {
        return elements_and_covers(&file);
    }
    let links_of = |graph| field(graph, &["links", "edges", "arcs"]);
    let places = [&file, &file["graph"], &file["elements"], &file["graphs"][0]];
    let graph = places.into_iter().find(|graph| !links_of(graph).is_null());
    let mut draft = Draft::new("The source of each link is on top.");
    if !file["graphs"][1].is_null() {
        draft.note("Only the first graph was read", NO_LINE);
    }
    let (nodes, links): (Vec<&Value>, Vec<&Value>) =
        match (graph, file.as_array().or(file["elements"].as_array())) {
            (Some(graph), _) => {
                if graph["directed"] == false {
                    draft.note("The graph is undirected, so the source of each link was put on top", NO_LINE);
                }
                let links = links_of(graph).as_array().ok_or_else(|| invalid("the links are not a list"))?;
                let nodes = field(graph, &["nodes", "vertices"]);
                for (id, node) in nodes.as_object().into_iter().flatten() {
                    add_node(&mut draft, id, node)?;
                }
                (nodes.as_array().into_iter().flatten().collect(), links.iter().collect())
            }
            (None, Some(items)) if items.iter().any(|item| ends(item).is_some()) => {
                items.iter().partition(|item| ends(item).is_none())
            }
            _ => {
                return Err(invalid(
                    "there is no list of “links” or “edges”, each with a “source” and a “target”",
                ));
            }
        };
    for (index, node) in nodes.iter().enumerate() {
        let id = if node.is_object() { field(node, &["id", "key", "v", "name"]) } else { node };
        add_node(&mut draft, &name(id).unwrap_or_else(|| index.to_string()), node)?;
    }
    add_links(&mut draft, &links)?;
    Ok(draft)
}

fn add_node(draft: &mut Draft, id: &str, node: &Value) -> Result<()> {
    if draft.find(id).is_some() {
        return Err(invalid(&format!("two nodes have the id {}", quoted(id))));
    }
    let v = draft.element(id)?;
    draft.label(v, trim(field(node, &["label", "name"]).as_str().unwrap_or_default()).to_owned())
}

fn ends(link: &Value) -> Option<[&Value; 2]> {
    if let Some([source, target, ..]) = link.as_array().map(Vec::as_slice) {
        return Some([source, target]);
    }
    let mut found = ENDS.iter().map(|(source, target)| [field(link, &[source]), field(link, &[target])]);
    // A D3 simulation replaces each end by the node itself.
    let ends = found.find(|ends| !ends[0].is_null() && !ends[1].is_null())?;
    Some(ends.map(|end| if end.is_object() { field(end, &["id", "name"]) } else { end }))
}

fn add_links(draft: &mut Draft, links: &[&Value]) -> Result<()> {
    let listed = draft.len();
    let all_ends = || links.iter().filter_map(|link| ends(link)).flatten();
    let place = |end: &Value| end.as_u64().filter(|&index| index < listed as u64).map(|index| index as usize);
    // D3 and early networkx give each end as a place in the list of nodes.
    let by_place = all_ends().all(|end| place(end).is_some())
        && all_ends().any(|end| draft.find(&end.to_string()).is_none());
    if by_place && (0..listed).any(|v| draft.id(v).parse::<u64>().is_ok()) {
        draft.note("The links were read as places in the list of nodes, counted from 0", NO_LINE);
    }
    for (number, link) in (1..).zip(links) {
        let incomplete = || invalid(&format!("link {number} lacks a “source” or a “target”"));
        let [source, target] = ends(link).ok_or_else(incomplete)?.map(|end| {
            let id = name(end).ok_or_else(incomplete)?;
            match if by_place { place(end) } else { draft.find(&id) } {
                Some(v) => Ok(v),
                None if listed == 0 => draft.element(&id),
                None => Err(invalid(&format!("link {number} names {}, which is not a node", quoted(&id)))),
            }
        });
        draft.edge(source?, target?, NO_LINE);
    }
    Ok(())
}

/// The engine's own shape, which the saved file shares: `elements`, and `covers` as `[upper, lower]`.
pub(super) fn elements_and_covers(file: &Value) -> Result<Draft> {
    let list = |key: &str| file[key].as_array().ok_or_else(|| invalid(&format!("“{key}” is not a list")));
    let mut draft = Draft::new("The first of each cover is on top.");
    for (number, element) in (1..).zip(list("elements")?) {
        let name = name(element).filter(|name| !name.is_empty() && draft.find(name).is_none());
        draft.element(
            &name.ok_or_else(|| invalid(&format!("element {number} has an empty or repeated name")))?,
        )?;
    }
    for (number, cover) in (1..).zip(list("covers")?) {
        let end = |side: usize| draft.find(&name(&cover[side])?);
        let (Some(upper), Some(lower), Value::Null) = (end(0), end(1), &cover[2]) else {
            return Err(invalid(&format!("cover {number} is not a pair of listed elements")));
        };
        draft.relate(upper, lower, NO_LINE);
    }
    Ok(draft)
}
