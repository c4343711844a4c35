//! GraphML, with the labels, groups and arrowheads of yEd.

use super::cursor::{Cursor, check_nesting, line_error};
use super::draft::Draft;
use super::fit::Fit;
use super::markup::{decode_entities, entity};
use super::text::{one_line, without_comments};
use hasse_poset::error::{Result, quoted};
use hasse_poset::limits::check_elements;
use quick_xml::errors::{Error, IllFormedError};
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashSet;

#[derive(Default)]
struct Node {
    id: String,
    line: usize,
    label: String,
    is_group: bool,
}

impl Node {
    /// A label stays empty until it holds more than the file's indentation.
    fn add_to_label(&mut self, words: &str) {
        self.label += if self.label.is_empty() { words.trim_start() } else { words };
    }
}

struct Edge {
    ends: [String; 2],
    line: usize,
}

/// What an open XML element is to us.
#[derive(Clone, Copy)]
enum Role {
    Node(usize),
    /// Inside a node, where a label may yet come.
    Within(usize),
    /// Its text is a node's label.
    Label(usize),
    Edge,
    Other,
}

#[derive(Default)]
struct Graph {
    draft: Draft,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    /// The `<key>` whose data names the nodes.
    label_key: Option<String>,
    groups: usize,
    graphs: usize,
}

/// Any XML or HTML is claimed, so that it is refused as such.
pub(crate) fn fit(text: &str) -> Fit {
    let start = without_comments(text);
    Fit::sure_if(["<?xml", "<!", "<graphml", "<svg", "<html"].iter().any(|tag| start.starts_with(tag)))
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut graph = Graph { draft: Draft::new("The source of each edge is on top."), ..Graph::default() };
    let mut open = Vec::new();
    let mut cursor = Cursor::new(text);
    let mut passed = 0;
    loop {
        let position = reader.buffer_position() as usize;
        passed += cursor.advance(position - passed).len();
        let invalid = |cause: &str| cursor.error(&format!("this is not valid XML ({cause})"));
        let words = match reader.read_event().map_err(|error| invalid(&cause(&error)))? {
            Event::Start(tag) => {
                check_nesting(open.len() + 1, cursor.line())?;
                open.push(graph.open(&tag, &open, cursor.line())?);
                continue;
            }
            Event::End(_) => {
                open.pop();
                continue;
            }
            Event::Eof if !open.is_empty() => return Err(invalid("the text ends before “</graphml>”")),
            Event::Eof if graph.graphs == 0 => return Err(cursor.error("there is no GraphML “<graph>” here")),
            Event::Eof => return graph.finish(),
            Event::Text(words) => words.into_inner(),
            Event::CData(words) => words.into_inner(),
            Event::GeneralRef(name) => entity(&name).unwrap_or_else(|| format!("&{};", &*name)).into(),
            _ => continue,
        };
        if let Some(&Role::Label(node)) = open.last() {
            graph.nodes[node].add_to_label(&words);
        }
    }
}

/// In our words, because the library's quote names at any length.
fn cause(error: &Error) -> String {
    match error {
        Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            format!("the tag {} is closed as {}", quoted(expected), quoted(found))
        }
        Error::IllFormed(IllFormedError::UnmatchedEndTag(name)) => {
            format!("the tag {} was never opened", quoted(name))
        }
        Error::IllFormed(IllFormedError::UnclosedReference) => "a plain “&” is written “&amp;”".into(),
        _ => "this tag, comment or declaration is malformed or never closed".into(),
    }
}

fn attribute(tag: &BytesStart, name: &str, line: usize) -> Result<Option<String>> {
    // The check for repeated attributes takes quadratic time.
    for attribute in tag.attributes().with_checks(false) {
        let attribute =
            attribute.map_err(|_| line_error(line, "an attribute is not written name=\"value\""))?;
        if attribute.key.as_ref() == name {
            return Ok(Some(decode_entities(&attribute.value, &['&'])));
        }
    }
    Ok(None)
}

