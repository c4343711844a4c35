//! The kinds of exercise. The links, the menus, the sets and the marking all follow from the list.

mod antichain;
mod bounds;
mod count;
mod draw;
mod effective;
mod extremes;
mod join;
mod lattice;
pub(super) mod orders;
mod resample;
mod sort;
pub(super) mod tune;
pub(super) mod walk;
mod weighted;

use super::exercise::note;
use super::kind::Kind;
use crate::error::{Result, quoted};

/// From the easiest.
pub(crate) const KINDS: &[Kind] = &[
    draw::KIND,
    extremes::KIND,
    bounds::KIND,
    join::KIND,
    lattice::KIND,
    antichain::KIND,
    sort::KIND,
    orders::KIND,
    walk::KIND,
    count::KIND,
    tune::KIND,
    effective::KIND,
    resample::KIND,
    weighted::KIND,
];

/// The values of the setting `practice`.
pub(crate) const NAMES: &[&str] = &{
    let mut names = [""; KINDS.len()];
    let mut index = 0;
    while index < names.len() {
        names[index] = KINDS[index].name;
        index += 1;
    }
    names
};

/// The kinds that came after format version 2, each with the first version that has it.
pub(crate) const LATER: &[(&str, u64)] = &[
    ("extremes", 3),
    ("bounds", 3),
    ("join", 3),
    ("lattice", 3),
    ("antichain", 3),
    ("sort", 3),
    ("effective", 3),
    ("resample", 3),
    ("weighted", 3),
];

pub(crate) fn named(name: &str) -> Result<&'static Kind> {
    match NAMES.iter().position(|&known| known == name) {
        Some(index) => Ok(&KINDS[index]),
        None => note(format!("There is no exercise called {}.", quoted(name))),
    }
}
