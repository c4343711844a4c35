//! A long product that costs one plain multiplication for each factor.

use super::Scaled;

/// A product of factors of at least 1. It works in a double, and moves the exponent aside only when
/// that would overflow.
#[derive(Clone, Copy)]
pub(crate) struct Product {
    value: f64,
    exponent: i32,
}

impl Product {
    pub(crate) const ONE: Self = Self { value: 1.0, exponent: 0 };

    /// The product of whole numbers from 1 to 2^31.
    #[inline]
    pub(crate) fn of(factors: impl Iterator<Item = usize>) -> Scaled {
        let mut product = Self::ONE;
        factors.for_each(|factor| product.times_ratio(f64::from(factor as i32), 1.0));
        product.value()
    }

    #[inline(always)]
    pub(crate) fn times_ratio(&mut self, numerator: f64, denominator: f64) {
        let value = self.value * (numerator / denominator);
        if value <= f64::MAX {
            self.value = value;
        } else {
            *self = Self::rescaled(self.value, self.exponent, numerator, denominator);
        }
    }

    /// It takes the fields singly so that the caller can keep them in registers.
    #[cold]
    fn rescaled(value: f64, exponent: i32, numerator: f64, denominator: f64) -> Self {
        let mut product = Self { value, exponent };
        product.times(Scaled::ratio(numerator, denominator));
        product
    }

    #[inline]
    pub(crate) fn times(&mut self, factor: Scaled) {
        let product = self.value() * factor;
        *self = Self { value: product.mantissa(), exponent: product.exponent() };
    }

    #[inline]
    pub(crate) fn value(self) -> Scaled {
        Scaled::with_exponent(self.value, self.exponent)
    }
}
