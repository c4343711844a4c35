//! Whether a list that someone has typed is an order of the poset, and if not, why.

use crate::error::quoted;
use crate::poset::{Element, Poset, names};
use serde::Serialize;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct TypedOrder {
    /// As far as the first fault, and with the element that breaks a relation.
    pub(super) elements: Vec<usize>,
    pub(super) verdict: OrderVerdict,
}

#[derive(Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(tag = "is", rename_all = "lowercase")]
pub(crate) enum OrderVerdict {
    Valid,
    /// It is right so far, and any of `next` may follow.
    Unfinished {
        next: Vec<usize>,
    },
    /// The last element is listed too `early`, since it must wait for one that is next to it in the diagram.
    Broken {
        early: usize,
        awaited: usize,
    },
    Unreadable {
        cause: String,
    },
}

/// The order is taken to be top first.
pub(crate) fn check_order(poset: &Poset, text: &str) -> TypedOrder {
    let mut elements = Vec::new();
    let verdict = follow(poset, text, &mut elements);
    TypedOrder { elements, verdict }
}

fn follow(poset: &Poset, text: &str, elements: &mut Vec<Element>) -> OrderVerdict {
    let mut is_listed = vec![false; poset.len()];
    let awaited =
        |v: Element, is_listed: &[bool]| poset.upper_covers(v).iter().copied().find(|&u| !is_listed[u]);
    let mut rest = text.trim();
    while !rest.is_empty() {
        let Some((v, after)) = leading_element(poset, rest) else {
            if let Some(after) = rest.strip_prefix(is_separator) {
                rest = after;
                continue;
            }
            let word = rest.split(is_separator).next().unwrap_or(rest);
            let place = elements.len() + 1;
            return OrderVerdict::Unreadable {
                cause: format!("{}, in place {place}, is not an element.", quoted(word)),
            };
        };
        if is_listed[v] {
            return OrderVerdict::Unreadable { cause: format!("{} is listed twice.", quoted(poset.name(v))) };
        }
        elements.push(v);
        if let Some(awaited) = awaited(v, &is_listed) {
            return OrderVerdict::Broken { early: v, awaited };
        }
        is_listed[v] = true;
        rest = after;
    }
    let next: Vec<_> =
        (0..poset.len()).filter(|&v| !is_listed[v] && awaited(v, &is_listed).is_none()).collect();
    if next.is_empty() { OrderVerdict::Valid } else { OrderVerdict::Unfinished { next } }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;<>→，、".contains(c)
}

/// A name in quotes, or else the longest that `text` begins with. Names may run together only if each is one letter.
fn leading_element<'a>(poset: &Poset, text: &'a str) -> Option<(Element, &'a str)> {
    let named = || poset.elements().iter().enumerate();
    let in_quotes = names::take(text, ',').filter(|_| text.starts_with('"'));
    let in_quotes =
        in_quotes.and_then(|(name, after)| Some((named().find(|(_, it)| **it == name)?.0, after)));
    let may_run_on = named().all(|(_, name)| name.chars().count() == 1);
    let bare = named()
        .filter_map(|(v, name)| Some((v, text.strip_prefix(name.as_str())?)))
        .filter(|(_, after)| may_run_on || after.is_empty() || after.starts_with(is_separator));
    in_quotes.or_else(|| bare.min_by_key(|(_, after)| after.len()))
}
