//! Unicode's normal forms, in which a letter with an accent has just one spelling.
//!
//! A browser has the tables for these already, and they would add 80 KB to the download.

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

/// Whether it is an accent, or any other mark that joins the character before it.
pub(super) fn is_combining_mark(c: char) -> bool {
    c >= '\u{300}' && platform::is_combining_mark(c)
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
    use rustc_hash::FxHashMap;
    use std::cell::RefCell;

    thread_local! {
        static MARK: js_sys::RegExp = js_sys::RegExp::new(r"\p{M}", "u");
        /// A call to JavaScript for every character of a long text would be slow.
        static ASKED: RefCell<FxHashMap<u32, bool>> = RefCell::default();
    }

    pub(super) fn is_combining_mark(c: char) -> bool {
        let ask = || MARK.with(|mark| mark.test(c.encode_utf8(&mut [0; 4])));
        ASKED.with_borrow_mut(|asked| *asked.entry(c.into()).or_insert_with(ask))
    }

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
    pub(super) use unicode_normalization::char::is_combining_mark;

    pub(super) fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub(super) fn decomposed(text: &str) -> String {
        text.nfkd().collect()
    }
}
