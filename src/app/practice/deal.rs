//! Seeded posets for exercises: endless new ones, and a student's own variant of a given one.
//!
//! A hand-in is marked by dealing its variant again, so what a seed gives must never change.

use super::draw::is_divisibility;
use super::pieces::{orders_of, pieces};
use super::tune::Tune;
use super::{Task, exercise, note};
use crate::app::drawing::Drawing;
use crate::app::gallery::random_poset;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::poset::families::{lettered, subsets};
use crate::{Element, Method, Poset};
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;
use serde::Serialize;

const LEVELS: usize = 5;
const MOST_TRIES: usize = 2000;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Dealt {
    drawing: Drawing,
    importance: String,
    recursive: bool,
    seed: u32,
}

impl Dealt {
    pub(crate) fn new(poset: &Poset, task: &Task) -> Self {
        let (importance, recursive) =
            (task.method.clone().recursive(false).to_string(), task.method.recursive);
        Self { drawing: Drawing::laid_out(poset), importance, recursive, seed: task.seed as u32 }
    }
}

struct Dealer(SplitMix64);

impl Dealer {
    /// The seed is the FNV-1a hash of `words`.
    fn new(words: &str) -> Self {
        let hash = words.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
        });
        Self(SplitMix64::seed_from_u64(hash))
    }

    fn below(&mut self, count: usize) -> usize {
        (self.0.next_u64() % count as u64) as usize
    }

    /// `count` of the items, in the order that they came.
    fn some_of<T>(&mut self, mut items: Vec<T>, count: usize) -> Vec<T> {
        while items.len() > count {
            items.remove(self.below(items.len()));
        }
        items
    }

    /// The same shape, with letters that do not give an order away.
    fn lettered(&mut self, poset: &Poset) -> Result<Poset> {
        let mut letters: Vec<Element> = (0..poset.len()).collect();
        (1..letters.len()).for_each(|last| letters.swap(last, self.below(last + 1)));
        lettered(poset.len(), poset.cover_indices().map(|(upper, lower)| (letters[upper], letters[lower])))
    }

    fn any(&mut self, n: usize) -> Result<Poset> {
        let shape = random_poset(n, 0.4, self.0.next_u64())?;
        self.lettered(&shape)
    }

    fn forest(&mut self, n: usize, roots: usize) -> Result<Poset> {
        let shape = lettered(n, (roots..n).map(|v| (self.below(v), v)))?;
        self.lettered(&shape)
    }

    fn divisibility(&mut self, n: usize) -> Result<Poset> {
        let whole = [360, 420, 504, 540, 600][self.below(5)];
        let numbers: Vec<usize> = self.some_of((1..=90).filter(|number| whole % number == 0).collect(), n);
        let pairs = (0..numbers.len()).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
        let related = pairs.filter(|&(upper, lower)| numbers[upper].is_multiple_of(numbers[lower]));
        Poset::from_indices(numbers.iter().map(usize::to_string).collect(), related)
    }

    fn inclusion(&mut self, n: usize) -> Result<Poset> {
        let (all, sets) = (subsets(4)?, self.some_of((0..16).collect(), n));
        let pairs = (0..n).flat_map(|upper| (0..upper).map(move |lower| (upper, lower)));
        let related = pairs.filter(|&(upper, lower)| all.descendants(sets[upper]).contains(sets[lower]));
        Poset::from_indices(sets.iter().map(|&set| all.name(set).to_owned()).collect(), related)
    }

    /// The poset with one line taken out and another put in, unless that makes a cycle.
    fn nudged(&mut self, poset: &Poset) -> Option<Poset> {
        let covers: Vec<_> = poset.cover_indices().collect();
        let kept = covers.len().saturating_sub(1);
        let mut covers = self.some_of(covers, kept);
        covers.push((self.below(poset.len()), self.below(poset.len())));
        Poset::from_indices(poset.elements().to_vec(), covers).ok()
    }
}

fn count(poset: &Poset) -> f64 {
    orders_of(poset, &(0..poset.len()).collect::<Vec<_>>()).unwrap_or(f64::INFINITY)
}

fn height(poset: &Poset) -> usize {
    poset.maximal().map(|m| poset.height(m)).max().unwrap_or(0)
}

