//! A shared link names a seed, and must show everyone the same numbers for ever. The fixture was recorded
//! from the WebAssembly build, so this also shows that native code gets the same bits.

use hasse_lab::{Method, Poset, estimate, trace};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct Fixture {
    posets: Vec<Pinned>,
}

#[derive(Deserialize)]
struct Pinned {
    name: String,
    elements: Vec<String>,
    covers: Vec<(String, String)>,
    runs: Vec<Run>,
}

#[derive(Deserialize)]
struct Run {
    options: Options,
    estimate: BTreeMap<String, Field>,
    /// The order of sample 0, with spaces between the names.
    order: String,
}

#[derive(Debug, Deserialize)]
struct Options {
    importance: String,
    recursive: bool,
    samples: u64,
    seed: u64,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(untagged)]
enum Field {
    Number(f64),
    Flag(bool),
}

#[test]
fn every_seed_gives_what_it_always_has() {
    let fixture: Fixture = serde_json::from_str(include_str!("fixtures/seeded.json")).unwrap();
    for Pinned { name, elements, covers, runs } in fixture.posets {
        let poset = Poset::new(&elements, &covers).unwrap();
        for Run { options, estimate: pinned, order } in runs {
            let method = Method::new(&options.importance).unwrap().recursive(options.recursive);
            // Through text, as the fixture came: serde_json may misread the last bit of a number.
            let text =
                serde_json::to_string(&estimate(&poset, &method, options.samples, options.seed).unwrap());
            assert_eq!(
                serde_json::from_str::<BTreeMap<_, _>>(&text.unwrap()).unwrap(),
                pinned,
                "{name}, {options:?}"
            );
            assert_eq!(
                trace(&poset, &method, options.seed, 0).unwrap().order.join(" "),
                order,
                "{name}, {options:?}"
            );
        }
    }
}
