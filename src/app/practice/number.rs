//! Answers that are numbers, and the slips that would have given them.

use super::exercise::{Verdict, note};
use super::script::Judge;
use super::slips::{Slip, blame};
use crate::error::Result;
use crate::importance::formula::value_of;
use crate::number::{Figure, Scaled};

pub(super) struct Given {
    value: f64,
    /// Whether it has a decimal point or a per cent sign, and so may have been rounded.
    is_rounded: bool,
}

impl Given {
    /// Reads an expression such as `6!/(4·2)`, `3 x 2 = 6`, `1,260` or `0,25`.
    pub(super) fn read(answer: &str) -> Result<Self> {
        let last_side = answer.trim_end_matches(['=', ' ']).rsplit(['=', '≈']).next().unwrap_or_default();
        let expression = with_plain_signs(last_side.trim().trim_start_matches('~'));
        if expression.is_empty() {
            return note("Type a number first, such as 7, 1/4 or 3*2*1.");
        }
        match value_of(&expression)? {
            value if value.is_finite() => Ok(Self { value, is_rounded: expression.contains(['.', '%']) }),
            _ => note("That has no value. Look for a division by zero, or the factorial of a fraction."),
        }
    }

    pub(super) fn equals(&self, other: &Self) -> bool {
        (self.value - other.value).abs() <= 1e-13 * self.value.abs()
    }

    /// A decimal may be out by 1%, or be right to two places.
    pub(super) fn is(&self, value: f64) -> bool {
        let rounding = if value < 0.05 { 0.0 } else { 0.005_001 };
        (self.value - value).abs()
            <= if self.is_rounded { f64::max(0.01 * value, rounding) } else { 1e-13 * value }
    }

    /// Whether it is `value` with too few digits, as 0.3 is for 1/3.
    pub(super) fn is_roughly(&self, value: f64) -> bool {
        let scale = if self.is_rounded { 10.0 } else { 1.0 };
        let is_near = (self.value / value - 1.0).abs() < if self.is_rounded { 0.25 } else { 0.05 };
        is_near && ((value * scale).round() - self.value * scale).abs() < 1e-9
    }
}

/// Puts `*` for an `x`. Format version 2 kept answers as they were typed, so this also takes out the separators of
/// thousands and puts a point for a decimal comma, as that version did.
fn with_plain_signs(text: &str) -> String {
    let is_digits = |group: &str| !group.is_empty() && group.bytes().all(|byte| byte.is_ascii_digit());
    let groups: Vec<&str> = text.split([',', ' ', '\u{a0}', '\u{2009}', '\u{202f}']).collect();
    let is_whole = groups[0].len() <= 3 && !groups[0].starts_with('0');
    if is_whole && groups.iter().all(|group| is_digits(group)) && groups[1..].iter().all(|g| g.len() == 3) {
        return groups.concat();
    }
    if text.trim_end_matches(['%', ' ']).split_once(',').is_some_and(|(a, b)| is_digits(a) && is_digits(b)) {
        return text.replace(',', ".");
    }
    let sign = |(at, character): (usize, char)| {
        let is_in_word = text[..at].ends_with(char::is_alphabetic);
        if matches!(character, 'x' | 'X') && !is_in_word { '*' } else { character }
    };
    text.char_indices().map(sign).collect()
}

pub(super) const TOO_ROUGH: &str = "That is close. Give a fraction, or more digits.";

/// `otherwise` is said of a wrong answer that no one slip explains.
pub(super) fn judge<'a>(right: f64, slips: Vec<Slip>, otherwise: impl Into<String>) -> Judge<'a> {
    let otherwise = otherwise.into();
    Box::new(move |answer| {
        let given = Given::read(answer)?;
        let is_slip = slips.iter().any(|&(value, _)| given.is(value));
        match () {
            () if given.is(right) => Ok(Verdict::Right),
            () if given.is_roughly(right) && !is_slip => note(TOO_ROUGH),
            () => Ok(blame(&slips, |&value| given.is(value), &otherwise)),
        }
    })
}

/// As [`judge`], for a count, which no rounding excuses.
pub(super) fn judge_count<'a>(right: f64, slips: Vec<Slip>, otherwise: impl Into<String>) -> Judge<'a> {
    let judge = judge(right, slips, otherwise);
    Box::new(move |answer| match judge(answer)? {
        Verdict::Right if (Given::read(answer)?.value - right).abs() > 0.01 => {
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
