//! What a kind of exercise declares about itself.

use super::dealer::Dealer;
use super::exercise::{Exercise, Sampling};
use crate::error::Result;
use crate::{End, Poset};

/// Sets the exercise, or refuses a poset that does not suit it.
type SetExercise = for<'a> fn(&'a Poset, &Sampling) -> Result<Box<dyn Exercise + 'a>>;

/// One try at a poset for a level from 1 to 5. `None` is a poset that would teach too little, and asks for another try.
type DealPoset = fn(&mut Dealer, usize) -> Result<Option<Poset>>;

/// A student's own poset, in place of the given one. `None` leaves it to the usual way, which moves a few lines.
type VaryPoset = fn(&mut Dealer, &Poset) -> Result<Option<Poset>>;

/// One side of how hard an exercise is. Variants are dealt by it, so it must never change once it is released.
pub(super) type Measure = fn(&Poset, &Sampling) -> Result<Effort>;

/// Two amounts within this factor of each other are alike.
const LEEWAY: f64 = 1.5;

/// What a variant must keep exactly, and what it must keep roughly.
pub(super) struct Effort {
    pub(super) counts: Vec<usize>,
    pub(super) amounts: Vec<f64>,
}

impl Effort {
    pub(super) fn exactly(counts: impl Into<Vec<usize>>) -> Self {
        Self { counts: counts.into(), amounts: Vec::new() }
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        let is_near = |(a, b): (&f64, &f64)| a.max(*b) <= LEEWAY * a.min(*b);
        self.counts == other.counts && self.amounts.iter().zip(&other.amounts).all(is_near)
    }
}

pub(crate) struct Kind {
    /// The value of `practice`. It seeds the posets and keys the stored answers, so it must never change.
    pub(crate) name: &'static str,
    /// For menus.
    pub(crate) title: &'static str,
    /// Whether the right answers depend on the importance function, the algorithm and the seed.
    pub(crate) uses_sampling: bool,
    /// Whether they depend on the end from which the student works.
    pub(crate) uses_direction: bool,
    pub(super) exercise: SetExercise,
    pub(super) deal: DealPoset,
    pub(super) vary: VaryPoset,
    /// The quickest to work out come first.
    pub(super) measures: &'static [Measure],
}

impl Kind {
    pub(super) const fn new(
        name: &'static str,
        title: &'static str,
        exercise: SetExercise,
        deal: DealPoset,
    ) -> Self {
        Self {
            name,
            title,
            uses_sampling: false,
            uses_direction: false,
            exercise,
            deal,
            vary: |_, _| Ok(None),
            measures: &[],
        }
    }

    /// Turns the poset that the student sees into the one that the exercise is set on, or back.
    pub(super) fn turned(&self, poset: &Poset, from: End) -> Poset {
        if self.uses_direction { from } else { End::Top }.on_top(poset)
    }
}
