//! A flowchart's statements: nodes, links and subgraphs.

use super::subgraphs::{Nesting, Subgraphs, without_subgraphs};
use super::token::{ends_statement, id, link, shape, skip, skip_front_matter, skip_statement};
use crate::cursor::{Cursor, line_error};
use crate::draft::Draft;
use crate::group::{Chain, Join};
use crate::text::is_blank;
use hasse_poset::error::Result;
use rustc_hash::FxHashSet;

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

struct Reader<'a> {
    cursor: Cursor<'a>,
    draft: Draft,
    nesting: Nesting<'a>,
    /// The subgraphs that stand at the end of a link.
    linked: Subgraphs<'a>,
    link_ids: FxHashSet<&'a str>,
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut cursor = Cursor::new(text);
    let direction = header(&mut cursor)?;
    let (mut draft, subgraphs) = statements(cursor, Draft::default(), Subgraphs::default())?;
    // A link may name a subgraph before it is defined, so such links take a second reading.
    let (nodes, linked) = without_subgraphs(&draft, &subgraphs)?;
    if !linked.is_empty() {
        draft = statements(cursor, nodes, linked)?.0;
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
    let line = ahead.line();
    let kind = id(&mut ahead);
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
    let mut reader =
        Reader { cursor, draft, nesting: Nesting::default(), linked, link_ids: FxHashSet::default() };
    let mut chain = Chain::default();
    skip(&mut reader.cursor)?;
    while reader.cursor.peek().is_some() {
        if !reader.keyword_statement()? {
            reader.nodes_and_links(&mut chain)?;
        }
        skip(&mut reader.cursor)?;
    }
    Ok((reader.draft, reader.nesting.finish()?))
}

impl<'a> Reader<'a> {
    /// Reads a statement that begins with a keyword, if one comes next.
    fn keyword_statement(&mut self) -> Result<bool> {
        let mut ahead = self.cursor;
        let word = id(&mut ahead);
        // No keyword is shorter than “end”.
        if word.len() < 3 && self.link_ids.is_empty() {
            return Ok(false);
        }
        ahead.skip_spaces();
        let names_a_node = ahead.rest().starts_with(['-', '=', '~', '&', '[', '(', '{', '<', '>', '@'])
            || ahead.is_at(":::");
        // An id may hold a colon, so this one may have run on into the text.
        let is_caption = matches!(word.split(':').next(), Some("accTitle" | "accDescr"))
            && (word.contains(':') || ahead.is_at(":"));
        match word {
            "subgraph" if !ahead.is_at("--") => {
                let name = id(&mut ahead);
                ahead.skip_spaces();
                // A title of several words is no id.
                let is_id = ends_statement(&ahead) || ahead.is_at("[");
                self.nesting.open(if is_id { name } else { "" }, self.cursor.line())?;
                skip_statement(&mut ahead)?;
            }
            "end" if ends_statement(&ahead) => self.nesting.close(self.cursor.line())?,
            "accDescr" if ahead.is_at("{") => {
                ahead.take_while(|c| c != '}');
                ahead.next_char();
            }
            _ if is_caption => _ = ahead.take_line(),
            _ if STYLING.contains(&word) && !names_a_node => skip_statement(&mut ahead)?,
            _ if self.link_ids.contains(word) && ahead.is_at("@{") => _ = shape(&mut ahead)?,
            _ => return Ok(false),
        }
        self.cursor = ahead;
        Ok(true)
    }

    fn nodes_and_links(&mut self, chain: &mut Chain) -> Result<()> {
        chain.clear();
        loop {
            self.node(chain)?;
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
        self.nesting.add(v);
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
