//! The ways to make a poset from others. Each stops as soon as it is past the limit on elements.

use super::names::{if_usable, numbered, subscript};
use fixedbitset::FixedBitSet;
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::MAX_ELEMENTS;
use hasse_poset::{Poset, PosetExt};
use rustc_hash::FxHashMap;

/// A down-set is named by all its members while the longest such name has at most this many characters.
const SHORT_NAME: usize = 11;
/// A longer name than this cannot be read in a diagram.
const LONG_NAME: usize = 60;

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Dual,
    DownSets,
    Product,
    Union,
    Stack,
}

impl Operation {
    pub(super) fn named(name: &str) -> Option<Self> {
        let all = [Self::Dual, Self::DownSets, Self::Product, Self::Union, Self::Stack];
        all.into_iter().find(|operation| operation.name().eq_ignore_ascii_case(name))
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Dual => "dual",
            Self::DownSets => "J",
            Self::Product => "product",
            Self::Union => "union",
            Self::Stack => "stack",
        }
    }

    pub(super) fn direction(self) -> &'static str {
        match self {
            Self::Dual => "The poset is turned upside down.",
            Self::DownSets => "Each down-set is above those that it contains.",
            Self::Product => "One element is above another if it is at least as high in every place.",
            Self::Union => "The posets stand side by side.",
            Self::Stack => "Each poset is wholly above the next.",
        }
    }
}

fn too_large(what: &str) -> Error {
    ErrorCode::Limit
        .error(format!("{what}, so it is past the limit of 2,000 elements. Build it from smaller posets."))
}

/// J(P), and a note if its names need one.
pub(super) fn down_sets(poset: &Poset) -> Result<(Poset, Option<&'static str>)> {
    let mut sets = vec![FixedBitSet::with_capacity(poset.len())];
    let mut indices = FxHashMap::default();
    let mut covers = Vec::new();
    let mut lower = 0;
    while let Some(set) = sets.get(lower).cloned() {
        for v in set.zeroes().filter(|&v| poset.lower_covers(v).iter().all(|&below| set.contains(below))) {
            let mut larger = set.clone();
            larger.insert(v);
            let upper = *indices.entry(larger).or_insert_with_key(|larger| {
                sets.push(larger.clone());
                sets.len() - 1
            });
            covers.push((upper, lower));
        }
        if sets.len() > MAX_ELEMENTS {
            return Err(too_large("J of this poset has an element for each of its down-sets"));
        }
        lower += 1;
    }
    let (names, note) = down_set_names(poset, &sets);
    Ok((Poset::from_indices(names, covers)?, note))
}

fn down_set_names(poset: &Poset, sets: &[FixedBitSet]) -> (Vec<String>, Option<&'static str>) {
    let are_letters = poset.elements().iter().all(|name| name.chars().nth(1).is_none());
    let list = |members: Vec<usize>| {
        let names: Vec<&str> = members.into_iter().map(|v| poset.name(v)).collect();
        match names.len() {
            0 => "∅".to_owned(),
            _ if are_letters => names.concat(),
            _ => format!("{{{}}}", names.join(",")),
        }
    };
    let maximal = |set: &FixedBitSet| {
        set.ones().filter(|&v| !poset.upper_covers(v).iter().any(|&above| set.contains(above))).collect()
    };
    if let Some(names) = if_usable(sets.iter().map(|set| list(set.ones().collect())), SHORT_NAME) {
        return (names, None);
    }
    match if_usable(sets.iter().map(|set| list(maximal(set))), LONG_NAME) {
        Some(names) => (names, Some("Each down-set is named by its maximal elements")),
        None => {
            (numbered(sets.len()), Some("The down-sets are numbered, since their names would be too long"))
        }
    }
}

/// The tuples are listed with the last place changing fastest.
pub(super) fn product(factors: &[Poset]) -> Result<Poset> {
    let size = factors.iter().fold(1, |size: usize, factor| size.saturating_mul(factor.len()));
    if size > MAX_ELEMENTS {
        let sizes: Vec<String> = factors.iter().map(|factor| factor.len().to_string()).collect();
        return Err(too_large(&format!("This product has {} elements", sizes.join(" × "))));
    }
    // Each factor, the element in its place of a tuple, and how far apart tuples are that differ there by one.
    let places = |tuple: usize| {
        factors.iter().scan(size, move |stride, factor| {
            *stride /= factor.len();
            Some((factor, tuple / *stride % factor.len(), *stride))
        })
    };
    let covers = (0..size).flat_map(|tuple| {
        places(tuple).flat_map(move |(factor, v, stride)| {
            factor.lower_covers(v).iter().map(move |lower| (tuple, tuple - v * stride + lower * stride))
        })
    });
    let name = |tuple| {
        let names: Vec<&str> = places(tuple).map(|(factor, v, _)| factor.name(v)).collect();
        format!("({})", names.join(","))
    };
    Poset::from_indices(if_usable((0..size).map(name), LONG_NAME).unwrap_or_else(|| numbered(size)), covers)
}

pub(super) fn union(parts: &[Poset]) -> Result<Poset> {
    joined(parts, false)
}

pub(super) fn stack(parts: &[Poset]) -> Result<Poset> {
    joined(parts, true)
}

fn joined(parts: &[Poset], is_stacked: bool) -> Result<Poset> {
    let size: usize = parts.iter().map(Poset::len).sum();
    if size > MAX_ELEMENTS {
        return Err(too_large(&format!("This poset has {size} elements in all its parts")));
    }
    let mut covers = Vec::new();
    let mut lowest_so_far = Vec::new();
    let mut start = 0;
    for part in parts.iter().filter(|part| !part.is_empty()) {
        covers.extend(part.cover_indices().map(|(upper, lower)| (start + upper, start + lower)));
        if is_stacked {
            for top in part.maximal() {
                covers.extend(lowest_so_far.iter().map(|&upper| (upper, start + top)));
            }
            let minimal = (0..part.len()).filter(|&v| part.lower_covers(v).is_empty());
            lowest_so_far = minimal.map(|v| start + v).collect();
        }
        start += part.len();
    }
    let named = || (1..).zip(parts).flat_map(|(k, part)| part.elements().iter().map(move |name| (k, name)));
    let names = if_usable(named().map(|(_, name)| name.clone()), usize::MAX)
        .or_else(|| if_usable(named().map(|(k, name)| format!("{name}{}", subscript(k))), usize::MAX));
    Poset::from_indices(names.unwrap_or_else(|| numbered(size)), covers)
}
