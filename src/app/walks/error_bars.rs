//! One of many runs, with its ordinary error bar and a proven one.

use crate::app::lesson::ErrorBar;
use crate::app::workbench::Workbench;
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::proof::Prover;
use crate::sample::stream::stream;
use crate::statistics::Tally;
use crate::{Goal, Method};
use rand::Rng;
use serde::Serialize;

/// Both are in multiples of the count.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct BothBars {
    pub(super) ordinary: ErrorBar,
    /// Absent where no range can be proved within the budget.
    pub(super) proven: Option<ProvenBar>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct ProvenBar {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) holds: bool,
}

impl Workbench {
    /// The proof gets as many samples by the same method, each paired with a uniformly random order.
    pub(crate) fn both_bars(
        &mut self,
        method: &Method,
        seed: u64,
        run: u64,
        samples: u64,
        log10_count: f64,
    ) -> Result<BothBars> {
        let tally = Tally::of_run(self.sampler(method)?, seed, run * samples..(run + 1) * samples)?;
        let estimate = tally.estimate().ok_or_else(|| ErrorCode::Argument.error("A run needs samples."))?;
        // The bets are sized for about the width that so many pairs can reach.
        let aim = (6.0 / (samples as f64).sqrt()).clamp(0.01, 2.0);
        let goal =
            Goal::default().importance(method.clone()).relative_error(aim).seed(stream(seed, run).next_u64());
        let prove = || {
            self.check_it_may_wait()?;
            let mut prover = Prover::new(self.poset.clone(), &goal)?;
            while prover.interval().pairs < samples {
                prover.advance()?;
            }
            Ok(prover.interval())
        };
        let proven = Result::ok(prove()).map(|range| {
            let [low, high] =
                [range.log10_lower, range.log10_upper].map(|end| libm::pow(10.0, end - log10_count));
            ProvenBar { low, high, holds: (low..=high).contains(&1.0) }
        });
        Ok(BothBars { ordinary: ErrorBar::new(&estimate, log10_count), proven })
    }
}
