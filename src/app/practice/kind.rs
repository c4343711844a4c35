//! What a kind of exercise declares about itself.

use super::dealer::Dealer;
use super::exercise::{Exercise, Sampling};
use crate::Poset;
use crate::error::Result;

/// Sets the exercise, or refuses a poset that does not suit it.
type SetExercise = for<'a> fn(&'a Poset, &Sampling) -> Result<Box<dyn Exercise + 'a>>;

/// One try at a poset for a level from 1 to 5. `None` is a poset that would teach too little, and asks for another try.
type DealPoset = fn(&mut Dealer, usize) -> Result<Option<Poset>>;

/// A student's own poset, in place of the given one. `None` leaves it to the usual way, which moves a few lines.
type VaryPoset = fn(&mut Dealer, &Poset) -> Result<Option<Poset>>;

pub(crate) struct Kind {
    /// The value of `practice`. It seeds the posets and keys the stored answers, so it must never change.
    pub(crate) name: &'static str,
    /// For menus.
    pub(crate) title: &'static str,
    /// Whether the right answers depend on the importance function, the algorithm and the seed.
    pub(crate) uses_sampling: bool,
    pub(super) exercise: SetExercise,
    pub(super) deal: DealPoset,
    pub(super) vary: VaryPoset,
}

impl Kind {
    pub(super) const fn new(
        name: &'static str,
        title: &'static str,
        exercise: SetExercise,
        deal: DealPoset,
    ) -> Self {
        Self { name, title, uses_sampling: false, exercise, deal, vary: |_, _| Ok(None) }
    }
}
