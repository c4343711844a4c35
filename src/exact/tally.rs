//! The count of a piece: L(S) = Σ L(S∖m), in big integers packed end to end.
//!
//! Limbs have 32 bits, because WebAssembly has no 128-bit product.

use super::budget::Meter;
use super::explore::{Link, branches, explore};
use super::piece::Piece;
use super::product::Product;
use crate::error::Result;
use num_bigint::BigUint;

/// A limb times a factor below this can be added up 2,000 times in 64 bits, with no carrying.
const SMALL_FACTOR: u64 = 1 << 21;

/// The number of linear extensions of a connected piece of two or more elements.
pub(super) fn tally(piece: &Piece, meter: &mut Meter) -> Result<BigUint> {
    let mut tally = Tally {
        // The empty set, with its one extension.
        records: vec![header(0, 1), 1],
        // n! < (2^11)^n
        sum: vec![0; piece.len() * 11 / 32 + 3],
        product: Product::default(),
        binomials: vec![Vec::new(); piece.len()],
    };
    let whole = explore(piece, true, meter, &mut |size, links, meter| tally.record(size, links, meter))?;
    Ok(BigUint::from_slice(read(&tally.records, whole[0].part).1))
}

struct Tally {
    /// For each set a header, then the limbs of its count. A handle is the header's index.
    records: Vec<u32>,
    /// Limbs whose carries are pending. All zero between sets.
    sum: Vec<u64>,
    product: Product,
    /// `binomials[n][k]`, filled as far as has been needed.
    binomials: Vec<Vec<Vec<u32>>>,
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

impl Tally {
    fn record(&mut self, size: usize, links: &[Link], meter: &mut Meter) -> Result<u32> {
        let mut longest = 0;
        for parts in branches(links) {
            let (placed, mut limbs) = read(&self.records, parts[0].part);
            // Each lone element goes anywhere among those placed before it.
            let mut factor = (placed + 1..size).try_fold(1, |factor, places| {
                Some(factor * places as u64).filter(|&factor| factor < SMALL_FACTOR)
            });
            if parts.len() > 1 || factor.is_none() {
                self.interleave(size - 1, parts, meter)?;
                (limbs, factor) = (&self.product.limbs, None);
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

    /// Sets `product` to the count of `size` elements that fall into `parts` and lone elements:
    /// the multinomial of the sizes times the counts of the parts.
    fn interleave(&mut self, size: usize, parts: &[Link], meter: &mut Meter) -> Result<()> {
        let (mut placed, limbs) = read(&self.records, parts[0].part);
        self.product.limbs.clear();
        self.product.limbs.extend_from_slice(limbs);
        for link in &parts[1..] {
            let (added, limbs) = read(&self.records, link.part);
            let (n, k) = (placed + added, placed.min(added));
            self.product.times(binomial(&mut self.binomials[n], n, k, meter)?, meter)?;
            self.product.times(limbs, meter)?;
            placed = n;
        }
        let mut factor = 1u32;
        for places in placed as u32 + 1..=size as u32 {
            if factor.checked_mul(places).is_none() {
                self.product.times(&[std::mem::replace(&mut factor, 1)], meter)?;
            }
            factor *= places;
        }
        self.product.times(&[factor], meter)
    }
}

/// C(n, k), from and into `row` n of Pascal's triangle.
fn binomial<'a>(row: &'a mut Vec<Vec<u32>>, n: usize, k: usize, meter: &mut Meter) -> Result<&'a [u32]> {
    for next in row.len()..=k {
        let limbs = match row.last() {
            Some(last) => (BigUint::from_slice(last) * (n + 1 - next) as u32 / next as u32).to_u32_digits(),
            None => vec![1],
        };
        meter.allocate::<u32>(limbs.len() + 12)?;
        meter.spend(200 + 20 * limbs.len())?;
        row.push(limbs);
    }
    Ok(&row[k])
}
