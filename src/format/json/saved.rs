//! The saved file: a poset with its positions and settings, as versioned JSON.

use super::value::{Fields, Value};
use super::{COVER_INDICES, elements_and_covers, list};
use crate::Poset;
use crate::app::layout::Point;
use crate::error::{Result, quoted};
use crate::format::quote::quote;
use crate::format::sharing::{VERSION, later_version, positions_fit};
use crate::format::{Format, Parsed, Settings};
use crate::limits::MAX_INPUT_BYTES;
use crate::number::decimal;

/// Positions and settings that could not be read back are left out, so that the poset itself is never lost.
pub(crate) fn write_saved(poset: &Poset, positions: Option<&[Point]>, settings: &Settings) -> String {
    let names: Vec<String> = poset.elements().iter().map(|name| quote(name)).collect();
    let mut text = format!(
        "{{\n  \"format\": \"hasse-lab\",\n  \"version\": {VERSION},\n  \"elements\": {},\n  {},\n",
        list(&names),
        covers_field(poset, &names)
    );
    if let Some(positions) = positions.filter(|positions| positions_fit(positions, poset)) {
        let points: Vec<String> = positions.iter().map(|Point { x, y }| format!("[{x}, {y}]")).collect();
        text += &format!("  \"positions\": {},\n", list(&points));
    }
    let settings = serde_json::to_string(&settings.valid()).expect("settings are plain data");
    text + &format!("  \"settings\": {settings}\n}}\n")
}

/// By name while that is far inside the limit on input. By index, even a million covers are inside it.
fn covers_field(poset: &Poset, names: &[String]) -> String {
    let (mut named, mut bytes) = (Vec::new(), 0);
    for (upper, lower) in poset.cover_indices() {
        let cover = format!("[{}, {}]", names[upper], names[lower]);
        bytes += cover.len();
        named.push(cover);
        if bytes > MAX_INPUT_BYTES / 4 {
            let pairs: Vec<String> =
                poset.cover_indices().map(|(upper, lower)| format!("[{upper},{lower}]")).collect();
            return format!("\"{COVER_INDICES}\": [{}]", pairs.join(","));
        }
    }
    format!("\"covers\": {}", list(&named))
}

pub(in crate::format) fn read(text: &str) -> Result<Parsed> {
    let file = Value::parse(text)?;
    let fields = file.fields();
    match fields.get(&["version"]).and_then(|version| version.text().parse().ok()) {
        Some(VERSION) => {}
        Some(later) if later > VERSION => return Err(later_version("file", later)),
        _ => return Err(file.error("this saved file has no valid “version”")),
    }
    let mut parsed = elements_and_covers(file, &fields)?.finish(Format::HasseLab)?;
    match fields.get(&["settings"]) {
        Some(given) if !given.is_object() => return Err(given.error("“settings” is not an object")),
        Some(given) => parsed.settings = settings(&given.fields(), &mut parsed.notes),
        None => {}
    }
    if let Some(given) = fields.get(&["positions"]) {
        let positions = points(given).filter(|points| positions_fit(points, &parsed.poset));
        let cause = "“positions” must hold one [x, y] for each element, within ten million pixels of 0";
        parsed.positions = Some(positions.ok_or_else(|| given.error(cause))?);
    }
    Ok(parsed)
}

/// Another release may know other settings and values, which are no reason to refuse the poset.
fn settings(given: &Fields, notes: &mut Vec<String>) -> Settings {
    let mut settings = Settings::default();
    for name in Settings::NAMES {
        let Some(value) = given.get(&[name]) else { continue };
        if let Err(error) = settings.set(name, &as_attribute(value)) {
            notes.push(format!("The setting “{name}” on line {} was ignored. {error}", value.line()));
        }
    }
    let is_known = |name: &str| Settings::NAMES.iter().any(|known| known.eq_ignore_ascii_case(name));
    if let Some((name, value)) = given.0.iter().find(|(name, _)| !is_known(name)) {
        notes.push(format!(
            "Unknown settings such as {} were ignored (line {}).",
            quoted(name),
            value.line()
        ));
    }
    settings
}

/// A setting as an attribute would give it, so that one set of checks serves both.
fn as_attribute(value: Value) -> String {
    if value.is_array() {
        return value.items().map(as_attribute).collect::<Vec<_>>().join(",") + ",";
    }
    value.string().map_or_else(|| value.text().to_owned(), String::from)
}

fn points(value: Value) -> Option<Vec<Point>> {
    let mut points = Vec::new();
    for point in value.items() {
        let [x, y] = point.pair()?;
        points.push(Point { x: decimal(x.text())?, y: decimal(y.text())? });
    }
    Some(points)
}
