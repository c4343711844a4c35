//! Answers that are numbers, and the slips that would have given them.

use super::script::Judge;
use super::{Verdict, note};
use crate::error::Result;
use crate::importance::formula::value_of;
use crate::number::{Figure, Scaled};

/// What a common mistake would give, and what to say of it.
pub(super) type Slip = (f64, &'static str);

pub(super) struct Given {
    value: f64,
    /// Whether it has a decimal point or a per cent sign, and so may have been rounded.
    is_rounded: bool,
}

impl Given {
    /// Reads a sum such as `6!/(4·2)`, `3 x 2 = 6` or `1,260`.
    pub(super) fn read(answer: &str) -> Result<Self> {
        let sum = answer.rsplit('=').next().unwrap_or_default().trim().trim_start_matches('≈');
        if sum.is_empty() {
            return note("Type a number first, such as 7, 1/4 or 3*2*1.");
        }
        let is_grouped = sum.split(',').skip(1).all(|group| group.len() == 3 && group.parse::<u16>().is_ok());
        let sum = if is_grouped && !sum.starts_with('0') { sum.replace(',', "") } else { sum.to_owned() };
        match value_of(&sum.replace(['x', 'X'], "*"))? {
            value if value.is_finite() => Ok(Self { value, is_rounded: sum.contains(['.', '%']) }),
            _ => note("That sum has no value. Look for a division by zero, or the factorial of a fraction."),
        }
    }

    /// A decimal may be out by 1%, or be right to two places.
    pub(super) fn is(&self, value: f64) -> bool {
        let rounding = if value < 0.05 { 0.0 } else { 0.005_001 };
        (self.value - value).abs()
            <= if self.is_rounded { f64::max(0.01 * value, rounding) } else { 1e-13 * value }
    }
}

/// `otherwise` is said of a wrong answer that no slip explains.
pub(super) fn judge<'a>(right: f64, slips: Vec<Slip>, otherwise: &'static str) -> Judge<'a> {
    Box::new(move |answer| {
        let given = Given::read(answer)?;
        let slip = slips.iter().find(|(value, _)| given.is(*value));
        Ok(if given.is(right) {
            Verdict::Right
        } else {
            Verdict::Wrong(slip.map_or(otherwise, |slip| slip.1).into())
        })
    })
}

/// As [`judge`], for a count, which no rounding excuses.
pub(super) fn judge_count<'a>(right: f64, slips: Vec<Slip>, otherwise: &'static str) -> Judge<'a> {
    let judge = judge(right, slips, otherwise);
    Box::new(move |answer| match judge(answer)? {
        Verdict::Right if (Given::read(answer)?.value - right).abs() > 0.25 => {
            note("Give the exact whole number.")
        }
        verdict => Ok(verdict),
    })
}

/// A whole number, a short fraction, or four digits after "≈".
pub(super) fn written(value: f64) -> String {
    let is_count = value.fract() == 0.0 && value < 1e15;
    if is_count { Figure::count(&(value as u64).into()) } else { Figure::of(Scaled::new(value)) }.label()
}

/// "= 12" or "≈ 3.142".
pub(super) fn equals(value: f64) -> String {
    format!("= {}", written(value)).replace("= ≈", "≈ ")
}

pub(super) fn factorial(n: usize) -> f64 {
    (1..=n).map(|k| k as f64).product()
}
