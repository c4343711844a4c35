//! Seeded exercises: endless new ones, and a student's own variant of a given one.

use super::dealer::{Dealer, MOST_TRIES};
use super::exercise::{Sampling, note};
use super::kind::Kind;
use super::pieces::{order_count, outline};
use crate::Poset;
use crate::app::drawing::Drawing;
use crate::error::Result;
use crate::poset::PosetExt;
use serde::Serialize;

const METHOD_AT_EACH_LEVEL: [&str; 5] =
    ["uniform", "descendants", "spaces", "descendants+recursive", "spaces+recursive"];
/// A variant differs from the given poset by at most this many moves of a line.
const MOST_MOVES: usize = 4;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Dealt {
    drawing: Drawing,
    importance: String,
    recursive: bool,
    seed: u32,
}

impl Dealt {
    pub(crate) fn new(poset: &Poset, sampling: &Sampling) -> Self {
        let importance = sampling.method.clone().recursive(false).to_string();
        let recursive = sampling.method.recursive;
        Self { drawing: Drawing::laid_out(poset), importance, recursive, seed: sampling.seed as u32 }
    }
}

/// A new exercise, at a level from 1 to 5.
pub(crate) fn fresh(kind: &Kind, level: usize, seed: u32) -> Result<(Poset, Sampling)> {
    let levels = METHOD_AT_EACH_LEVEL.len();
    if !(1..=levels).contains(&level) {
        return note(format!("The level must be a whole number from 1 to {levels}."));
    }
    let mut dealer = Dealer::new(&format!("{} {level} {seed}", kind.name));
    let method = METHOD_AT_EACH_LEVEL[level - 1].parse()?;
    for _ in 0..MOST_TRIES {
        if let Some(poset) = (kind.deal)(&mut dealer, level)? {
            return Ok((poset, Sampling { method, seed: seed.into(), path: Vec::new() }));
        }
    }
    note("No such exercise could be made. Try another seed.")
}

/// A poset like the given one, with as many elements, lines and pieces, and about as many orders.
/// If there is none, the student gets the given one, though with a walk of their own.
pub(crate) fn variant(
    kind: &Kind,
    poset: &Poset,
    sampling: Sampling,
    student: &str,
) -> Result<(Poset, Sampling)> {
    (kind.exercise)(poset, &sampling)?;
    let student = student.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    let covers: Vec<_> = poset.cover_indices().map(|(upper, lower)| format!("{upper}>{lower}")).collect();
    let mut dealer = Dealer::new(&format!("{student} {} {} {}", kind.name, sampling.seed, covers.join(" ")));
    let sampling = Sampling { seed: dealer.seed().into(), ..sampling };
    if let Some(own) = (kind.vary)(&mut dealer, poset)? {
        return Ok((own, sampling));
    }
    let orders = order_count(poset);
    let is_alike = |other: &Poset| {
        outline(other) == outline(poset)
            && (0.6..=1.6).contains(&(order_count(other) / orders))
            && (kind.exercise)(other, &sampling).is_ok()
    };
    let mut own = poset.clone();
    let mut moves = 0;
    for _ in 0..MOST_TRIES / 10 {
        let other = dealer.with_a_line_moved(&own);
        if let Some(other) = other.filter(|other| moves < MOST_MOVES && *other != own && is_alike(other)) {
            own = other;
            moves += 1;
        }
    }
    // Names that meant something would now mislead, but weights by element need theirs.
    Ok((if sampling.method.is_by_name() { own } else { dealer.lettered(&own)? }, sampling))
}
