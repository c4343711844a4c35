//! From the TeX of a label to a name: `$\{a, b_1\}$` is `{a,b₁}`.

use super::symbols::{accent, blackboard, subscript, superscript, symbol};
use super::tex::Tex;
use crate::cursor::check_nesting;
use crate::text::one_line;
use crate::unicode::composed;
use crate::unicode::is_combining_mark;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result};

const LONGEST: usize = 4_000;

/// A command that is not known stays as it was written, so that no two labels become one.
pub(super) fn name(tex: Tex, is_math: bool) -> Result<String> {
    if tex.text.len() > LONGEST {
        let cause = "this label is past the limit of 4,000 characters";
        return Err(ErrorCode::Limit.error_at(Place::line(tex.line), cause));
    }
    let name = one_line(&plain(&mut { tex }, is_math, 0)?);
    Ok(composed(&name))
}

/// Reads to the end of the text, or of the group that it is in.
fn plain(tex: &mut Tex, mut is_math: bool, depth: usize) -> Result<String> {
    let mut text = String::new();
    while !tex.text.is_empty() {
        if tex.text.starts_with('}') {
            tex.take(1);
            break;
        } else if let Some(mark) = ["$", "\\(", "\\)"].iter().find(|&mark| tex.text.starts_with(mark)) {
            tex.take(mark.len());
            is_math = !is_math;
        } else {
            piece(tex, is_math, depth, &mut text)?;
        }
    }
    Ok(text)
}

fn argument(tex: &mut Tex, is_math: bool, depth: usize) -> Result<String> {
    let mut text = String::new();
    tex.peek();
    piece(tex, is_math, depth + 1, &mut text)?;
    Ok(text)
}

/// Reads a character, a group, or a command with its arguments.
fn piece(tex: &mut Tex, is_math: bool, depth: usize, text: &mut String) -> Result<()> {
    check_nesting(depth, tex.line)?;
    if tex.text.starts_with('\\') {
        let name = tex.command().unwrap_or_default();
        *text += &command(name, tex, is_math, depth)?;
        return Ok(());
    }
    match tex.character().text {
        "{" => *text += &plain(tex, is_math, depth + 1)?,
        "~" => text.push(' '),
        " " | "\n" | "\t" if is_math => {}
        mark @ ("_" | "^") if is_math => {
            let index = argument(tex, true, depth)?;
            let small = index.chars().map(if mark == "_" { subscript } else { superscript });
            *text += &small.collect::<Option<String>>().unwrap_or_else(|| format!("{mark}{}", bound(index)));
        }
        other => *text += other,
    }
    Ok(())
}

/// In brackets, unless it plainly holds together.
fn bound(text: String) -> String {
    let is_whole = text.chars().count() == 1 || text.chars().all(char::is_alphanumeric);
    if is_whole || (text.starts_with('(') && text.ends_with(')')) { text } else { format!("({text})") }
}

fn command(name: &str, tex: &mut Tex, is_math: bool, depth: usize) -> Result<String> {
    if let Some(symbol) = symbol(name) {
        return Ok(symbol);
    }
    let root = if name == "sqrt" { tex.group('[')?.map_or("", |degree| degree.text) } else { "" };
    let mut next = |is_math| argument(tex, is_math, depth);
    Ok(match name {
        "mathbb" | "Bbb" | "mathds" => next(true)?.chars().map(blackboard).collect(),
        "sqrt" => {
            let degree: String = root.chars().map(|c| superscript(c).unwrap_or(c)).collect();
            format!("{degree}√{}", bound(next(true)?))
        }
        "frac" | "tfrac" | "dfrac" => format!("{}/{}", bound(next(true)?), bound(next(true)?)),
        "phantom" | "vphantom" | "hphantom" | "color" | "hspace" | "vspace" | "label" => {
            next(is_math).map(|_| String::new())?
        }
        "textcolor" | "colorbox" | "scalebox" | "parbox" | "raisebox" => {
            next(is_math)?;
            next(is_math && name == "textcolor")?
        }
        "set" | "Set" => format!("{{{}}}", next(true)?),
        "ensuremath" | "operatorname" | "boldsymbol" | "bm" => next(true)?,
        "mbox" | "hbox" | "emph" | "fbox" | "shortstack" => next(false)?,
        "tikz" | "node" | "draw" | "ar" | "arrow" | "includegraphics" => {
            return Err(tex.not_read(&format!("\\{name} in a label")));
        }
        _ if name.starts_with("math") && name.len() <= 8 => next(true)?,
        _ if name == "text" || (name.starts_with("text") && name.len() == 6) => next(false)?,
        _ => match accent(name) {
            Some(accent) => match next(is_math)? {
                base if base.is_empty() && name.len() == 1 => name.to_owned(),
                base if base.chars().all(|c| !is_combining_mark(c)) => {
                    base.chars().flat_map(|c| [c, accent]).collect()
                }
                base => format!("{base}{accent}"),
            },
            None if tex.text.starts_with('{') => format!("\\{name}{{{}}}", argument(tex, is_math, depth)?),
            None if tex.text.trim_start().starts_with(char::is_alphabetic) => format!("\\{name} "),
            None => format!("\\{name}"),
        },
    })
}
