//! Posets as students and lecturers write them. The cases and their answers are model-labelled.

use super::{asking, outline};
use crate::task_sheet::TableChoice;
use crate::{Parsed, parse};
use hasse_poset::Poset;
use hasse_poset::error::ErrorCode;
use serde::Deserialize;

/// The reading that was chosen, and then those that the offered formats give.
fn readings(text: &str, parsed: &Parsed) -> Vec<Poset> {
    let others = parsed.other_formats().into_iter().map(|format| parse(text, Some(format)).unwrap().poset);
    [parsed.poset.clone()].into_iter().chain(others).collect()
}

fn report(text: &str) -> String {
    match parse(text, None) {
        Ok(parsed) => {
            format!("{text:?} as {:?}: {} {:?}", parsed.format, outline(&parsed.poset), parsed.notes)
        }
        Err(error) => format!("{text:?}: {error}"),
    }
}

/// Each case has one of the three outcomes.
#[derive(Deserialize)]
pub(super) struct Outlined {
    pub(super) text: String,
    reads: Option<String>,
    offers: Option<String>,
    /// Words of the error.
    refused: Option<String>,
    /// For a table in doubt, the guess that a caller gets who can show it.
    shown: Option<String>,
}

pub(super) fn outlined() -> Vec<Outlined> {
    let files = [
        include_str!("../../../../tests/fixtures/formats/by-hand.json"),
        include_str!("../../../../tests/fixtures/formats/misleading.json"),
    ];
    files.into_iter().flat_map(|file| serde_json::from_str::<Vec<Outlined>>(file).unwrap()).collect()
}

#[test]
fn a_table_in_doubt_is_shown_with_its_guess() {
    for Outlined { text, shown, .. } in outlined().into_iter().filter(|case| case.shown.is_some()) {
        let parsed = asking(&text, TableChoice::default()).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(Some(outline(&parsed.poset)), shown, "{text}");
        assert!(!parsed.table.unwrap().doubts.is_empty(), "{text}");
    }
}

#[test]
fn each_wording_is_read_offered_or_refused() {
    let is_right = |case: &Outlined| match parse(&case.text, None) {
        Ok(parsed) if case.reads.is_some() => case.reads == Some(outline(&parsed.poset)),
        Ok(parsed) => readings(&case.text, &parsed).iter().any(|poset| case.offers == Some(outline(poset))),
        Err(error) => case.refused.as_ref().is_some_and(|words| error.to_string().contains(words)),
    };
    let wrong: Vec<String> =
        outlined().iter().filter(|case| !is_right(case)).map(|case| report(&case.text)).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Counted {
    pub(super) text: String,
    must: String,
    elements: usize,
    count: String,
    maximal: Option<Vec<String>>,
}

pub(super) fn counted() -> Vec<Counted> {
    serde_json::from_str(include_str!("../../../../tests/fixtures/written.json")).unwrap()
}

impl Counted {
    fn is_met_by(&self, poset: &Poset) -> bool {
        let mut top: Vec<&str> = poset.maximal().map(|v| poset.name(v)).collect();
        top.sort_unstable();
        poset.len() == self.elements
            && super::count_orders(poset).to_string() == self.count
            && self.maximal.as_ref().is_none_or(|maximal| *maximal == top)
    }
}

#[test]
fn each_notation_has_its_reference_count() {
    let is_right = |case: &Counted| match parse(&case.text, None) {
        Ok(parsed) if case.must == "offer" => {
            readings(&case.text, &parsed).iter().any(|poset| case.is_met_by(poset))
        }
        Ok(parsed) => case.is_met_by(&parsed.poset),
        Err(error) => case.must == "not misread" && error.code() == ErrorCode::Syntax,
    };
    let wrong: Vec<String> =
        counted().iter().filter(|case| !is_right(case)).map(|case| report(&case.text)).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
