//! The chance that one element comes before another, estimated in three ways at equal work.

use super::checkpoints;
use super::swaps::{SwapChain, SwapOutcome};
use crate::error::Result;
use crate::exact::{self, Budget};
use crate::number::Scaled;
use crate::poset::{Element, Poset};
use crate::sample::Sampler;
use serde::Serialize;

/// About how many steps each of the methods takes.
const WORK: u64 = 2_000_000;
const MOST_SAMPLES: u64 = 100_000;
/// About how many pairs are looked at in choosing one.
const PILOT_PAIRS: usize = 20_000_000;

/// The estimates after some samples. The chain has had n moves for each, since a sample takes n steps.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct ThreeShares {
    samples: f64,
    /// The share of the samples, which converges to the wrong number.
    pub(super) unweighted: f64,
    /// The self-normalised estimate, Σ f·[a before b] / Σ f.
    pub(super) weighted: f64,
    pub(super) chain: f64,
}

/// `a` and `b` must differ.
pub(crate) fn three_shares(
    poset: &Poset,
    sampler: &mut Sampler,
    seed: u64,
    [a, b]: [Element; 2],
) -> Result<Vec<ThreeShares>> {
    let n = poset.len() as u64;
    let is_ahead = |order: &[Element]| order.iter().find(|&&v| v == a || v == b) == Some(&a);
    let plus = |sum: Option<Scaled>, f: Scaled| Some(sum.map_or(f, |sum| sum + f));
    let mut chain = SwapChain::new(poset, seed);
    let mut is_ahead_in_chain = is_ahead(&chain.order);
    let mut moves_ahead = 0u64;
    let mut samples_ahead = 0u64;
    let mut weight_ahead = None;
    let mut weight = None;
    let mut shares = Vec::new();
    let mut done = 0;
    for samples in checkpoints((WORK / n).min(MOST_SAMPLES)) {
        sampler.run_recorded(seed, done..samples, |f, _, order| {
            weight = plus(weight, f);
            if is_ahead(order) {
                samples_ahead += 1;
                weight_ahead = plus(weight_ahead, f);
            }
        })?;
        for _ in done * n..samples * n {
            let moved = chain.advance();
            if moved.outcome == SwapOutcome::Swapped
                && chain.order[moved.place..][..2].iter().all(|v| [a, b].contains(v))
            {
                is_ahead_in_chain = !is_ahead_in_chain;
            }
            moves_ahead += u64::from(is_ahead_in_chain);
        }
        shares.push(ThreeShares {
            samples: samples as f64,
            unweighted: samples_ahead as f64 / samples as f64,
            weighted: weight_ahead.zip(weight).map_or(0.0, |(part, whole)| (part / whole).to_f64()),
            chain: moves_ahead as f64 / (samples * n) as f64,
        });
        done = samples;
    }
    Ok(shares)
}

/// The pair whose unweighted share is farthest from the truth, in some samples of a fixed seed.
pub(crate) fn most_misjudged_pair(
    poset: &Poset,
    sampler: &mut Sampler,
    budget: Budget,
) -> Result<[Element; 2]> {
    let n = poset.len();
    let truth = exact::marginals(poset, budget)?.precedes;
    let samples = (PILOT_PAIRS / (n * n)).clamp(5, 2000);
    let mut ahead = vec![0u32; n * n];
    sampler.run_recorded(0, 0..samples as u64, |_, _, order| {
        for (place, &a) in order.iter().enumerate() {
            order[place + 1..].iter().for_each(|&b| ahead[a * n + b] += 1);
        }
    })?;
    let miss =
        |[a, b]: &[Element; 2]| (f64::from(ahead[a * n + b]) / samples as f64 - truth[a * n + b]).abs();
    let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| [a, b]));
    Ok(pairs.max_by(|x, y| miss(x).total_cmp(&miss(y))).unwrap_or([0, 0]))
}
