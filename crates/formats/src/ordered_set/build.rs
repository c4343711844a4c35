//! Building the poset that a description names. Each limit is checked before anything is built.

use super::description::{Description, Family, Order};
use super::members::members;
use super::refusal;
use crate::draft::{Draft, NO_LINE};
use crate::text::words;
use fixedbitset::FixedBitSet;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::families::{self, size};
use hasse_poset::limits::MAX_ELEMENTS;
use rustc_hash::FxHashMap;

const MULTIPLE: &str = "Each number is above those that divide it.";
const SUPERSET: &str = "Each set is above its subsets.";
pub(crate) const CORNER: &str = "The corner cell is at the bottom.";

pub(super) fn draft(found: &Description, order: Option<Order>) -> Result<Draft> {
    use Order::{Divisibility, Inclusion};
    let numbers = &found.numbers[..];
    let one_number = numbers.first().copied().filter(|first| numbers.iter().all(|number| number == first));
    let listed = match found.sets[..] {
        [] => None,
        [set] => Some(listed(set)?),
        _ if order == Some(Inclusion) => Some(found.sets.iter().map(|&set| set.to_owned()).collect()),
        _ => return Err(refusal("it has more than one set")),
    };
    match (&found.families[..], listed, order, one_number) {
        ([Family::Divisors], None, None | Some(Divisibility), Some(number)) if number > 0 => {
            Draft::of(&families::divisors(number)?, MULTIPLE)
        }
        ([Family::Divisors], Some(set), None | Some(Divisibility), Some(number)) => {
            let draft = by_divisibility(&set)?;
            let all = families::divisors(number.max(1))?;
            let agrees =
                all.len() == draft.len() && all.elements().iter().all(|name| draft.find(name).is_some());
            if agrees {
                Ok(draft)
            } else {
                Err(refusal(&format!("its members are not the divisors of {number}")))
            }
        }
        ([Family::Subsets], None, None | Some(Inclusion), Some(number)) => {
            Draft::of(&families::subsets(size(number)?)?, SUPERSET)
        }
        ([Family::Subsets], Some(set), None | Some(Inclusion), _) if numbers.is_empty() => {
            if !set.is_empty() && set.iter().all(|member| member.starts_with(['{', '∅'])) {
                return Err(refusal("it is not clear whether these sets or all sets of them are meant"));
            }
            let mut distinct = Draft::default();
            set.iter().try_for_each(|member| distinct.element(member).map(drop))?;
            Draft::of(&families::subsets_of(distinct.ids())?, SUPERSET)
        }
        ([Family::Chain], None, None, Some(number)) if numbers.len() == 1 => {
            Draft::of(&families::chain(size(number)?)?, "The first element is on top.")
        }
        ([Family::Antichain], None, None, Some(number)) if numbers.len() == 1 => {
            Draft::of(&families::lettered(size(number)?, [])?, "No element is above another.")
        }
        ([Family::Fence], None, None, Some(number)) if numbers.len() == 1 => {
            let length = size(number)?;
            let covers = (1..length).map(|v| if v % 2 == 1 { (v, v - 1) } else { (v - 1, v) });
            Draft::of(&families::lettered(length, covers)?, "The first element is at the bottom.")
        }
        ([Family::Grid], None, None, _) if numbers.len() == 2 => {
            Draft::of(&families::young(&vec![size(numbers[1])?; size(numbers[0])?])?, CORNER)
        }
        ([Family::Young], None, None, _) if !numbers.is_empty() && !found.is_run => Draft::of(
            &families::young(&numbers.iter().map(|&row| size(row)).collect::<Result<Vec<_>>>()?)?,
            CORNER,
        ),
        ([], Some(set), Some(order), _) if numbers.is_empty() => by_order(&set, order),
        ([], None, Some(order), _) if numbers.len() > 1 => {
            let mut names: Vec<String> = numbers.iter().map(u64::to_string).collect();
            if found.is_run {
                names.insert(names.len() - 1, "…".into());
            }
            by_order(&members(&names.join(","))?, order)
        }
        ([], _, None, _) => Err(refusal("it does not say which order")),
        _ => Err(refusal("its parts do not make one that is known")),
    }
}

/// The members of `{…}` or `[…]`. By itself, `[5]` is the numbers from 1 to 5.
fn listed(set: &str) -> Result<Vec<String>> {
    let inside = &set[1..set.len() - 1];
    match inside.trim().parse::<u64>() {
        Ok(last) if set.starts_with('[') => Ok((1..=size(last)?).map(|number| number.to_string()).collect()),
        _ => members(inside),
    }
}

fn by_order(set: &[String], order: Order) -> Result<Draft> {
    match order {
        Order::Divisibility => by_divisibility(set),
        Order::Inclusion => by_inclusion(set),
        Order::Size => {
            let number =
                |name: &str| Ok(name.replace('−', "-").parse::<f64>().ok().filter(|x| x.is_finite()));
            ordered(set, "a number", number, |upper, lower| upper > lower, "The greater number is on top.")
        }
    }
}

fn by_divisibility(set: &[String]) -> Result<Draft> {
    let number = |name: &str| Ok(name.parse::<u64>().ok());
    ordered(set, "a whole number from 0 up", number, |upper, lower| upper.is_multiple_of(*lower), MULTIPLE)
}

fn by_inclusion(family: &[String]) -> Result<Draft> {
    let mut indices: FxHashMap<String, usize> = FxHashMap::default();
    let set = |name: &str| {
        let inside = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let Some(inside) = inside.or(matches!(name, "∅" | "Ø" | "φ" | "ϕ" | "Φ").then_some("")) else {
            return Ok(None);
        };
        let mut set = FixedBitSet::with_capacity(MAX_ELEMENTS);
        for member in members(inside)? {
            let next = indices.len();
            let index = *indices.entry(words(&member).collect()).or_insert(next);
            if index >= MAX_ELEMENTS {
                return Err(
                    ErrorCode::Limit.error("These sets are past the limit of 2,000 different members.")
                );
            }
            set.insert(index);
        }
        Ok(Some(set))
    };
    ordered(family, "a set", set, |upper, lower| lower.is_subset(upper), SUPERSET)
}

/// Orders names by their values. Two names with one value are one element.
fn ordered<T: PartialEq>(
    names: &[String],
    kind: &str,
    mut value_of: impl FnMut(&str) -> Result<Option<T>>,
    is_above: impl Fn(&T, &T) -> bool,
    direction: &'static str,
) -> Result<Draft> {
    let mut draft = Draft::new(direction);
    let mut values = Vec::new();
    draft.whole_order = true;
    for name in names {
        let value = value_of(name)?.ok_or_else(|| refusal(&format!("{} is not {kind}", quoted(name))))?;
        if values.contains(&value) {
            draft.note("A member that is listed again was counted once", NO_LINE);
        } else {
            draft.exact_element(name)?;
            values.push(value);
        }
    }
    for (upper, above) in values.iter().enumerate() {
        for lower in (0..values.len()).filter(|&lower| lower != upper && is_above(above, &values[lower])) {
            draft.relate(upper, lower, NO_LINE);
        }
    }
    Ok(draft)
}
