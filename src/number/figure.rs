//! Numbers as the page shows them: exact while that is short, and never with more digits than are known.

use super::Scaled;
use super::fraction::short_fraction;
use num_bigint::BigUint;
use serde::Serialize;

/// A number written out: `digits`, or `(digits ± error) × 10^exponent`.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct Figure {
    /// "1,088", "28/5" or "25.02".
    digits: String,
    error: Option<String>,
    exponent: i32,
    /// False if digits were rounded away.
    exact: bool,
}

impl Figure {
    /// A whole number or a short fraction if `value` is one, and four digits of it if not.
    pub(crate) fn of(value: Scaled) -> Self {
        match short_fraction(value.to_f64()) {
            Some((whole, 1)) => Self::exactly(grouped(&whole.to_string())),
            Some((numerator @ ..1000, denominator @ ..100)) => {
                Self::exactly(format!("{numerator}/{denominator}"))
            }
            _ => Self::rounded(value, 4),
        }
    }

    /// As [`Figure::of`], for a fraction that is stacked, and so can be read when it is longer.
    pub(crate) fn stacked(value: Scaled) -> Self {
        match short_fraction(value.to_f64()) {
            Some((numerator, denominator @ 2..)) => Self::exactly(format!("{numerator}/{denominator}")),
            _ => Self::of(value),
        }
    }

    /// As [`Figure::of`], but never a fraction.
    pub(crate) fn decimal(value: Scaled, significant: i32) -> Self {
        match short_fraction(value.to_f64()) {
            Some((_, 1)) => Self::of(value),
            Some((numerator, denominator)) => {
                let figure = Self::rounded(value, significant);
                let places = figure.digits.split_once('.').map_or(0, |(_, places)| places.len() as u32);
                let ends = figure.exponent == 0
                    && places > 0
                    && (numerator * 10u64.pow(places)).is_multiple_of(denominator);
                if ends { Self::exactly(figure.digits.trim_end_matches('0').into()) } else { figure }
            }
            None => Self::rounded(value, significant),
        }
    }

    /// A variance or a number of samples, which may be zero or past a double's range.
    pub(crate) fn amount(value: f64) -> Self {
        match value {
            0.0 => Self::exactly("0".into()),
            f64::INFINITY => Self { digits: "over 1".into(), error: None, exponent: 308, exact: false },
            _ => Self::decimal(Scaled::new(value), 3),
        }
    }

    /// As [`Figure::amount`], to two digits: a sample variance is seldom right to more.
    pub(crate) fn rough(value: f64) -> Self {
        let short = value < 100.0 && value.fract() == 0.0;
        if short || value.is_infinite() { Self::amount(value) } else { Self::rounded(Scaled::new(value), 2) }
    }

    pub(crate) fn count(count: &BigUint) -> Self {
        let digits = count.to_string();
        if digits.len() <= 15 {
            return Self::exactly(grouped(&digits));
        }
        Self::rounded(Scaled::from_count(count), 6)
    }

    /// An estimate with its margin. The margin keeps one digit, or two if it starts with 1 or 2,
    /// and the estimate stops at the same place.
    pub(crate) fn with_margin(value: Scaled, relative_margin: f64) -> Self {
        if relative_margin == 0.0 {
            return Self::decimal(value, 6);
        }
        let margin = value.log10() + libm::log10(relative_margin.max(1e-10));
        let leading = libm::pow(10.0, margin - margin.floor());
        let last_place = margin.floor() as i32 - i32::from(leading < 2.95);
        let exponent = shown_exponent(value.log10(), last_place);
        let error = Some(written(margin, last_place, exponent));
        Self { digits: written(value.log10(), last_place, exponent), error, exponent, exact: false }
    }

    pub(crate) fn rounded(value: Scaled, significant: i32) -> Self {
        // 9.9996 rounds up to a number with one more digit before the point.
        let log10 = value.log10();
        let first_place = (log10 - libm::log10(1.0 - 0.5 * libm::pow(10.0, f64::from(-significant)))).floor();
        let last_place = first_place as i32 + 1 - significant;
        let exponent = shown_exponent(first_place, last_place);
        Self { digits: written(log10, last_place, exponent), error: None, exponent, exact: false }
    }

    /// From 10^`lower` to 10^`upper`, rounded outward to the second digit of their difference.
    pub(crate) fn range(lower: f64, upper: f64) -> Self {
        let gap = upper + libm::log10((1.0 - libm::exp10(lower - upper)).max(1e-6));
        let last_place = gap.floor() as i32 - 1;
        let exponent = shown_exponent(upper, last_place);
        let end =
            |log10: f64, outward: fn(f64) -> f64| match outward(libm::exp10(log10 - f64::from(last_place))) {
                0.0 => "0".to_owned(),
                units => written(libm::log10(units) + f64::from(last_place), last_place, exponent),
            };
        let ends = format!("{} to {}", end(lower, f64::floor), end(upper, f64::ceil));
        Self {
            digits: if exponent == 0 { ends } else { format!("({ends})") },
            error: None,
            exponent,
            exact: false,
        }
    }

    fn exactly(digits: String) -> Self {
        Self { digits, error: None, exponent: 0, exact: true }
    }

    /// One short run of text, for a label on a drawing.
    pub(crate) fn label(&self) -> String {
        let about = if self.exact { "" } else { "≈" };
        match self.exponent {
            0 => format!("{about}{}", self.digits),
            exponent => format!("{about}{} × 10{}", self.digits, raised(exponent)),
        }
    }
}

/// A number to write out and to plot.
#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
pub(crate) struct Quantity {
    /// Never a fraction, so that it is easy to compare.
    figure: Figure,
    /// One short run of text, for a leaf.
    label: String,
    log10: f64,
}

