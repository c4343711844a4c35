//! The TikZ that Hasse Lab's own Export writes, in `www/picture/tikz.ts`.
//!
//! It has one command to a line. An element is a rounded box with its name set inside, and a cover is a line
//! from the centre of one box to that of another. The weights and places of a sample are passed over.

use super::point::{Point, point};
use super::tex::Tex;
use super::{DIRECTION, label};
use crate::cursor::line_error;
use crate::draft::Draft;
use hasse_poset::error::{Error, Result, quoted};
use hasse_poset::limits::check_elements;
use rustc_hash::{FxHashMap, FxHashSet};

const OPENING: &str = "\\begin{tikzpicture}[x=1pt, y=1pt";
/// What follows this comment is a slide's title and key.
const KEY: &str = "% The title and the key";
/// The radius of a box's corners in pixels, which gives the picture's scale.
const CORNER: f64 = 17.0;

struct Element {
    centre: Point,
    line: usize,
    /// The lines of text in its box.
    rows: Vec<String>,
    /// From the comment that follows a box whose text does not spell its name.
    name: Option<String>,
}

pub(super) fn is_ours(text: &str) -> bool {
    text.contains(OPENING) && text.contains("\\definecolor{hasse-")
}

fn unknown(line: usize) -> Error {
    let cause = "this picture is from Hasse Lab’s Export, but this line is no part of a Hasse diagram as that \
                 writes it. Of its pictures, only the diagram can be opened";
    line_error(line, cause)
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new(DIRECTION);
    let mut elements = Vec::<Element>::new();
    let mut covers = Vec::new();
    let mut is_in_badge = false;
    let mut scale = 1.0;
    let mut lines = (1..).zip(text.lines().map(str::trim)).skip_while(|(_, text)| !text.contains(OPENING));
    let mut last = lines.next().map_or(1, |(line, _)| line);
    loop {
        let (line, text) = lines.next().ok_or_else(|| line_error(last, "the picture is cut short here"))?;
        let mut tex = Tex::new(text, line);
        last = line;
        if text == KEY {
            break;
        }
        let Some(command) = tex.command() else {
            if text.is_empty() || text.starts_with('%') { continue } else { return Err(unknown(line)) }
        };
        let style = tex.group('[')?.map_or("", |style| style.text);
        match command {
            "end" => break,
            "definecolor" | "useasboundingbox" => {}
            "path" if style.contains("rounded corners") => {
                is_in_badge = !style.contains("draw=");
                if !is_in_badge {
                    let radius = style.rsplit('=').next().and_then(|r| r.strip_suffix("pt")?.parse().ok());
                    scale =
                        radius.filter(|&radius: &f64| radius > 0.0).ok_or_else(|| unknown(line))? / CORNER;
                    let [corner, opposite] = ends(tex)?;
                    let name = text.split_once("; % ").and_then(|(_, name)| serde_json::from_str(name).ok());
                    elements.push(Element {
                        centre: corner.towards(opposite, 0.5),
                        line,
                        rows: Vec::new(),
                        name,
                    });
                    check_elements(elements.len())?;
                }
            }
            "path" if style.starts_with("draw=hasse-") => covers.push((ends(tex)?, line)),
            "node" if style.contains("fill=white") || std::mem::take(&mut is_in_badge) => {}
            "node" if style.contains("anchor=base,") && tex.eat("at") => {
                let at = coordinate(&mut tex)?;
                let element = elements
                    .last_mut()
                    .filter(|element| (element.centre.x - at.x).abs() < 0.02 && element.rows.len() < 3);
                element.ok_or_else(|| unknown(line))?.rows.push(row(tex.argument()?)?);
            }
            _ => return Err(unknown(line)),
        }
    }
    if let Some((line, _)) = lines.find(|(_, text)| text.contains("\\begin{tikz")) {
        draft.note("Only the first figure was read, and the next was left out", line);
    }
    if elements.is_empty() && !covers.is_empty() {
        return Err(unknown(covers[0].1));
    }
    add_elements(&elements, &mut draft)?;
    add_covers(&elements, &covers, &mut draft)?;
    let top = elements.iter().map(|element| element.centre.y).fold(0.0, f64::max);
    let pixels = |Point { x, y }| [(x / scale).round(), ((top - y) / scale).round()];
    draft.positions = Some(elements.iter().map(|element| pixels(element.centre)).collect());
    Ok(draft)
}

