//! Names for the elements of a poset that was built.

use hasse_poset::index_names;

/// The names, if they are distinct and none has more than `longest` characters.
pub(super) fn if_usable(names: impl Iterator<Item = String>, longest: usize) -> Option<Vec<String>> {
    let fitting = names.map(|name| name.chars().nth(longest).is_none().then_some(name));
    fitting.collect::<Option<Vec<_>>>().filter(|names| index_names(names).is_ok())
}

pub(super) fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|number| number.to_string()).collect()
}

pub(super) fn subscript(number: usize) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}
