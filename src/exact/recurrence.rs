//! The count of a piece: L(S) = Σ L(S∖m), in big integers packed end to end.
//!
//! Limbs have 32 bits, because WebAssembly has no 128-bit product.

use super::budget::{Meter, limbs};
use super::explore::{Link, branches, explore};
use super::piece::Piece;
use crate::error::Result;
use num_bigint::BigUint;

/// A limb times a factor below this can be added up 2,000 times in 64 bits, with no carrying.
const SMALL_FACTOR: u64 = 1 << 21;

/// The number of linear extensions of a connected piece of two or more elements.
pub(super) fn count_by_recurrence(piece: &Piece, meter: &mut Meter) -> Result<BigUint> {
    let mut recurrence = Recurrence {
        // The empty set, with its one extension.
        records: vec![header(0, 1), 1],
        // n! < (2^11)^n
        sum: vec![0; piece.len() * 11 / 32 + 3],
        binomials: vec![Vec::new(); piece.len()],
    };
    let whole = explore(piece, true, meter, &mut |size, links, meter| recurrence.record(size, links, meter))?;
    Ok(BigUint::from_slice(read(&recurrence.records, whole[0].part).1))
}

struct Recurrence {
    /// For each set a header, then the limbs of its count. A handle is the header's index.
    records: Vec<u32>,
    /// Limbs whose carries are pending. All zero between sets.
    sum: Vec<u64>,
    /// `binomials[n][k]`, filled as far as has been needed.
    binomials: Vec<Vec<BigUint>>,
}

fn header(size: usize, limbs: usize) -> u32 {
    (size << 16 | limbs) as u32
}

/// The size and the count of a set.
#[inline]
fn read(records: &[u32], handle: u32) -> (usize, &[u32]) {
    let header = records[handle as usize] as usize;
    (header >> 16, &records[handle as usize + 1..][..header & 0xffff])
}

impl Recurrence {
    fn record(&mut self, size: usize, links: &[Link], meter: &mut Meter) -> Result<u32> {
        let mut longest = 0;
        for parts in branches(links) {
            let (placed, mut limbs) = read(&self.records, parts[0].part);
            // Each lone element goes anywhere among those placed before it.
            let mut factor = (placed + 1..size).try_fold(1, |factor, places| {
                Some(factor * places as u64).filter(|&factor| factor < SMALL_FACTOR)
            });
            let product;
            if parts.len() > 1 || factor.is_none() {
                product = self.interleave(size - 1, parts, meter)?.to_u32_digits();
                limbs = &product;
                factor = None;
            }
            let factor = factor.unwrap_or(1);
            for (sum, &limb) in self.sum.iter_mut().zip(limbs) {
                *sum += u64::from(limb) * factor;
            }
            longest = longest.max(limbs.len());
        }
        meter.spend((links.len() + 2) * (8 + longest))?;
        meter.reserve(&mut self.records, longest + 2)?;
        let handle = self.records.len();
        self.records.push(0);
        let mut carry = 0;
        self.records.extend(self.sum[..longest].iter_mut().map(|sum| {
            let total = std::mem::take(sum) + carry;
            carry = total >> 32;
            total as u32
        }));
        if carry > 0 {
            self.records.push(carry as u32);
        }
        self.records[handle] = header(size, self.records.len() - handle - 1);
        Ok(handle as u32)
    }

    /// The count of `size` elements that fall into `parts` and lone elements: the multinomial of the sizes
    /// times the counts of the parts.
    fn interleave(&mut self, size: usize, parts: &[Link], meter: &mut Meter) -> Result<BigUint> {
        let (mut placed, first) = read(&self.records, parts[0].part);
        let mut count = BigUint::from_slice(first);
        for link in &parts[1..] {
            let (added, part) = read(&self.records, link.part);
            let n = placed + added;
            let k = placed.min(added);
            let ways = binomial(&mut self.binomials[n], n, k, meter)?;
            let ways = meter.multiply(ways, &BigUint::from_slice(part))?;
            count = meter.multiply(&count, &ways)?;
            placed = n;
        }
        meter.spend_each(size - placed, 8 + limbs(&count) / 2)?;
        Ok((placed + 1..=size).fold(count, |count, places| count * places as u32))
    }
}

/// C(n, k), from and into `row` n of Pascal's triangle.
fn binomial<'a>(row: &'a mut Vec<BigUint>, n: usize, k: usize, meter: &mut Meter) -> Result<&'a BigUint> {
    for next in row.len()..=k {
        let entry = row.last().map_or(1u32.into(), |last| last * (n + 1 - next) as u32 / next as u32);
        meter.allocate::<u32>(limbs(&entry) + 12)?;
        meter.spend(200 + 20 * limbs(&entry))?;
        row.push(entry);
    }
    Ok(&row[k])
}
