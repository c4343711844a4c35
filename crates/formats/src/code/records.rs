//! Records in code or YAML, such as `{id: 'glaze', after: ['kiln']}`. They are refused, because the names of
//! their fields would pass for elements.

use crate::table::heading::{Heading, heading};
use crate::table::rows::head;
use crate::text::{is_word_character, line_breaks};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result, quoted};

/// Only this many fields are looked at.
const MOST_FIELDS: usize = 200;

struct Field<'a> {
    name: &'a str,
    at: usize,
    /// Whether it opens an item of a list, as in `[{id: …`.
    opens_item: bool,
}

/// The names before `:` or `=` that stand within brackets, or are indented or bulleted.
fn fields(text: &str) -> impl Iterator<Item = Field<'_>> {
    text.match_indices([':', '=']).take(MOST_FIELDS).filter_map(|(at, mark)| {
        let key = text[..at].trim_end_matches(' ').trim_end_matches(['"', '\'']);
        let before = key.trim_end_matches(|c| is_word_character(c) || c == '_');
        let name = &key[before.len()..];
        let before = before.trim_end_matches(['"', '\'']);
        let lead = before.trim_end();
        let is_nested = before.matches(['{', '(', '[']).count() > before.matches(['}', ')', ']']).count();
        let is_bulleted =
            mark == ":" && (before.ends_with("\n- ") || before.ends_with(" - ") || before == "- ");
        let is_indented =
            mark == ":" && before.ends_with("  ") && before.trim_end_matches(' ').ends_with('\n');
        let is_listed = lead.strip_suffix('{').is_some_and(|lead| lead.trim_end().ends_with('['));
        let is_field = is_bulleted || is_indented || (is_nested && lead.ends_with(['{', '(', ',']));
        (is_field && !name.is_empty()).then_some(Field { name, at, opens_item: is_listed && mark == ":" })
    })
}

pub(crate) fn refuse(text: &str) -> Result<()> {
    let text = head(text);
    let fields: Vec<Field> = fields(text).collect();
    let recurs = |field: &Field| fields.iter().filter(|other| other.name == field.name).count() > 1;
    let has_records = fields.iter().any(|field| recurs(field) || heading(field.name) == Heading::Id);
    let is_telling = |field: &&Field| {
        let says = heading(field.name);
        (has_records && says.lists_tasks()) || (field.opens_item && (recurs(field) || says.names_tasks()))
    };
    fields.iter().find(is_telling).map_or(Ok(()), |field| {
        let cause = format!(
            "this looks like records with a field {}, which are not read. Write them as a table with the columns \
             Task and Predecessors, or as relations, as in a > b, a > c",
            quoted(field.name)
        );
        Err(ErrorCode::Syntax.error_at(Place::line(line_breaks(&text[..field.at]) + 1), &cause))
    })
}
