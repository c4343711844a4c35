//! The saved file: a poset with its positions and settings, as versioned JSON.

use super::draft::NO_LINE;
use super::json::{self, list, string};
use super::{Format, Parsed, Settings};
use crate::Poset;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::layout::Point;
use serde_json::Value;

const VERSION: u64 = 1;
/// In pixels: wider than 2,000 long names side by side, and small enough to draw.
const MAX_COORDINATE: f64 = 1e7;

/// Positions that could not be read back are left out, so that the poset itself is never lost.
pub(crate) fn write_saved(poset: &Poset, positions: Option<&[Point]>, settings: &Settings) -> String {
    let covers = poset.covers().map(|(upper, lower)| format!("[{}, {}]", string(upper), string(lower)));
    let mut fields = vec![
        format!("\"format\": \"{}\"", Format::HasseLab.name()),
        format!("\"version\": {VERSION}"),
        format!("\"elements\": {}", list(poset.elements().iter().map(|name| string(name)))),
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

pub(super) fn positions_fit(positions: &[Point], poset: &Poset) -> bool {
    positions.len() == poset.len()
        && positions.iter().all(|point| point.x.abs() <= MAX_COORDINATE && point.y.abs() <= MAX_COORDINATE)
}

pub(super) fn read(text: &str) -> Result<Parsed> {
    let file = json::value(text)?;
    match file["version"].as_u64() {
        Some(VERSION) => {}
        Some(later) if later > VERSION => return Err(later_version("file", later)),
        _ => return Err(damaged("it has no valid “version”")),
    }
    let mut draft = json::elements_and_covers(&file)?;
    let mut settings = Vec::new();
    match &file["settings"] {
        Value::Null => {}
        Value::Object(given) => {
            settings.extend(given.iter().filter_map(|(name, value)| Some((name.as_str(), as_text(value)?))));
        }
        _ => return Err(damaged("“settings” is not an object")),
    }
    if let Some((name, _)) = settings.iter().find(|(name, _)| !Settings::NAMES.contains(name)) {
        draft.note(&format!("Unknown settings such as {} were ignored", quoted(name)), NO_LINE);
    }
    let mut parsed = draft.finish(Format::HasseLab)?;
    parsed.settings = Settings::from_pairs(settings.iter().map(|(name, value)| (*name, value.as_str())))?;
    if !file["positions"].is_null() {
        let positions = points(&file["positions"]).filter(|points| positions_fit(points, &parsed.poset));
        let cause = "“positions” must hold one [x, y] for each element, within ten million pixels of 0";
        parsed.positions = Some(positions.ok_or_else(|| damaged(cause))?);
    }
    Ok(parsed)
}

/// A setting as an attribute would give it, so that one set of checks serves both.
fn as_text(value: &Value) -> Option<String> {
    match value {
        Value::Array(items) => Some(items.iter().filter_map(as_text).collect::<Vec<_>>().join(",") + ","),
        _ => json::name(value),
    }
}

fn points(value: &Value) -> Option<Vec<Point>> {
    let point = |pair: &Value| Some(Point { x: pair[0].as_f64()?, y: pair[1].as_f64()? });
    value.as_array()?.iter().map(point).collect()
}

pub(super) fn later_version(what: &str, version: u64) -> Error {
    ErrorCode::Syntax.error(format!(
        "This {what} has format version {version}, and this Hasse Lab reads only version {VERSION}. \
         Open it in a newer Hasse Lab."
    ))
}

fn damaged(cause: &str) -> Error {
    ErrorCode::Syntax.error(format!("This saved file is damaged: {cause}."))
}
