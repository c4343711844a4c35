//! Bounding the ratio ρ = E\[g\] / E\[h\] of two means by betting (Waudby-Smith and Ramdas 2024).
//!
//! For each candidate ρ, one gambler bets that g − ρh will be positive and another that it will be negative. If
//! ρ is not too low, the first one's game is at best fair. Then by Ville's inequality his capital ever grows
//! K-fold with a chance of at most 1/K. So if it does grow that much, we rule the candidate out as too low.

use super::Goal;

/// The candidates reach this far on each side of 1, in natural logarithms.
const REACH: f64 = 7.0;
/// So many candidates lie within the relative error asked for.
const FINENESS: f64 = 32.0;
/// No gambler risks more than this part of his capital at once.
pub(super) const BOLDNESS: f64 = 0.95;

struct Candidate {
    ratio: f64,
    /// The capital of the gambler who says that it is too low, and of the one who says too high.
    too_low: f64,
    too_high: f64,
}

/// Sums over the rounds so far, from which the stakes are chosen.
#[derive(Clone, Copy)]
struct Sums {
    g: f64,
    h: f64,
    gg: f64,
    gh: f64,
    hh: f64,
}

pub(super) struct Bets {
    /// Ascending. Those outside `open` are ruled out.
    candidates: Vec<Candidate>,
    open: std::ops::Range<usize>,
    sums: Sums,
    winning_factor: f64,
    pub(super) relative_error: f64,
}

impl Bets {
    pub(super) fn new(goal: &Goal) -> Self {
        let spacing = libm::log1p(goal.relative_error.min(1.0)) / FINENESS;
        let each_side = (REACH / spacing) as i32;
        let candidate =
            |k| Candidate { ratio: libm::exp(f64::from(k) * spacing), too_low: 1.0, too_high: 1.0 };
        let candidates: Vec<_> = (-each_side..=each_side).map(candidate).collect();
        Self {
            open: 0..candidates.len(),
            candidates,
            // As if there had been one round, with the means and variances of a middling case.
            sums: Sums { g: 0.6, h: 0.6, gg: 0.4, gh: 0.36, hh: 0.4 },
            winning_factor: goal.winning_factor(),
            relative_error: goal.relative_error,
        }
    }

    /// The nearest candidates that are ruled out, or 0 and infinity. The true ratio is between them.
    pub(super) fn ratios(&self) -> [f64; 2] {
        let ratio = |index: usize| Some(self.candidates.get(index)?.ratio);
        [
            self.open.start.checked_sub(1).and_then(ratio).unwrap_or(0.0),
            ratio(self.open.end).unwrap_or(f64::INFINITY),
        ]
    }

    /// Plays one round. Both numbers must be from 0 to 1, and independent of the earlier rounds.
    pub(super) fn settle(&mut self, g: f64, h: f64) {
        let sums = self.sums;
        for Candidate { ratio, too_low, too_high } in &mut self.candidates[self.open.clone()] {
            // Kelly's stake, from the earlier rounds alone. It supposes the candidate to be at least as far
            // from the truth as those that the goal needs to rule out.
            let drift = (sums.g - *ratio * sums.h).abs().max(self.relative_error * sums.g);
            let stake = drift / (sums.gg - 2.0 * *ratio * sums.gh + *ratio * *ratio * sums.hh);
            // The outcome is from −ρ to 1.
            let outcome = g - *ratio * h;
            *too_low *= 1.0 + stake.min(BOLDNESS / *ratio) * outcome;
            *too_high *= 1.0 - stake.min(BOLDNESS) * outcome;
        }
        self.sums = Sums {
            g: sums.g + g,
            h: sums.h + h,
            gg: sums.gg + g * g,
            gh: sums.gh + g * h,
            hh: sums.hh + h * h,
        };
        // Only from the ends inward. A wrong bound then needs the candidate next to the truth to fall, so the
        // chance of failure does not grow with the number of candidates.
        while !self.open.is_empty() && self.candidates[self.open.start].too_low >= self.winning_factor {
            self.open.start += 1;
        }
        while !self.open.is_empty() && self.candidates[self.open.end - 1].too_high >= self.winning_factor {
            self.open.end -= 1;
        }
    }
}