fn coordinate(tex: &mut Tex) -> Result<Point> {
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.abs() < 1e6);
    let pair = tex.group('(')?.and_then(|pair| pair.text.split_once(','));
    pair.and_then(|(x, y)| Some(point(number(x)?, number(y)?))).ok_or_else(|| unknown(tex.line))
}

/// The first and last points of a path.
fn ends(mut tex: Tex) -> Result<[Point; 2]> {
    let mut ends = [coordinate(&mut tex)?; 2];
    while tex.eat("--") || tex.eat("rectangle") {
        ends[1] = coordinate(&mut tex)?;
    }
    if tex.eat(";") && matches!(tex.peek(), None | Some('%')) { Ok(ends) } else { Err(unknown(tex.line)) }
}

/// Undoes the writer's spellings, among them `[U+732B]` for what pdflatex cannot set.
fn row(mut tex: Tex) -> Result<String> {
    if tex.eat("\\resizebox") {
        tex = [tex.argument()?, tex.argument()?, tex.argument()?][2];
    }
    let spelled = tex.text.replace("$-$", "−").replace("\\texttt{\\char34}", "\"");
    let name = label::name(Tex::new(&spelled, tex.line), false)?;
    let mut pieces = name.split("[U+");
    let mut row = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let character = |(code, rest)| Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?, rest));
        match piece.split_once(']').and_then(character) {
            Some((character, rest)) => row.extend([character.encode_utf8(&mut [0; 4]), rest]),
            None => row.extend(["[U+", piece]),
        }
    }
    Ok(row)
}

fn add_elements(elements: &[Element], draft: &mut Draft) -> Result<()> {
    for (v, Element { line, rows, name, .. }) in elements.iter().enumerate() {
        if rows.is_empty() {
            return Err(unknown(*line));
        } else if name.is_none() && rows.len() > 1 {
            draft.note("A name that is set on several lines was joined up, so check its spaces", *line);
        }
        let name = name.clone().unwrap_or_else(|| joined(rows));
        if name.ends_with('…') && rows.len() == 3 {
            draft.note("A long name was cut short in the picture", *line);
        }
        draft.exact_element(&(v + 1).to_string())?;
        draft.label(v, name)?;
    }
    Ok(())
}

/// A name is wrapped at a space, after certain marks, or between ideographs.
fn joined(rows: &[String]) -> String {
    rows.iter().fold(String::new(), |name, row| {
        let is_tight = |c| matches!(c, '-' | '_' | '/' | ',' | ';' | '\u{3040}'..='\u{9fff}');
        let space = if name.chars().next_back().is_none_or(is_tight) { "" } else { " " };
        name + space + row
    })
}

fn add_covers(elements: &[Element], covers: &[([Point; 2], usize)], draft: &mut Draft) -> Result<()> {
    // Coordinates are rounded to hundredths, so a centre may be one hundredth off.
    let key = |at: Point| [at.x, at.y].map(|coordinate| (coordinate * 100.0).round() as i64);
    let mut centres = FxHashMap::default();
    for (v, element) in elements.iter().enumerate() {
        let [x, y] = key(element.centre);
        for near in (-1..=1).flat_map(|dx| (-1..=1).map(move |dy| [x + dx, y + dy])) {
            if centres.insert(near, v).is_some() {
                let name = quoted(&joined(&element.rows));
                return Err(line_error(element.line, &format!("{name} is drawn on top of another element")));
            }
        }
    }
    // The spanning forest and the shading of components run along covers, or round one element.
    let mut seen = FxHashSet::default();
    for &([from, to], line) in covers.iter().filter(|([from, to], _)| from != to) {
        let [Some(&a), Some(&b)] = [from, to].map(|end| centres.get(&key(end))) else {
            return Err(unknown(line));
        };
        if from.y == to.y {
            return Err(line_error(line, "this line is level, so neither of its ends is on top"));
        }
        let (upper, lower) = if from.y > to.y { (a, b) } else { (b, a) };
        if seen.insert((upper, lower)) {
            draft.relate(upper, lower, line);
        }
    }
    Ok(())
}
