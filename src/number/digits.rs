//! Whole numbers in decimal.

use num_bigint::BigUint;

/// A count in decimal. `to_string` would add its fast division, and 15 KB, to the download.
pub(crate) fn digits_of(count: &BigUint) -> String {
    const BILLION: u64 = 1_000_000_000;
    // Nine digits to a group, lowest first.
    let mut groups: Vec<u64> = vec![0];
    for word in count.iter_u32_digits().rev() {
        let mut carry = u64::from(word);
        for group in &mut groups {
            carry += *group << 32;
            (*group, carry) = (carry % BILLION, carry / BILLION);
        }
        while carry > 0 {
            groups.push(carry % BILLION);
            carry /= BILLION;
        }
    }
    let first = groups.pop().unwrap_or(0).to_string();
    groups.iter().rev().fold(first, |digits, group| digits + &format!("{group:09}"))
}

pub(super) fn grouped(digits: &str) -> String {
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_have_the_digits_that_num_bigint_gives() {
        for (base, power) in [(0u32, 1), (7, 1), (10, 9), (10, 45), (2, 64), (3, 4000)] {
            let count = BigUint::from(base).pow(power);
            assert_eq!(digits_of(&count), count.to_string());
        }
    }
}
