//! The saved file: a poset with its positions and settings, as versioned JSON.

use super::value::Value;
use super::{COVER_INDICES, elements_and_covers, list};
use crate::draft::Draft;
use crate::parsed::SavedSetting;
use crate::position::{Position, are_near, positions_fit};
use crate::quote::quote;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::MAX_INPUT_BYTES;
use hasse_poset::{Poset, PosetExt};
use std::borrow::Cow;

/// The latest format version. Version 2 only added settings, so version 1 is read in the same way.
pub const VERSION: u64 = 3;

/// The error for a file or link that a later release wrote.
pub fn later_version(what: &str, version: u64) -> Error {
    ErrorCode::Syntax.error(format!(
        "This {what} has format version {version}, and this Hasse Lab reads only up to version {VERSION}. \
         Open it in a newer Hasse Lab."
    ))
}

/// `settings` is a JSON object. Positions that could not be read back are left out, so the file still opens.
pub fn write(poset: &Poset, positions: Option<&[Position]>, settings: &str, version: u64) -> String {
    let names: Vec<String> = poset.elements().iter().map(|name| quote(name)).collect();
    let mut text = format!(
        "{{\n  \"format\": \"hasse-lab\",\n  \"version\": {version},\n  \"elements\": {},\n  {},\n",
        list(&names),
        covers_field(poset, &names)
    );
    if let Some(positions) = positions.filter(|positions| positions_fit(positions, poset)) {
        let points: Vec<String> = positions.iter().map(|[x, y]| format!("[{x}, {y}]")).collect();
        text += &format!("  \"positions\": {},\n", list(&points));
    }
    text + &format!("  \"settings\": {settings}\n}}\n")
}

/// Covers are written by name unless that nears the limit on input. By index, even a million of them fit.
fn covers_field(poset: &Poset, names: &[String]) -> String {
    let mut named = Vec::new();
    let mut bytes = 0;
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

pub(crate) fn read(text: &str) -> Result<Draft> {
    let file = Value::parse(text)?;
    let fields = file.fields();
    match fields.get(&["version"]).and_then(|version| version.text().parse().ok()) {
        Some(1..=VERSION) => {}
        Some(later) if later > VERSION => return Err(later_version("file", later)),
        _ => return Err(file.error("this saved file has no valid “version”")),
    }
    let mut draft = elements_and_covers(file, &fields)?;
    match fields.get(&["settings"]) {
        Some(given) if !given.is_object() => return Err(given.error("“settings” is not an object")),
        Some(given) => draft.settings = settings(given),
        None => {}
    }
    if let Some(given) = fields.get(&["positions"]) {
        let positions = points(given).filter(|points| points.len() == draft.len() && are_near(points));
        let cause = "“positions” must hold one [x, y] for each element, within ten million pixels of 0";
        draft.positions = Some(positions.ok_or_else(|| given.error(cause))?);
    }
    Ok(draft)
}

fn settings(object: Value) -> Vec<SavedSetting> {
    let setting = |(name, value): (Cow<str>, Value)| SavedSetting {
        name: name.into_owned(),
        value: (value.text() != "null").then(|| as_text(value)),
        line: value.line(),
    };
    object.fields().0.into_iter().map(setting).collect()
}

fn as_text(value: Value) -> String {
    let plain = |value: Value| value.string().map_or_else(|| value.text().to_owned(), String::from);
    if value.is_array() {
        value.items().map(|item| plain(item) + ",").collect::<String>() + ","
    } else {
        plain(value)
    }
}

fn points(list: Value) -> Option<Vec<Position>> {
    let point = |[x, y]: [Value; 2]| Some([x.text().parse().ok()?, y.text().parse().ok()?]);
    list.items().map(|item| point(item.pair()?)).collect()
}
