//! The sentence round relations: a leading label, "let" and "and", spaces for commas, and the full stop.
//!
//! A name may hold any of these, so words are only taken out where the rest of the text shows them to be
//! no part of one.

use super::edits::Edits;
use super::evidence::{Evidence, is_aside};
use crate::relations::fields::{Field, fields};
use crate::relations::has_signs;
use crate::text::{self, is_blank, offset_in};
use crate::words::is_connective;

/// A longer field is left as it is.
const LONGEST_FIELD: usize = 400;

fn may_be_prose(field: &Field) -> bool {
    field.text.len() <= LONGEST_FIELD
        && (field.text.contains(|c| is_blank(c) || matches!(c, '.' | ':' | '?'))
            || (!field.is_related() && is_stray_word(field.text)))
        && !field.text.starts_with(['"', '\'', '“', '‘'])
}

/// A word that a comma, a line break or a set has cut off from its sentence.
fn is_stray_word(word: &str) -> bool {
    matches!(
        word,
        "and"
            | "on"
            | "ordered"
            | "where"
            | "with"
            | "Also"
            | "Consider"
            | "Given"
            | "Let"
            | "let"
            | "Poset"
            | "Suppose"
            | "Then"
            | "Hello"
            | "Thanks"
            | "Thanks!"
    )
}

pub(super) fn words(text: &str, edits: &mut Edits) {
    if !has_signs(text) || !fields(text).any(|field| may_be_prose(&field)) {
        return;
    }
    let evidence = Evidence::new(text);
    for field in fields(text).filter(may_be_prose) {
        let whole = offset_in(text, field.text);
        if field.follows_sign() && field.precedes_sign() {
            if let Some([left, right]) = evidence.joint(field.text) {
                edits.replace(offset_in(text, left).end..offset_in(text, right).start, ";");
            }
            continue;
        }
        let mut name = if field.follows_sign() { field.text } else { evidence.without_lead(&field) };
        let is_labelled = name.len() < field.text.len();
        if !field.is_related() && is_title(name) {
            name = &name[name.len()..];
        } else if !field.precedes_sign() {
            name = evidence.without_tail(name);
        }
        let kept = offset_in(text, name);
        edits.replace(whole.start..kept.start, "");
        // After a label, as in `Elements: a b c`, spaces may part the names.
        if is_labelled
            && !field.is_related()
            && name.contains(' ')
            && text::words(name).all(|word| evidence.is_name(word))
        {
            edits.replace(kept.clone(), &name.replace(' ', ";"));
        }
        edits.replace(kept.end..whole.end, "");
    }
}

/// Whether words with no sign beside them are part of the sentence, and not an element such as `problem set`.
fn is_title(words: &str) -> bool {
    words == "."
        || is_stray_word(words)
        || (is_aside(words)
            && words.contains([' ', ':'])
            && (words.ends_with([':', '?'])
                || text::words(words).any(|word| is_connective(word) || word.eq_ignore_ascii_case("hasse"))))
}
