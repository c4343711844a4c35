//! Comparing names as a reader would: whatever their letter case, spacing or spelling of accents.

use super::text::one_line;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

/// The spelling that names which look alike have in common.
fn loosely(name: &str) -> String {
    one_line(name).to_lowercase().nfd().collect()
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
