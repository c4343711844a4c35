//! The commands of a `tikzpicture`, run one by one. What is not known is refused, because it might draw.

mod appearance;
mod coordinate;
mod node;
mod options;
mod path;
mod style;

use super::definitions::{Definitions, PREAMBLE};
use super::expand;
use super::picture::Picture;
use super::point::Point;
use super::symbols::is_switch;
use super::tex::Tex;
use crate::cursor::check_nesting;
use hasse_poset::error::Result;
use rustc_hash::FxHashMap;
use style::Style;

struct Reader<'a> {
    definitions: &'a mut Definitions,
    picture: &'a mut Picture,
    /// The mark that each name stands for, with half its width and height.
    nodes: &'a mut FxHashMap<String, (usize, Point)>,
    /// The styles that were used and never defined.
    unknown: &'a mut Vec<String>,
    depth: usize,
}

pub(super) fn read(mut tex: Tex, definitions: &mut Definitions, picture: &mut Picture) -> Result<()> {
    let nodes = &mut FxHashMap::default();
    let unknown = &mut Vec::new();
    let mut reader = Reader { definitions, picture, nodes, unknown, depth: 0 };
    let mut style = Style::default();
    reader.apply_named(PREAMBLE, &mut style, tex.line)?;
    reader.apply_named("every picture", &mut style, tex.line)?;
    reader.scope(&mut tex, style, false)
}

impl Reader<'_> {
    /// Runs `inner` one level further in.
    fn nested<T>(&mut self, tex: Tex, inner: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        check_nesting(self.depth, tex.line)?;
        self.definitions.spend(tex.text.len(), tex.line)?;
        let outcome = inner(self);
        self.depth -= 1;
        outcome
    }

    /// Runs options and commands, to the end of the text or of the environment that `is_open`.
    fn scope(&mut self, tex: &mut Tex, mut style: Style, is_open: bool) -> Result<()> {
        let group = self.definitions.begin_group();
        if let Some(options) = tex.group('[')? {
            self.apply_unexpanded(options, &mut style)?;
        }
        self.commands(tex, &mut style, is_open)?;
        self.definitions.end_group(group);
        Ok(())
    }

    fn commands(&mut self, tex: &mut Tex, style: &mut Style, is_open: bool) -> Result<()> {
        while tex.peek().is_some() {
            self.definitions.spend(0, tex.line)?;
            if let Some(mut group) = tex.group('{')? {
                self.nested(group, |reader| reader.scope(&mut group, style.clone(), false))?;
            } else if !tex.eat(";") {
                match tex.command().ok_or_else(|| tex.expected("a command such as \\node or \\draw"))? {
                    "end" if is_open => return tex.argument().map(drop),
                    command => self.command(command, tex, style)?,
                }
            }
        }
        if is_open { Err(tex.error("an \\end{scope} is missing")) } else { Ok(()) }
    }

    fn command(&mut self, command: &str, tex: &mut Tex, style: &mut Style) -> Result<()> {
        let line = tex.line;
        if let Some(body) = self.definitions.call(command, tex)? {
            let mut body = Tex::new(&body, line);
            return self.nested(body, |reader| reader.commands(&mut body, style, false));
        }
        if tex.eat("<") {
            tex.until(">")?;
            self.picture.note("What is drawn on any slide was read as one figure", line);
        }
        match command {
            "node" | "coordinate" | "matrix" | "path" | "draw" | "fill" | "filldraw" | "shade"
            | "shadedraw" => {
                let text = self.definitions.expand(tex.until(";")?, self.depth)?;
                self.path(command, Tex::new(&text, line), style)?;
            }
            "foreach" => {
                let Self { definitions, picture, nodes, unknown, depth } = self;
                expand::run_loop(tex, definitions, *depth, |mut body, definitions| {
                    let mut reader = Reader { definitions, picture, nodes, unknown, depth: *depth };
                    reader.nested(body, |reader| reader.commands(&mut body, &mut style.clone(), false))
                })?;
            }
            "begin" => {
                match tex.argument()?.text {
                    "scope" => {}
                    "pgfonlayer" => drop(tex.argument()?),
                    other => return Err(tex.not_read(&format!("\\begin{{{other}}}"))),
                }
                self.nested(Tex::new("", line), |reader| reader.scope(tex, style.clone(), true))?;
            }
            "tikzset" => self.apply_unexpanded(tex.argument()?, style)?,
            "tikz" => tex.group('[')?.map_or(Ok(()), |options| self.apply_unexpanded(options, style))?,
            "useasboundingbox" => drop(tex.until(";")?),
            "clip" => {
                tex.until(";")?;
                self.picture.note("“\\clip” was not obeyed, so what it hides was read too", line);
            }
            "definecolor" | "colorlet" | "color" | "usetikzlibrary" | "usepackage" | "pgfdeclarelayer"
            | "pgfsetlayers" | "newlength" | "pgfsetlinewidth" | "label" => {
                let count =
                    1 + usize::from(command == "colorlet") + 2 * usize::from(command == "definecolor");
                tex.group('[')?;
                (0..count).try_for_each(|_| tex.argument().map(drop))?;
            }
            "only" | "onslide" | "uncover" | "visible" => {}
            _ if is_switch(command) || self.definitions.read(command, tex)? => {}
            _ => return Err(Tex::new("", line).not_read(&format!("\\{command}"))),
        }
        Ok(())
    }
}
