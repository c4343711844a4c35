//! Text that is not Unicode: which older encoding it is likeliest in, and how it reads in the others.

use super::text::is_word_character;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use serde::{Deserialize, Serialize};

/// Decodes bytes in the encoding with this WHATWG label, or gives `None` if they are not valid in it.
fn decode_as(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

/// The text that some bytes hold.
#[derive(Default, Serialize, Deserialize)]
pub struct Decoded {
    pub(crate) text: String,
    pub(crate) notes: Vec<String>,
    /// The encodings that the bytes may be in, the one used first. Empty if they are Unicode.
    pub(crate) encodings: Vec<Encoding>,
}

/// An encoding that the input may be in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Encoding {
    /// What to give as the option `encoding`.
    pub label: String,
    /// What to call it in front of people.
    pub title: String,
    /// The first few names that are not ASCII, as they read in this encoding.
    pub preview: String,
}

struct Candidate {
    label: &'static str,
    title: &'static str,
    /// Whether a character that is not ASCII is usual in such a text, after the one before it.
    is_usual: fn(previous: char, c: char) -> bool,
}

const WESTERN: &str = "windows-1252";
/// Korean comes before Chinese, because Korean bytes read as usual Chinese and seldom the other way round.
const CANDIDATES: [Candidate; 7] = [
    Candidate {
        label: WESTERN,
        title: "Western (Windows-1252)",
        is_usual: |previous, _| previous.is_ascii(),
    },
    Candidate {
        label: "windows-1251",
        title: "Cyrillic (Windows-1251)",
        is_usual: |previous, c| {
            matches!(c, 'А'..='я' | 'Ё' | 'ё' | 'І' | 'і' | 'ї' | 'є' | '«' | '»' | '№' | '–' | '—')
                && !previous.is_ascii_alphabetic()
                && !(previous.is_lowercase() && c.is_uppercase())
        },
    },
    Candidate {
        label: "euc-kr",
        title: "Korean (EUC-KR)",
        is_usual: |_, c| matches!(c, '가'..='힣') || is_wide_mark(c),
    },
    Candidate {
        label: "shift_jis",
        title: "Japanese (Shift JIS)",
        is_usual: |_, c| matches!(c, 'ぁ'..='ヿ') || is_chinese(c),
    },
    Candidate { label: "gbk", title: "Simplified Chinese (GBK)", is_usual: |_, c| is_chinese(c) },
    Candidate { label: "big5", title: "Traditional Chinese (Big5)", is_usual: |_, c| is_chinese(c) },
    Candidate { label: "windows-1250", title: "Central European (Windows-1250)", is_usual: |_, _| false },
];
/// How much of the text is looked at to judge an encoding.
const SAMPLE_CHARACTERS: usize = 1000;
const PREVIEW_WORDS: usize = 4;

fn is_chinese(c: char) -> bool {
    matches!(c, '\u{4e00}'..='\u{9fff}') || is_wide_mark(c)
}

fn is_wide_mark(c: char) -> bool {
    matches!(c, '\u{2010}'..='\u{22ff}' | '\u{3000}'..='\u{303f}' | '！'..='～')
}

/// Reads bytes that are not UTF-8 in the `chosen` encoding, or else in the likeliest.
pub(crate) fn decode(bytes: &[u8], chosen: Option<&str>) -> Result<Decoded> {
    let read = |label: &str| if label == WESTERN { Some(mixed(bytes)) } else { decode_as(label, bytes) };
    let mut valid: Vec<(&Candidate, String)> =
        CANDIDATES.iter().filter_map(|candidate| Some((candidate, read(candidate.label)?))).collect();
    let is_best = |(candidate, text): &(&Candidate, String)| match chosen {
        Some(label) => candidate.label.eq_ignore_ascii_case(label),
        None => candidate.fits(text, bytes),
    };
    let best = valid.iter().position(is_best).filter(|_| chosen.is_some() || !is_mostly_utf8(bytes));
    valid[..=best.unwrap_or(0)].rotate_right(1);
    let encodings = valid.iter().map(|(candidate, text)| candidate.previewed(text)).collect();
    let (Candidate { title, .. }, text) = valid.swap_remove(0);
    let Some(label) = chosen else {
        let note = format!("Bytes that are not UTF-8 were read as {title}. Check the names.");
        return Ok(Decoded { text, notes: vec![note], encodings });
    };
    let unfit = || ErrorCode::Argument.error(format!("This input is not in the encoding {}.", quoted(label)));
    let text = if best.is_some() { text } else { read(label).ok_or_else(unfit)? };
    Ok(Decoded { text, notes: Vec::new(), encodings })
}

