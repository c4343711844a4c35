//! A flowchart's statements: nodes, links and subgraphs.

use super::token::{ends_statement, id, link, shape, skip, skip_front_matter, skip_statement};
use crate::error::Result;
use crate::format::cursor::{Cursor, check_nesting, is_blank, line_error};
use crate::format::draft::Draft;
use crate::format::group::{Chain, Join};
use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

const DIRECTIONS: [&str; 10] = ["", "TD", "TB", "BT", "LR", "RL", "v", "^", "<", ">"];
const STYLING: [&str; 6] = ["style", "classDef", "class", "linkStyle", "click", "direction"];
const OTHER_DIAGRAMS: [&str; 8] = [
    "sequenceDiagram",
    "classDiagram",
    "stateDiagram",
    "stateDiagram-v2",
    "erDiagram",
    "gitGraph",
    "gantt",
    "mindmap",
];

type Subgraphs<'a> = FxHashMap<&'a str, FixedBitSet>;

struct Reader<'a> {
    cursor: Cursor<'a>,
    draft: Draft,
    /// The subgraphs round the cursor: the id, line and members of each.
    open: Vec<(&'a str, usize, FixedBitSet)>,
    closed: Subgraphs<'a>,
    /// A node belongs to the first subgraph to end that names it.
    claimed: FixedBitSet,
    /// The subgraphs that stand at the end of a link.
    linked: Subgraphs<'a>,
    link_ids: FxHashSet<&'a str>,
}

pub(in crate::format) fn read(text: &str) -> Result<Draft> {
    let mut cursor = Cursor::new(text);
    let direction = header(&mut cursor)?;
    let (mut draft, subgraphs) = statements(cursor, Draft::default(), Subgraphs::default())?;
    // A link may name a subgraph before it is defined, so such links take a second reading.
    let is_group = |id: &str| subgraphs.get(id).is_some_and(|members| !members.is_clear());
    if (0..draft.len()).any(|v| is_group(draft.id(v))) {
        let (mut again, mut linked) = (Draft::default(), Subgraphs::default());
        for v in (0..draft.len()).filter(|&v| !is_group(draft.id(v))) {
            again.element(draft.id(v))?;
        }
        for (id, members) in subgraphs.iter().filter(|(id, _)| is_group(id) && draft.find(id).is_some()) {
            linked.insert(*id, members.ones().filter_map(|v| again.find(draft.id(v))).collect());
        }
        draft = statements(cursor, again, linked)?.0;
    }
    draft.upside_down = matches!(direction, Some("BT" | "^"));
    draft.direction = match draft.upside_down {
        true => "The chart is drawn upward (BT), so the head of each link is on top.",
        false => "The tail of each link is on top.",
    };
    Ok(draft)
}

/// Reads any front matter and `flowchart TD`. Returns the direction, or `None` without a header.
pub(super) fn header<'a>(cursor: &mut Cursor<'a>) -> Result<Option<&'a str>> {
    cursor.take_while(is_blank);
    skip_front_matter(cursor);
    let mut ahead = *cursor;
    if skip(&mut ahead).is_err() {
        return Ok(None);
    }
    let (line, kind) = (ahead.line(), id(&mut ahead));
    ahead.skip_spaces();
    if OTHER_DIAGRAMS.contains(&kind) && ends_statement(&ahead) {
        return Err(line_error(line, &format!("of Mermaid’s diagrams only flowcharts are read, not {kind}")));
    }
    let word = ahead.take_while(|c| !is_blank(c) && c != ';');
    let direction = DIRECTIONS.into_iter().find(|direction| direction.eq_ignore_ascii_case(word));
    ahead.skip_spaces();
    let is_chart =
        ["graph", "flowchart", "flowchart-elk"].iter().any(|chart| chart.eq_ignore_ascii_case(kind));
    // `graph > tree` is a relation.
    let direction =
        direction.filter(|direction| is_chart && (direction.len() == 2 || ends_statement(&ahead)));
    if direction.is_some() {
        *cursor = ahead;
    }
    Ok(direction)
}

