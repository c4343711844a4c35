//! The count of a piece, carried down through the remaining sets of its core one size at a time.
//!
//! Only two sizes are in memory at once, and the tops and bottoms are in no set:
//!
//! - A top joins the order when the first element below it is deleted, at any place before that.
//! - A bottom is free once all above it are deleted. Free bottoms are all alike, so a set keeps one
//!   count for each number of them that the order has taken so far.
//!
//! Limbs have 32 bits, because WebAssembly has no 128-bit product.

use super::budget::Meter;
use super::levels::{Levels, Node};
use super::trim::Trimmed;
use crate::error::Result;
use num_bigint::BigUint;

/// The number of linear extensions of a connected piece of two or more elements.
pub(super) fn sweep(trimmed: &Trimmed, meter: &mut Meter) -> Result<BigUint> {
    let mut levels = Levels::new(trimmed);
    let mut sweep =
        Sweep { width: 1, earlier: Vec::new(), rows: vec![1], sources: Vec::new(), sums: Vec::new() };
    for deleted in 1..=trimmed.core.count_ones(..) {
        levels.advance(meter)?;
        sweep.count_level(deleted, &levels, meter)?;
    }
    Ok(BigUint::from_slice(&sweep.rows[trimmed.bottoms * sweep.width..]))
}

/// A set's row counts the orders of what is deleted, with 0, 1, 2, … of the free bottoms.
struct Sweep {
    /// The limbs in every count, so that adding one row to another is a single flat loop.
    width: usize,
    earlier: Vec<u32>,
    rows: Vec<u32>,
    sources: Vec<Node>,
    /// The row being summed, with its carries pending.
    sums: Vec<u64>,
}

impl Sweep {
    #[inline(never)]
    fn count_level(&mut self, deleted: usize, levels: &Levels, meter: &mut Meter) -> Result<()> {
        std::mem::swap(&mut self.earlier, &mut self.rows);
        self.rows.clear();
        for &node in &levels.level.nodes {
            self.sources.clear();
            self.sources.extend(
                levels.level.sources(node).iter().map(|&source| levels.earlier.nodes[source as usize]),
            );
            while !self.sum_row(deleted, node, meter)? {
                widen(&mut self.earlier, self.width, meter)?;
                widen(&mut self.rows, self.width, meter)?;
                self.width += 1;
            }
            meter.reserve(&mut self.rows, self.sums.len())?;
            self.rows.extend(self.sums.iter().map(|&limb| limb as u32));
        }
        Ok(())
    }

    /// Sets `sums` to the row of `node`, and says whether its counts fit the width.
    #[inline]
    fn sum_row(&mut self, deleted: usize, node: Node, meter: &mut Meter) -> Result<bool> {
        let width = self.width;
        let bottoms = usize::from(node.bottoms);
        let fewest_tops = self.sources.iter().fold(node.tops, |fewest, source| fewest.min(source.tops));
        let passes = self.sources.len() + 2 * usize::from(node.tops - fewest_tops) + 4;
        meter.spend_each(passes, 8 + (bottoms + 1) * width)?;
        self.sums.clear();
        self.sums.resize((bottoms + 1) * width, 0);
        let mut overflow = 0;
        // The orders that end in the core. Each new top has one more place to go than the last, so
        // by Horner's rule the sources that lack the most tops come first.
        for tops in fewest_tops..=node.tops {
            for source in self.sources.iter().filter(|source| source.tops == tops) {
                let limbs = &self.earlier[source.row as usize * width..];
                for (sum, &limb) in
                    self.sums.iter_mut().zip(&limbs[..usize::from(source.bottoms + 1) * width])
                {
                    *sum += u64::from(limb);
                }
            }
            if tops < node.tops {
                for (places, count) in (deleted as u64 + u64::from(tops)..).zip(self.sums.chunks_mut(width)) {
                    overflow |= carry(count.iter_mut().map(|limb| (*limb * places, limb)));
                }
            }
        }
        // The orders that end in a bottom, which is any of those not yet taken.
        let (mut fewer, mut rest) = self.sums.split_at_mut(width);
        overflow |= carry(fewer.iter_mut().map(|limb| (*limb, limb)));
        for untaken in (1..=bottoms as u64).rev() {
            let count;
            (count, rest) = rest.split_at_mut(width);
            overflow |=
                carry(count.iter_mut().zip(fewer).map(|(limb, fewer)| (*limb + *fewer * untaken, limb)));
            fewer = count;
        }
        Ok(overflow == 0)
    }
}

/// Stores each value in its limb and carries the excess to the next. Returns the last carry.
#[inline]
fn carry<'a>(values: impl Iterator<Item = (u64, &'a mut u64)>) -> u64 {
    values.fold(0, |carry, (value, limb)| {
        *limb = (value + carry) & u64::from(u32::MAX);
        (value + carry) >> 32
    })
}

/// Gives every count one limb more than `width`.
#[cold]
fn widen(limbs: &mut Vec<u32>, width: usize, meter: &mut Meter) -> Result<()> {
    let counts = limbs.len() / width;
    meter.spend(2 * limbs.len())?;
    meter.reserve(limbs, counts)?;
    limbs.resize(counts * (width + 1), 0);
    for count in (0..counts).rev() {
        for limb in (count * width..(count + 1) * width).rev() {
            limbs[limb + count] = limbs[limb];
        }
        limbs[count * (width + 1) + width] = 0;
    }
    Ok(())
}
