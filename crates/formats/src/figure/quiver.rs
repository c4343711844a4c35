//! Links to quiver, which hold the diagram as JSON in Base64: `[0, n, …n vertices, …edges]`.

use super::picture::{End, Line, Mark, Picture};
use super::tex::Tex;
use super::{grid, label};
use crate::cursor::line_error;
use crate::text::{content_lines, line_breaks};
use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Place, Result};
use hasse_poset::limits::check_elements;
use percent_encoding::percent_decode_str;
use serde_json::Value;

const HOST: &str = "q.uiver.app/";
/// No browser holds a longer link.
const LONGEST: usize = 2 << 20;

/// Whether the text is a link, alone or in the few lines that embed it.
pub(super) fn is_link(text: &str) -> bool {
    content_lines(text).nth(3).is_none() && text.contains(HOST)
}

fn damaged(line: usize) -> Error {
    line_error(line, "this quiver link is cut short or holds no diagram. Copy all of it again")
}

/// The line of the first link, and the array in it.
fn decode(text: &str, picture: &mut Picture) -> Result<(usize, Vec<Value>)> {
    let (before, link) = text.split_once(HOST).unwrap_or_default();
    let line = line_breaks(before) + 1;
    let mut parts = link.split(['#', '?', '&', '"', '\'', ')', '}', '>', ' ', '\n']);
    let data = parts.find_map(|part| part.strip_prefix("q=")).ok_or_else(|| damaged(line))?;
    if data.len() > LONGEST {
        return Err(ErrorCode::Limit.error_at(Place::line(line), "this link is past the limit of 2 MB"));
    }
    if parts.any(|part| part.starts_with("q=") && part[2..] != *data) {
        picture.note("Only the first link was read, and the next was left out", line);
    }
    let data = percent_decode_str(data).decode_utf8_lossy();
    let json = STANDARD_NO_PAD.decode(data.trim_end_matches(['=', '.', ','])).map_err(|_| damaged(line))?;
    Ok((line, serde_json::from_slice(&json).map_err(|_| damaged(line))?))
}

pub(super) fn read(text: &str, picture: &mut Picture) -> Result<()> {
    let (line, array) = decode(text, picture)?;
    let index = |value: &Value| value.as_u64().and_then(|n| n.try_into().ok()).ok_or_else(|| damaged(line));
    let [version, count, cells @ ..] = &array[..] else { return Err(damaged(line)) };
    if index(version)? != 0 {
        return Err(line_error(line, "this link is from a later quiver. Paste its tikz-cd export instead"));
    }
    let (vertices, edges) = cells.split_at_checked(index(count)?).ok_or_else(|| damaged(line))?;
    check_elements(vertices.len())?;
    for vertex in vertices {
        let [Some(column), Some(row)] = [0, 1].map(|k| vertex[k].as_i64()) else { return Err(damaged(line)) };
        let text = label::name(Tex::new(vertex[2].as_str().unwrap_or_default(), line), true)?;
        picture.add_mark(Mark::cell(grid::position([row, column]), text, line))?;
    }
    for edge in edges {
        let ends = [index(&edge[0])?, index(&edge[1])?];
        let style = &edge[4]["style"];
        let shaft = style["body"]["name"].as_str().unwrap_or_default();
        if ends.iter().any(|&end| end >= cells.len()) {
            return Err(damaged(line));
        } else if ends.iter().any(|&end| end >= vertices.len()) {
            picture.note("An arrow that ends on another arrow was left out", line);
        } else if shaft == "none" || style["name"].as_str().is_some_and(|name| name != "arrow") {
            picture.note(Picture::UNDRAWN, line);
        } else {
            if matches!(shaft, "dashed" | "dotted") {
                picture.note(Picture::DASHED, line);
            }
            if edge[2].as_str().is_some_and(|label| !label.is_empty()) {
                picture.note(Picture::LINE_LABEL, line);
            }
            let is_curved = edge[4]["curve"].as_f64().is_some_and(|curve| curve != 0.0);
            picture.add_line(Line { ends: ends.map(|mark| End::on(mark, picture)), line, is_curved })?;
        }
    }
    Ok(())
}
