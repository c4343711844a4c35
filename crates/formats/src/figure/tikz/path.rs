//! Paths: `(a) -- (b) to[bend left] ++(1,1) node {c} edge (d)`.

use super::Reader;
use super::node::Node;
use super::style::Style;
use crate::figure::picture::{End, Line, Mark, Picture};
use crate::figure::tex::Tex;
use hasse_poset::error::Result;

/// A circle up to this radius, in centimetres, marks an element. A larger one is decoration.
const LARGEST_DOT: f64 = 0.6;
const SHAPE: &str = "A box, a grid or a large circle was left out";

/// How far a path has got.
struct Pen {
    style: Style,
    here: End,
    /// The point from which `+(1,0)` counts.
    base: End,
    /// Where `cycle` goes back to.
    start: End,
    /// The point before `here`, for nodes that stand between the two.
    before: End,
    /// The node just placed, from which an `edge` starts.
    node: Option<End>,
    has_lines: bool,
}

impl Reader<'_> {
    /// `command` is the one that began the path, such as `draw` or `node`.
    pub(super) fn path(&mut self, command: &str, mut tex: Tex, style: &Style) -> Result<()> {
        let here = End::bare(style.origin);
        let mut pen = Pen {
            style: style.inherited(),
            here,
            base: here,
            start: here,
            before: here,
            node: None,
            has_lines: false,
        };
        pen.style.own.draws = command.ends_with("draw").then_some(true);
        pen.style.own.fills = command.starts_with("fill") || command.starts_with("shade");
        self.apply_named("every path", &mut pen.style, tex.line)?;
        if matches!(command, "node" | "coordinate" | "matrix") {
            self.operation(command, &mut tex, &mut pen)?;
        }
        while let Some(next) = tex.peek() {
            self.definitions.spend(0, tex.line)?;
            if let Some(options) = tex.group('[')? {
                let shows = |style: &Style| style.own.draws != Some(false) && !style.is_hidden;
                self.apply(options, &mut pen.style)?;
                // These hold for the whole path, wherever in it they stand.
                if pen.has_lines && !shows(&pen.style) {
                    return Err(
                        options.error("this option hides lines that come before it. Move it to the front")
                    );
                }
            } else if matches!(next, '(' | '+') {
                pen.here = self.target(&mut tex, &mut pen)?;
                pen.start = pen.here;
                pen.node = None;
            } else {
                let sign = ["--", "..", "-|", "|-"].into_iter().find(|sign| tex.eat(sign));
                let operation = sign.unwrap_or_else(|| tex.word());
                self.operation(operation, &mut tex, &mut pen)?;
            }
        }
        Ok(())
    }

    fn operation(&mut self, operation: &str, tex: &mut Tex, pen: &mut Pen) -> Result<()> {
        match operation {
            "node" | "coordinate" | "matrix" => {
                let node = self.node(operation, tex, &pen.style)?;
                let placed = match node.style.own.share {
                    Some(_) => self.place_between(node, pen.before, pen.here)?,
                    None => self.place(node, pen.here, false)?,
                };
                pen.node = Some(placed);
            }
            "--" | "to" | "edge" | ".." | "-|" | "|-" => self.line(operation, tex, pen)?,
            "circle" | "ellipse" => self.circle(tex, pen)?,
            "rectangle" | "grid" => {
                tex.group('[')?;
                let corner = self.target(tex, pen)?;
                if pen.style.own.draws == Some(true) || pen.style.own.fills {
                    self.picture.note(SHAPE, tex.line);
                }
                pen.before = pen.here;
                pen.here = corner;
            }
            "" if tex.text.starts_with('\\') => {
                let command = tex.argument()?;
                return Err(command.not_read(command.text));
            }
            "" => return Err(tex.expected("“--”, “to”, “edge”, “node” or a point")),
            _ => return Err(tex.not_read(operation)),
        }
        Ok(())
    }

    fn target(&mut self, tex: &mut Tex, pen: &mut Pen) -> Result<End> {
        if tex.eat("cycle") {
            pen.base = pen.start;
            return Ok(pen.start);
        }
        let pluses = usize::from(tex.eat("+")) + usize::from(tex.eat("+"));
        let mut end = self.next_point(tex, &pen.style)?;
        if pluses > 0 {
            end = End::bare(pen.base.at + end.at - pen.style.origin);
        }
        if pluses != 1 {
            pen.base = end;
        }
        Ok(end)
    }

    fn place_between(&mut self, node: Node, from: End, to: End) -> Result<End> {
        match node.style.own.share.unwrap_or(0.5) {
            0.0 => self.place(node, from, false),
            1.0 => self.place(node, to, false),
            share => self.place(node, End::bare(from.at.towards(to.at, share)), true),
        }
    }

    fn line(&mut self, operation: &str, tex: &mut Tex, pen: &mut Pen) -> Result<()> {
        let line = tex.line;
        let is_edge = operation == "edge";
        let base = pen.base;
        let mut style = pen.style.inherited();
        let own = &pen.style.own;
        style.own.draws = own.draws;
        style.own.is_unknown = own.is_unknown && !own.fills;
        style.is_curved |= !matches!(operation, "--" | "to" | "edge");
        if is_edge {
            style.own.draws = Some(true);
            self.apply_named("every edge", &mut style, line)?;
        }
        if operation == ".." {
            tex.until("..")?;
        }
        let mut nodes = Vec::new();
        loop {
            if let Some(options) = tex.group('[')? {
                self.apply(options, &mut style)?;
            } else if let Some(kind) = ["node", "coordinate"].into_iter().find(|kind| tex.eat(kind)) {
                self.definitions.spend(200, line)?;
                nodes.push(self.node(kind, tex, &pen.style)?);
            } else if tex.text.starts_with("plot") {
                return Err(tex.not_read("plot"));
            } else {
                break;
            }
        }
        let from = pen.node.filter(|_| is_edge).unwrap_or(pen.here);
        let is_loop = tex.eat("()");
        let to = if is_loop { from } else { self.target(tex, pen)? };
        for node in nodes {
            self.place_between(node, from, to)?;
        }
        if is_edge {
            pen.base = base;
        } else {
            pen.before = from;
            pen.here = to;
            pen.node = None;
        }
        pen.has_lines |= style.own.draws == Some(true) && !style.is_hidden;
        self.draw(Line { ends: [from, to], line, is_curved: style.is_curved }, &style)
    }

    fn draw(&mut self, line: Line, style: &Style) -> Result<()> {
        if style.is_hidden || !style.own.draws.unwrap_or(style.own.is_unknown) {
            // Between bare points, such a path only serves to place nodes or to fill an area.
            if line.ends.iter().all(|end| end.mark.is_some()) {
                self.picture.note(Picture::UNDRAWN, line.line);
            }
            return Ok(());
        }
        if style.own.draws.is_none() {
            self.picture.note("A \\path in a style that is not defined was taken to be drawn", line.line);
        }
        if style.is_dashed {
            self.picture.note(Picture::DASHED, line.line);
        }
        if !style.own.label.is_empty() {
            self.picture.note(Picture::LINE_LABEL, line.line);
        }
        self.picture.add_line(line)
    }

    fn circle(&mut self, tex: &mut Tex, pen: &Pen) -> Result<()> {
        let mut style = pen.style.inherited();
        if let Some(options) = tex.group('[')? {
            self.apply(options, &mut style)?;
        } else if let Some(mut radii) = tex.group('(')? {
            style.own.radius = Some(style.along(0, radii.before("and").unwrap_or(radii))?.length());
        }
        let own = &pen.style.own;
        let radius = style.own.radius.or(own.radius).unwrap_or(0.0) * style.axes[0].length();
        if radius > LARGEST_DOT {
            self.picture.note(SHAPE, tex.line);
        } else if !style.is_hidden && (own.draws == Some(true) || own.fills || own.is_unknown) {
            self.picture.add_mark(Mark {
                at: pen.here.at,
                line: tex.line,
                is_drawn: true,
                ..Mark::default()
            })?;
        }
        Ok(())
    }
}
