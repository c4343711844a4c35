//! Positive numbers of any size. 171! overflows a double, and its square does from 99 elements.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Div, Mul, MulAssign};

const FRACTION_BITS: u32 = 52;
const FRACTION_MASK: u64 = (1 << FRACTION_BITS) - 1;
const EXPONENT_BIAS: i32 = 1023;

/// A positive number, `mantissa · 2^exponent` with the mantissa in [1, 2).
///
/// It uses only operations that IEEE 754 fixes, and `libm`, so every platform gets the same bits.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub(crate) struct Scaled {
    // First, so that the derived order is the numbers' order.
    exponent: i32,
    mantissa: f64,
}

impl Scaled {
    pub(crate) const ONE: Self = Self { exponent: 0, mantissa: 1.0 };

    /// `value` must be positive and finite.
    pub(crate) fn new(value: f64) -> Self {
        Self::with_exponent(value, 0)
    }

    /// A quotient of two doubles, which may itself be past their range.
    pub(crate) fn ratio(numerator: f64, denominator: f64) -> Self {
        Self::new(numerator) / Self::new(denominator)
    }

    /// `value · 2^exponent`.
    #[inline]
    pub(crate) fn with_exponent(value: f64, exponent: i32) -> Self {
        debug_assert!(value > 0.0 && value.is_finite(), "{value} cannot be scaled");
        let (value, exponent) = if value < f64::MIN_POSITIVE {
            (value * 2f64.powi(64), exponent - 64)
        } else {
            (value, exponent)
        };
        let bits = value.to_bits();
        Self {
            exponent: exponent + (bits >> FRACTION_BITS) as i32 - EXPONENT_BIAS,
            mantissa: f64::from_bits(bits & FRACTION_MASK | 1f64.to_bits()),
        }
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn from_count(count: &num_bigint::BigUint) -> Self {
        let dropped = count.bits().saturating_sub(64);
        let leading = (count >> dropped).iter_u64_digits().next().unwrap_or(1);
        Self::with_exponent(leading as f64, dropped as i32)
    }

    /// 0!, 1!, …, n!
    pub(crate) fn factorials(n: usize) -> Vec<Self> {
        let mut factorials = vec![Self::ONE];
        for k in 1..=n {
            factorials.push(factorials[k - 1] * Self::new(k as f64));
        }
        factorials
    }

    pub(crate) fn mantissa(self) -> f64 {
        self.mantissa
    }

    pub(crate) fn exponent(self) -> i32 {
        self.exponent
    }

    /// The nearest double: infinity or zero when out of range.
    pub(crate) fn to_f64(self) -> f64 {
        libm::scalbn(self.mantissa, self.exponent)
    }

    pub(crate) fn log10(self) -> f64 {
        if self.exponent.abs() < 1000 {
            return libm::log10(self.to_f64());
        }
        libm::log10(self.mantissa) + f64::from(self.exponent) * std::f64::consts::LOG10_2
    }
}

impl Mul for Scaled {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::with_exponent(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl MulAssign for Scaled {
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

impl Div for Scaled {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        Self::with_exponent(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}

impl Add for Scaled {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        // Past 64 places the smaller one cannot reach the last bit of the larger.
        let shift = (large.exponent - small.exponent).min(64);
        let scale = f64::from_bits(((EXPONENT_BIAS - shift) as u64) << FRACTION_BITS);
        Self::with_exponent(large.mantissa + small.mantissa * scale, large.exponent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_doubles_in_their_range() {
        let a = Scaled::new(7.5);
        let b = Scaled::new(0.3);
        assert_eq!([(a * b).to_f64(), (a / b).to_f64(), (b + a).to_f64()], [7.5 * 0.3, 7.5 / 0.3, 7.8]);
        assert_eq!(Scaled::new(5e-324).to_f64(), 5e-324);
        assert!(b < a);
    }

    #[test]
    fn holds_a_thousand_factorial() {
        let expected = libm::lgamma(1001.0) / std::f64::consts::LN_10;
        assert!((Scaled::factorials(1000)[1000].log10() - expected).abs() < 1e-11);
    }
}
