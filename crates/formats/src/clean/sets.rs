//! Braces round relations, as in `R = {a < b}`, and round the elements beside them, as in `X = {a, b, c}`.

use super::edits::Edits;
use crate::ordered_set::members::members;
use crate::relations::fields::fields;
use crate::relations::{has_signs, sign_at};
use crate::text::{is_blank, is_word_character, trim};
use crate::unquoted::Unquoted;
use crate::words::{is_filler, is_symbol};
use std::ops::Range;

/// More sets than this are the names of elements, and not lists of them.
const MOST_SETS: usize = 8;

/// The outermost brackets that stand by themselves, and so are not part of a name or beside a sign.
fn free_groups(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    let mut depth = 0usize;
    let groups = Unquoted::new(text).filter_map(move |(at, c)| {
        match c {
            '(' | '[' | '{' => {
                if depth == 0 {
                    start = at;
                }
                depth += 1;
            }
            ')' | ']' | '}' if depth > 0 => {
                depth -= 1;
                return (depth == 0).then_some(start..at + 1);
            }
            _ => {}
        }
        None
    });
    groups.filter(|group| {
        let before = &text[..group.start];
        let after = &text[group.end..];
        let is_in_name = |c| is_word_character(c) || matches!(c, '_' | '^' | '\'');
        !before.ends_with(is_in_name)
            && !after.starts_with(is_in_name)
            && without_last_sign(before.trim_end_matches([' ', '\t'])).is_none()
            && sign_at(after.trim_start_matches([' ', '\t'])).is_none()
    })
}

fn without_last_sign(text: &str) -> Option<&str> {
    let starts = text.char_indices().rev().take(2).map(|(at, _)| at);
    let ends_text = |&at: &usize| sign_at(&text[at..]).is_some_and(|(sign, _)| at + sign.len() == text.len());
    starts.filter(ends_text).min().map(|at| &text[..at])
}

/// Where the `R =` before a group starts, if there is one.
fn assignment(before: &str) -> Option<usize> {
    let name = before.trim_end_matches(' ').strip_suffix('=')?.trim_end_matches([' ', ':']);
    Some(
        without_last_sign(name)
            .unwrap_or_else(|| name.trim_end_matches(|c| is_word_character(c) || c == '_'))
            .len(),
    )
}

pub(super) fn unwrap(text: &str, edits: &mut Edits) {
    if !text.contains(['{', '(', '[']) || free_groups(text).next().is_none() || !has_signs(text) {
        return;
    }
    let names_are_sets = fields(text).any(|field| {
        (field.follows_sign() && field.text.starts_with('{'))
            || (field.precedes_sign() && field.text.ends_with('}'))
    });
    let mut sets = 0;
    for group in free_groups(text) {
        let named = assignment(&text[..group.start]);
        let start = named.unwrap_or(group.start);
        let inside = &text[group.start + 1..group.end - 1];
        // The sign in `(X, ≤)` only names the order.
        let ground = without_last_sign(inside.trim_end_matches(is_blank))
            .and_then(|rest| rest.trim_end().strip_suffix(','));
        let is_set = text[group.start..].starts_with('{');
        match ground {
            Some(ground) if is_symbol(trim(ground)) => edits.remove(start..group.end),
            _ if has_signs(inside) => {
                edits.replace(start..group.start + 1, ";");
                edits.replace(group.start + 1 + ground.unwrap_or(inside).len()..group.end, ";");
            }
            _ if is_set && (named.is_some() || !names_are_sets) && stands_apart(text, start) => {
                // A set that cannot be listed stays, and is refused later.
                sets += 1;
                if sets <= MOST_SETS
                    && let Ok(members) = members(inside)
                {
                    edits.replace(start..group.start + 1, &format!(";{};", members.join(";")));
                    edits.remove(group.start + 1..group.end);
                }
            }
            _ => {}
        }
    }
}

/// Whether a set is not the end of a name such as `ideal {1, 2}` in a relation.
fn stands_apart(text: &str, start: usize) -> bool {
    let before = text[..start].trim_end_matches(' ');
    let previous =
        &before[before.trim_end_matches(|c| is_word_character(c) || matches!(c, ':' | '.')).len()..];
    previous.is_empty() || is_filler(previous) || previous.ends_with([':', '.'])
}
