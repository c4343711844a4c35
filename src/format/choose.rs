//! The one place that decides which reader gets a text, and which other readings are offered.

use super::draft::NO_LINE;
use super::options::ReadOptions;
use super::readers::{self, Fit, READERS};
use super::text::content_lines;
use super::{Format, Parsed, foreign, relations};
use crate::Poset;
use crate::error::Result;

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Parsed> {
    if content_lines(text).next().is_none() {
        let mut draft = relations::read("")?;
        draft.note("The text is blank, so the poset is empty", NO_LINE);
        return draft.finish(options.format.unwrap_or(Format::Relations));
    }
    let read_as = |format| readers::read(format, text, options)?.finish(format);
    if let Some(format) = options.format.or(text.starts_with(relations::MARKER).then_some(Format::Relations))
    {
        return read_as(format);
    }
    if options.snippet
        && let Ok(parsed) = relations::parse(text)
        && relations::write(&parsed.poset).trim() == text
    {
        return Ok(parsed);
    }
    foreign::refuse(text)?;
    let (format, rivals) = rank(text);
    let mut others: Vec<Parsed> = rivals.into_iter().filter_map(|rival| read_as(rival).ok()).collect();
    // Lines are taken for lone elements only where that is the next best reading.
    others.truncate(1);
    let mut parsed = read_as(format).map_err(|error| match others.first() {
        Some(other) => error.and(&format!("Or choose the format “{}”, which fits.", other.format.title())),
        None => error,
    })?;
    for other in others.into_iter().filter(|other| other.poset != parsed.poset) {
        parsed.notes.push(format!(
            "This was read as “{}”. It also fits “{}”, which gives another poset.",
            format.title(),
            other.format.title()
        ));
        parsed.alternatives.push(other);
    }
    if format == Format::Relations && may_hide_relations(&parsed.poset) {
        parsed.notes.push("No sign such as “>” was found, so each item was read as an element.".into());
    }
    Ok(parsed)
}

/// The format to read, and the others that fit if there is room for doubt.
fn rank(text: &str) -> (Format, Vec<Format>) {
    let mut fitting: Vec<(Format, Fit)> = Vec::new();
    for reader in READERS {
        match (reader.fit)(text) {
            Fit::No => {}
            Fit::Sure if fitting.iter().all(|&(_, fit)| fit == Fit::Possible) => {
                return (reader.format, vec![]);
            }
            fit => fitting.push((reader.format, fit)),
        }
    }
    fitting.sort_by_key(|&(_, fit)| fit == Fit::Possible);
    let best = fitting.first().map_or(Format::Relations, |&(format, _)| format);
    (best, fitting.into_iter().map(|(format, _)| format).filter(|&format| format != best).collect())
}

/// Whether relations that were written for `poset` are read back without a first line that says what they are.
pub(super) fn is_evidently_relations(text: &str, poset: &Poset) -> bool {
    super::parse(text, None).is_ok_and(|parsed| {
        parsed.format == Format::Relations && parsed.alternatives.is_empty() && parsed.poset == *poset
    })
}

/// Whether nothing is related, and the names look like sentences or code.
fn may_hide_relations(poset: &Poset) -> bool {
    poset.covers().next().is_none()
        && poset.elements().iter().any(|name| name.contains([' ', '\t', '(', '[', '{']))
}
