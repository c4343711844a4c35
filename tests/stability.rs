//! A shared link names a seed, and must show everyone the same numbers for ever. The fixture was recorded
//! from the WebAssembly build, so this also shows that native code gets the same bits.

use hasse_lab::{Method, Poset, estimate, trace, uniform_order};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct Fixture {
    posets: Vec<Pinned>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Pinned {
    name: String,
    elements: Vec<String>,
    covers: Vec<(String, String)>,
    /// Number 3 of seed 7.
    uniform_order: String,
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
    for Pinned { name, elements, covers, uniform_order: drawn, runs } in fixture.posets {
        let poset = Poset::new(&elements, &covers).unwrap();
        assert_eq!(uniform_order(&poset, 7, 3).unwrap().join(" "), drawn, "{name}");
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

#[derive(Deserialize)]
struct Samples {
    name: String,
    poset: String,
    methods: BTreeMap<String, [f64; 7]>,
}

/// As in `tests/node/samples.js`, which says what the numbers are.
fn pins(poset: &Poset, method: &Method) -> [f64; 7] {
    let samples =
        |seed| [0, 1, 2, 3, 4, 7, 1000, (1 << 40) + 3].map(|k| trace(poset, method, seed, k).unwrap());
    let traces = [0, 1, (1 << 53) - 1].map(samples).concat();
    let names =
        traces.iter().flat_map(|one| one.order.iter().chain(one.steps.iter().map(|step| &step.chosen)));
    let run = estimate(poset, method, 203, 7).unwrap();
    [
        names.fold(0, |hash, name| (hash * 2003 + name.parse::<u64>().unwrap()) % 4_294_967_291) as f64,
        traces.iter().map(|one| one.log10_estimate).sum(),
        traces.iter().map(|one| one.log10_forest_bound).sum(),
        traces.iter().flat_map(|one| &one.steps).map(|step| step.draw.unwrap()).sum(),
        run.log10_mean,
        run.relative_variance,
        run.reliable.into(),
    ]
}

#[test]
fn the_samples_of_the_first_release_are_still_drawn() {
    let fixture: Vec<Samples> = serde_json::from_str(include_str!("fixtures/samples.json")).unwrap();
    for Samples { name, poset, methods } in fixture {
        let (size, covers) = poset.split_once(':').unwrap();
        let elements: Vec<String> = (0..size.parse().unwrap()).map(|v: usize| v.to_string()).collect();
        let covers: Vec<_> = covers.split_whitespace().filter_map(|cover| cover.split_once('>')).collect();
        let poset = Poset::new(&elements.iter().map(String::as_str).collect::<Vec<_>>(), &covers).unwrap();
        for (method, pinned) in methods {
            let got = pins(&poset, &method.parse().unwrap());
            let close =
                got.iter().zip(pinned).all(|(got, value)| (got - value).abs() <= 1e-12 * value.max(1.0));
            assert!(got[0] == pinned[0] && close, "{name}, {method}: {got:?} for {pinned:?}");
        }
    }
}
