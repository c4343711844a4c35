//! A long product that costs one plain multiplication for each factor.

use super::Scaled;

/// It works in a double, and moves the exponent aside only when that nears either end of its range.
#[derive(Clone, Copy)]
pub(crate) struct Product {
    value: f64,
    exponent: i32,
}

impl Product {
    pub(crate) const ONE: Self = Self { value: 1.0, exponent: 0 };

    #[inline]
    pub(crate) fn times_ratio(&mut self, numerator: f64, denominator: f64) {
        let value = self.value * (numerator / denominator);
        if (1e-280..1e280).contains(&value) {
            self.value = value;
        } else {
            *self = self.rescaled(numerator, denominator);
        }
    }

    #[cold]
    fn rescaled(mut self, numerator: f64, denominator: f64) -> Self {
        self.times(Scaled::new(numerator) / Scaled::new(denominator));
        self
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
