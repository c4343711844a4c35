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

/// The spaces that look like the plain one, and come along when a name is copied from a page or a document.
pub(crate) fn is_other_space(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}')
}

/// The one spelling of the names that differ only in their accents' encoding or their kind of space.
pub(crate) fn plainly_spelled(text: &str) -> String {
    composed(text).replace(is_other_space, " ")
}
