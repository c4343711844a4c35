//! Reading decimal numbers. The standard library's reader would add 15 KB of tables to the download.

use winnow::ascii::digit0;
use winnow::combinator::{opt, preceded};
use winnow::prelude::*;
use winnow::token::one_of;

/// Takes an unsigned number such as `12`, `.5` or `1.5e-3` from the front of `text`.
///
/// It is the nearest double for up to 15 digits and 22 places, and within a few roundings otherwise.
pub(crate) fn take_decimal(text: &mut &str) -> Option<f64> {
    let exponent =
        preceded(one_of(['e', 'E']), (opt(one_of(['+', '-'])), digit0.verify(|d: &str| !d.is_empty())));
    let parts: Result<_, ()> = (digit0, opt(preceded('.', digit0)), opt(exponent)).parse_next(text);
    let (whole, fraction, exponent) = parts.ok()?;
    let fraction = fraction.unwrap_or("");
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let power = exponent.map_or(0.0, |(sign, digits)| {
        let power = digits.bytes().fold(0.0, |power, digit| 10.0 * power + f64::from(digit - b'0'));
        if sign == Some('-') { -power } else { power }
    });
    let (mut digits, mut power) = (0u64, power - fraction.len() as f64);
    for digit in whole.bytes().chain(fraction.trim_end_matches('0').bytes()) {
        match digits {
            ..1_000_000_000_000_000_000 => digits = 10 * digits + u64::from(digit - b'0'),
            _ => power += 1.0,
        }
    }
    power += (fraction.len() - fraction.trim_end_matches('0').len()) as f64;
    // In two steps where need be, since 10^power may overflow although the number does not.
    let near = power.clamp(-300.0, 300.0);
    let scaled =
        |x: f64, power: f64| if power < 0.0 { x / libm::exp10(-power) } else { x * libm::exp10(power) };
    Some(if digits == 0 { 0.0 } else { scaled(scaled(digits as f64, near), power - near) })
}

/// The whole of `text` as a number, which may be negative.
pub(crate) fn decimal(text: &str) -> Option<f64> {
    let (sign, mut rest) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    take_decimal(&mut rest).filter(|_| rest.is_empty()).map(|number| sign * number)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn short_numbers_are_read_as_the_standard_library_reads_them(text in "-?[0-9]{0,7}(\\.[0-9]{0,7})?([eE][-+]?[0-8]?)?") {
            prop_assert_eq!(decimal(&text), text.parse().ok());
        }

        #[test]
        fn any_number_is_read_to_within_rounding(text in "[0-9]{1,30}\\.[0-9]{0,30}e-?[0-9]{1,3}") {
            let (got, expected) = (decimal(&text).unwrap(), text.parse::<f64>().unwrap());
            prop_assert!(got == expected || (got - expected).abs() <= 1e-15 * expected + 1e-322, "{got}");
        }
    }
}
