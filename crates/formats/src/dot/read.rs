//! DOT's statements: nodes, edges, defaults and subgraphs.

use super::attributes::{Arrow, Attributes};
use super::sage::is_from_sage;
use super::token::{Id, eat, expect_id, id, skip};
use crate::cursor::{Cursor, check_nesting};
use crate::draft::{Draft, NO_LINE};
use crate::group::{Chain, Join};
use fixedbitset::FixedBitSet;
use hasse_poset::error::Result;
use hasse_poset::limits::check_size;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect {
    Directed,
    Undirected,
    Dagitty,
}

/// Where one begins another, the longer comes first.
const DAGITTY_EDGES: [(&str, Join); 9] = [
    ("->", Join::Down),
    ("<->", Join::Unordered),
    ("<-@", Join::Unordered),
    ("<-", Join::Up),
    ("--@", Join::Unordered),
    ("--", Join::Unordered),
    ("@->", Join::Unordered),
    ("@-@", Join::Unordered),
    ("@--", Join::Unordered),
];

/// A graph or subgraph: its defaults and its nodes.
#[derive(Clone, Default)]
struct Scope<'a> {
    graph: Attributes<'a>,
    node: Attributes<'a>,
    edge: Attributes<'a>,
    members: FixedBitSet,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    dialect: Dialect,
    draft: Draft,
    nodes: Vec<Attributes<'a>>,
    /// A subgraph can be opened again under its name.
    subgraphs: FxHashMap<Cow<'a, str>, Scope<'a>>,
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut cursor = Cursor::new(text);
    let dialect = header(&mut cursor)?;
    let draft = Draft::new("The tail of each edge is on top.");
    let mut reader = Reader { cursor, dialect, draft, nodes: Vec::new(), subgraphs: FxHashMap::default() };
    let root = reader.block(Scope::default(), 1)?;
    let Reader { mut cursor, mut draft, nodes, .. } = reader;
    eat(&mut cursor, ";")?;
    skip(&mut cursor)?;
    if cursor.peek().is_some() {
        header(&mut { cursor }).map_err(|_| cursor.expected("nothing after the graph’s last “}”"))?;
        draft.note_later_graph(cursor.line());
    }
    if dialect == Dialect::Undirected {
        draft.note("The graph is undirected, so the first end of each edge was taken as its tail", NO_LINE);
    }
    if root.graph.upward == Some(true) {
        draft.upside_down = true;
        draft.direction = "The graph is drawn upward (rankdir=BT), so the head of each edge is on top.";
    } else if root.graph.upward.is_none()
        && dialect == Dialect::Directed
        && is_from_sage(text, &draft, &nodes)
    {
        draft.upside_down = true;
        draft.direction = "The head of each edge is on top.";
        draft.note(
            "This looks like a Hasse diagram from Sage, whose edges point upward, so it was turned over",
            NO_LINE,
        );
    }
    check_size(nodes.iter().filter_map(|node| Some(node.label?.0.len())).fold(0, usize::saturating_add))?;
    for (v, node) in nodes.iter().enumerate() {
        draft.label(v, node.shown(draft.id(v))?)?;
        if node.invisible == Some(true) {
            draft.note("An invisible node was kept as an element", NO_LINE);
        }
    }
    Ok(draft)
}

/// Reads up to and including the first `{`.
pub(super) fn header(cursor: &mut Cursor) -> Result<Dialect> {
    skip(cursor)?;
    let start = *cursor;
    let mut word = id(cursor)?;
    if word.is_some_and(|word| word.is_keyword("strict")) {
        word = id(cursor)?;
    }
    let dialect = match word {
        Some(word) if word.is_keyword("digraph") => Dialect::Directed,
        Some(word) if word.is_keyword("graph") => Dialect::Undirected,
        Some(Id("dag" | "pdag" | "mag" | "pag")) => Dialect::Dagitty,
        _ => return Err(start.expected("“digraph {” to open the DOT graph")),
    };
    id(cursor)?;
    if eat(cursor, "{")? { Ok(dialect) } else { Err(cursor.expected("“{”")) }
}

