//! Counting when the Hasse diagram has no cycle, even ignoring direction, as in a fence.
//!
//! This is Atkinson's method. The spectrum of a subtree counts its extensions by the place of its
//! root, and the spectra of neighbours merge, in O(n²) operations altogether.

use super::budget::{Meter, limbs};
use super::piece::Piece;
use crate::error::Result;
use num_bigint::BigUint;

/// The number of linear extensions of a connected piece with one cover fewer than it has elements.
pub(super) fn count_tree(piece: &Piece, meter: &mut Meter) -> Result<BigUint> {
    let n = piece.len();
    // At most three spectra's worth of n counts, each below (2^11)^n.
    meter.allocate::<u32>(3 * n * (n * 11 / 32 + 8))?;
    let mut parents_first = vec![(0, 0)];
    for next in 0..n {
        let (v, parent) = parents_first[next];
        let neighbours = piece.lower_covers[v].iter().chain(&piece.upper_covers[v]);
        parents_first.extend(neighbours.filter(|&&child| child != parent).map(|&child| (child, v)));
    }
    let mut spectra = vec![vec![BigUint::from(1u32)]; n];
    for &(child, parent) in parents_first[1..].iter().rev() {
        // Numbers rise from the bottom, and so do places.
        let allowed = allowed(std::mem::take(&mut spectra[child]), child < parent, meter)?;
        spectra[parent] = merge(&spectra[parent], allowed, meter)?;
    }
    Ok(spectra[0].iter().sum())
}

/// Entry `j`: the extensions of a child's subtree that let the parent in after `j` of its elements.
fn allowed(mut spectrum: Vec<BigUint>, child_is_lower: bool, meter: &mut Meter) -> Result<Vec<BigUint>> {
    if !child_is_lower {
        spectrum.reverse();
    }
    spectrum.insert(0, BigUint::ZERO);
    for j in 1..spectrum.len() {
        let (before, rest) = spectrum.split_at_mut(j);
        rest[0] += &before[j - 1];
        meter.spend(30 + 2 * limbs(&rest[0]))?;
    }
    if !child_is_lower {
        spectrum.reverse();
    }
    Ok(spectrum)
}

/// The parent's spectrum once a child's subtree is interleaved with its own.
fn merge(own: &[BigUint], allowed: Vec<BigUint>, meter: &mut Meter) -> Result<Vec<BigUint>> {
    if own.len() == 1 {
        return Ok(allowed);
    }
    let a = own.len() - 1;
    let b = allowed.len() - 1;
    let mut merged = vec![BigUint::ZERO; a + b + 1];
    // With i own elements and j of the child's before the parent, they interleave in
    // C(i + j, i) · C(a − i + b − j, a − i) ways. Each such number follows from a neighbour.
    let mut ways_with_none = (1..=a).fold(BigUint::from(1u32), |ways, k| ways * (b + k) as u32 / k as u32);
    for (i, extensions) in own.iter().enumerate() {
        let mut ways = meter.multiply(extensions, &ways_with_none)?;
        for (j, allowed) in allowed.iter().enumerate() {
            meter.spend(400 + 16 * limbs(&ways) + 6 * limbs(allowed))?;
            merged[i + j] += meter.multiply(&ways, allowed)?;
            ways = ways * ((i + j + 1) * (b - j)) as u32 / ((j + 1) * (a - i + b - j)).max(1) as u32;
        }
        ways_with_none = ways_with_none * (a - i) as u32 / (a - i + b) as u32;
    }
    Ok(merged)
}
