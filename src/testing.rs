//! What the unit tests share: random posets, brute force and the reference values.

use crate::exact::{self, Budget};
use crate::importance::{Importance, REGISTRY, Setup};
use crate::sample::Sampler;
use crate::{Method, Poset};
pub(crate) use hasse_poset::testing::{any_poset, numbered, seeded};
use proptest::prelude::*;
use serde::Deserialize;
use std::collections::BTreeMap;

/// Posets of up to `most` elements with about one cover each, which fall into many components.
pub(crate) fn sparse_poset(most: usize) -> impl Strategy<Value = Poset> {
    (2..most, prop::collection::vec((0..most, 0..most), 0..2 * most)).prop_map(|(n, pairs)| {
        // Multiplying by a prime past n shuffles the numbers, so that they are not in the poset's order.
        let related = pairs.into_iter().filter(|&(a, b)| a < b && b < n);
        numbered(n, related.map(|(a, b)| (a * 2003 % n, b * 2003 % n)))
    })
}

/// Every linear extension, top first, by brute force.
pub(crate) fn all_orders(poset: &Poset) -> Vec<Vec<usize>> {
    let mut orders = vec![vec![]];
    for _ in 0..poset.len() {
        let fits = |order: &[usize], v| {
            !order.contains(&v) && poset.upper_covers(v).iter().all(|u| order.contains(u))
        };
        orders = orders
            .iter()
            .flat_map(|order| {
                (0..poset.len()).filter(|&v| fits(order, v)).map(|v| [order, &[v][..]].concat())
            })
            .collect();
    }
    orders
}

/// A poset whose answers were computed independently of this crate.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reference {
    pub(crate) name: String,
    elements: Vec<String>,
    covers: Vec<(String, String)>,
    pub(crate) count: String,
    pub(crate) lower_bound: String,
    /// Keyed by `importance` or `importance+recursive`.
    #[serde(default)]
    pub(crate) relative_variance: BTreeMap<String, f64>,
    #[serde(default)]
    pub(crate) paths: Vec<serde_json::Value>,
}

impl Reference {
    pub(crate) fn poset(&self) -> Poset {
        Poset::new(&self.elements, &self.covers).unwrap()
    }
}

pub(crate) fn reference_file() -> serde_json::Value {
    serde_json::from_str(include_str!("../tests/fixtures/values.json")).unwrap()
}

pub(crate) fn references() -> Vec<Reference> {
    serde_json::from_value(reference_file()["posets"].take()).unwrap()
}

/// Reads "28/5" or "4".
pub(crate) fn fraction(text: &str) -> f64 {
    text.split('/').map(|part| part.parse::<f64>().unwrap()).reduce(|a, b| a / b).unwrap()
}

pub(crate) fn close(got: f64, expected: f64) -> bool {
    (got - expected).abs() <= 1e-9 * expected.abs().max(1.0)
}

pub(crate) fn method(text: &str) -> Method {
    text.parse().unwrap()
}

/// Each function in the registry, and a formula of every variable.
pub(crate) fn every_function() -> impl Iterator<Item = Method> {
    REGISTRY.iter().map(|entry| entry.name).chain(["c + d * h^2 / i"]).map(method)
}

/// [`every_function`] under both algorithms.
pub(crate) fn every_method() -> impl Iterator<Item = Method> {
    every_function().flat_map(|method| [method.clone(), method.recursive(true)])
}

pub(crate) fn sampler(poset: &Poset, method: &Method) -> Sampler {
    Sampler::for_poset(poset, method).unwrap()
}

pub(crate) fn importance(poset: &Poset, method: &Method) -> Box<dyn Importance> {
    method.importance(&Setup { poset, exact_counts: &|| exact::counts(poset, Budget::FULL) }).unwrap()
}