fn statements<'a>(cursor: Cursor<'a>, draft: Draft, linked: Subgraphs<'a>) -> Result<(Draft, Subgraphs<'a>)> {
    let (open, closed, claimed, link_ids) = Default::default();
    let mut reader = Reader { cursor, draft, open, closed, claimed, linked, link_ids };
    skip(&mut reader.cursor)?;
    while reader.cursor.peek().is_some() {
        if !reader.keyword_statement()? {
            reader.nodes_and_links()?;
        }
        skip(&mut reader.cursor)?;
    }
    match reader.open.pop() {
        Some((_, line, _)) => Err(line_error(line, "this subgraph has no “end”")),
        None => Ok((reader.draft, reader.closed)),
    }
}

impl<'a> Reader<'a> {
    /// Reads a statement that begins with a keyword, if one comes next.
    fn keyword_statement(&mut self) -> Result<bool> {
        let mut ahead = self.cursor;
        let word = id(&mut ahead);
        ahead.skip_spaces();
        let names_a_node = ahead.rest().starts_with(['-', '=', '~', '&', '[', '(']);
        match word {
            "subgraph" => {
                let name = id(&mut ahead);
                ahead.skip_spaces();
                // A title of several words is no id.
                let name = if ends_statement(&ahead) || ahead.sees("[") { name } else { "" };
                self.open.push((name, self.cursor.line(), FixedBitSet::new()));
                check_nesting(self.open.len(), self.cursor.line())?;
                skip_statement(&mut ahead)?;
            }
            "end" if ends_statement(&ahead) => {
                let subgraph = self.open.pop();
                let (id, _, members) =
                    subgraph.ok_or_else(|| self.cursor.error("this “end” has no subgraph"))?;
                self.close(id, members);
            }
            "accDescr" if ahead.sees("{") => {
                ahead.take_while(|c| c != '}');
                ahead.bump();
            }
            _ if word.starts_with("accTitle") || word.starts_with("accDescr") => _ = ahead.take_line(),
            _ if STYLING.contains(&word) && !names_a_node => skip_statement(&mut ahead)?,
            _ if self.link_ids.contains(word) && ahead.sees("@{") => _ = shape(&mut ahead)?,
            _ => return Ok(false),
        }
        self.cursor = ahead;
        Ok(true)
    }

    fn close(&mut self, id: &'a str, mut members: FixedBitSet) {
        members.difference_with(&self.claimed);
        self.claimed.union_with(&members);
        for holder in self.open.iter().map(|(outer, ..)| *outer).chain([id]) {
            self.closed.entry(holder).or_default().union_with(&members);
        }
    }

    fn nodes_and_links(&mut self) -> Result<()> {
        let mut chain = Chain::default();
        loop {
            self.node(&mut chain)?;
            if self.cursor.eat("&") {
                continue;
            }
            let Some(join) = self.link()? else { break };
            chain.join(join, self.cursor.line());
        }
        if !ends_statement(&self.cursor) {
            return Err(self.cursor.expected("a link such as “-->”, or the end of the line"));
        }
        chain.relate(&mut self.draft);
        Ok(())
    }

    fn node(&mut self, chain: &mut Chain) -> Result<()> {
        self.cursor.take_while(is_blank);
        let name = id(&mut self.cursor);
        if name.is_empty() {
            return Err(self.cursor.expected("a node"));
        }
        let label = shape(&mut self.cursor)?;
        self.cursor.skip_spaces();
        if let Some(members) = self.linked.get(name) {
            self.draft.note("A subgraph in a link was read as all of its nodes", self.cursor.line());
            return chain.add_group(members, &mut self.draft);
        }
        let v = self.draft.element(name)?;
        chain.add(v);
        if let Some((.., members)) = self.open.last_mut() {
            members.grow_and_insert(v);
        }
        label.map_or(Ok(()), |label| self.draft.label(v, label))
    }

    /// A link may have an id, as in `e1@-->`, and may start on the next line.
    fn link(&mut self) -> Result<Option<Join>> {
        let mut ahead = self.cursor;
        let name = id(&mut ahead);
        if ahead.eat("@") {
            self.link_ids.insert(name);
        } else {
            ahead = self.cursor;
            ahead.take_while(is_blank);
            if ahead.line() > self.cursor.line() && ahead.rest().starts_with(['o', 'x']) {
                return Ok(None);
            }
        }
        let Some((join, has_head)) = link(&mut ahead)? else { return Ok(None) };
        if matches!(join, Join::Down) && !has_head {
            self.draft
                .note("A link without an arrow was read from its first node to its second", ahead.line());
        }
        self.cursor = ahead;
        Ok(Some(join))
    }
}
