//! The readers against those of both releases, on generated inputs. `docs/develop/readers.md` tells how the
//! readings were taken, and gives the reason for each kind of deliberate difference.

use super::outline;
use crate::parse;
use serde::Deserialize;

#[derive(Deserialize)]
struct Recorded {
    /// Each text, and the outline that a release gave it.
    kept: Vec<(String, String)>,
    changed: Vec<Change>,
}

#[derive(Deserialize)]
struct Change {
    why: String,
    /// Each text, its old outline, and its new one or else words of its refusal.
    cases: Vec<(String, String, String)>,
}

fn releases() -> [Recorded; 2] {
    let files = [
        include_str!("../../../../tests/fixtures/formats/readings-v1.json"),
        include_str!("../../../../tests/fixtures/formats/readings-v2.json"),
    ];
    files.map(|file| serde_json::from_str(file).unwrap())
}

fn reading(text: &str) -> String {
    parse(text, None).map_or_else(|error| error.to_string(), |parsed| outline(&parsed.poset))
}

#[test]
fn what_a_release_read_is_read_alike() {
    for (text, old) in releases().into_iter().flat_map(|release| release.kept) {
        assert_eq!(reading(&text), old, "{text:?}");
    }
}

#[test]
fn each_difference_is_a_documented_one() {
    let docs = include_str!("../../../../docs/develop/readers.md");
    for Change { why, cases } in releases().into_iter().flat_map(|release| release.changed) {
        assert!(docs.contains(&why), "{why}");
        for (text, old, new) in cases {
            let found = reading(&text);
            let is_refused = parse(&text, None).is_err() && found.contains(&new);
            assert!(found != old && (found == new || is_refused), "{text:?}: {found}");
        }
    }
}
