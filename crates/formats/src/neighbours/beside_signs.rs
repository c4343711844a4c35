//! A list on either side of a sign, each of whose names is related to each on the other side.

use crate::cursor::{Cursor, line_error};
use crate::draft::Draft;
use crate::fit::Fit;
use crate::group::{Chain, Join};
use crate::quote::unquote;
use crate::relations::fields::{Divider, Field, fields};
use crate::table::is_none;
use crate::term::Term;
use crate::text::{is_blank, offset_in, trim, words};
use crate::words::is_symbol;
use hasse_poset::error::Result;
use rustc_hash::FxHashSet;

/// A longer text was not typed in a shorthand.
const MOST_FIELDS_COMPARED: usize = 200;

fn bracketed(field: &str) -> Option<&str> {
    field
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .or_else(|| field.strip_prefix('[')?.strip_suffix(']'))
}

/// Spaces can part the names of a list only if no name before a sign holds one.
fn has_single_words(text: &str) -> bool {
    let is_list =
        |field: &str| bracketed(field).is_some() || words(field).all(|word| is_symbol(word) || word == "and");
    fields(text)
        .filter(Field::precedes_sign)
        .all(|field| !field.text.contains(is_blank) || is_list(field.text))
}

/// Whether a comma follows the field with no space after it, as in `a,b`.
fn is_tight(text: &str, field: &Field) -> bool {
    let rest = text[offset_in(text, field.text).end..].strip_prefix(',');
    rest.is_some_and(|rest| !rest.starts_with(is_blank))
}

/// As plain relations these texts have a documented meaning, so a list is mostly offered and not chosen.
pub(super) fn fit(text: &str) -> Fit {
    let all: Vec<Field> = fields(text).filter(|field| !field.text.is_empty()).take(10_000).collect();
    let related = || all.iter().filter(|field| field.is_related()).map(|field| field.text);
    let names: FxHashSet<&str> = related().collect();
    let is_spaced_list = |field: &str| {
        let mut members = words(field).filter(|&word| word != "and");
        members.clone().nth(1).is_some() && members.all(|word| is_symbol(word) || names.contains(word))
    };
    let may_be_spaced_list =
        |field: &str| field.contains(' ') && words(field).any(|word| names.contains(word));
    let has_single_words = has_single_words(text);
    if has_single_words && related().any(is_spaced_list) {
        return Fit::Likely;
    }
    let is_set = |field: &str| bracketed(field).is_some() || matches!(field, "∅" | "Ø");
    let has_groups = related().any(|field| bracketed(field).is_some_and(|list| !list.is_empty()))
        && !related().all(is_set);
    let is_name = |member: &str| names.contains(trim(member));
    if has_groups
        && (text.contains("->") || text.contains('→'))
        && related().filter_map(bracketed).any(|list| list.split([',', ' ']).any(is_name))
    {
        return Fit::Likely;
    }
    let has_lone_neighbour = all
        .windows(2)
        .any(|pair| pair[0].after == Divider::Comma && pair[0].is_related() != pair[1].is_related());
    // An element with no neighbours may be given as `d ->`.
    if has_lone_neighbour
        && text.lines().any(|line| line.trim_end().ends_with("->") || line.trim_end().ends_with('→'))
    {
        return Fit::Likely;
    }
    // `x < a,b < y` and `0 < a, b < 1` are two relations as well as one with a list.
    // So is a line `roof > left, right > floor`, if its middle names are alike and nothing else relates them.
    let is_only_chain = |chain: &[Field]| {
        let on_line = all.iter().filter(|field| field.line == chain[0].line);
        let kind = |middle: &Field| (is_symbol(middle.text), middle.text.contains(char::is_numeric));
        let is_once = |middle: &Field| {
            all.iter().filter(|field| field.text.eq_ignore_ascii_case(middle.text)).count() == 1
        };
        all.len() <= MOST_FIELDS_COMPARED
            && chain[0].after == chain[2].after
            && chain[0].text != chain[3].text
            && on_line.filter(|field| field.after == Divider::Comma).count() == 1
            && chain[1..3].iter().all(is_once)
            && kind(&chain[1]) == kind(&chain[2])
    };
    let has_middle_list = all.windows(4).any(|chain| {
        let is_spaced = text[offset_in(text, chain[0].text).end..].starts_with(' ');
        let is_bounded =
            matches!((chain[0].text, chain[3].text), ("0", "1") | ("1", "0") | ("⊥", "⊤") | ("⊤", "⊥"));
        chain[1].follows_sign()
            && chain[1].after == Divider::Comma
            && chain[2].precedes_sign()
            && (is_bounded || (is_spaced && is_tight(text, &chain[1])) || is_only_chain(chain))
    });
    let is_possible = has_groups
        || has_lone_neighbour
        || has_middle_list
        || (has_single_words && related().any(may_be_spaced_list));
    if is_possible { Fit::Possible } else { Fit::No }
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new("The greater elements, or the tail of an arrow, are on top.");
    let splits_at_spaces = has_single_words(text);
    // Where both are used, as in `a < b,c, b < d`, a comma with a space ends the relation.
    let has_tight_lists = fields(text).any(|field| is_tight(text, &field));
    let mut chain = Chain::default();
    for field in fields(text) {
        if field.text.is_empty() && field.precedes_sign() {
            return Err(line_error(field.line, "expected a name before the sign"));
        }
        add_names(&field, splits_at_spaces, &mut chain, &mut draft)?;
        match field.after {
            Divider::Sign(sign) => {
                chain.join(if sign.left_is_upper { Join::Down } else { Join::Up }, field.line)
            }
            Divider::Comma if !has_tight_lists || is_tight(text, &field) || chain.alone().is_some() => {}
            _ => std::mem::take(&mut chain).relate(&mut draft),
        }
    }
    Ok(draft)
}

fn add_names(field: &Field, splits_at_spaces: bool, chain: &mut Chain, draft: &mut Draft) -> Result<()> {
    let list = bracketed(field.text).unwrap_or(field.text);
    if field.after == Divider::Stop && is_none(list) {
        return Ok(());
    }
    for item in Term::new(list, field.line).split(if splits_at_spaces { b", \t" } else { b"," }) {
        let quoted = unquote(&mut Cursor::new(item.text)).ok().flatten();
        if item.text != "and" {
            chain.add(draft.element(quoted.as_deref().unwrap_or(trim(item.text)))?);
        }
    }
    Ok(())
}
