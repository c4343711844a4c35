//! Seeded exercises without end, in five levels.

use super::dealer::{Dealer, MOST_TRIES};
use super::exercise::{Sampling, note};
use super::kind::Kind;
use crate::app::drawing::Drawing;
use crate::error::Result;
use crate::{End, Poset};
use serde::Serialize;

const METHOD_AT_EACH_LEVEL: [&str; 5] =
    ["uniform", "descendants", "spaces", "descendants+recursive", "spaces+recursive"];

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

/// A new exercise, at a level from 1 to 5. From the bottom, it is the same one upside down.
pub(crate) fn fresh(kind: &Kind, level: usize, seed: u32, from: End) -> Result<(Poset, Sampling)> {
    let levels = METHOD_AT_EACH_LEVEL.len();
    if !(1..=levels).contains(&level) {
        return note(format!("The level must be a whole number from 1 to {levels}."));
    }
    let mut dealer = Dealer::new(&format!("{} {level} {seed}", kind.name));
    let method = METHOD_AT_EACH_LEVEL[level - 1].parse()?;
    for _ in 0..MOST_TRIES {
        if let Some(poset) = (kind.deal)(&mut dealer, level)? {
            return Ok((
                kind.turned(&poset, from),
                Sampling { method, seed: seed.into(), path: Vec::new(), from },
            ));
        }
    }
    note("No such exercise could be made. Try another seed.")
}
