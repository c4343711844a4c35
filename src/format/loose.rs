//! Comparing names as a reader would: whatever their letter case, spacing or spelling of accents.

use super::text::one_line;
use rustc_hash::FxHashMap;

/// Each combining accent, the letters that have it built in, and the same letters without it.
const ACCENTS: [(char, &str, &str); 8] = [
    ('\u{300}', "àèìòù", "aeiou"),
    ('\u{301}', "áéíóúýćńśź", "aeiouycnsz"),
    ('\u{302}', "âêîôû", "aeiou"),
    ('\u{303}', "ãñõ", "ano"),
    ('\u{308}', "äëïöüÿ", "aeiouy"),
    ('\u{30a}', "åů", "au"),
    ('\u{30c}', "čďěňřšťž", "cdenrstz"),
    ('\u{327}', "çş", "cs"),
];

/// A text that names which look alike have in common.
fn loosely(name: &str) -> String {
    let mut text = String::new();
    for c in one_line(name).chars().flat_map(char::to_lowercase) {
        let parts = |&(accent, accented, plain): &(char, &str, &str)| {
            accented.chars().zip(plain.chars()).find(|pair| pair.0 == c).map(|pair| [pair.1, accent])
        };
        match ACCENTS.iter().filter(|_| !c.is_ascii()).find_map(parts) {
            Some(parts) => text.extend(parts),
            None => text.push(c),
        }
    }
    text
}

/// Finds elements by their loosely written names.
pub(super) struct LooseIndex(FxHashMap<String, Option<usize>>);

impl LooseIndex {
    pub(super) fn new(names: &[String]) -> Self {
        let mut index = FxHashMap::default();
        for (v, name) in names.iter().enumerate() {
            index.entry(loosely(name)).and_modify(|shared| *shared = None).or_insert(Some(v));
        }
        Self(index)
    }

    /// `None` also where two elements look alike.
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        *self.0.get(&loosely(name))?
    }
}
