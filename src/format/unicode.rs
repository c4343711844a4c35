//! Unicode's normal forms, in which a letter with an accent has just one spelling.
//!
//! A browser has the tables for these already, and they would add 65 KB to the download.

use unicode_normalization::char::is_combining_mark;

/// No letter has more accents than this. Sorting a longer run of them would take quadratic time.
const LONGEST_RUN: usize = 30;

/// Each letter and its accents as one character where there is one: NFC.
pub(super) fn composed(text: &str) -> String {
    // The first character that can compose, or that has another spelling, is the combining grave accent.
    if text.chars().all(|c| c < '\u{300}') { text.to_owned() } else { in_pieces(text, platform::composed) }
}

/// Letters apart from their accents, with wide and raised forms made plain: NFKD.
pub(super) fn decomposed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { in_pieces(text, platform::decomposed) }
}

pub(super) fn is_composed(text: &str) -> bool {
    composed(text) == text
}

/// Leaves alone whatever part of a run of accents is past the longest.
fn in_pieces(text: &str, normalize: fn(&str) -> String) -> String {
    let (mut normal, mut start, mut run) = (String::new(), 0, 0);
    for (at, c) in text.char_indices() {
        run = if is_combining_mark(c) { run + 1 } else { 0 };
        if run > LONGEST_RUN {
            if start < at {
                normal += &normalize(&text[start..at]);
            }
            normal.push(c);
            start = at + c.len_utf8();
        }
    }
    normal + &normalize(&text[start..])
}

#[cfg(all(feature = "wasm", target_family = "wasm"))]
mod platform {
    pub(super) fn composed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }

    pub(super) fn decomposed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFKD").into()
    }
}

#[cfg(not(all(feature = "wasm", target_family = "wasm")))]
mod platform {
    use unicode_normalization::UnicodeNormalization;

    pub(super) fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub(super) fn decomposed(text: &str) -> String {
        text.nfkd().collect()
    }
}
