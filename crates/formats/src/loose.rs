//! Comparing names as a reader would: whatever their letter case, width, spacing, accents' encoding or full stop.

use super::text::one_line;
use super::unicode::decomposed;
use rustc_hash::FxHashMap;

/// The spelling that names which look alike have in common.
fn loosely(name: &str) -> String {
    let name = one_line(name).to_lowercase();
    let name = name.strip_suffix(['.', '。']).unwrap_or(&name);
    decomposed(name)
}

/// Finds elements by their loosely written names.
pub(crate) struct LooseIndex(FxHashMap<String, Option<usize>>);

impl LooseIndex {
    pub(crate) fn new(names: &[String]) -> Self {
        let mut index = FxHashMap::default();
        for (v, name) in names.iter().enumerate() {
            index.entry(loosely(name)).and_modify(|shared| *shared = None).or_insert(Some(v));
        }
        Self(index)
    }

    /// For each of `count` elements, whether its name looks like no other.
    pub(crate) fn unique(&self, count: usize) -> Vec<bool> {
        let mut unique = vec![false; count];
        self.0.values().flatten().for_each(|&v| unique[v] = true);
        unique
    }

    /// `None` also where two elements look alike.
    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        *self.0.get(&loosely(name))?
    }
}
