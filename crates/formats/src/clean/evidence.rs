//! What a whole text shows about its names, and so which words beside them belong to the sentence.

use crate::relations::fields::{Field, fields};
use crate::text::{self, is_blank, trim};
use crate::words::{is_filler, is_symbol};
use hasse_poset::limits::MAX_ELEMENTS;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub(super) struct Evidence<'a> {
    /// The fields that are surely whole names: single words, and those with no sign on one side.
    names: FxHashSet<&'a str>,
    /// The fields before a sign that end in a full stop, as `Acme Inc.` does.
    abbreviations: FxHashSet<&'a str>,
    /// The first words of the longer names that follow a sign, as `Set` is of `Set B`.
    first_words: FxHashSet<&'a str>,
    /// Whether a name that follows a sign has a colon, as `Step 2: bake` has.
    has_colon_names: bool,
    labels: usize,
    /// How many fields between two signs have an “and”.
    ands: usize,
    /// Whether a name that is surely whole, beside a sign, has several words.
    has_long_names: bool,
}

impl<'a> Evidence<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut evidence = Self::default();
        let add = |set: &mut FxHashSet<&'a str>, name| _ = set.len() < 4 * MAX_ELEMENTS && set.insert(name);
        // A word that ends one field between two signs and begins another is a name.
        let mut firsts = FxHashSet::default();
        let mut lasts = FxHashSet::default();
        for field in fields(text) {
            let split = field.text.split_once(is_blank);
            if field.text.is_empty() {
                continue;
            } else if split.is_none() || !(field.follows_sign() && field.precedes_sign()) {
                add(&mut evidence.names, field.text.strip_suffix('.').unwrap_or(field.text));
            }
            if field.precedes_sign() && field.text.ends_with('.') {
                add(&mut evidence.abbreviations, field.text);
            }
            if let Some((first, rest)) = split {
                if field.follows_sign() {
                    add(&mut evidence.first_words, first);
                }
                if field.follows_sign() && field.precedes_sign() {
                    evidence.ands += usize::from(rest.starts_with("and "));
                    add(&mut firsts, first);
                    add(&mut lasts, rest.rsplit(is_blank).next().unwrap_or(rest));
                } else {
                    evidence.has_long_names |= field.is_related();
                }
                if first == "and" && !field.follows_sign() {
                    add(&mut evidence.names, rest);
                }
                let has_colon = first.ends_with(':') || rest.contains(": ");
                evidence.has_colon_names |= has_colon && field.follows_sign() && !field.text.contains(". ");
                evidence.labels += usize::from(has_colon);
            }
        }
        evidence.names.extend(firsts.intersection(&lasts));
        evidence
    }

    pub(super) fn is_name(&self, word: &str) -> bool {
        is_symbol(word) || self.names.contains(word)
    }

    /// A field without the label and the opening words that come before its name.
    pub(super) fn without_lead(&self, field: &Field<'a>) -> &'a str {
        let mut name = field.text;
        if let Some((label, rest)) = name.rsplit_once(':').filter(|_| !self.has_colon_names)
            && !label.contains(['(', '[', '{'])
            && (is_aside(label)
                || ((rest.starts_with(' ') || rest.is_empty()) && field.line == 1 && self.labels <= 1))
        {
            name = trim(rest);
        }
        let Some((lead, last)) = name.rsplit_once(is_blank) else { return name };
        let (first, rest) = name.split_once(is_blank).unwrap_or_default();
        match () {
            _ if self.first_words.contains(first) => name,
            _ if first.len() > 1 && field.precedes_sign() && is_aside(lead) && self.is_name(last) => last,
            _ if is_aside(lead)
                && (lead.ends_with(" that") || matches!(first, "Suppose" | "Assume" | "where")) =>
            {
                last
            }
            _ if first == "and" => trim(rest),
            _ => name,
        }
    }

    /// A field without the closing words and the full stop that come after its name.
    pub(super) fn without_tail(&self, name: &'a str) -> &'a str {
        if self.abbreviations.contains(name) || name.ends_with("..") {
            return name;
        }
        match name.split_once(is_blank) {
            Some((first, tail)) if self.is_name(without_full_stop(first)) && is_closing(first, tail) => {
                without_full_stop(first)
            }
            _ => without_full_stop(name),
        }
    }

    /// The end of one relation and the start of the next, if that is what stands between two signs.
    pub(super) fn joint(&self, field: &'a str) -> Option<[&'a str; 2]> {
        if self.names.contains(field) {
            return None;
        }
        let is_known = |name: &str| self.names.contains(name);
        let (first, rest) = field.split_once(is_blank)?;
        // Two words need no link between them.
        let links: &[&str] = if rest.contains(is_blank) {
            &[" and ", ". ", " but ", " while ", " & ", "\t", "  "]
        } else {
            &[]
        };
        for link in links {
            if let Some((left, right)) = field.split_once(link).map(|(left, right)| (trim(left), trim(right)))
                && (left == right || is_known(left) || is_known(right))
                && !right.starts_with(|c: char| c.is_uppercase() && right.contains(' '))
            {
                return Some([left, right]);
            }
        }
        let (between, last) = rest.rsplit_once(is_blank).unwrap_or(("", rest));
        let is_stopped = first.ends_with('.') && (is_known(without_full_stop(first)) || is_known(last));
        let first = without_full_stop(first);
        let are_names = (self.is_name(first) && self.is_name(last))
            || first == last
            || is_stopped
            || (between == "and" && self.ands > 1 && !self.has_long_names)
            || (between.trim().is_empty() && (field.contains('\t') || field.contains("  ")))
            || (!self.has_long_names
                && !is_symbol(first)
                && !is_symbol(last)
                && (is_known(first) || is_known(last)));
        let is_link = trim(between).is_empty()
            || is_aside(between)
            || (between == "&" && first.starts_with(char::is_lowercase));
        (are_names && is_link).then_some([first, last])
    }
}

fn without_full_stop(word: &str) -> &str {
    word.strip_suffix('.').filter(|word| !word.is_empty()).unwrap_or(word)
}

/// Whether words are only about the poset, as “Let P be the poset with” and “Question 3” are.
pub(super) fn is_aside(words: &str) -> bool {
    let is_label =
        |word: &str| is_symbol(word.trim_end_matches([':', '.'])) && !word.starts_with(char::is_lowercase);
    text::words(words).all(|word| is_filler(word) || is_label(word))
        && text::words(words).any(|word| word.len() > 1 && is_filler(word))
}

/// Whether words close the sentence. In `a < b and C` they do not, and in `a < problem set` they are a name.
fn is_closing(name: &str, tail: &str) -> bool {
    let ends_in_name = text::words(tail).next_back().is_some_and(|word| is_symbol(without_full_stop(word)));
    is_aside(tail)
        && (name.ends_with('.') || (is_symbol(name) && !(ends_in_name && tail.starts_with("and "))))
}
