//! Telling which fraction a double stands for.

/// How far the rounding of a few dozen operations can carry a double from the fraction it stands for.
const ROUNDING: f64 = 1e-14;

/// The short fraction that `value` equals up to rounding, found by continued fractions. So few
/// fractions are this short that a chance match is rarer than one in 10,000, and right to 14 digits.
pub(super) fn short_fraction(value: f64) -> Option<(u64, u64)> {
    let mut fraction = (1.0, 0.0);
    let mut before = (0.0, 1.0);
    let mut rest = value;
    loop {
        // Rounding may have left a whole number just short of itself.
        let whole = (rest + 1e-4).floor();
        (fraction, before) = ((whole * fraction.0 + before.0, whole * fraction.1 + before.1), fraction);
        let (numerator, denominator) = fraction;
        let short = if denominator == 1.0 { numerator < 1e9 } else { numerator < 1e5 && denominator < 1e4 };
        if !short {
            return None;
        }
        if numerator > 0.0 && (numerator / denominator - value).abs() <= ROUNDING * value {
            return Some((numerator as u64, denominator as u64));
        }
        rest = 1.0 / (rest - whole);
        if !(1.0..1e5).contains(&rest) {
            return None;
        }
    }
}
