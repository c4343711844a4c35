//! Other spellings of the marks, signs and letters that the readers know.

use super::edits::Edits;
use crate::text::{is_blank, offset_in};
use crate::unicode::{composed, is_other_space};
use crate::unquoted::Unquoted;

/// The longest `<a, b>` that is taken for a pair, in bytes.
const LONGEST_PAIR: usize = 100;
/// How far Unicode's full-width forms lie from ASCII.
const FULL_WIDTH: u32 = '！' as u32 - '!' as u32;

pub(super) fn plain_marks(text: &str, edits: &mut Edits) {
    if text.is_ascii() {
        return;
    }
    for (at, c) in Unquoted::new(text) {
        let plain = match c {
            '！'..='～' if !c.is_alphanumeric() => char::from((u32::from(c) - FULL_WIDTH) as u8),
            '、' => ',',
            '。' => '.',
            '∣' | '│' => '|',
            '⋯' => '…',
            '〈' | '\u{2329}' => '⟨',
            '〉' | '\u{232a}' => '⟩',
            '℘' | '𝒫' | '𝓟' => 'P',
            '⊲' | '◁' | '◃' | '◀' => '<',
            '⊳' | '▷' | '▹' | '▶' => '>',
            '⊴' => '≼',
            '⊵' => '≽',
            // Word and Mathematica have arrows of their own in the private use area.
            '⭢' | '⇾' | '\u{f0e0}' | '\u{f3d5}' | '\u{f522}' => '→',
            '−' if text[at + c.len_utf8()..].starts_with('>') => '-',
            '·' | '⋅' if text[..at].ends_with('<') || text[at + c.len_utf8()..].starts_with('>') => ' ',
            _ if is_other_space(c) => ' ',
            _ => continue,
        };
        edits.replace(at..at + c.len_utf8(), plain.encode_utf8(&mut [0; 4]));
    }
}

/// Turns `<a, b>` into `(a, b)` where no name stands before it, so that its `<` cannot be a sign.
pub(super) fn angle_pairs(text: &str, edits: &mut Edits) {
    if !text.contains('<') || !text.contains('>') {
        return;
    }
    let mut characters = Unquoted::new(text);
    let mut previous = '\n';
    while let Some((at, c)) = characters.next() {
        if c == '<' && matches!(previous, '\n' | ',' | ';' | '{' | '=' | ':') {
            let rest = &text.as_bytes()[at + 1..];
            let length = rest.iter().take(LONGEST_PAIR).position(|byte| b"<>\n".contains(byte));
            if let Some(length) =
                length.filter(|&length| rest[length] == b'>' && rest[..length].contains(&b','))
            {
                characters.at = at + length + 2;
                edits.replace(at..at + 1, "(");
                edits.replace(characters.at - 1..characters.at, ")");
                continue;
            }
        }
        if c == '\n' || !is_blank(c) {
            previous = c;
        }
    }
}

/// An accent may be part of its letter or follow it. Both spellings must give one name.
pub(super) fn composed_accents(text: &str, edits: &mut Edits) {
    if text.is_ascii() {
        return;
    }
    for (line, composed) in
        text.lines().zip(composed(text).lines()).filter(|(line, composed)| line != composed)
    {
        edits.replace(offset_in(text, line), composed);
    }
}
