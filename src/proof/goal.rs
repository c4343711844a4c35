//! What a proof is asked for.

use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::importance::Method;

/// What [`interval`](crate::interval) is to prove. The default is ±10% at 95%, with seed 1.
///
/// ```
/// let goal = hasse_lab::Goal::default().relative_error(0.02).confidence(0.99).seed(7);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Goal {
    pub(crate) relative_error: f64,
    pub(crate) confidence: f64,
    pub(crate) importance: Option<Method>,
    pub(crate) seed: u64,
}

impl Default for Goal {
    fn default() -> Self {
        Self { relative_error: 0.1, confidence: 0.95, importance: None, seed: 1 }
    }
}

impl Goal {
    /// The proof ends once upper / lower ≤ (1 + `relative_error`)². It must be from 0.001 to 10.
    pub fn relative_error(self, relative_error: f64) -> Self {
        Self { relative_error, ..self }
    }

    /// The least chance that the interval holds the count. It must be between 0 and 1.
    pub fn confidence(self, confidence: f64) -> Self {
        Self { confidence, ..self }
    }

    /// Samples by this method, in place of one chosen to suit the poset. Any method gives a valid interval.
    pub fn importance(self, method: Method) -> Self {
        Self { importance: Some(method), ..self }
    }

    /// The same seed gives the same interval.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    pub(super) fn check(&self) -> Result<()> {
        let refusal = if !(0.001..=10.0).contains(&self.relative_error) {
            "The relative error must be a number from 0.001 to 10."
        } else if !(self.confidence > 0.0 && self.confidence < 1.0) {
            "The confidence must be a number between 0 and 1, such as 0.95."
        } else {
            return Ok(());
        };
        Err(ErrorCode::Argument.error(refusal))
    }

    /// A fair game multiplies a gambler's capital by this with at most half the chance of failure allowed.
    pub(super) fn winning_factor(&self) -> f64 {
        2.0 / (1.0 - self.confidence)
    }
}
