//! A few finished walks with uneven weights, which the exercises on many walks are about.

use super::dealer::Dealer;
use super::elements::names;
use super::exercise::{check_size, note};
use super::number::written;
use super::script::{Part, Script};
use crate::error::Result;
use crate::importance::uniform;
use crate::sample::Sampler;
use crate::sample::population::effective_number;
use crate::{Element, Method, Poset};

const MOST_ELEMENTS: usize = 10;
const MOST_DRAWS: usize = 200;
/// Walks whose effective number is above this share of them are too alike to teach anything.
const EVEN: f64 = 0.87;

/// They are drawn under `uniform`, so each weight is a whole number.
pub(super) struct WeightedWalks {
    pub(super) orders: Vec<Vec<Element>>,
    pub(super) weights: Vec<f64>,
    pub(super) total: f64,
}

impl WeightedWalks {
    /// They follow from the poset alone. `suits` finds what else the exercise needs, or asks for other walks.
    pub(super) fn deal<T>(
        poset: &Poset,
        kind: &str,
        suits: impl Fn(&Self) -> Option<T>,
    ) -> Result<(Self, T)> {
        check_size(poset, kind, MOST_ELEMENTS)?;
        let mut dealer = Dealer::of(poset);
        let mut sampler = Sampler::for_poset(poset, &Method::named(&uniform::ENTRY))?;
        let count = if poset.len() < 8 { 4 } else { 5 };
        for _ in 0..MOST_DRAWS {
            let mut walks = Self { orders: Vec::new(), weights: Vec::new(), total: 0.0 };
            sampler.run_recorded(dealer.seed().into(), 0..count, |estimate, _, order| {
                walks.orders.push(order.to_vec());
                walks.weights.push(estimate.to_f64().round());
            })?;
            walks.total = walks.weights.iter().sum();
            if let Some(found) = suits(&walks).filter(|_| walks.effective() < EVEN * count as f64) {
                return Ok((walks, found));
            }
        }
        note(
            "On this poset the walks all weigh about the same. Take one whose decision tree is more lopsided.",
        )
    }

    pub(super) fn shares(&self) -> Vec<f64> {
        self.weights.iter().map(|weight| weight / self.total).collect()
    }

    pub(super) fn effective(&self) -> f64 {
        effective_number(&self.shares())
    }

    /// "4 + 8 + 8", with each weight as `term` writes it.
    pub(super) fn sum(&self, term: impl Fn(String) -> String) -> String {
        self.weights.iter().map(|&weight| term(written(weight))).collect::<Vec<_>>().join(" + ")
    }

    /// An exercise that has the walks as its table.
    pub(super) fn script<'a>(&self, poset: &Poset, task: &str, parts: Vec<Part<'a>>) -> Script<'a> {
        let row = |walk: usize| {
            [(walk + 1).to_string(), names(poset, &self.orders[walk]), written(self.weights[walk])]
        };
        let task = format!(
            "The table has {} walks, each with its order and its weight, which is its estimate. {task}",
            self.orders.len()
        );
        Script::new(task, &["Walk", "Order, top first", "Weight"], parts)
            .with_given((0..self.orders.len()).flat_map(row).collect())
    }
}

/// A poset of 5 to 9 elements on which `is_set` can set its exercise.
pub(super) fn poset_for(
    dealer: &mut Dealer,
    level: usize,
    is_set: fn(&Poset) -> bool,
) -> Result<Option<Poset>> {
    dealer.any(level + 4).map(|poset| Some(poset).filter(is_set))
}
