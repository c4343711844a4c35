//! The options in square brackets.

use super::Reader;
use super::appearance::{is_appearance, is_unreadable};
use super::style::{Style, direction};
use crate::figure::picture::End;
use crate::figure::point::{Point, point};
use crate::figure::tex::Tex;
use crate::figure::{label, math};
use hasse_poset::error::{Result, quoted};

/// More undefined styles than this share one note.
const MOST_NAMED: usize = 3;

impl Reader<'_> {
    /// Applies options that may hold macros. A style keeps its own until it is used.
    pub(super) fn apply_unexpanded(&mut self, options: Tex, style: &mut Style) -> Result<()> {
        for option in options.split(b',') {
            if option.text.contains('\\') && !option.text.contains("/.") {
                let text = self.definitions.expand(option, self.depth)?;
                self.apply(Tex::new(&text, option.line), style)?;
            } else {
                self.apply(option, style)?;
            }
        }
        Ok(())
    }

    /// Applies a style such as `every node`, if it is defined.
    pub(super) fn apply_named(&mut self, name: &str, style: &mut Style, line: usize) -> Result<()> {
        let Some(options) = self.definitions.style(name) else { return Ok(()) };
        let options = Tex::new(&options, line);
        self.nested(options, |reader| reader.apply_unexpanded(options, style))
    }

    pub(super) fn apply(&mut self, options: Tex, style: &mut Style) -> Result<()> {
        self.definitions.spend(options.text.len(), options.line)?;
        for (key, value) in options.options() {
            self.definitions.spend(16, value.line)?;
            let key = key.trim_start_matches("/tikz/");
            if let Some((name, handler)) = key.split_once("/.") {
                match handler.trim() {
                    "style" | "append style" => {
                        self.definitions.set_style(name.trim(), value, handler != "style")?
                    }
                    "default" => self.definitions.set_style(key, value, false)?,
                    // It stays undefined, and gets a note if it is used.
                    _ => {}
                }
            } else if let Some(body) = self.definitions.style(key) {
                let default = body.contains('#').then(|| self.definitions.style(&format!("{key}/.default")));
                let default = default.flatten().filter(|_| value.text.is_empty());
                let argument = default.as_deref().map_or(value.text, |default| &default[1..]);
                let body = self.definitions.substitute(&body, &[argument], value.line)?;
                let body = Tex::new(&body, value.line);
                self.nested(body, |reader| reader.apply_unexpanded(body, style))?;
            } else if !self.transformation(key, value, style)? && !self.placement(key, value, style)? {
                self.appearance(key, value, style)?;
            }
        }
        Ok(())
    }

    fn transformation(&mut self, key: &str, value: Tex, style: &mut Style) -> Result<bool> {
        let right = point(1.0, 0.0);
        let up = point(0.0, 1.0);
        let number = || math::number(value);
        match key {
            "scale" => style.transform([right * number()?, up * number()?]),
            "xscale" => style.transform([right * number()?, up]),
            "yscale" => style.transform([right, up * number()?]),
            "xslant" => style.transform([right, point(number()?, 1.0)]),
            "yslant" => style.transform([point(1.0, number()?), up]),
            "rotate" => style.transform([Point::at_angle(number()?), Point::at_angle(number()? + 90.0)]),
            "xshift" => style.origin = style.origin + style.turned(right * math::length(value)?),
            "yshift" => style.origin = style.origin + style.turned(up * math::length(value)?),
            "shift" => style.origin = self.point_in_brackets(value, style)?.at,
            "x" | "y" | "z" => {
                let axis = usize::from(key.as_bytes()[0] - b'x');
                style.units[axis] = match value.text.starts_with('(') {
                    true => self.point_in_brackets(value, &style.for_node())?.at,
                    false => [right, up, right + up][axis] * math::length(value)?,
                };
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn placement(&mut self, key: &str, mut value: Tex, style: &mut Style) -> Result<bool> {
        let stride = |way: Point, (up, across): (f64, Option<f64>)| match across {
            Some(across) => way.stretched(point(across, up)),
            None => way * (up / way.length().max(1.0)),
        };
        if let Some(way) = key.strip_suffix(" of").and_then(direction) {
            // The old syntax, `above of=a`, measures between centres.
            style.own.at = Some(self.named_point(value)?);
            style.side = Point::default();
            style.own.offset = stride(way, (style.distance.0, None));
        } else if let Some(way) = direction(key) {
            let Some(distance) = value.before("of ") else {
                let is_length = value.text.is_empty() || value.text.contains("and");
                let distance = match is_length {
                    true if value.text.is_empty() => (0.0, None),
                    true => style.distances(value)?,
                    false => (math::length(value)?, None),
                };
                style.side = way;
                style.own.offset = stride(way, distance);
                return Ok(true);
            };
            let distance =
                if distance.text.trim().is_empty() { style.distance } else { style.distances(distance)? };
            let from = self.named_point(value)?;
            let border =
                self.nodes.get(&super::coordinate::id(value.text)).map_or(Point::default(), |node| node.1);
            let (side, border) =
                if style.is_on_grid { Default::default() } else { (way, way.stretched(border)) };
            style.own.at = Some(End { at: from.at + border, ..from });
            style.side = side;
            style.own.offset = stride(way, distance);
            style.own.is_apart = !style.is_on_grid;
        } else {
            match key {
                "anchor" => style.side = direction(value.text).unwrap_or(point(1.0, 0.0)) * -1.0,
                "node distance" => style.distance = style.distances(value)?,
                "on grid" => style.is_on_grid = value.text != "false",
                "pos" => style.own.share = Some(math::number(value)?),
                "midway" => style.own.share = Some(0.5),
                "near start" | "very near start" => style.own.share = Some(0.25),
                "near end" | "very near end" => style.own.share = Some(0.75),
                "at start" => style.own.share = Some(0.0),
                "at end" => style.own.share = Some(1.0),
                _ => return Ok(false),
            }
        }
        Ok(true)
    }

    fn appearance(&mut self, key: &str, value: Tex, style: &mut Style) -> Result<()> {
        let own = &mut style.own;
        match key {
            "draw" => own.draws = Some(!matches!(value.text, "none" | "white")),
            "fill" => own.fills = !matches!(value.text, "none" | "white"),
            "ball color" => own.fills = true,
            "white" | "color" if key == "white" || value.text == "white" => own.draws = Some(false),
            "opacity" => style.is_hidden = math::number(value)? == 0.0,
            "draw opacity" if math::number(value)? == 0.0 => own.draws = Some(false),
            "transparent" => style.is_hidden = true,
            "coordinate" | "shape" => own.is_coordinate = key == "coordinate" || value.text == "coordinate",
            "matrix of nodes" | "matrix of math nodes" => own.matrix = Some(key.contains("math")),
            "ampersand replacement" => style.ampersand = Some(value.text.into()),
            "name" | "alias" => own.names.push(super::coordinate::id(value.text)),
            "radius" | "x radius" => style.own.radius = Some(style.along(0, value)?.length()),
            "label" | "pin" if own.label.is_empty() => own.label = label_text(value)?,
            "label" | "pin" => {
                self.picture.note("A point has a second label, which was left out", value.line)
            }
            "nodes" => self.definitions.set_style("every node", value, true)?,
            "style" => self.nested(value, |reader| reader.apply(value, style))?,
            "at" => own.written_at = Some(value.text.to_owned()),
            "out" | "in" | "controls" | "loop" => style.is_curved = true,
            _ if key.starts_with("bend ") || key.starts_with("loop ") => style.is_curved = true,
            _ if key.ends_with("dashed") || key.ends_with("dotted") || key == "dash pattern" => {
                style.is_dashed = true
            }
            _ if key.starts_with('"') => {
                own.label =
                    label::name(Tex::new(key.split('"').nth(1).unwrap_or_default(), value.line), false)?;
            }
            _ if is_unreadable(key) => return Err(value.not_read(key)),
            _ if !value.text.is_empty() || is_appearance(key) => {}
            _ => {
                own.is_unknown = true;
                self.note_unknown(key, value.line);
            }
        }
        Ok(())
    }

    fn note_unknown(&mut self, key: &str, line: usize) {
        if self.unknown.len() <= MOST_NAMED && !self.unknown.iter().any(|known| known == key) {
            let what = match self.unknown.len() {
                MOST_NAMED => "Another style".to_owned(),
                _ => format!("The style {}", quoted(key)),
            };
            self.picture.note(&format!("{what} is not defined here, and was taken to move nothing"), line);
            self.unknown.push(key.to_owned());
        }
    }
}

/// The text of `label={[red]above:$a$}`.
fn label_text(mut value: Tex) -> Result<String> {
    value.group('[')?;
    let mut text = value;
    let has_angle = text.before(":").is_some_and(|angle| !angle.text.contains('$'));
    label::name(if has_angle { text } else { value }, false)
}
