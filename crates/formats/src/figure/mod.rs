//! A lecturer's own figures: TikZ, tikz-cd and quiver links.
//!
//! Each reader finds what is drawn where, and [`picture`] decides which poset that shows.

mod commutative;
mod definitions;
mod expand;
mod exported;
mod foreach;
mod grid;
mod label;
mod math;
mod picture;
mod point;
mod quiver;
mod symbols;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;

use super::draft::Draft;
use super::fit::Fit;
use super::table::rows::first_lines;
use definitions::Definitions;
use hasse_poset::error::Result;
use picture::Picture;
use tex::Tex;

const DIRECTION: &str = "Whatever is drawn higher is on top.";
const OPENINGS: [&str; 4] = ["\\begin{tikzpicture}", "\\begin{tikzcd}", "\\xymatrix", "\\tikzpicture"];
/// The commands by which a picture is known when it was copied without its environment.
const COMMANDS: [&str; 8] = ["node", "draw", "path", "coordinate", "fill", "filldraw", "foreach", "tikz"];

pub(crate) fn fit(text: &str) -> Fit {
    let is_command = |line| Tex::new(line, 1).command().is_some_and(|name| COMMANDS.contains(&name));
    let has_commands = || first_lines(text).any(is_command) && text.contains(';');
    Fit::sure_if(has_opening(text) || has_commands() || quiver::is_link(text))
}

fn has_opening(text: &str) -> bool {
    OPENINGS.iter().any(|opening| text.contains(opening))
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    if exported::is_ours(text) {
        return exported::read(text);
    }
    let source = tex::without_comments(text);
    let mut picture = Picture::default();
    if has_opening(&source) {
        read_document(Tex::new(&source, 1), &mut picture)?;
    } else if quiver::is_link(text) {
        quiver::read(text, &mut picture)?;
    } else {
        tikz::read(Tex::new(&source, 1), &mut Definitions::default(), &mut picture)?;
    }
    picture.into_draft()
}

/// Reads the first figure of a document, with the macros and styles that are defined ahead of it.
fn read_document(mut tex: Tex, picture: &mut Picture) -> Result<()> {
    let mut definitions = Definitions::default();
    while let Some(command) = tex.next_command() {
        match command {
            "begin" if tex.eat("{tikzpicture}") => {
                tikz::read(tex.until("\\end{tikzpicture}")?, &mut definitions, picture)?;
            }
            "tikzpicture" => tikz::read(tex.until("\\endtikzpicture")?, &mut definitions, picture)?,
            "begin" if tex.eat("{tikzcd}") => {
                commutative::read(tex.until("\\end{tikzcd}")?, &mut definitions, picture)?;
            }
            "xymatrix" => {
                tex.take_while(|c| c != '{');
                commutative::read(tex.argument()?, &mut definitions, picture)?;
            }
            "rotatebox" | "iffalse" => {
                picture.note(&format!("“\\{command}” ahead of the figure was not obeyed"), tex.line);
                continue;
            }
            "tikzset" => {
                definitions.add_to_every_picture(tex.argument()?)?;
                continue;
            }
            _ => {
                // The rest of a preamble may be any TeX at all. What the figure needs of it is missed there.
                let mut ahead = tex;
                if definitions.read(command, &mut ahead).unwrap_or(false) {
                    tex = ahead;
                }
                definitions.spend(1, tex.line)?;
                continue;
            }
        }
        note_later_figure(tex, picture);
        return Ok(());
    }
    Err(tex.error("the figure is only defined, inside a macro. Paste the figure itself"))
}

fn note_later_figure(mut tex: Tex, picture: &mut Picture) {
    while let Some(command) = tex.next_command() {
        if COMMANDS.contains(&command) || command == "xymatrix" || (command == "begin" && tex.eat("{tikz")) {
            return picture.note("Only the first figure was read, and the next was left out", tex.line);
        }
    }
}