impl<'a> Reader<'a> {
    /// Reads statements up to and including the closing `}`.
    fn block(&mut self, mut scope: Scope<'a>, depth: usize) -> Result<Scope<'a>> {
        check_nesting(depth, self.cursor.line())?;
        while !eat(&mut self.cursor, "}")? {
            if !self.cursor.eat(";") && !self.setting(&mut scope)? {
                self.nodes_or_edges(&mut scope, depth)?;
            }
        }
        Ok(scope)
    }

    /// Reads `name = value` or `node [defaults]`, if that is what comes next.
    fn setting(&mut self, scope: &mut Scope<'a>) -> Result<bool> {
        let mut ahead = self.cursor;
        let Some(word) = id(&mut ahead)? else { return Ok(false) };
        let kinds = [("graph", &mut scope.graph), ("node", &mut scope.node), ("edge", &mut scope.edge)];
        if eat(&mut ahead, "=")? {
            scope.graph.set(word, expect_id(&mut ahead, "a value")?);
        } else if let Some((_, defaults)) = kinds.into_iter().find(|(kind, _)| word.is_keyword(kind))
            && ahead.is_at("[")
        {
            *defaults = Attributes::read(&mut ahead)?.over(*defaults);
        } else {
            return Ok(false);
        }
        self.cursor = ahead;
        Ok(true)
    }

    fn nodes_or_edges(&mut self, scope: &mut Scope<'a>, depth: usize) -> Result<()> {
        let mut chain = Chain::default();
        let is_subgraph = self.operand(&mut chain, scope, depth, "a node, an edge or “}”")?;
        while let Some(join) = self.edge_sign()? {
            chain.join(join, self.cursor.line());
            self.operand(&mut chain, scope, depth, "a node at the end of the edge")?;
        }
        let attributes = Attributes::read(&mut self.cursor)?;
        if let Some(nodes) = chain.alone() {
            for &v in if is_subgraph { &[] } else { nodes } {
                self.nodes[v] = attributes.over(self.nodes[v]);
            }
            return Ok(());
        }
        let edge = attributes.over(scope.edge);
        let line = chain.line();
        match edge.arrow {
            _ if edge.invisible == Some(true) => chain.set_joins(Join::Invisible),
            Some(Arrow::Back) => {
                self.draft.note("An edge with dir=back was turned round, to follow its arrow", line);
                chain.set_joins(Join::Up);
            }
            Some(Arrow::Both) => self.draft.note("An edge with dir=both was read from tail to head", line),
            _ => {}
        }
        chain.relate(&mut self.draft);
        Ok(())
    }

    fn edge_sign(&mut self) -> Result<Option<Join>> {
        skip(&mut self.cursor)?;
        let (sign, other, graph) = match self.dialect {
            Dialect::Directed => ("->", "--", "a digraph"),
            Dialect::Undirected => ("--", "->", "an undirected graph"),
            Dialect::Dagitty => {
                return Ok(DAGITTY_EDGES.iter().find(|(sign, _)| self.cursor.eat(sign)).map(|edge| edge.1));
            }
        };
        if self.cursor.is_at(other)
            || self.cursor.is_at("<-")
            || self.cursor.rest().starts_with(['→', '–', '—'])
        {
            return Err(self.cursor.error(&format!("the edges of {graph} are written “{sign}”")));
        }
        Ok(self.cursor.eat(sign).then_some(Join::Down))
    }

    /// Adds a subgraph or a list of nodes to the chain, and says whether it was a subgraph.
    fn operand(
        &mut self,
        chain: &mut Chain,
        scope: &mut Scope<'a>,
        depth: usize,
        what: &str,
    ) -> Result<bool> {
        let mut word = id(&mut self.cursor)?;
        if word.map_or(self.cursor.is_at("{"), |word| word.is_keyword("subgraph")) {
            let members = self.subgraph(scope, depth)?;
            scope.members.union_with(&members);
            chain.add_group(&members, &mut self.draft)?;
            return Ok(true);
        }
        loop {
            let v = self.draft.element(&word.ok_or_else(|| self.cursor.expected(what))?.text())?;
            self.nodes.resize(self.draft.len(), scope.node);
            scope.members.grow_and_insert(v);
            chain.add(v);
            while eat(&mut self.cursor, ":")? {
                expect_id(&mut self.cursor, "a port")?;
            }
            if !self.cursor.eat(",") {
                return Ok(false);
            }
            word = id(&mut self.cursor)?;
        }
    }

    fn subgraph(&mut self, outer: &Scope<'a>, depth: usize) -> Result<FixedBitSet> {
        let name = id(&mut self.cursor)?.map(Id::text);
        let mut scope = name.as_ref().and_then(|name| self.subgraphs.remove(name)).unwrap_or_default();
        if eat(&mut self.cursor, "{")? {
            scope.node = scope.node.over(outer.node);
            scope.edge = scope.edge.over(outer.edge);
            scope = self.block(scope, depth + 1)?;
        } else if name.is_none() {
            return Err(self.cursor.expected("“{”"));
        }
        let members = scope.members.clone();
        self.subgraphs.extend(name.map(|name| (name, scope)));
        Ok(members)
    }
}