impl Candidate {
    fn fits(&self, text: &str, bytes: &[u8]) -> bool {
        let pairs = [' '].into_iter().chain(text.chars()).zip(text.chars());
        let sample: Vec<_> = pairs.filter(|(_, c)| !c.is_ascii()).take(SAMPLE_CHARACTERS).collect();
        let usual = sample.iter().filter(|&&(previous, c)| (self.is_usual)(previous, c)).count();
        match self.label {
            // Some Western words have two accents in a row, as “größe” does, but plain letters beside them.
            WESTERN if bytes.iter().any(|byte| matches!(byte, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d)) => false,
            WESTERN => {
                2 * usual >= sample.len()
                    && !sample.iter().any(|&(_, c)| matches!(c, '‚' | 'ƒ'))
                    && (usual == sample.len()
                        || sample.iter().any(|(previous, _)| previous.is_ascii_alphabetic()))
            }
            // Windows stretches EUC-KR over the bytes of Shift JIS, for syllables that are seldom used.
            "euc-kr" if bytes.iter().any(|byte| matches!(byte, 0x81..=0xa0)) => false,
            _ => 20 * usual >= 19 * sample.len(),
        }
    }

    fn previewed(&self, text: &str) -> Encoding {
        let words =
            text.split(|c: char| c.is_ascii() && !is_word_character(c)).filter(|word| !word.is_ascii());
        let mut shown: Vec<String> = Vec::new();
        for word in words.take(SAMPLE_CHARACTERS).map(|word| word.chars().take(20).collect()) {
            if shown.len() < PREVIEW_WORDS && !shown.contains(&word) {
                shown.push(word);
            }
        }
        Encoding { label: self.label.into(), title: self.title.into(), preview: shown.join(", ") }
    }
}

/// Chinese and Korean bytes often make UTF-8 by chance, but not three times in four.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (sound, stray) = sound_and_stray(bytes);
    sound >= 3 * stray
}

/// How many characters beyond ASCII are sound UTF-8, and how many bytes are not.
fn sound_and_stray(bytes: &[u8]) -> (usize, usize) {
    bytes.utf8_chunks().fold((0, 0), |(sound, stray), chunk| {
        (sound + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), stray + chunk.invalid().len())
    })
}

/// Reads Windows-1252. In a text that is mostly UTF-8, only the stray bytes are read so.
fn mixed(bytes: &[u8]) -> String {
    let (sound, stray) = sound_and_stray(bytes);
    if sound < stray {
        return windows_1252(bytes);
    }
    let stray: Vec<u8> = bytes.utf8_chunks().flat_map(|chunk| chunk.invalid()).copied().collect();
    let stray = windows_1252(&stray);
    let mut text = String::new();
    let mut stray = stray.chars();
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(stray.by_ref().take(chunk.invalid().len()));
    }
    text
}

/// Every byte is one character. Links need this too, and `encoding_rs` would bring all its tables into the main module.
pub fn windows_1252(bytes: &[u8]) -> String {
    let from_0x80 = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let special = |byte: u8| from_0x80.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn windows_1252_agrees_with_the_library() {
        let bytes: Vec<u8> = (0..=255).collect();
        assert_eq!(Some(super::windows_1252(&bytes)), super::decode_as(super::WESTERN, &bytes));
    }
}
