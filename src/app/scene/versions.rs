//! The first format version whose release can read a given `importance`.

/// Each named function, with the first version that has it.
const NAMED: [(&str, u64); 6] =
    [("uniform", 1), ("descendants", 1), ("spaces", 1), ("shared", 1), ("ideal", 1), ("race", 2)];

/// All that a formula of version 1 could hold besides digits. Longer spellings come first.
const CALLS_OF_VERSION_1: [&str; 9] =
    ["sqrt(", "log2(", "log(", "ln(", "exp(", "abs(", "min(", "max(", "pow("];
const SIGNS_OF_VERSION_1: &str = "dich+-−*·×/÷^²³(),";

pub(super) fn of_importance(text: &str) -> u64 {
    match NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)) {
        Some(&(_, version)) => version,
        None if is_formula_of_version_1(text) => 1,
        None => 2,
    }
}

/// Version 2 added weights by element, `!`, `%`, `choose`, and products with no sign, such as `2d`.
fn is_formula_of_version_1(text: &str) -> bool {
    let packed: String = text.split_whitespace().collect();
    let plain = CALLS_OF_VERSION_1.iter().fold(packed, |rest, call| rest.replace(call, "("));
    let is_digit = |c: char| c.is_ascii_digit() || c == '.';
    let is_bare_product = |(left, right): (char, char)| {
        let ends_factor = is_digit(left) || "dich)²³".contains(left);
        ends_factor && ("dich(".contains(right) || left == ')' && is_digit(right))
    };
    plain.chars().all(|c| is_digit(c) || SIGNS_OF_VERSION_1.contains(c))
        && !plain.chars().zip(plain.chars().skip(1)).any(is_bare_product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::importance::REGISTRY;

    #[test]
    fn every_named_function_has_its_version() {
        for entry in REGISTRY {
            assert!(NAMED.iter().any(|(name, _)| *name == entry.name), "{}", entry.name);
        }
    }

    #[test]
    fn only_what_the_first_release_reads_is_version_1() {
        for old in ["Shared", "d+1", "d ** 2 / (i - d + 1.5)", "min(d, 3) · log2 (h + 1)²"] {
            assert_eq!(of_importance(old), 1, "{old}");
        }
        for new in ["race", "a=2", "d=2", "d!", "50%", "2d", "d h", "2 sqrt(d)", "(d)(h)", "(d)2", "C(i, d)"]
        {
            assert_eq!(of_importance(new), 2, "{new}");
        }
    }
}