impl Quantity {
    pub(crate) fn of(value: Scaled) -> Self {
        let figure = Figure::decimal(value, 4);
        Self { label: figure.label(), figure, log10: value.log10() }
    }
}

/// A chance of 1 in `one_in`, written so that its reciprocal is the number that a [`Quantity`] shows.
pub(crate) fn chance_text(one_in: Scaled) -> String {
    let label = Quantity::of(one_in).label;
    match label.strip_prefix('≈') {
        Some(digits) if digits.contains('×') => format!("≈1/({digits})"),
        Some(digits) => format!("≈1/{digits}"),
        None if label == "1" => label,
        None => format!("1/{label}"),
    }
}

/// "3/6" for small whole numbers, left unreduced so that both can be found on the diagram.
/// Otherwise the quotient, as a short fraction or three digits.
pub(crate) fn ratio_text(numerator: f64, denominator: f64) -> String {
    // A sum of fractions may miss a whole number by a rounding.
    let small = |x: f64| (x - x.round()).abs() <= 1e-14 * x && x < 1e4;
    let quotient = Scaled::ratio(numerator, denominator);
    match short_fraction(quotient.to_f64()) {
        _ if small(numerator) && small(denominator) && denominator > 1.5 => {
            format!("{}/{}", numerator.round(), denominator.round())
        }
        Some((_, 1)) => Figure::of(quotient).label(),
        Some((above @ ..1000, below @ ..=2000)) => format!("{above}/{below}"),
        _ => Figure::rounded(quotient, 3).label(),
    }
}

/// No power of ten for everyday sizes, unless that would pad the number with many doubtful zeros.
fn shown_exponent(log10: f64, last_place: i32) -> i32 {
    if (-4.0..9.0).contains(&log10) && last_place <= 3 && log10 < 6.0 + 3.0 * f64::from(last_place <= 0) {
        0
    } else {
        log10.floor() as i32
    }
}

/// 10^`log10`, rounded to a multiple of 10^`last_place`, and written in units of 10^`exponent`.
fn written(log10: f64, last_place: i32, exponent: i32) -> String {
    let units = libm::pow(10.0, log10 - f64::from(last_place)).round() as u64;
    match usize::try_from(exponent - last_place) {
        Ok(0) | Err(_) => grouped(&format!("{units}{}", "0".repeat((last_place - exponent) as usize))),
        Ok(decimals) => {
            let digits = format!("{units:0width$}", width = decimals + 1);
            let (whole, fraction) = digits.split_at(digits.len() - decimals);
            format!("{}.{fraction}", grouped(whole))
        }
    }
}

fn raised(exponent: i32) -> String {
    let superscript = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
    exponent.to_string().chars().map(|c| superscript(c).unwrap_or('⁻')).collect()
}

/// Puts a comma between the thousands.
fn grouped(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_rounded_outward() {
        let label = |lower: f64, upper: f64| Figure::range(lower.log10(), upper.log10()).label();
        assert_eq!(label(2.619e36, 3.141e36), "≈(2.61 to 3.15) × 10³⁶");
        assert_eq!(label(9.499e99, 1.1001e100), "≈(0.94 to 1.11) × 10¹⁰⁰");
        assert_eq!(label(1371.5, 1398.2), "≈1,371 to 1,399");
        assert_eq!(label(0.0, 0.317), "≈0 to 0.32");
    }

    #[test]
    fn short_numbers_stay_exact() {
        for (value, text) in [
            (7.0 / 3.0 * 2.4, "28/5"),
            (0.1 * 3.0 * 10.0, "3"),
            (21964800f64.next_down(), "21,964,800"),
            (232.0 / 9.0, "232/9"),
            (1.0 / 7.0, "1/7"),
            (std::f64::consts::PI, "≈3.142"),
            (9.999_961_234_5, "≈10.00"),
            (123_456.789_123, "≈123,500"),
            (2.5e-300, "≈2.500 × 10⁻³⁰⁰"),
        ] {
            assert_eq!(Figure::of(Scaled::new(value)).label(), text);
        }
        assert_eq!(Figure::of(Scaled::factorials(1000)[1000]).label(), "≈4.024 × 10²⁵⁶⁷");
        assert_eq!(
            [ratio_text(3.0, 6f64.next_down()), ratio_text(1.5, 29.0 / 6.0), ratio_text(2.0, 1.0)],
            ["3/6", "9/29", "2"]
        );
    }

    #[test]
    fn a_stacked_product_stays_a_fraction() {
        let product = Scaled::ratio(35.0, 27.0) * Scaled::ratio(100.0, 13.0);
        assert_eq!(Figure::stacked(product).label(), "3500/351");
    }

    #[test]
    fn a_decimal_that_ends_is_not_padded() {
        assert_eq!(
            [0.008, 0.325, 0.3128, 1.0 / 3.0].map(|x| Figure::amount(x).label()),
            ["0.008", "0.325", "≈0.313", "≈0.333"]
        );
    }

    #[test]
    fn an_estimate_stops_where_its_margin_does() {
        for (value, margin, digits, error, exponent) in [
            (25.0213, 0.0412, "25.02", "0.04", 0),
            (25.0213, 0.0148, "25.021", "0.015", 0),
            (50_487.0, 620.0, "50,500", "600", 0),
            (1.29932e87, 7e84, "1.299", "0.007", 87),
            (21_964_800.0, 50_000.0, "2.196", "0.005", 7),
        ] {
            let figure = Figure::with_margin(Scaled::new(value), margin / value);
            assert_eq!(
                (&*figure.digits, figure.error.as_deref(), figure.exponent),
                (digits, Some(error), exponent)
            );
        }
    }
}
