//! The saved file.

use super::{reads, refuses};
use crate::{Format, parse, write};
use hasse_poset::{Poset, PosetExt};

const SAVED: &str = include_str!("../../../../tests/fixtures/formats/saved-v1.json");

#[test]
fn later_versions_and_damaged_files_are_explained() {
    refuses(&SAVED.replace("\"version\": 1", "\"version\": 4"), &["version 4", "newer"]);
    refuses(&SAVED.replace("[0, 80],", ""), &["positions"]);
    refuses(&SAVED.replace("[0, 80]", "[0, 80, 1]"), &["positions"]);
    refuses(&SAVED.replace("[\"a\", \"c\"]", "[\"a\", \"q\"]"), &["cover 1"]);
    refuses(&SAVED[..100], &["not valid JSON"]);
}

#[test]
fn a_saved_file_with_the_most_covers_opens_again() {
    let names = (0..2000).map(|v| format!("element number {v}")).collect();
    let covers = (0..1000).flat_map(|upper| (1000..2000).map(move |lower| (upper, lower)));
    let poset = Poset::from_indices(names, covers).unwrap();
    assert!(parse(write(&poset, Format::HasseLab).unwrap(), None).unwrap().poset == poset);
}

#[test]
fn version_1_may_give_covers_by_index() {
    let file =
        r#"{"format": "hasse-lab", "version": 1, "elements": ["1", "0", "x"], "coverIndices": [[0,1]]}"#;
    reads(Format::HasseLab, file, "1>0; x", &[]);
    refuses(&file.replace("[0,1]", "[0,3]"), &["cover 1"]);
}

#[test]
fn a_saved_file_is_known_with_its_fields_in_any_order() {
    let covers = [r#"["format", "a"]"#; 9].join(",");
    let file = format!(
        r#"{{"covers": [{covers}], "elements": ["format", "a"], "format": "hasse-lab", "version": 1}}"#
    );
    reads(Format::HasseLab, &file, "format>a", &["repeated"]);
}
