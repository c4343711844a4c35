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
    /// `weights[origins[v] + i]` is r(v) with `i` elements left. Zeros at both ends keep any `i` in range.
    pub(crate) origins: Vec<usize>,
    pub(crate) weights: Vec<f64>,
}

impl LocalWeights {
    /// `None` for `shared` and `ideal`, which depend on just what remains.
    pub(crate) fn new(poset: &Poset, importance: &Importance) -> Result<Option<Self>> {
        let by_descendants = |at: Variables| Variables { d: at.d, i: 0, c: 0, h: 0 };
        match importance {
            Importance::Uniform => Self::tabulate(poset, by_descendants, &|_| 1.0),
            Importance::Descendants => Self::tabulate(poset, by_descendants, &|at| at.d as f64),
            Importance::Spaces => Self::tabulate(poset, by_descendants, &|at| {
                let (numerator, denominator) = spaces_quotient(at.d, at.i);
                numerator as f64 / denominator as f64
            }),
            Importance::Formula(formula) => {
                Self::tabulate(poset, |at| Variables { i: 0, ..at }, &|at| formula.evaluate(at))
            }
            Importance::Shared | Importance::Ideal => return Ok(None),
        }
        .map(Some)
    }

    /// Elements for which `likeness` gives the same share a row.
    fn tabulate(
        poset: &Poset,
        likeness: fn(Variables) -> Variables,
        importance: &dyn Fn(Variables) -> f64,
    ) -> Result<Self> {
        let earliest = earliest_variables(poset);
        // For each row, the element that can be maximal with the most left.
        let mut owners = FxHashMap::default();
        for (v, &at) in earliest.iter().enumerate() {
            let owner = owners.entry(likeness(at)).or_insert(v);
            if at.i > earliest[*owner].i {
                *owner = v;
            }
        }
        let (mut starts, mut weights) = (vec![0; poset.len()], vec![0.0; poset.len()]);
        weights.reserve_exact(
            owners.values().fold(poset.len(), |sum, &v| sum + earliest[v].i + 1 - earliest[v].d),
        );
        for (v, &first) in earliest.iter().enumerate().filter(|&(v, &at)| owners[&likeness(at)] == v) {
            starts[v] = weights.len();
            for at in (first.d..=first.i).map(|i| Variables { i, ..first }) {
                let weight = importance(at);
                if !(weight > 0.0 && weight <= MAX_WEIGHT) {
                    return Err(refusal(poset.name(v), at, weight));
                }
                weights.push(weight);
            }
        }
        weights.resize(weights.len() + poset.len(), 0.0);
        let origins = earliest.iter().map(|&at| starts[owners[&likeness(at)]] - at.d).collect();
        Ok(Self { origins, weights })
    }

    /// r(v), for a `v` that is maximal among `left` elements.
    #[inline]
    pub(crate) fn weight(&self, v: usize, left: usize) -> f64 {
        self.weights[self.origins[v] + left]
    }
}

/// Each element's variables at the first step at which it can be maximal: when just its ancestors are gone.
fn earliest_variables(poset: &Poset) -> Vec<Variables> {
    let variables = |(v, h)| Variables {
        d: poset.descendant_count(v),
        i: poset.len() + 1,
        c: poset.lower_covers(v).len(),
        h,
    };
    let mut earliest: Vec<_> = poset.heights().into_iter().enumerate().map(variables).collect();
    (0..poset.len()).flat_map(|v| poset.descendants(v).ones()).for_each(|below| earliest[below].i -= 1);
    earliest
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
