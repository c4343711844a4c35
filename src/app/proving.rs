//! The proven range that the page shows in place of a count that is too hard to find.

use crate::error::Result;
use crate::number::Figure;
use crate::poset::Poset;
use crate::proof::{Goal, Interval, Prover};
use serde::Serialize;
use std::rc::Rc;

/// The page shows a range unasked, so it should be wrong less often than a margin is.
const CONFIDENCE: f64 = 0.99;
/// It stops at each of these relative errors, until the user asks for the next.
const STAGES: [f64; 3] = [0.1, 0.03, 0.01];
/// A range of more powers of ten than this is not worth showing.
const WIDEST_SHOWN: f64 = 2.0;

pub(super) struct Proving {
    prover: Prover,
    stage: usize,
}

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ProvenRange {
    pub(crate) interval: Interval,
    confidence: f64,
    /// Absent while it is very wide.
    figure: Option<Figure>,
    /// How near the stage is to its end, which is 1.
    pub(crate) progress: f64,
    /// The relative error of the next stage, if there is one.
    next: Option<f64>,
}

impl Proving {
    pub(super) fn new(poset: Rc<Poset>) -> Result<Self> {
        let goal = Goal::default().confidence(CONFIDENCE).relative_error(STAGES[0]);
        Ok(Self { prover: Prover::new(poset, &goal)?, stage: 0 })
    }

    /// Takes the proof a little further toward the end of `stage`.
    pub(super) fn advance(&mut self, stage: usize) -> Result<ProvenRange> {
        let prover = &mut self.prover;
        let stage = stage.min(STAGES.len() - 1);
        if !prover.is_done() {
            prover.advance()?;
        }
        while prover.is_done() && self.stage < stage {
            self.stage += 1;
            prover.aim_for(STAGES[self.stage]);
        }
        let interval = prover.interval();
        let lower = interval.log10_lower;
        let upper = interval.log10_upper;
        Ok(ProvenRange {
            interval,
            confidence: CONFIDENCE,
            figure: (upper - lower < WIDEST_SHOWN).then(|| Figure::range(lower, upper)),
            progress: if self.stage > stage { 1.0 } else { prover.progress() },
            next: STAGES.get(stage + 1).copied(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::workbench::Workbench;
    use crate::exact::Budget;
    use crate::testing::numbered;

    #[test]
    fn each_stage_narrows_the_same_proof_round_the_count() {
        // The zigzag of 8 elements has the Euler number of orders.
        let zigzag = || numbered(8, (0..7).map(|v| if v % 2 == 0 { (v, v + 1) } else { (v + 1, v) }));
        let finish = |bench: &mut Workbench, stage| {
            std::iter::repeat_with(|| bench.prove(stage).unwrap())
                .find(|range| range.progress == 1.0)
                .unwrap()
        };
        let mut bench = Workbench::new(zigzag(), Budget::PAGE);
        for (stage, error) in STAGES.into_iter().enumerate() {
            let Interval { log10_lower, log10_upper, .. } = finish(&mut bench, stage).interval;
            assert!((log10_lower..log10_upper).contains(&1385f64.log10()));
            assert!(10f64.powf(log10_upper - log10_lower) <= (1.0 + error).powi(2));
        }
        let at_once = finish(&mut Workbench::new(zigzag(), Budget::PAGE), 2);
        assert_eq!(at_once.interval, finish(&mut bench, 2).interval);
        assert!(Workbench::new(zigzag(), Budget::BRIEF).prove(0).is_err());
    }
}
