//! Asking an importance function for its weights, and refusing those that would bias the estimate.

use super::{Importance, Remaining};
use crate::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use crate::poset::Element;

/// 2,000 weights of this size still have a finite sum.
const MAX_WEIGHT: f64 = 1e304;
/// Below this a double has too few digits left for a random number to fall evenly along the weights.
const MIN_WEIGHT: f64 = 1e-314;

/// Fills `weights` with r(m) for each maximal element in turn, and returns their sum r(M).
#[inline]
pub(crate) fn weigh(r: &mut dyn Importance, remaining: &Remaining, weights: &mut Vec<f64>) -> Result<f64> {
    r.prepare(remaining);
    weights.clear();
    let mut total = 0.0;
    for &m in remaining.maximal() {
        let weight = check_weight("importance function", r.weight(m, remaining), m, remaining)?;
        weights.push(weight);
        total += weight;
    }
    Ok(total)
}

/// `source` is what a refusal blames.
#[inline]
pub(super) fn check_weight(source: &str, weight: f64, m: Element, remaining: &Remaining) -> Result<f64> {
    if (MIN_WEIGHT..=MAX_WEIGHT).contains(&weight) {
        Ok(weight)
    } else {
        Err(refusal(source, weight, m, remaining))
    }
}

#[cold]
fn refusal(source: &str, weight: f64, m: Element, remaining: &Remaining) -> Error {
    let gives = match weight {
        _ if weight.is_nan() => "a weight that is not a number".to_owned(),
        _ if weight.is_infinite() => "an infinite weight".to_owned(),
        _ if weight > MAX_WEIGHT => "a weight too large to add up".to_owned(),
        _ if weight > 0.0 => "a weight too small to draw with".to_owned(),
        _ => format!("the weight {}", weight as f32),
    };
    let poset = remaining.poset();
    let i = remaining.len();
    let d = poset.descendant_count(m);
    let c = poset.lower_covers(m).len();
    let h = poset.height(m);
    ErrorCode::Argument.error(format!(
        "The {source} gives {} {gives} at d = {d}, i = {i}, c = {c}, h = {h}. \
         A weight must be positive and finite, or some orders could never be drawn.",
        quoted(poset.name(m))
    ))
}
