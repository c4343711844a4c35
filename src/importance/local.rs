//! Importance functions that depend only on the element and on how many elements are left.

use super::{Importance, Variables, spaces_quotient};
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::poset::Poset;
use rustc_hash::FxHashMap;

/// 2,000 weights of this size still have a finite sum.
const MAX_WEIGHT: f64 = 1e304;

/// Every weight that a sample can meet, worked out and checked beforehand. So a bad formula is
/// refused at once, and not by whichever sample first strays onto its bad value.
pub(crate) struct LocalWeights {
    /// `weights[origins[v] + i]` is r(v) with `i` elements left. The sum wraps.
    origins: Vec<usize>,
    weights: Vec<f64>,
}

impl LocalWeights {
    /// `None` for `shared` and `ideal`, which depend on just what remains.
    pub(crate) fn new(poset: &Poset, importance: &Importance) -> Result<Option<Self>> {
        match importance {
            Importance::Uniform => Self::tabulate(poset, &|_| 1.0),
            Importance::Descendants => Self::tabulate(poset, &|at| at.d as f64),
            Importance::Spaces => Self::tabulate(poset, &|at| {
                let (numerator, denominator) = spaces_quotient(at.d, at.i);
                numerator as f64 / denominator as f64
            }),
            Importance::Formula(formula) => Self::tabulate(poset, &|at| formula.evaluate(at)),
            Importance::Shared | Importance::Ideal => return Ok(None),
        }
        .map(Some)
    }

    fn tabulate(poset: &Poset, importance: &dyn Fn(Variables) -> f64) -> Result<Self> {
        let (heights, dual) = (poset.heights(), poset.dual());
        let mut table = Self { origins: Vec::new(), weights: Vec::new() };
        let mut known = FxHashMap::default();
        for (v, &h) in heights.iter().enumerate() {
            // While v is maximal, all below it remain and all above it are gone.
            let d = poset.descendant_count(v);
            let most_left = poset.len() + 1 - dual.descendant_count(v);
            let first = Variables { d, i: most_left, c: poset.lower_covers(v).len(), h };
            let fresh = table.weights.len().wrapping_sub(d);
            let origin = *known.entry(first).or_insert(fresh);
            table.origins.push(origin);
            if origin.wrapping_add(d) < table.weights.len() {
                continue;
            }
            for i in d..=most_left {
                let at = Variables { i, ..first };
                let weight = importance(at);
                if !(weight > 0.0 && weight <= MAX_WEIGHT) {
                    return Err(refusal(poset.name(v), at, weight));
                }
                table.weights.push(weight);
            }
        }
        Ok(table)
    }

    /// The least weight over the greatest.
    pub(crate) fn evenness(&self) -> f64 {
        let (least, greatest) =
            self.weights.iter().fold((MAX_WEIGHT, 0.0), |(a, b), &w| (w.min(a), w.max(b)));
        (least / greatest).min(1.0)
    }

    /// r(v), for a `v` that is maximal among `left` elements.
    #[inline]
    pub(crate) fn weight(&self, v: usize, left: usize) -> f64 {
        self.weights[self.origins[v].wrapping_add(left)]
    }
}

fn refusal(name: &str, Variables { d, i, c, h }: Variables, weight: f64) -> Error {
    let gives = match weight {
        _ if weight.is_nan() => "a weight that is not a number".to_owned(),
        _ if weight.is_infinite() => "an infinite weight".to_owned(),
        _ if weight > MAX_WEIGHT => "a weight too large to add up".to_owned(),
        _ => format!("the weight {}", weight as f32),
    };
    ErrorCode::Argument.error(format!(
        "The formula gives {} {gives} at d = {d}, i = {i}, c = {c}, h = {h}. \
         A weight must be positive and finite, or some orders could never be drawn.",
        quoted(name)
    ))
}
