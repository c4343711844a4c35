//! Scores as people write them, held exactly: `-1.5`, `1,5`, `1 234`, `45%`, `2e-3`, `$40`, `yes`.

/// As many digits as a `u128` holds.
const DIGITS: u32 = 38;

/// A decimal number. The fields are signed as the number is, so that their order is the numbers' order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Number {
    sign: i8,
    exponent: i64,
    /// The significant digits, padded with zeros to the full length.
    digits: i128,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Decimal {
    Point,
    Comma,
}

pub(super) const DECIMALS: [Decimal; 2] = [Decimal::Point, Decimal::Comma];

/// The cell without its unit, and the unit.
pub(super) fn split_unit(cell: &str) -> (&str, Option<char>) {
    let is_unit = |c: &char| matches!(c, '%' | '‰' | '$' | '€' | '£' | '¥' | '₹' | '°');
    // Markdown's bold often marks the best score.
    let cell = cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**")).unwrap_or(cell);
    match (cell.chars().next().filter(is_unit), cell.chars().next_back().filter(is_unit)) {
        (Some(unit), _) => (cell[unit.len_utf8()..].trim_start(), Some(unit)),
        (_, Some(unit)) => (cell[..cell.len() - unit.len_utf8()].trim_end(), Some(unit)),
        _ => (cell, None),
    }
}

pub(super) fn is_score(cell: &str) -> bool {
    DECIMALS.iter().any(|&decimal| Number::parse(cell, decimal).is_some())
}

impl Number {
    pub(super) fn is_zero(self) -> bool {
        self.sign == 0
    }

    pub(super) fn parse(cell: &str, decimal: Decimal) -> Option<Self> {
        let text = match split_unit(cell).0 {
            word if ["true", "yes"].iter().any(|known| word.eq_ignore_ascii_case(known)) => "1",
            word if ["false", "no"].iter().any(|known| word.eq_ignore_ascii_case(known)) => "0",
            text => text,
        };
        let (sign, text) = match text.strip_prefix(['-', '−', '–']) {
            Some(rest) => (-1, split_unit(rest).0),
            None => (1, text.strip_prefix('+').unwrap_or(text)),
        };
        let (text, power) = match text.split_once(['e', 'E']) {
            Some((text, power)) => (text, power.parse::<i32>().ok()?),
            None => (text, 0),
        };
        let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = match text.split_once(mark) {
            Some((_, "")) if mark == ',' => return None,
            parts => parts.unwrap_or((text, "")),
        };
        let is_sound = is_grouped(whole, other) && are_digits(fraction) && whole.len() + fraction.len() > 0;
        if !is_sound {
            return None;
        }
        let all = whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit);
        let mut digits = 0i128;
        let mut count = 0u32;
        for digit in all.skip_while(|&digit| digit == b'0') {
            count += 1;
            match count <= DIGITS {
                true => digits = 10 * digits + i128::from(digit - b'0'),
                false if digit == b'0' => {}
                false => return None,
            }
        }
        if count == 0 {
            return Some(Self::default());
        }
        let exponent = i64::from(count) - fraction.len() as i64 + i64::from(power);
        let digits = digits * 10i128.pow(DIGITS.saturating_sub(count));
        Some(Self { sign, exponent: exponent * i64::from(sign), digits: digits * i128::from(sign) })
    }
}

fn are_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it is plain digits, or digits in threes.
fn is_grouped(whole: &str, mark: char) -> bool {
    let mut groups = whole.split([mark, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’']);
    let first = groups.next().unwrap_or_default();
    let can_lead = (1..=3).contains(&first.len()) && !first.starts_with('0');
    are_digits(first) && groups.all(|group| can_lead && group.len() == 3 && are_digits(group))
}
