//! Nodes, coordinates and matrices of nodes.

use super::Reader;
use super::coordinate::id;
use super::style::Style;
use crate::figure::grid::{self, Cell};
use crate::figure::label;
use crate::figure::picture::{End, Mark};
use crate::figure::point::{Point, point};
use crate::figure::tex::Tex;
use hasse_poset::error::Result;

/// A node that is moved no farther than this from its point, in centimetres, is that point's label.
const BESIDE: f64 = 0.45;

/// A node that has been read, and waits to be told its point.
pub(super) struct Node<'a> {
    pub(super) style: Style,
    content: Tex<'a>,
}

/// Half the width and height of a node with this text, roughly.
fn size(text: &str) -> Point {
    point(0.12 + 0.09 * text.chars().count() as f64, if text.is_empty() { 0.12 } else { 0.24 })
}

impl Reader<'_> {
    /// Reads what follows the word `node`, `coordinate` or `matrix`.
    pub(super) fn node<'a>(&mut self, kind: &str, tex: &mut Tex<'a>, path: &Style) -> Result<Node<'a>> {
        let mut style = path.for_node();
        style.own.is_coordinate = kind == "coordinate";
        let every = if style.own.is_coordinate { "every coordinate" } else { "every node" };
        self.apply_named(every, &mut style, tex.line)?;
        loop {
            if let Some(options) = tex.group('[')? {
                self.apply(options, &mut style)?;
            } else if tex.eat("at") {
                style.own.at = Some(self.next_point(tex, path)?);
            } else if kind == "coordinate" && !style.own.names.is_empty() {
                break;
            } else if let Some(name) = tex.group('(')? {
                self.definitions.spend(0, name.line)?;
                style.own.names.push(id(name.text));
            } else {
                break;
            }
        }
        if let Some(at) = style.own.written_at.take() {
            style.own.at = Some(self.point_in_brackets(Tex::new(&at, tex.line), path)?);
        }
        let content = match kind {
            "coordinate" => Tex::new("", tex.line),
            _ => tex.group('{')?.ok_or_else(|| tex.expected("the node’s text in braces"))?,
        };
        if kind == "matrix" && style.own.matrix.is_none() {
            return Err(content.not_read("\\matrix without “matrix of nodes”"));
        }
        Ok(Node { style, content })
    }

    /// Puts a node at `here`, unless it says where it goes.
    pub(super) fn place(
        &mut self,
        Node { style, content }: Node,
        here: End,
        is_on_line: bool,
    ) -> Result<End> {
        let from = style.own.at.unwrap_or(here);
        let offset = style.own.offset + style.origin;
        if let Some(is_math) = style.own.matrix {
            self.matrix(content, &style, from.at + offset, is_math)?;
            return Ok(here);
        }
        let text = if style.is_hidden { String::new() } else { label::name(content, false)? };
        let own = style.own;
        let size = if own.is_coordinate { Point::default() } else { size(&text) };
        let is_aside = style.side != Point::default() && !own.is_coordinate;
        let is_beside = is_aside && !own.is_apart && offset.length() <= BESIDE;
        let at = match from.mark {
            Some(mark) if is_beside => self.picture.marks[mark].at,
            _ if is_beside => from.at,
            _ => from.at + offset + style.side.stretched(size),
        };
        let is_from_rough = from.mark.is_some_and(|mark| self.picture.marks[mark].is_rough);
        let is_drawn = own.draws == Some(true) || own.fills || (own.is_unknown && text.is_empty());
        let mark = self.picture.add_mark(Mark {
            at,
            line: content.line,
            id: own.names.first().cloned().unwrap_or_default(),
            is_drawn: is_drawn && !own.is_coordinate && !style.is_hidden,
            is_node: !own.is_coordinate,
            is_beside,
            is_on_line: is_on_line && own.at.is_none(),
            is_rough: is_from_rough || (!is_beside && style.side.y != 0.0),
            text,
            label: own.label,
        })?;
        self.nodes.extend(own.names.into_iter().map(|name| (name, (mark, size))));
        Ok(End::on(mark, self.picture))
    }

    /// The cells of the matrix `m` are the nodes `m-1-1`, `m-1-2` and so on.
    fn matrix(&mut self, content: Tex, style: &Style, corner: Point, is_math: bool) -> Result<()> {
        let name = style.own.names.first().map_or("", String::as_str);
        grid::each_cell(
            content,
            style.ampersand.as_deref().unwrap_or("&"),
            |Cell { place, prefix, content }| {
                let prefix = prefix.map_or("", |prefix| prefix.text);
                let dollar = if is_math { "$" } else { "" };
                let [row, column] = place;
                let text = format!("{prefix}({name}-{row}-{column}){{{dollar}{}{dollar}}}", content.text);
                self.definitions.spend(text.len(), content.line)?;
                let mut node = self.node("node", &mut Tex::new(&text, content.line), &Style::default())?;
                node.style.own.matrix = None;
                node.style.side = Point::default();
                self.place(node, End::bare(corner + grid::position(place)), false).map(drop)
            },
        )
    }
}