impl Graph {
    fn open(&mut self, tag: &BytesStart, open: &[Role], line: usize) -> Result<Role> {
        let get = |name| attribute(tag, name, line);
        let need = |name| get(name)?.ok_or_else(|| line_error(line, &format!("this tag has no “{name}”")));
        match (tag.local_name().as_ref(), open.last().copied()) {
            ("graphml", None) => {}
            (_, None) => return Err(line_error(line, "this is XML or HTML, but not GraphML")),
            ("graph", _) if open.len() == 1 && self.graphs > 0 => {
                self.graphs += 1;
                self.draft.note_later_graph(line);
            }
            _ if self.graphs > 1 => {}
            ("graph", Some(Role::Node(group))) => {
                self.groups += usize::from(!self.nodes[group].is_group);
                self.nodes[group].is_group = true;
            }
            ("graph", _) if open.len() == 1 => {
                self.graphs = 1;
                if get("edgedefault")?.as_deref() == Some("undirected") {
                    self.draft
                        .note("The graph is undirected, so the source of each edge was put on top", line);
                }
            }
            ("key", _) if matches!(get("for")?.as_deref(), None | Some("node" | "all")) => {
                let name = get("attr.name")?.unwrap_or_default().to_ascii_lowercase();
                if name == "label" || (name == "name" && self.label_key.is_none()) {
                    self.label_key = get("id")?;
                }
            }
            ("node", _) => {
                check_elements(self.nodes.len() - self.groups)?;
                self.nodes.push(Node { id: need("id")?, line, ..Node::default() });
                return Ok(Role::Node(self.nodes.len() - 1));
            }
            ("edge", _) => {
                self.edges.push(Edge { ends: [need("source")?, need("target")?], line });
                if get("directed")?.as_deref() == Some("false") {
                    self.draft.note("An undirected edge was read with its source on top", line);
                }
                return Ok(Role::Edge);
            }
            ("hyperedge", _) => self.draft.note("A hyperedge was left out", line),
            ("Arrows", Some(Role::Edge)) => self.follow_arrow(get("source")?, get("target")?, line),
            (_, Some(Role::Edge)) => return Ok(Role::Edge),
            (name, Some(Role::Node(v) | Role::Within(v))) if self.nodes[v].label.is_empty() => {
                if name == "Label" {
                    self.nodes[v].add_to_label(&get("Text")?.unwrap_or_default());
                }
                let is_label = matches!(name, "NodeLabel" | "Label.Text")
                    || (name == "data" && self.label_key.is_some() && get("key")? == self.label_key);
                return Ok(if is_label { Role::Label(v) } else { Role::Within(v) });
            }
            _ => {}
        }
        Ok(Role::Other)
    }

    /// yEd can draw the only arrowhead at an edge's source.
    fn follow_arrow(&mut self, source: Option<String>, target: Option<String>, line: usize) {
        let has_head = |end: Option<String>| end.is_some_and(|head| head != "none");
        if let Some(edge) = self.edges.last_mut().filter(|_| has_head(source) && !has_head(target)) {
            edge.ends.reverse();
            self.draft.note("An edge drawn backward was turned round, to follow its arrow", line);
        }
    }

    fn finish(self) -> Result<Draft> {
        let mut draft = self.draft;
        let linked: FxHashSet<&str> =
            self.edges.iter().flat_map(|edge| &edge.ends).map(String::as_str).collect();
        for Node { id, line, label, is_group } in &self.nodes {
            if draft.has(id) {
                return Err(line_error(*line, &format!("two nodes have the id {}", quoted(id))));
            } else if *is_group && !linked.contains(id.as_str()) {
                draft.note("A group was left out, and the nodes in it were kept", *line);
                continue;
            } else if *is_group {
                draft.note("A group with edges of its own was read as one more element", *line);
            }
            let v = draft.exact_element(id)?;
            draft.label(v, one_line(label))?;
        }
        for Edge { ends, line } in &self.edges {
            let unknown =
                |id| line_error(*line, &format!("this edge names {}, which is not a node", quoted(id)));
            let [source, target] = ends.each_ref().map(|id| draft.find(id).ok_or_else(|| unknown(id)));
            draft.edge(source?, target?, *line);
        }
        Ok(draft)
    }
}
