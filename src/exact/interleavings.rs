//! Binomials and factorials as scaled numbers, exact while they are below 2^53.

use crate::number::Scaled;

/// A double holds every whole number up to here.
pub(super) const EXACT_BITS: i32 = 53;

pub(super) struct Interleavings {
    factorials: Vec<Scaled>,
    /// The start of each row of Pascal's triangle, as far as it is exact.
    rows: Vec<Vec<u64>>,
}

impl Interleavings {
    pub(super) fn up_to(elements: usize) -> Self {
        let row = |n: u64| {
            let mut row = vec![1];
            for k in 1..=n / 2 {
                let next = row[k as usize - 1] * (n + 1 - k) / k;
                if next >> EXACT_BITS > 0 {
                    break;
                }
                row.push(next);
            }
            row
        };
        Self { factorials: Scaled::factorials(elements), rows: (0..=elements as u64).map(row).collect() }
    }

    /// The ways to interleave a list of `a` elements with a list of `b`.
    pub(super) fn of(&self, a: usize, b: usize) -> Scaled {
        match self.rows[a + b].get(a.min(b)) {
            Some(&exact) => Scaled::new(exact as f64),
            None => self.factorials[a + b] / (self.factorials[a] * self.factorials[b]),
        }
    }

    /// The ways to add `lone` unrelated elements to a list of `placed`.
    pub(super) fn of_lone(&self, placed: usize, lone: usize) -> Scaled {
        self.of(placed, lone) * self.factorials[lone]
    }
}
