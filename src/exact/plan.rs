//! Chooses how to count a piece.
//!
//! A sweep meets every down-set of the core. A recurrence meets the connected down-sets of the piece or
//! of its dual, at a greater cost for each. Any of the three may be the fewest by far, so Knuth's
//! estimator compares them.

use super::budget::Meter;
use super::piece::Piece;
use super::recurrence::count_by_recurrence;
use super::set::scramble;
use super::sweep::sweep;
use super::trim::Trimmed;
use crate::error::Result;
use crate::poset::closure;
use fixedbitset::FixedBitSet;
use num_bigint::BigUint;

/// Planning takes about one part in this of the work that counting seems to need.
const SHARE: f64 = 50.0;
/// A sweep is preferred until it seems this many times dearer. Estimates are rough, and where the
/// numbers of sets are close the sweep is the quicker and the leaner.
const SWEEP_FAVOUR: f64 = 8.0;
const FEWEST_PROBES: usize = 6;
const MOST_PLANNING: u64 = 50_000_000;

pub(super) enum Plan {
    Sweep(Trimmed),
    Recurrence(Piece),
}

impl Plan {
    pub(super) fn count(&self, meter: &mut Meter) -> Result<BigUint> {
        match self {
            Self::Sweep(trimmed) => sweep(trimmed, meter),
            Self::Recurrence(piece) => count_by_recurrence(piece, meter),
        }
    }
}

/// The ways to count a connected piece, each with an estimate of its work, the best first.
pub(super) fn plans(piece: Piece, meter: &mut Meter) -> Result<[(f64, Plan); 3]> {
    let n = piece.len();
    meter.spend_each(2 * n + piece.cover_count(), 60 + n / 8)?;
    let below = closure(&piece.lower_covers, 0..n);
    let above = closure(&piece.upper_covers, (0..n).rev());
    let trimmed = Trimmed::new(&piece, &below, &above);
    let mut all = FixedBitSet::with_capacity(n);
    all.insert_range(..);
    let down = Orientation { below: &below, above: &above, lowest: FixedBitSet::minimum };
    let up = Orientation { below: &above, above: &below, lowest: FixedBitSet::maximum };
    let sweep_work = (150 + 20 * trimmed.bottoms.min(trimmed.tops) + n) as f64;
    let recurrence_work = (1000 + 4 * n) as f64;
    let probe_work = 3 * n * (50 + n / 2);
    let most = MOST_PLANNING.min(meter.work_left() / 8);
    let mut totals = [0.0; 3];
    let mut probes = 0;
    let mut random = 0;
    loop {
        meter.spend(probe_work)?;
        totals[0] += sweep_work * down.probe(&trimmed.core, false, &mut random);
        totals[1] += recurrence_work * down.probe(&all, true, &mut random);
        totals[2] += recurrence_work * up.probe(&all, true, &mut random);
        probes += 1;
        let spent = probes * probe_work;
        let least = totals[0].min(SWEEP_FAVOUR * totals[1].min(totals[2])) / probes as f64;
        if spent as u64 > most || probes >= FEWEST_PROBES && SHARE * spent as f64 > least {
            break;
        }
    }
    let [sweep, down, up] = totals.map(|total| total / probes as f64);
    let sweep = (sweep, Plan::Sweep(trimmed.with_fewer_bottoms()));
    let up = (up, Plan::Recurrence(piece.clone().upside_down()));
    let down = (down, Plan::Recurrence(piece));
    let (better, worse) = if up.0 < down.0 { (up, down) } else { (down, up) };
    Ok(if sweep.0 <= SWEEP_FAVOUR * better.0 { [sweep, better, worse] } else { [better, sweep, worse] })
}

/// A piece, one way up.
struct Orientation<'a> {
    below: &'a [FixedBitSet],
    above: &'a [FixedBitSet],
    lowest: fn(&FixedBitSet) -> Option<usize>,
}

impl Orientation<'_> {
    /// One estimate of the number of down-sets of `elements`, or of the connected ones. They are the
    /// leaves of this decision tree: take the lowest undecided element that the set may gain, and
    /// either put it in with all below it, or leave it out with all above it.
    fn probe(&self, elements: &FixedBitSet, connected: bool, random: &mut u64) -> f64 {
        let Self { below, above, lowest } = self;
        let mut candidates = elements.clone();
        let mut undecided = elements.clone();
        let mut estimate = 1.0;
        let mut is_empty = true;
        while let Some(v) = lowest(&candidates) {
            // Leaving it out closes more choices, and so leads to fewer leaves.
            let closed = undecided.intersection_count(&above[v]) as f64;
            let chance_in = closed / (closed + 1.0);
            *random += 1;
            if f64::from(scramble(scramble(*random)) as u32) < chance_in * f64::from(u32::MAX) {
                estimate /= chance_in;
                if connected {
                    if std::mem::take(&mut is_empty) {
                        candidates.clear();
                    }
                    undecided.intersection(&below[v]).for_each(|added| candidates.union_with(&above[added]));
                }
                undecided.difference_with(&below[v]);
            } else {
                estimate /= 1.0 - chance_in;
                undecided.difference_with(&above[v]);
            }
            candidates.intersect_with(&undecided);
        }
        estimate
    }
}
