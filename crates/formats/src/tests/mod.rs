//! Every test goes through [`parse`] without naming a format, so each also tests detection.

mod brackets;
mod by_hand;
mod dressed;
mod graphs;
mod input;
mod mutated;
mod properties;
mod released;
mod saved;
mod tables;
mod task_choices;

use super::options::ReadOptions;
use super::task_sheet::TableChoice;
use super::transcoding::transcode;
use super::{Format, Parsed, parse, parse_with};
use hasse_poset::Poset;
use hasse_poset::error::{ErrorCode, Result};
pub(crate) use hasse_poset::testing::outline;
use serde::Deserialize;
use std::collections::HashMap;

/// The text must be read as `format` with this outline, and with a note for each of `remarks` and no other.
#[track_caller]
pub(crate) fn reads(format: Format, text: &str, expected: &str, remarks: &[&str]) -> Parsed {
    let parsed = parse(text, None).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    assert_eq!((parsed.format, outline(&parsed.poset).as_str()), (format, expected), "{text:?}");
    let has_note = |remark: &&str| parsed.notes.iter().any(|note| note.contains(remark));
    assert!(
        remarks.iter().all(has_note) && remarks.len() == parsed.notes.len(),
        "{text:?}: {:?}",
        parsed.notes
    );
    parsed
}

#[track_caller]
pub(crate) fn fails(code: ErrorCode, input: impl AsRef<[u8]>, mentions: &[&str]) {
    let start = String::from_utf8_lossy(&input.as_ref()[..input.as_ref().len().min(200)]);
    let error = parse(&input, None).map(|parsed| outline(&parsed.poset)).expect_err(&start);
    assert_eq!(error.code(), code, "{start:?}: {error}");
    assert!(mentions.iter().all(|words| error.to_string().contains(words)), "{start:?}: {error}");
}

#[track_caller]
pub(crate) fn refuses(text: &str, mentions: &[&str]) {
    fails(ErrorCode::Syntax, text, mentions);
}

/// Reads as the page does, which can show a table.
fn asking(input: impl AsRef<[u8]>, choice: TableChoice) -> Result<Parsed> {
    let options = ReadOptions { table: Some(choice), ..ReadOptions::default() };
    parse_with(input.as_ref(), &options, transcode)
}

/// The number of linear extensions of a small poset, which is how the fixtures tell one poset from another.
pub(crate) fn count_orders(poset: &Poset) -> u128 {
    let mut ways = HashMap::from([(vec![false; poset.len()], 1)]);
    for _ in 0..poset.len() {
        let mut next = HashMap::new();
        for (listed, count) in ways {
            let is_free = |&v: &usize| !listed[v] && poset.upper_covers(v).iter().all(|&upper| listed[upper]);
            for v in (0..poset.len()).filter(is_free) {
                let mut longer = listed.clone();
                longer[v] = true;
                *next.entry(longer).or_default() += count;
            }
        }
        ways = next;
    }
    ways.into_values().sum()
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Typed {
    text: String,
    elements: usize,
    count: String,
    maximal: Vec<String>,
    note: bool,
    error: Option<String>,
    mentions: Vec<String>,
}

fn typed() -> Vec<Typed> {
    serde_json::from_str(include_str!("../../../../tests/fixtures/typed.json")).unwrap()
}

#[test]
fn typed_inputs_have_their_reference_answers() {
    for Typed { text, elements, count, maximal, note, error, mentions } in typed() {
        if let Some(code) = error {
            let code = if code == "cycle" { ErrorCode::Cycle } else { ErrorCode::Syntax };
            fails(code, &text, &mentions.iter().map(String::as_str).collect::<Vec<_>>());
            continue;
        }
        let Parsed { poset, notes, .. } =
            parse(&text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
        let mut top: Vec<&str> = poset.maximal().map(|v| poset.name(v)).collect();
        top.sort_unstable();
        assert_eq!((poset.len(), count_orders(&poset).to_string()), (elements, count), "{text}");
        assert_eq!(top, maximal, "{text}");
        assert!(!note || !notes.is_empty(), "{text}");
    }
}
