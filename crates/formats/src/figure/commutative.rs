//! Commutative diagrams: tikz-cd, which quiver also writes, and Xy-pic's `\xymatrix`.

use super::definitions::Definitions;
use super::grid::{self, Cell};
use super::label;
use super::picture::{End, Line, Mark, Picture};
use super::tex::Tex;
use hasse_poset::error::{Result, quoted};
use rustc_hash::FxHashMap;

/// An arrow's ends are a cell's `2-1`, a cell's alias, or steps such as `ur` from the cell that it stands in.
struct Arrow<'a> {
    home: [i64; 2],
    ends: [&'a str; 2],
    line: usize,
    is_curved: bool,
}

pub(super) fn read(tex: Tex, definitions: &mut Definitions, picture: &mut Picture) -> Result<()> {
    let text = definitions.expand(tex, 0)?;
    let mut tex = Tex::new(&text, tex.line);
    let mut ampersand = "&";
    for (key, value) in tex.group('[')?.into_iter().flat_map(Tex::options) {
        match key {
            "ampersand replacement" => ampersand = value.text,
            "rotate" | "yscale" | "transform canvas" => return Err(value.not_read(key)),
            _ if key.ends_with("sep") && value.text.starts_with('-') && key.starts_with("row") => {
                picture.note(
                    "The rows were taken to go down the page, though “row sep” is negative",
                    value.line,
                );
            }
            _ => {}
        }
    }
    let mut arrows = Vec::new();
    let mut marks = FxHashMap::default();
    let mut aliases = FxHashMap::default();
    grid::each_cell(tex, ampersand, |Cell { place, prefix, mut content }| {
        definitions.spend(32, content.line)?;
        let options = prefix.map(|mut prefix| prefix.group('[')).transpose()?.flatten();
        for (key, value) in options.into_iter().flat_map(Tex::options) {
            definitions.spend(0, value.line)?;
            aliases.extend(matches!(key, "alias" | "name").then_some((value.text, place)));
        }
        let line = content.line;
        let mut written = String::new();
        while let Some(at) = content.find(|rest| rest[0] == b'\\') {
            written += content.take(at).text;
            let command = content.command().unwrap_or_default();
            definitions.spend(32, content.line)?;
            match command
                .strip_suffix("ar")
                .or(command.strip_suffix("arrow").filter(|steps| steps.is_empty()))
            {
                Some(steps @ ("" | "r" | "l" | "u" | "d" | "ur" | "ul" | "dr" | "dl")) => {
                    let arrow =
                        Arrow { home: place, ends: ["", steps], line: content.line, is_curved: false };
                    arrows.extend(read_arrow(arrow, &mut content, picture)?);
                }
                _ => written.extend(["\\", command]),
            }
        }
        let text = label::name(Tex::new(&(written + content.text), line), true)?;
        if !text.is_empty() {
            marks.insert(place, picture.add_mark(Mark::cell(grid::position(place), text, line))?);
        }
        Ok(())
    })?;
    for Arrow { home, ends, line, is_curved } in arrows {
        let end = |end: &str| {
            let place = aliases.get(end).copied().or_else(|| cell_at(end, home));
            let mark = place.and_then(|place| marks.get(&place)).ok_or_else(|| {
                let end = if end.is_empty() { "its own cell".to_owned() } else { quoted(end) };
                Tex::new("", line).error(&format!("this arrow has an end at {end}, where no element is"))
            });
            mark.map(|&mark| End::on(mark, picture))
        };
        picture.add_line(Line { ends: [end(ends[0])?, end(ends[1])?], line, is_curved })?;
    }
    Ok(())
}

fn is_steps(text: &str) -> bool {
    text.bytes().all(|step| b"udlr".contains(&step))
}

fn cell_at(end: &str, [row, column]: [i64; 2]) -> Option<[i64; 2]> {
    let count = |step| end.bytes().filter(|&byte| byte == step).count() as i64;
    match end.split_once('-') {
        Some((row, column)) => Some([row.trim().parse().ok()?, column.trim().parse().ok()?]),
        None => is_steps(end).then(|| [row + count(b'd') - count(b'u'), column + count(b'r') - count(b'l')]),
    }
}

/// Reads what follows `\arrow`, and returns the arrow if it is drawn.
fn read_arrow<'a>(
    mut arrow: Arrow<'a>,
    tex: &mut Tex<'a>,
    picture: &mut Picture,
) -> Result<Option<Arrow<'a>>> {
    let mut line_styles = Vec::new();
    let mut has_label = false;
    while tex.eat("@") {
        arrow.is_curved |= tex.take_while(|c| !matches!(c, '{' | '[' | '@')).starts_with(['/', '(']);
        line_styles.extend(tex.group('{')?.map(|shaft| match shaft.text {
            "" => "phantom",
            "=" => "equal",
            shaft if shaft.contains("--") || shaft.contains('.') => "dashed",
            _ => "",
        }));
    }
    for (key, value) in tex.group('[')?.into_iter().flat_map(Tex::options) {
        match key {
            "from" => arrow.ends[0] = value.text,
            "to" => arrow.ends[1] = value.text,
            "to path" => return Err(value.not_read(key)),
            "draw" | "opacity" if matches!(value.text, "none" | "0") => line_styles.push("phantom"),
            "phantom" | "dashed" | "dotted" | "equal" | "equals" => line_styles.push(key),
            _ if is_steps(key) => arrow.ends[1] = key,
            _ if key.starts_with("bend") || matches!(key, "curve" | "out") => arrow.is_curved = true,
            _ => has_label |= key.starts_with('"'),
        }
    }
    // The older syntax, `\arrow[hook]{dr}[swap]{f}`.
    if arrow.ends == ["", ""] && tex.peek() == Some('{') {
        arrow.ends[1] = tex.argument()?.text.trim();
    }
    while tex.text.starts_with(['{', '[']) || matches!({ *tex }.peek(), Some('^' | '_')) {
        tex.take_while(|c| matches!(c, ' ' | '^' | '_' | '-' | '<' | '>'));
        tex.group('[')?;
        has_label |= !tex.argument()?.text.is_empty();
    }
    if line_styles.contains(&"phantom") {
        picture.note(Picture::UNDRAWN, arrow.line);
        return Ok(None);
    } else if line_styles.iter().any(|style| style.starts_with("equal")) {
        picture.note("An equals sign between two cells was read as a line like any other", arrow.line);
    } else if line_styles.iter().any(|style| style.starts_with('d')) {
        picture.note(Picture::DASHED, arrow.line);
    }
    if has_label {
        picture.note(Picture::LINE_LABEL, arrow.line);
    }
    Ok(Some(arrow))
}
