//! The saved file: a poset with its positions and settings, as versioned JSON.

use super::value::Value;
use super::{elements_and_covers, list};
use crate::Poset;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::format::quote::quote;
use crate::format::{Format, Parsed, Settings};
use crate::layout::Point;
use crate::number::decimal;

const VERSION: u64 = 1;
/// In pixels: wider than 2,000 long names side by side, and small enough to draw.
const MAX_COORDINATE: f64 = 1e7;

/// Positions that could not be read back are left out, so that the poset itself is never lost.
pub(crate) fn write_saved(poset: &Poset, positions: Option<&[Point]>, settings: &Settings) -> String {
    let covers = poset.covers().map(|(upper, lower)| format!("[{}, {}]", quote(upper), quote(lower)));
    let mut fields = vec![
        format!("\"format\": \"{}\"", Format::HasseLab.name()),
        format!("\"version\": {VERSION}"),
        format!("\"elements\": {}", list(poset.elements().iter().map(|name| quote(name)))),
        format!("\"covers\": {}", list(covers)),
    ];
    if let Some(positions) = positions.filter(|positions| positions_fit(positions, poset)) {
        let points = positions.iter().map(|Point { x, y }| format!("[{x}, {y}]"));
        fields.push(format!("\"positions\": {}", list(points)));
    }
    fields
        .push(format!("\"settings\": {}", serde_json::to_string(settings).expect("settings are plain data")));
    format!("{{\n  {}\n}}\n", fields.join(",\n  "))
}

pub(in crate::format) fn positions_fit(positions: &[Point], poset: &Poset) -> bool {
    positions.len() == poset.len()
        && positions.iter().all(|point| point.x.abs() <= MAX_COORDINATE && point.y.abs() <= MAX_COORDINATE)
}

pub(in crate::format) fn read(text: &str) -> Result<Parsed> {
    let file = Value::parse(text)?;
    let fields = file.fields();
    match fields.get(&["version"]).and_then(|version| version.text().parse().ok()) {
        Some(VERSION) => {}
        Some(later) if later > VERSION => return Err(later_version("file", later)),
        _ => return Err(file.error("this saved file has no valid “version”")),
    }
    let mut draft = elements_and_covers(file, &fields)?;
    let given = match fields.get(&["settings"]) {
        Some(given) if !given.is_object() => return Err(given.error("“settings” is not an object")),
        given => given.map(Value::fields).unwrap_or_default().0,
    };
    if let Some((name, value)) = given.iter().find(|(name, _)| !Settings::NAMES.contains(&&**name)) {
        draft.note(&format!("Unknown settings such as {} were ignored", quoted(name)), value.line());
    }
    let mut parsed = draft.finish(Format::HasseLab)?;
    let settings: Vec<(&str, String)> =
        given.iter().map(|(name, value)| (&**name, as_text(*value))).collect();
    parsed.settings = Settings::from_pairs(settings.iter().map(|(name, value)| (*name, value.as_str())))?;
    if let Some(given) = fields.get(&["positions"]) {
        let positions = points(given).filter(|points| positions_fit(points, &parsed.poset));
        let cause = "“positions” must hold one [x, y] for each element, within ten million pixels of 0";
        parsed.positions = Some(positions.ok_or_else(|| given.error(cause))?);
    }
    Ok(parsed)
}

/// A setting as an attribute would give it, so that one set of checks serves both.
fn as_text(value: Value) -> String {
    if value.is_array() {
        return value.items().map(as_text).collect::<Vec<_>>().join(",") + ",";
    }
    value.string().map_or_else(|| value.text().to_owned(), String::from)
}

fn points(value: Value) -> Option<Vec<Point>> {
    let point = |pair: Value| {
        let mut numbers = pair.items().map(|number| decimal(number.text()));
        Some(Point { x: numbers.next()??, y: numbers.next()?? })
    };
    value.items().map(point).collect()
}

pub(in crate::format) fn later_version(what: &str, version: u64) -> Error {
    ErrorCode::Syntax.error(format!(
        "This {what} has format version {version}, and this Hasse Lab reads only version {VERSION}. \
         Open it in a newer Hasse Lab."
    ))
}