/// A new exercise, at a level from 1 to 5.
pub(crate) fn fresh(kind: &str, level: usize, seed: u32) -> Result<(Poset, Task<'_>)> {
    if !(1..=LEVELS).contains(&level) {
        return note(format!("The level must be a whole number from 1 to {LEVELS}."));
    }
    let (mut dealer, at) = (Dealer::new(&format!("{kind} {level} {seed}")), level - 1);
    let method: Method =
        ["uniform", "descendants", "spaces", "descendants+recursive", "spaces+recursive"][at].parse()?;
    let task = Task { kind, method, seed: seed.into(), path: Vec::new() };
    for _ in 0..MOST_TRIES {
        let poset = match (kind, level) {
            ("draw", 1) => dealer.any(5),
            ("draw", 4) => dealer.inclusion(8),
            ("draw", _) => dealer.divisibility(2 * level + usize::from(level < 5) * 2),
            ("orders", _) => dealer.any([4, 4, 5, 5, 6][at]),
            ("walk", _) => dealer.any([4, 5, 5, 6, 7][at]),
            ("count", 1..=3) => dealer.forest([5, 6, 8][at], level.min(2)),
            ("count", _) => dealer.any(2 * level - 2),
            _ => dealer.any(level + 3),
        }?;
        let pieces = pieces(&poset);
        let teaches = match kind {
            "draw" => pieces.len() == 1 && height(&poset) > 2 && !poset.is_forest(),
            "orders" => {
                [2.0..=3.0, 4.0..=5.0, 5.0..=7.0, 8.0..=10.0, 11.0..=14.0][at].contains(&count(&poset))
            }
            "walk" => {
                poset.maximal().count() > 1
                    && !poset.is_forest()
                    && (level == 1 || height(&poset) > 2)
                    && (level < 4 || pieces.len() == 2)
            }
            "count" if level <= 3 => height(&poset) > 2 && count(&poset) > 2.0,
            "count" => {
                !poset.is_forest()
                    && pieces.len() > 1
                    && pieces.iter().all(|piece| piece.len() <= 4 + usize::from(level == 5))
            }
            _ if level == 1 => poset.is_forest() && Tune::new(&poset, false).is_ok(),
            _ => Tune::new(&poset, false).is_ok_and(|tune| tune.is_a_fair_challenge()),
        };
        if teaches {
            return Ok((poset, task));
        }
    }
    note("No such exercise could be made. Try another seed.")
}

/// A poset like the given one, with as many elements, lines and pieces, and about as many orders.
/// If there is none, the student gets the given one, though with a walk of their own.
pub(crate) fn variant<'a>(poset: &Poset, task: Task<'a>, student: &str) -> Result<(Poset, Task<'a>)> {
    exercise(poset, &task)?;
    let student = student.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    let covers: Vec<_> = poset.cover_indices().map(|(upper, lower)| format!("{upper}>{lower}")).collect();
    let mut dealer = Dealer::new(&format!("{student} {} {} {}", task.kind, task.seed, covers.join(" ")));
    let task = Task { seed: dealer.0.next_u32().into(), ..task };
    let shape = |poset: &Poset| (poset.cover_indices().count(), pieces(poset).len(), poset.is_forest());
    let orders = count(poset);
    if task.kind == "draw" && is_divisibility(poset) {
        for _ in 0..MOST_TRIES {
            let other = dealer.divisibility(poset.len())?;
            if other.len() == poset.len() && shape(&other) == shape(poset) {
                return Ok((other, task));
            }
        }
        return Ok((poset.clone(), task));
    }
    let is_alike = |other: &Poset| {
        shape(other) == shape(poset)
            && (0.6..=1.6).contains(&(count(other) / orders))
            && exercise(other, &task).is_ok()
    };
    let (mut own, mut moves) = (poset.clone(), 0);
    for _ in 0..MOST_TRIES / 10 {
        if let Some(other) = dealer.nudged(&own).filter(|other| moves < 4 && *other != own && is_alike(other))
        {
            (own, moves) = (other, moves + 1);
        }
    }
    // Names that meant something would now mislead, but weights by element need theirs.
    Ok((if task.method.is_by_name() { own } else { dealer.lettered(&own)? }, task))
}
