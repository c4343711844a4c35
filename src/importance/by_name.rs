//! Weights that the user gives by element, such as `a=2, b=0.5`. Any other element has weight 1.

use super::{Importance, Remaining};
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::limits::check_elements;
use crate::poset::{Element, Poset, index_names, names};
use std::ops::RangeInclusive;

/// Far inside what a double can add up and draw with.
const RANGE: RangeInclusive<f64> = 1e-100..=1e100;

#[derive(Clone, Debug)]
pub(crate) struct ByName {
    text: String,
    pub(crate) weights: Vec<(String, f64)>,
}

impl ByName {
    pub(crate) fn parse(text: &str) -> Result<Self> {
        let refusal = |rest: &str, wanted: &str| {
            let column = text[..text.len() - rest.len()].chars().count() + 1;
            ErrorCode::Syntax
                .error(format!("The weights need {wanted} at character {column}. Write them as a=2, b=0.5."))
        };
        let is_gap = |c: char| c == ',' || c == ';' || c.is_whitespace();
        let mut weights = Vec::<(String, f64)>::new();
        let mut rest = text.trim_start_matches(is_gap);
        while !rest.is_empty() {
            let (name, after) = names::take(rest, '=').ok_or_else(|| refusal(rest, "a name"))?;
            let after = after.strip_prefix('=').ok_or_else(|| refusal(after, "“=”"))?.trim_start();
            let (number, after_number) = after.split_at(after.find(is_gap).unwrap_or(after.len()));
            let weight = fraction(number).ok_or_else(|| refusal(after, "a number"))?;
            if !RANGE.contains(&weight) {
                return Err(ErrorCode::Argument.error(format!(
                    "The weight of {} must be from 1e-100 to 1e100, or some orders could never be drawn.",
                    quoted(&name)
                )));
            }
            if weights.iter().any(|(earlier, _)| *earlier == name) {
                return Err(ErrorCode::Argument.error(format!("{} is given two weights.", quoted(&name))));
            }
            weights.push((name, weight));
            check_elements(weights.len())?;
            rest = after_number.trim_start_matches(is_gap);
        }
        Ok(Self { text: text.trim().to_owned(), weights })
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn on(&self, poset: &Poset) -> Result<Fixed> {
        let indices = index_names(poset.elements())?;
        let mut weights = vec![1.0; poset.len()];
        for (name, weight) in &self.weights {
            let unknown = || {
                ErrorCode::Argument
                    .error(format!("The weights name {}, which is not an element.", quoted(name)))
            };
            weights[*indices.get(name.as_str()).ok_or_else(unknown)?] = *weight;
        }
        Ok(Fixed(weights))
    }
}

fn fraction(text: &str) -> Option<f64> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?)
}

/// Spacing and spelling make no difference.
impl PartialEq for ByName {
    fn eq(&self, other: &Self) -> bool {
        self.weights == other.weights
    }
}

/// A weight for each element in turn.
pub(crate) struct Fixed(pub(crate) Vec<f64>);

impl Importance for Fixed {
    fn weight(&self, m: Element, _remaining: &Remaining) -> f64 {
        self.0[m]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_orders, any_poset, close, method, numbered, seeded};
    use proptest::prelude::*;

    #[test]
    fn reads_any_name() {
        let read = ByName::parse(r#" a = 2,{1,2}=1/4; "x=\"y"=3e1 mix dough=.5"#).unwrap().weights;
        let expected = [("a", 2.0), ("{1,2}", 0.25), ("x=\"y", 30.0), ("mix dough", 0.5)];
        assert_eq!(read, expected.map(|(name, weight)| (name.to_owned(), weight)));
    }

    #[test]
    fn names_the_cause_and_the_place() {
        for (text, words) in [
            ("e0=", "a number at character 4"),
            ("e0=2, e1", "“=” at character 9"),
            ("=2", "a name at character 1"),
            ("e0=0", "weight of “e0” must be"),
            ("e0=nan", "weight of “e0” must be"),
            ("e0=1, e0=2", "two weights"),
            ("x=2", "“x”, which is not an element"),
        ] {
            let error =
                text.parse().and_then(|method| crate::variance(&numbered(2, []), &method)).unwrap_err();
            assert!(error.to_string().contains(words), "{error}");
        }
    }

    #[test]
    fn unequal_weights_on_an_antichain_have_a_variance() {
        // The estimates are 4/3 and 4, with chances 3/4 and 1/4, so the mean square is 16/3.
        assert!(close(crate::variance(&numbered(2, []), &method("e0=3")).unwrap(), 1.0 / 3.0));
    }

    proptest! {
            #![proptest_config(seeded(100))]

            #[test]
            fn the_variance_is_that_of_every_order(poset in any_poset(6), weights: [u8; 6]) {
                prop_assume!(!poset.is_empty());
                let given = poset.elements().iter().zip(weights).map(|(name, weight)| format!("{name}={weight}.5"));
    let method = method(&given.collect::<Vec<_>>().join(","));
    let orders = all_orders(&poset);
                // Each order adds its estimate to the mean square: one over the product of its chances.
                let estimate = |order: &Vec<Element>| -> f64 {
                    let weight = |v: Element| f64::from(weights[v]) + 0.5;
                    let factor = |at: usize| {
                        let is_maximal = |v: &&Element| poset.upper_covers(**v).iter().all(|u| order[..at].contains(u));
                        order[at..].iter().filter(is_maximal).map(|&v| weight(v)).sum::<f64>() / weight(order[at])
                    };
                    (0..order.len()).map(factor).product()
                };
                let expected = orders.iter().map(estimate).sum::<f64>() / orders.len().pow(2) as f64 - 1.0;
                prop_assert!(close(crate::variance(&poset, &method).unwrap(), expected));
                let first = crate::trace(&poset, &method, 1, 0).unwrap().log10_estimate;
                prop_assert!(close(crate::estimate(&poset, &method, 1, 1).unwrap().log10_mean, first));
            }
        }
}
