//! The exact number of linear extensions.

use super::blocks::{Join, blocks};
use super::budget::{Budget, Meter, too_slow};
use super::piece::Piece;
use super::plan::plans;
use super::tree::count_tree;
use crate::error::Result;
use crate::poset::{Poset, PosetExt};
use num_bigint::BigUint;

/// A plan is not tried if its estimate is this many times the work left.
const DOUBT: f64 = 300.0;

/// L, the number of linear extensions.
pub(crate) fn count(poset: &Poset, budget: Budget) -> Result<BigUint> {
    let meter = &mut Meter::new(budget);
    if let Some(count) = count_forest(poset) {
        return Ok(count);
    }
    let blocks = blocks(poset, meter)?;
    let mut multinomials = Factors::new(poset.len());
    let mut count = BigUint::from(1u32);
    for block in &blocks {
        match &block.parts {
            Some((Join::Parallel, parts)) => {
                multinomials.factorial(block.members.len(), 1);
                blocks[parts.clone()].iter().for_each(|part| multinomials.factorial(part.members.len(), -1));
            }
            None if block.members.len() > 1 => {
                let piece = meter.scoped(|meter| count_piece(Piece::new(poset, &block.members), meter))?;
                count = meter.multiply(&count, &piece)?;
            }
            _ => {}
        }
    }
    meter.multiply(&count, &multinomials.product())
}

fn count_piece(piece: Piece, meter: &mut Meter) -> Result<BigUint> {
    if piece.cover_count() < piece.len() {
        return count_tree(&piece, meter);
    }
    // A plan that runs out of memory leaves the next one what work is left.
    let mut result = Err(too_slow());
    for (work, plan) in plans(piece, meter)? {
        if result.is_err() && work <= DOUBT * meter.work_left() as f64 {
            result = meter.scoped(|meter| plan.count(meter));
        }
    }
    result
}

/// n! / Π d(v), if the poset or its dual is a forest.
fn count_forest(poset: &Poset) -> Option<BigUint> {
    let n = poset.len();
    let mut subtrees = vec![1; n];
    if poset.is_forest() {
        subtrees = (0..n).map(|v| poset.descendant_count(v)).collect();
    } else {
        for &v in poset.bottom_up().iter().rev() {
            match *poset.lower_covers(v) {
                [] => {}
                [lower] => subtrees[lower] += subtrees[v],
                _ => return None,
            }
        }
    }
    let mut quotient = Factors::new(n);
    quotient.factorial(n, 1);
    subtrees.iter().for_each(|&size| quotient.powers[size] -= 1);
    Some(quotient.product())
}

/// A whole number as Π k^powers[k], where a power may be negative. It needs no long division.
struct Factors {
    powers: Vec<i32>,
}

impl Factors {
    fn new(largest: usize) -> Self {
        Self { powers: vec![0; largest + 1] }
    }

    fn factorial(&mut self, k: usize, power: i32) {
        self.powers[..=k].iter_mut().for_each(|total| *total += power);
    }

    fn product(mut self) -> BigUint {
        let mut product = BigUint::from(1u32);
        // Composites hand their powers down, until only primes are left and none is negative.
        for k in (2..self.powers.len()).rev() {
            let power = self.powers[k];
            match (2..=k.isqrt()).find(|divisor| k % divisor == 0) {
                Some(divisor) => {
                    self.powers[divisor] += power;
                    self.powers[k / divisor] += power;
                }
                None => (0..power).for_each(|_| product *= k as u32),
            }
        }
        product
    }
}
