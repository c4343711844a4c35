//! How well a text fits textbook pairs, and Sage or Macaulay2.

use super::named;
use super::sage::CONSTRUCTORS;
use crate::fit::Fit;
use crate::relations::fields::{Field, fields};
use crate::table::rows::{first_lines, head};
use crate::text::{content_lines, is_blank, without_comments, words};
use crate::words::is_filler;
use crate::{Format, relations};

/// A line such as `sage: P = Poset(…`. A bare list in it may be meant as pairs.
pub(crate) fn constructor(text: &str) -> Fit {
    let fit = first_lines(text).find_map(constructor_line).unwrap_or(Fit::No);
    // Without `Poset`, a `DiGraph` may be networkx's.
    if text.contains("oset") { fit } else { fit.min(Fit::Likely) }
}

pub(crate) fn sage(text: &str) -> Fit {
    Fit::sure_if(bracketed(text) == Some(Format::Sage))
}

pub(crate) fn pairs(text: &str) -> Fit {
    if constructor(text) == Fit::Likely && text.contains("Poset") {
        Fit::Possible
    } else {
        Fit::sure_if(bracketed(text) == Some(Format::Pairs))
    }
}

fn constructor_line(line: &str) -> Option<Fit> {
    let (before, arguments) = line.split_once(['(', '{'])?;
    let before = before.trim_end();
    let lead = CONSTRUCTORS.iter().find_map(|name| {
        before.strip_suffix(name).filter(|lead| lead.is_empty() || lead.trim_end().ends_with(['=', ':']))
    });
    let is_named = named::name(before.rsplit([' ', '=']).next().unwrap_or(before)).is_some();
    let is_later_statement = || line.contains("; Poset(") || line.contains("= Poset(");
    let is_call = (lead.is_some() || is_named || is_later_statement()) && !has_open_sign(line);
    let has_list = before.ends_with("Poset") && (arguments.starts_with("[[") || arguments.starts_with("[("));
    is_call.then_some(if has_list { Fit::Likely } else { Fit::Sure })
}

/// Pairs or lists in brackets, as against elements whose names have brackets.
fn bracketed(text: &str) -> Option<Format> {
    let start = without_comments(text);
    let start = if start.starts_with("sage:") { start.split_once('\n')?.1 } else { start };
    let (lead, _) = start.split_once(['{', '[', '(', '⟨'])?;
    let data = &start[lead.len()..];
    let lead = lead.trim_matches(|c| is_blank(c) || c == '$' || c == '\\');
    let is_assigned = lead.ends_with('=') && !lead.contains('\n');
    // In `≤ = {…}`, the sign is the name of the relation.
    let rest = if is_assigned { head(data) } else { head(text) };
    let has_pair_set =
        || head(data).match_indices('{').any(|(at, _)| data[at + 1..].trim_start().starts_with(['(', '⟨']));
    if has_open_sign(rest) || has_enclosed_relation(head(data)) {
        return None;
    } else if !(lead.is_empty() || is_assigned) {
        let is_sentence = words(lead).next().is_some_and(is_filler) && lead.len() < 400;
        return (is_sentence && (has_pair_set() || lead.ends_with(':') && data.starts_with('(')))
            .then_some(Format::Pairs);
    }
    let mut marks = data.chars().filter(|&c| !is_blank(c) && c != '\\');
    let first_item = data.split([',', '}']).next().unwrap_or_default();
    match (marks.next()?, marks.next()?) {
        ('{', _) if first_item.contains(':') || data.starts_with("{(") && data.contains("):") => {
            Some(Format::Sage)
        }
        ('[', '[' | '(') | ('(', '[') => Some(Format::Sage),
        ('{', '{') if !is_assigned || !data.contains('(') => Some(Format::Sage),
        ('{', '(' | '⟨') | ('(' | '⟨', _) if data.contains(',') => Some(Format::Pairs),
        // A set with no pairs beside it is for other readers.
        _ => (has_pair_set() || (is_assigned && (data.contains(['(', '⟨', '∅']) || data.contains("{}"))))
            .then_some(Format::Pairs),
    }
}

/// Whether a sign relates something, as in `{a < b}`. In `(A, ≤)` and `≤ = {…}` it only names the order.
fn has_enclosed_relation(text: &str) -> bool {
    let relates = |field: Field| {
        field.follows_sign() && !field.text.starts_with([')', '⟩', '=']) && !field.text.starts_with("is ")
    };
    // Macaulay2's comments may hold anything.
    !text.contains("--") && fields(text).any(relates)
}

/// Whether there is a sign outside all brackets, strings and comments.
pub(crate) fn has_open_sign(text: &str) -> bool {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut escaped = false;
    let mut is_outside = |c: &char| {
        in_string ^= *c == '"' && !escaped;
        escaped = *c == '\\' && !escaped;
        match c {
            '(' | '[' | '{' if !in_string => depth += 1,
            ')' | ']' | '}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && !in_string
    };
    content_lines(text).any(|(_, line)| {
        let outside: String = line.chars().filter(&mut is_outside).collect();
        // The name of a relation, as in `≤ = {…}` or `(A, ≤)`, relates nothing.
        relations::has_sign(outside.split_once(" = ").map_or(&outside, |(_, value)| value))
    })
}
