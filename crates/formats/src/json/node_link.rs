//! Node-link JSON as networkx, D3, Cytoscape and their kin write it.

use super::value::{Fields, Value};
use super::{COVER_INDICES, elements_and_covers, list};
use crate::draft::{Draft, NO_LINE};
use crate::quote::quote;
use crate::text::trim;
use hasse_poset::error::{Result, quoted};
use hasse_poset::{Poset, PosetExt};

const LINKS: [&str; 3] = ["links", "edges", "arcs"];
const ENDS: [(&str, &str); 4] = [("source", "target"), ("from", "to"), ("src", "dst"), ("v", "w")];
const NO_LINKS: &str = "this JSON has no list of “links” or “edges”, each with a “source” and a “target”";

/// The covers are given twice, because networkx reads `edges` from version 3.6 on, and `links` before it.
pub(crate) fn write(poset: &Poset) -> String {
    let ids: Vec<String> = poset.elements().iter().map(|name| quote(name)).collect();
    let nodes = list(&ids.iter().map(|id| format!("{{\"id\": {id}}}")).collect::<Vec<_>>());
    let mut links = Vec::new();
    for (upper, lower) in poset.cover_indices() {
        links.push(format!("{{\"source\": {}, \"target\": {}}}", ids[upper], ids[lower]));
    }
    let links = list(&links);
    let header = "\"directed\": true,\n  \"multigraph\": false,\n  \"graph\": {}";
    format!("{{\n  {header},\n  \"nodes\": {nodes},\n  \"edges\": {links},\n  \"links\": {links}\n}}\n")
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let file = Value::parse(text)?;
    let top = file.fields();
    if top.get(&["covers", COVER_INDICES]).is_some() {
        return elements_and_covers(file, &top);
    }
    let mut draft = Draft::new("The source of each link is on top.");
    let mut graphs = top.get(&["graphs"]).into_iter().flat_map(Value::items);
    let elements = top.get(&["elements"]);
    let first_graph = graphs.next();
    if let Some(second) = graphs.next() {
        draft.note_later_graph(second.line());
    }
    let inner = [top.get(&["graph"]), elements, first_graph].into_iter().flatten().map(Value::fields);
    let graph = [top].into_iter().chain(inner).find_map(|graph| Some((graph.get(&LINKS)?, graph)));
    let links: Vec<Value> = match graph {
        Some((links, _)) if !links.is_array() => return Err(links.error(NO_LINKS)),
        Some((links, graph)) => {
            add_nodes(&mut draft, &graph)?;
            links.items().collect()
        }
        // Cytoscape mixes nodes and links in one list.
        None => {
            let items = elements.unwrap_or(file).items();
            let (links, nodes): (Vec<_>, Vec<_>) = items.partition(|item| ends(*item).is_some());
            if links.is_empty() {
                return Err(file.error(NO_LINKS));
            }
            nodes.into_iter().try_for_each(|node| add_node(&mut draft, None, node))?;
            links
        }
    };
    add_links(&mut draft, &links)?;
    Ok(draft)
}

/// An object's fields, and those of the `data` that Cytoscape wraps round them.
fn fields(object: Value) -> Fields {
    let mut fields = object.fields();
    let data = fields.get(&["data"]).map(Value::fields).unwrap_or_default();
    fields.0.extend(data.0);
    fields
}

fn add_nodes(draft: &mut Draft, graph: &Fields) -> Result<()> {
    if graph.get(&["directed"]).is_some_and(|directed| directed.text() == "false") {
        draft.note("The graph is undirected, so the source of each link was put on top", NO_LINE);
    }
    let elements = || graph.get(&["elements"]).filter(|elements| elements.is_array());
    let Some(nodes) = graph.get(&["nodes", "vertices"]).or_else(elements) else { return Ok(()) };
    nodes.fields().0.into_iter().try_for_each(|(id, node)| add_node(draft, Some(&id), node))?;
    nodes.items().try_for_each(|node| add_node(draft, None, node))
}

/// A node with no id goes by its place in the list.
fn add_node(draft: &mut Draft, key: Option<&str>, node: Value) -> Result<()> {
    let fields = fields(node);
    let own = fields.get(&["id", "key", "v", "name"]).unwrap_or(node).name();
    let id = key.or(own.as_deref()).map_or_else(|| draft.len().to_string(), String::from);
    if draft.has(&id) {
        return Err(node.error(&format!("two nodes have the id {}", quoted(&id))));
    }
    let v = draft.exact_element(&id)?;
    let label = fields.get(&["label", "name"]).and_then(Value::string).unwrap_or_default();
    draft.label(v, trim(&label).to_owned())
}

fn ends(link: Value) -> Option<[Value; 2]> {
    if link.is_array() {
        let mut items = link.items();
        return Some([items.next()?, items.next()?]);
    }
    let fields = fields(link);
    let ends =
        ENDS.iter().find_map(|(source, target)| Some([fields.get(&[source])?, fields.get(&[target])?]))?;
    // A D3 simulation replaces each end by the node itself.
    Some(ends.map(|end| end.fields().get(&["id", "name"]).unwrap_or(end)))
}

fn add_links(draft: &mut Draft, links: &[Value]) -> Result<()> {
    let listed = draft.len();
    let all_ends = || links.iter().filter_map(|link| ends(*link)).flatten();
    let place = |end: Value| end.index(listed);
    // D3 and early networkx give each end as a place in the list of nodes.
    let by_place = (0..listed).any(|v| draft.find(&v.to_string()).is_none())
        && all_ends().all(|end| place(end).is_some())
        && all_ends().any(|end| draft.find(end.text()).is_none());
    if by_place && (0..listed).any(|v| draft.id(v).parse::<u64>().is_ok()) {
        draft.note("The links were read as places in the list of nodes, counted from 0", NO_LINE);
    }
    for (number, &link) in (1..).zip(links) {
        let incomplete = || link.error(&format!("link {number} lacks a “source” or a “target”"));
        let [source, target] = ends(link).ok_or_else(incomplete)?.map(|end| {
            let id = end.name().ok_or_else(incomplete)?;
            match if by_place { place(end) } else { draft.find(&id) } {
                Some(v) => Ok(v),
                None if listed == 0 => draft.element(&id),
                None => Err(end.error(&format!("link {number} names {}, which is not a node", quoted(&id)))),
            }
        });
        draft.edge(source?, target?, link.line());
    }
    Ok(())
}
