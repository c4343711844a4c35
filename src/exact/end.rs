//! Chooses the end to count from.
//!
//! A poset has as many down-sets as up-sets, but one kind may be connected far less often, and only
//! connected sets are stored. Knuth's estimator compares the two along a few random extensions.

use super::budget::Meter;
use super::piece::Piece;
use super::set::scramble;
use crate::error::Result;
use crate::number::Scaled;

const MOST_PROBES: usize = 200;

/// The piece or its dual, whichever seems to have fewer connected down-sets.
pub(super) fn cheaper_way_up(piece: Piece, meter: &mut Meter) -> Result<Piece> {
    let probe_size = piece.len() + piece.cover_count();
    let (mut down_sets, mut up_sets) = (Scaled::ONE, Scaled::ONE);
    let mut random = 0;
    for probes in 1..=MOST_PROBES.min(2 + 200_000 / probe_size) {
        meter.spend(60 * probe_size)?;
        let (mut order, sets) = probe(&piece, &mut random);
        up_sets = up_sets + connected(&order, &piece.upper_covers, &mut sets.iter());
        order.reverse();
        down_sets = down_sets + connected(&order, &piece.lower_covers, &mut sets.iter().rev().skip(1));
        // Stop before choosing costs more than a small part of what it can save.
        let spent = Scaled::new((4 * probes * probe_size) as f64);
        if probes > 1 && (down_sets + up_sets) / Scaled::new(probes as f64) < spent {
            break;
        }
    }
    Ok(if up_sets < down_sets { piece.upside_down() } else { piece })
}

/// A random extension, top first, and an estimate of how many sets can remain after each deletion.
fn probe(piece: &Piece, random: &mut u64) -> (Vec<usize>, Vec<Scaled>) {
    let mut waiting: Vec<usize> = piece.upper_covers.iter().map(Vec::len).collect();
    let mut maximal: Vec<usize> = (0..piece.len()).filter(|&v| waiting[v] == 0).collect();
    // The deleted elements that could have been deleted last: the ways into the present set.
    let (mut could_be_last, mut ways_in) = (vec![false; piece.len()], 0);
    let (mut order, mut sets, mut estimate) = (Vec::new(), Vec::new(), Scaled::ONE);
    while !maximal.is_empty() {
        let ways_out = maximal.len();
        *random += 1;
        let m = maximal.swap_remove(scramble(scramble(*random)) as u32 as usize % ways_out);
        for &lower in &piece.lower_covers[m] {
            waiting[lower] -= 1;
            if waiting[lower] == 0 {
                maximal.push(lower);
            }
        }
        for &upper in &piece.upper_covers[m] {
            ways_in -= usize::from(std::mem::take(&mut could_be_last[upper]));
        }
        could_be_last[m] = true;
        ways_in += 1;
        estimate = estimate * Scaled::new(ways_out as f64 / ways_in as f64);
        order.push(m);
        sets.push(estimate);
    }
    (order, sets)
}

/// Adds up `sets` over the prefixes of `order` that are connected. One that nearly is counts for a
/// little, so that there is something to compare when a probe meets none.
fn connected(order: &[usize], earlier: &[Vec<usize>], sets: &mut dyn Iterator<Item = &Scaled>) -> Scaled {
    let mut leaders: Vec<usize> = (0..order.len()).collect();
    let mut sizes = vec![1; order.len()];
    let (mut total, mut largest) = (Scaled::ONE, 1);
    for ((before, &v), &sets) in order.iter().enumerate().zip(sets) {
        for &neighbour in &earlier[v] {
            let mut leader = neighbour;
            while leaders[leader] != leader {
                leader = std::mem::replace(&mut leaders[leader], v);
            }
            if leader != v {
                leaders[leader] = v;
                sizes[v] += sizes[leader];
            }
        }
        largest = largest.max(sizes[v]);
        let strays = (before + 1 - largest) as i32;
        total = total + sets * Scaled::with_exponent(1.0, -2 * strays);
    }
    total
}
