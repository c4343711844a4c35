//! Going through the statements of some code, and accounting for each.

use super::literal::{add_edge, add_edges, holds_edges};
use super::types::without_types;
use super::{calls, is_import, is_size, without_prompt};
use crate::draft::{Draft, NO_LINE};
use crate::literal::source::tidy;
use crate::literal::{add_elements, names};
use crate::term::Term;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Place, Result, quoted};
use hasse_poset::limits::check_elements;
use rustc_hash::FxHashMap;

/// How many calls deep a list of edges is looked for.
const DEEPEST: usize = 3;
/// A call with one of these in its name changes the graph in a way that is not followed.
const CHANGES: [&str; 17] = [
    "add",
    "append",
    "clear",
    "complement",
    "compose",
    "delete",
    "discard",
    "extend",
    "insert",
    "pop",
    "product",
    "relabel",
    "remove",
    "reverse",
    "subgraph",
    "union",
    "update",
];
const CONTROL: [&str; 6] = ["for", "while", "if", "def", "del", "class"];
const ADVICE: &str = "Code is not run here, so paste its edges, as in G.add_edges_from([(1, 2), (2, 3)])";

#[derive(Default)]
struct Reader<'a> {
    draft: Draft,
    variables: FxHashMap<&'a str, Term<'a>>,
    has_edges: bool,
    /// The number of elements, if the code states it, and its line.
    size: Option<(usize, usize)>,
}

fn refusal(term: Term, cause: &str) -> Error {
    ErrorCode::Syntax.error_at(
        Place::line(term.line),
        &format!("{} {cause}. {ADVICE}", quoted(term.text.lines().next().unwrap_or_default())),
    )
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let text = without_types(text);
    let is_skipped = |line: &&str| is_import(line) || line.starts_with("//");
    let lines =
        text.lines().map(|line| Some(without_prompt(line.trim_start())).filter(|line| !is_skipped(line)));
    let text = tidy(
        &lines
            .flat_map(|line| [line.unwrap_or_default(), "\n"])
            .collect::<String>()
            .replace('→', "->")
            .replace(" <- ", " = "),
    )?;
    let mut reader = Reader { draft: Draft::new("The source of each edge is on top."), ..Reader::default() };
    for statement in Term::new(&text, 1).split(b"\n;,") {
        reader.statement(statement)?;
    }
    if !reader.has_edges {
        return Err(ErrorCode::Syntax
            .error(format!("This looks like code, but no list of edges is written out in it. {ADVICE}.")));
    }
    reader.add_unlinked()?;
    reader.draft.note_lookalikes();
    Ok(reader.draft)
}

impl<'a> Reader<'a> {
    fn statement(&mut self, statement: Term<'a>) -> Result<()> {
        let (name, value) = statement.assignment();
        // A declaration may give a type first, and a size last, as in `int edges[][2]`.
        let name = match name.split_once(':').map_or(name, |(name, _)| name).trim_end().rsplit_once(' ') {
            Some((kind, declared))
                if !kind.ends_with([',', '+', '-']) && declared.starts_with(char::is_alphabetic) =>
            {
                declared.split('[').next().unwrap_or(declared)
            }
            _ => name,
        };
        let first_word = statement.text.split([' ', '(']).next().unwrap_or_default();
        if CONTROL.contains(&first_word) || name.ends_with([']', '+', '-', '|']) {
            return Err(refusal(statement, "works something out"));
        }
        if let Some(size) = value.text.parse().ok().filter(|_| is_size(name)) {
            self.size = Some((size, value.line));
        } else if matches!(&*name.to_lowercase(), "nodes" | "vertices" | "elements" | "tasks" | "v") {
            add_elements(&mut self.draft, value)?;
        } else if !self.expression(value, false, 0)? {
            self.draft.note("A statement with no edges in it was passed over", statement.line);
        }
        if !name.is_empty() && self.variables.len() < 1000 {
            self.variables.insert(name, value);
        }
        Ok(())
    }

