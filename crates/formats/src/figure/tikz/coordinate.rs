//! Coordinates: `(1,2)`, `(30:1cm)`, `(a.north)`, `(a |- b)` and `($(a)!0.5!(b) + (0,1)$)`.

use super::Reader;
use super::style::{Style, direction};
use crate::figure::math;
use crate::figure::picture::End;
use crate::figure::point::{Point, point};
use crate::figure::tex::Tex;
use hasse_poset::error::{Result, quoted};

/// A point that is shifted less than this from a node, in centimetres, still belongs to it.
const NUDGE: f64 = 0.45;

/// A node's name. Spaces are dropped, because TeX drops those that follow a loop's variable.
pub(super) fn id(name: &str) -> String {
    name.chars().filter(|&c| !c.is_whitespace() && c != '{' && c != '}').collect()
}

impl Reader<'_> {
    pub(super) fn point_in_brackets(&mut self, mut tex: Tex, style: &Style) -> Result<End> {
        self.next_point(&mut tex, style)
    }

    pub(super) fn next_point(&mut self, tex: &mut Tex, style: &Style) -> Result<End> {
        let inside = tex.group('(')?.ok_or_else(|| tex.expected("a point such as (a) or (0,1)"))?;
        self.point(inside, style)
    }

    fn point(&mut self, tex: Tex, style: &Style) -> Result<End> {
        self.nested(tex, |reader| reader.any_point(tex.trimmed(), style))
    }

    fn any_point(&mut self, mut tex: Tex, style: &Style) -> Result<End> {
        if let Some(options) = tex.group('[')? {
            let mut moved = style.inherited();
            self.apply(options, &mut moved)?;
            let end = self.point(tex, &moved)?;
            let shift = moved.origin - style.origin;
            // A node stays where it is under any transformation, so here the shift is still to be made.
            let at = if end.mark.is_some() { end.at + shift } else { end.at };
            return Ok(End { at, mark: end.mark.filter(|_| shift.length() < NUDGE) });
        }
        if let Some(sum) = tex.text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')) {
            return self.sum(Tex::new(sum, tex.line), style);
        }
        if tex.text.contains('|') && !self.nodes.contains_key(&id(tex.text)) {
            for (mark, is_vertical_first) in [("|-", true), ("-|", false)] {
                let Some(first) = tex.before(mark) else { continue };
                let a = self.point(first, style)?.at;
                let b = self.point(tex, style)?.at;
                return Ok(End::bare(if is_vertical_first { point(a.x, b.y) } else { point(b.x, a.y) }));
            }
        }
        if tex.text.contains("cs:") || tex.text.starts_with("intersection ") {
            return Err(tex.not_read(tex.text));
        }
        let parts: Vec<Tex> = tex.split(b',').take(4).collect();
        let vector = if (2..=3).contains(&parts.len()) {
            let mut parts = parts.into_iter().enumerate();
            parts.try_fold(Point::default(), |sum, (axis, part)| {
                style.along(axis, part).map(|part| sum + part)
            })?
        } else if let Some(angle) = tex.before(":") {
            let way = Point::at_angle(math::number(angle)?);
            let across = tex.before("and").unwrap_or(tex);
            style.along(0, across)? * way.x + style.along(1, tex)? * way.y
        } else {
            return self.named_point(tex);
        };
        Ok(End::bare(style.origin + style.turned(vector)))
    }

    /// A node, or one of its anchors.
    pub(super) fn named_point(&mut self, tex: Tex) -> Result<End> {
        if let Some(way) = tex.text.trim().strip_prefix("current bounding box.").and_then(direction) {
            self.definitions.spend(self.picture.marks.len(), tex.line)?;
            return Ok(End::bare(self.picture.border(way)));
        }
        let find = |name: &str, way: Point| {
            let &(mark, size) = self.nodes.get(&id(name))?;
            Some(End { at: self.picture.marks[mark].at + way.stretched(size), mark: Some(mark) })
        };
        let anchored = || {
            let (name, anchor) = tex.text.split_once('.')?;
            let angle = || math::number(Tex::new(anchor, tex.line)).ok().map(Point::at_angle);
            find(name, direction(anchor.trim()).or_else(angle)?)
        };
        find(tex.text, Point::default()).or_else(anchored).ok_or_else(|| {
            match tex.text.contains("current ") {
                true => tex.not_read(tex.text),
                false => tex.error(&format!("no node before this is named {}", quoted(tex.text.trim()))),
            }
        })
    }

    /// The calc library's sums of multiples of points, and points part of the way from one to another.
    fn sum(&mut self, mut tex: Tex, style: &Style) -> Result<End> {
        let mut sum = style.origin;
        let mut first = None;
        while tex.peek().is_some() {
            let mut factor = if tex.eat("-") { -1.0 } else { 1.0 };
            tex.eat("+");
            if tex.peek() != Some('(') {
                factor *= math::number(tex.before("*").ok_or_else(|| tex.expected("a point"))?)?;
            }
            let start = self.next_point(&mut tex, style)?;
            let mut at = start.at;
            while tex.eat("!") {
                let far = math::quantity(tex.until("!")?)?;
                let to = self.next_point(&mut tex, style)?.at;
                let whole = if far.has_unit { (to - at).length() * math::POINTS_PER_CM } else { 1.0 };
                at = at.towards(to, far.value / whole);
            }
            first.get_or_insert(start);
            sum = sum + (at - style.origin) * factor;
        }
        let mark = first.filter(|first| (first.at - sum).length() < NUDGE).and_then(|first| first.mark);
        Ok(End { at: sum, mark })
    }
}
