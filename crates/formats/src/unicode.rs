//! Unicode's normal forms, in which a letter with an accent has just one spelling.

use unicode_normalization::UnicodeNormalization;
pub(crate) use unicode_normalization::{char::is_combining_mark, is_nfc as is_composed};

/// Each letter and its accents as one character where there is one: NFC.
pub(crate) fn composed(text: &str) -> String {
    if is_composed(text) { text.to_owned() } else { text.nfc().collect() }
}

/// Letters apart from their accents, with wide and raised forms made plain: NFKD.
pub(crate) fn decomposed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.nfkd().collect() }
}