    /// Takes any edges and elements from a term, and says whether it is accounted for.
    fn expression(&mut self, term: Term<'a>, is_added: bool, depth: usize) -> Result<bool> {
        let Some((callee, arguments, rest)) = term.call().filter(|_| depth <= DEEPEST) else {
            return Ok(false);
        };
        let function =
            callee.rsplit(['.', ' ']).next().unwrap_or(callee).to_ascii_lowercase().replace('_', "");
        if rest.starts_with(['+', '-', '|']) || calls(rest).any(|(name, _)| changes(name)) {
            return Err(refusal(term, "changes its edges"));
        }
        let mut list = arguments.split(b",");
        match &*function {
            "addedge" | "addarc" | "putedge" | "edge" => {
                let is_written_out =
                    |end: Term| end.split_once(b"=+*[").is_none() && !end.text.contains(" - ");
                let ends = list
                    .next()
                    .zip(list.next())
                    .filter(|&(source, target)| is_written_out(source) && is_written_out(target));
                let (source, target) = ends.ok_or_else(|| refusal(term, "does not name two elements"))?;
                let resolve = |end: Term<'a>| {
                    self.variables
                        .get(end.text)
                        .map(|&value| added_node(value).unwrap_or(value))
                        .filter(|value| value.text.len() < 100 && value.call().is_none())
                        .unwrap_or(end)
                };
                add_edge(&mut self.draft, [resolve(source), resolve(target)])?;
                self.has_edges = true;
            }
            "addnode" | "addvertex" => {
                self.draft.element(&list.next().unwrap_or(arguments).name()?)?;
            }
            "addnodesfrom" | "addvertices" => {
                let given = list.next().unwrap_or(arguments);
                // The variable is emptied, so that a long list is read once however often it is named.
                let value = self
                    .variables
                    .get_mut(given.text)
                    .map(|value| std::mem::replace(value, Term::new("[]", given.line)));
                add_elements(&mut self.draft, value.unwrap_or(given))?;
            }
            "addpath" => {
                let path = names(list.last().unwrap_or(arguments))?;
                self.draft.count_group(path.len())?;
                let path = path.iter().map(|name| self.draft.element(name)).collect::<Result<Vec<_>>>()?;
                path.windows(2).for_each(|step| self.draft.edge(step[0], step[1], term.line));
                self.has_edges = true;
            }
            "addedgesfrom" | "addweightededgesfrom" | "addedges" => {
                let given = list.next().unwrap_or(arguments);
                let is_read = self
                    .variables
                    .get(given.text)
                    .is_some_and(|value| value.text.starts_with(['[', '{', '(']));
                let is_accounted_for =
                    (is_read && self.has_edges) || self.expression(given, true, depth + 1)?;
                if !is_accounted_for {
                    return Err(refusal(term, "adds edges that are not written out"));
                }
            }
            _ if changes(&function) => return Err(refusal(term, "changes the graph")),
            _ if ["draw", "plot", "print", "layout", "show"].iter().any(|word| function.contains(word))
                && self.has_edges => {}
            _ if holds_edges(term) => {
                if std::mem::replace(&mut self.has_edges, true) && !is_added {
                    return Err(refusal(
                        term,
                        "is a second list of edges, and it is not clear which is meant",
                    ));
                }
                add_edges(&mut self.draft, term)?;
            }
            "" => return Ok(false),
            _ => return self.arguments(&function, arguments, depth),
        }
        Ok(true)
    }

    /// The arguments of a call such as `Graph(6)`, `DiGraph([(1, 2)])` or `Graph[{1, 2, 3}, {1 -> 2}]`.
    fn arguments(&mut self, function: &str, arguments: Term<'a>, depth: usize) -> Result<bool> {
        let mut is_accounted_for = false;
        let is_graph = function.ends_with("graph");
        // graphlib lists the predecessors of each key.
        if function == "topologicalsorter" && !self.draft.upside_down {
            self.draft.upside_down = true;
            self.draft.direction = "Each task is below its predecessors.";
        }
        let mut size = None;
        for (index, argument) in arguments.split(b",").take(8).enumerate() {
            let (name, value) = argument.assignment();
            if let Some(number) =
                value.text.parse().ok().filter(|_| (name.is_empty() && index == 0) || is_size(name))
            {
                size = Some((number, value.line));
            } else if self.expression(value, false, depth + 1)? {
                is_accounted_for = true;
            } else if is_graph && index == 0 && value.inside().is_some() {
                add_elements(&mut self.draft, value)?;
            }
        }
        if is_accounted_for || is_graph {
            self.size = size.or(self.size);
        }
        Ok(is_accounted_for || is_graph)
    }

    /// Adds the numbered elements that a stated size promises and no edge names.
    fn add_unlinked(&mut self) -> Result<()> {
        let Some((size, line)) = self.size.filter(|&(size, _)| size != self.draft.len()) else {
            return Ok(());
        };
        check_elements(size)?;
        let first = usize::from(self.draft.has(&size.to_string()));
        (first..first + size).try_for_each(|number| self.draft.element(&number.to_string()).map(drop))?;
        if self.draft.len() != size {
            let cause =
                format!("there are said to be {size} elements, but the edges do not keep to their numbers");
            return Err(ErrorCode::Syntax.error_at(Place::line(line), &cause));
        }
        self.draft.note(&format!("The {size} elements were numbered from {first}"), NO_LINE);
        Ok(())
    }
}

/// The `"a"` of `g.add_node("a")`, for which a variable then stands.
fn added_node(value: Term) -> Option<Term> {
    let (callee, arguments, _) = value.call()?;
    let callee = callee.to_ascii_lowercase().replace('_', "");
    arguments.split(b",").next().filter(|_| callee.ends_with("addnode") || callee.ends_with("addvertex"))
}

fn changes(function: &str) -> bool {
    let function = function.to_ascii_lowercase();
    CHANGES.iter().any(|word| function.contains(word))
}
