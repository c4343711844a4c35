//! Relations spelled with a bar or in words: `2 | 4`, `a covers b`. Only a text with no sign can hold them.

use super::edits::Edits;
use crate::relations::fields::fields;
use crate::relations::has_signs;
use crate::table::rows::head;
use crate::text::{is_blank, offset_in, words};
use crate::unquoted::Unquoted;
use crate::words::{is_connective, is_symbol};

/// The most words that a phrase has.
const LONGEST_PHRASE: usize = 6;

/// The sign for the words between two names. What comes first is on top, as in a table of tasks.
fn sign(phrase: &[&str]) -> Option<&'static str> {
    let phrase = phrase.strip_prefix(&["is"]).unwrap_or(phrase);
    Some(match phrase {
        ["covers" | "above" | "precedes" | "before" | "contains" | "dominates"]
        | ["greater", "than"]
        | ["comes", "before"]
        | ["must", "precede"]
        | ["must", "come", "before"]
        | ["must", "be", "done", "before"]
        | ["a", "prerequisite", "for" | "of"] => ">",
        ["below" | "after" | "follows" | "requires" | "needs"]
        | ["less", "than"]
        | ["covered", "by"]
        | ["comes", "after"]
        | ["depends", "on"] => "<",
        ["divides" | "R"] => "≤",
        _ => return None,
    })
}

pub(super) fn signs(text: &str, edits: &mut Edits) {
    if has_signs(text) {
        return;
    }
    if text.contains('|') && bars_divide(text) {
        Unquoted::new(text).filter(|&(_, c)| c == '|').for_each(|(at, _)| edits.replace(at..at + 1, "≤"));
    } else if fields(head(text)).all(|field| field.text.is_empty() || tight_relation(field.text).is_some()) {
        for at in fields(text)
            .filter_map(|field| Some(offset_in(text, field.text).start + tight_relation(field.text)?))
        {
            edits.replace(at..at + 1, "≤");
        }
    } else {
        let mut found = phrases(head(text));
        // Among words, a single phrase is more likely a name, such as “stretch before running”.
        if found.next().is_some_and(|([first, _], _)| is_symbol(first) || found.next().is_some()) {
            for ([first, last], sign) in phrases(text) {
                edits.replace(offset_in(text, first).end..offset_in(text, last).start, sign);
            }
        }
    }
}

/// Where the `R` of `aRb` or `1R2` is.
fn tight_relation(field: &str) -> Option<usize> {
    let (left, right) = field.trim_end_matches('.').split_once('R')?;
    let is_name = |name: &str| is_symbol(name) && !name.starts_with(char::is_uppercase);
    (is_name(left) && is_name(right)).then_some(left.len())
}

/// In a list of neighbours such as `P: R S` or `P R S`, the `R` is an element.
fn is_clause(first: &str, phrase: &[&str]) -> bool {
    let heads_list = first.ends_with(':') || (phrase == ["R"] && first.starts_with(char::is_uppercase));
    !heads_list && !is_connective(first)
}

/// The ends and the sign of each clause that is one word, a known phrase and another word.
fn phrases(text: &str) -> impl Iterator<Item = ([&str; 2], &'static str)> {
    let sentences =
        fields(text).filter(|field| field.text.contains(' ')).flat_map(|field| field.text.split(". "));
    let mut all = Vec::new();
    sentences.flat_map(|sentence| sentence.split(" and ")).filter_map(move |clause| {
        all.clear();
        all.extend(words(clause).skip_while(|&word| word == "and").take(LONGEST_PHRASE + 3));
        let [first, ref phrase @ .., last] = all[..] else { return None };
        Some(([first, last], sign(phrase).filter(|_| is_clause(first, phrase))?))
    })
}

/// Whether bars mean "divides". They may instead part the columns of a table.
fn bars_divide(text: &str) -> bool {
    let is_divider = |c: char| is_blank(c) || matches!(c, ',' | ';' | '.' | '{' | '}' | '(' | ')');
    let sample = head(text);
    let mut pairs = Unquoted::new(sample).filter(|&(_, c)| c == '|').map(|(at, _)| {
        let before = sample[..at].trim_end_matches(' ');
        let after = sample[at + 1..].trim_start_matches(' ');
        let ends_name = |c| is_divider(c) || c == '|';
        [before.rsplit(ends_name).next(), after.split(ends_name).next()].map(Option::unwrap_or_default)
    });
    let is_list = sample.contains(',') || !sample.trim().contains('\n');
    pairs.all(|[left, right]| match (left.parse::<u64>(), right.parse::<u64>()) {
        (Ok(left), Ok(right)) => right.is_multiple_of(left),
        _ => is_list && is_symbol(left) && is_symbol(right),
    })
}
