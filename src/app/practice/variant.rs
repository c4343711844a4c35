//! A student's own variant of a given exercise.
//!
//! A hand-in is marked by dealing its variant again, so what a format version deals must never change.

use super::dealer::{Dealer, MOST_TRIES, written_covers};
use super::exercise::Sampling;
use super::kind::{Effort, Kind, Measure};
use super::pieces::{order_count, outline};
use crate::Poset;
use crate::error::Result;
use crate::poset::PosetExt;

/// How many times a line is moved, or tried in another place, between one candidate and the next.
const STRIDE: usize = 12;
/// How many posets of another shape are tried, and then how many of the given shape.
const CANDIDATES: usize = 60;
/// In version 2, a variant differs from the given poset by at most this many moves of a line.
const MOST_MOVES: usize = 4;

/// A poset like the given one, and a seed. `version` is the format version of the set that it is for.
pub(crate) fn variant(
    kind: &Kind,
    poset: &Poset,
    sampling: Sampling,
    student: &str,
    version: u32,
) -> Result<(Poset, Sampling)> {
    let poset = &kind.turned(poset, sampling.from);
    (kind.exercise)(poset, &sampling)?;
    let student = student.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    let mut dealer =
        Dealer::new(&format!("{student} {} {} {}", kind.name, sampling.seed, written_covers(poset)));
    let own_sampling = Sampling { seed: dealer.seed().into(), ..sampling.clone() };
    let (own, sampling) = match (kind.vary)(&mut dealer, poset)? {
        Some(own) => (own, own_sampling),
        None if version < 3 => (of_version_2(kind, poset, &own_sampling, &mut dealer)?, own_sampling),
        None => equally_hard(kind, poset, sampling, &mut dealer)?,
    };
    Ok((kind.turned(&own, sampling.from), sampling))
}

/// Wanders among the posets with the given one's outline, until one takes the same effort by each of the kind's
/// measures. If none does, the given shape gets other letters.
fn equally_hard(
    kind: &Kind,
    given: &Poset,
    sampling: Sampling,
    dealer: &mut Dealer,
) -> Result<(Poset, Sampling)> {
    let wanted = kind.measures.iter().map(|measure| measure(given, &sampling)).collect::<Result<Vec<_>>>()?;
    let mut shape = given.clone();
    for candidate in 0..2 * CANDIDATES {
        shape = if candidate < CANDIDATES { wandered(shape, dealer) } else { given.clone() };
        let own = relettered(shape.clone(), &sampling, dealer)?;
        let own_sampling = Sampling { seed: dealer.seed().into(), ..sampling.clone() };
        let is_alike = |(measure, wanted): (&Measure, &Effort)| {
            measure(&own, &own_sampling).is_ok_and(|effort| effort.is_like(wanted))
        };
        if kind.measures.iter().zip(&wanted).all(is_alike) && (kind.exercise)(&own, &own_sampling).is_ok() {
            return Ok((own, own_sampling));
        }
    }
    Ok((given.clone(), sampling))
}

/// It keeps the outline, and a greatest or least element.
fn wandered(mut shape: Poset, dealer: &mut Dealer) -> Poset {
    let form =
        |poset: &Poset| (outline(poset), [poset, &poset.dual()].map(|side| side.maximal().count() == 1));
    let kept = form(&shape);
    for _ in 0..STRIDE {
        shape = dealer.with_a_line_moved(&shape).filter(|moved| form(moved) == kept).unwrap_or(shape);
    }
    shape
}

/// It has the given one's outline and about as many orders, but may be harder or easier.
fn of_version_2(kind: &Kind, given: &Poset, sampling: &Sampling, dealer: &mut Dealer) -> Result<Poset> {
    let orders = order_count(given);
    let is_alike = |other: &Poset| {
        outline(other) == outline(given)
            && (0.6..=1.6).contains(&(order_count(other) / orders))
            && (kind.exercise)(other, sampling).is_ok()
    };
    let mut own = given.clone();
    let mut moves = 0;
    for _ in 0..MOST_TRIES / 10 {
        let other = dealer.with_a_line_moved(&own);
        if let Some(other) = other.filter(|other| moves < MOST_MOVES && *other != own && is_alike(other)) {
            own = other;
            moves += 1;
        }
    }
    relettered(own, sampling, dealer)
}

/// Names that meant something would now mislead, but weights by element need theirs.
fn relettered(poset: Poset, sampling: &Sampling, dealer: &mut Dealer) -> Result<Poset> {
    if sampling.method.is_by_name() { Ok(poset) } else { dealer.lettered(&poset) }
}
