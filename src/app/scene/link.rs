//! The fragment of a shared link: `v=1&check=…&seed=3&poset=a%3Eb&at=0,0,0,80`.

use super::settings::Settings;
use super::{percent, positions};
use crate::app::layout::Point;
use crate::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use crate::limits::check_size;
use crate::{Method, Poset};
use hasse_formats::json::saved::{VERSION, later_version};
use hasse_formats::options::ReadOptions;
use hasse_formats::position::positions_fit;
use hasse_formats::quote::quote;
use hasse_formats::text::is_word_character;
use hasse_formats::{Parsed, Position, parse_with, relations, transcoding};

const OWN_NAMES: [&str; 5] = ["v", "check", "poset", "format", "at"];

/// What a link holds.
#[derive(Debug)]
pub(crate) struct Link {
    /// `None` when the link gives no poset.
    pub(crate) parsed: Option<Parsed>,
    pub(crate) settings: Settings,
    pub(crate) notes: Vec<String>,
}

/// The checked parts come last, so that a link cut short anywhere fails its check.
pub(crate) fn write(poset: &Poset, points: &[Point], settings: &Settings) -> String {
    let statements = relations::write::statements(poset, spell, ",", ">");
    let text = if statements.is_empty() { ",".to_owned() } else { statements.join(",") };
    let positions = Some(positions(points)).filter(|positions| positions_fit(positions, poset));
    let pixels = positions.iter().flatten().flatten().map(|c| (c.round() as i32).to_string());
    let at = pixels.collect::<Vec<_>>().join(",");
    let mut link = format!("v={}&check={}", settings.version(), checksum(&text, &at));
    let mut parts = settings.to_pairs();
    parts.extend([("poset", text), ("at", at)]);
    for (name, value) in parts {
        if !value.is_empty() {
            link += &format!("&{name}={}", percent::encode(&value));
        }
    }
    link
}

/// Quotes every name with a symbol in it, so that a later release can add a sign without changing old links.
fn spell(name: &str) -> String {
    let is_safe = |c: char| is_word_character(c) || " _-.,'()[]{}".contains(c);
    if name.chars().all(is_safe) { relations::write::spell(name) } else { quote(name) }
}

/// Reads a fragment, with or without its `#`.
pub(crate) fn read(fragment: &str) -> Result<Link> {
    check_size(fragment.len())?;
    let mut fragment = fragment.trim().trim_start_matches(['#', '?']);
    if (1..=VERSION).any(|version| fragment.starts_with(&format!("v={version}&check="))) {
        // Written links end in a letter or digit, so the rest came from the sentence round them.
        fragment = fragment.trim_end_matches(['.', ',', ')', ']', '!', '?', ';', ':']);
    }
    let parts = fragment.split('&').filter(|part| !part.is_empty());
    let parameters: Vec<_> = parts.map(parameter).collect();
    let get = |key: &str| parameters.iter().rfind(|(name, _)| name == key).map(|(_, value)| value.as_str());
    match get("v").map(str::parse) {
        None | Some(Ok(1..=VERSION)) => {}
        Some(Ok(later)) if later > VERSION => return Err(later_version("link", later)),
        Some(_) => return Err(damaged()),
    }
    let is_setting = Settings::has_name;
    let at = get("at").unwrap_or_default();
    let intact = match (get("check"), get("poset")) {
        (Some(check), text) => text.is_some_and(|text| check.eq_ignore_ascii_case(&checksum(text, at))),
        (None, None) => get("v").is_none() || parameters.iter().any(|(name, _)| is_setting(name)),
        (None, Some(_)) => true,
    };
    if !intact {
        return Err(damaged());
    }
    let settings = Settings::from_pairs(parameters.iter().map(|(name, value)| (&name[..], &value[..])))?;
    let mut parsed = match get("poset") {
        Some(text) if get("check").is_some() => Some(written_poset(text)?),
        text => {
            let format = get("format").map(str::parse).transpose()?;
            let options = ReadOptions { format, snippet: true, ..ReadOptions::default() };
            text.map(|text| parse_with(text.as_bytes(), &options, transcoding::refuse)).transpose()?
        }
    };
    if let Some(parsed) = parsed.as_mut().filter(|_| !at.is_empty()) {
        parsed.positions = Some(read_positions(at, &parsed.poset)?);
    }
    let unknown = parameters.iter().filter(|(name, _)| !is_setting(name) && !OWN_NAMES.contains(&&name[..]));
    let unknown: Vec<String> = unknown.take(5).map(|(name, _)| quoted(name)).collect();
    let note = format!("Unknown parts of the link were ignored: {}.", unknown.join(", "));
    Ok(Link { parsed, settings, notes: if unknown.is_empty() { vec![] } else { vec![note] } })
}

/// What Share wrote is read as plain relations, without the guesses and notes that typed text gets.
fn written_poset(text: &str) -> Result<Parsed> {
    Ok(Parsed { notes: Vec::new(), ..relations::parse(text)? })
}

fn parameter(part: &str) -> (String, String) {
    let (name, value) = part.split_once('=').unwrap_or((part, ""));
    // A link that was escaped for HTML once too often has `&amp;` for `&`.
    let name = name.trim_start_matches("amp;").to_ascii_lowercase();
    // Forms write a space as `+`, and a plus as `%2B`. People write `d+1`.
    let keeps_plus = name == "importance"
        && !percent::decode(value).contains('=')
        && !value.to_ascii_uppercase().contains("%2B")
        && Method::new(&percent::decode(value)).is_ok();
    let value = if keeps_plus { value.to_owned() } else { value.replace('+', " ") };
    (name, percent::decode(&value))
}

fn read_positions(at: &str, poset: &Poset) -> Result<Vec<Position>> {
    let numbers: Option<Vec<f64>> =
        at.split(',').map(|number| number.parse::<i32>().ok().map(f64::from)).collect();
    let numbers = numbers.filter(|numbers| numbers.len() % 2 == 0);
    let points = numbers.map(|numbers| numbers.as_chunks().0.to_vec());
    points.filter(|points| positions_fit(points, poset)).ok_or_else(|| {
        ErrorCode::Syntax.error("In this link, “at” does not give each element a whole-number x and y.")
    })
}

fn damaged() -> Error {
    ErrorCode::Syntax.error(
        "This link is damaged: it was cut short or changed on its way. Copy the whole link again. \
         If you changed its poset on purpose, delete its “check” and “at” parts.",
    )
}

/// The 32-bit FNV-1a hash of the poset, a line break and the positions.
fn checksum(poset: &str, at: &str) -> String {
    let bytes = poset.bytes().chain([b'\n']).chain(at.bytes());
    format!(
        "{:08x}",
        bytes.fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
    )
}
