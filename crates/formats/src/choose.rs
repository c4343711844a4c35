//! The one place that decides which reader gets a text, and which other readings are offered.

use super::clean::{Input, View};
use super::code::records;
use super::draft::NO_LINE;
use super::fit::Fit;
use super::masked::masked;
use super::options::ReadOptions;
use super::readers::{self, READERS};
use super::text::content_lines;
use super::{Format, Parsed, as_written, foreign, gate, relations};
use crate::FormatExt;
use hasse_poset::Poset;
use hasse_poset::error::{ErrorExt, Result};

/// Other readings are tried only for a text up to this many bytes. A longer one was not typed by hand.
const LONGEST_WITH_RIVALS: usize = 1 << 20;

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Parsed> {
    if content_lines(text).next().is_none() {
        let mut draft = relations::read("")?;
        draft.note("The text is blank, so the poset is empty", NO_LINE);
        return draft.finish(options.format.unwrap_or(Format::Relations));
    }
    let input = Input::new(text);
    if let Some(format) = options.format.or(text.starts_with(relations::MARKER).then_some(Format::Relations))
    {
        return read_as(&input, format, options, false);
    }
    if options.snippet
        && let Some(parsed) = as_written::read(text)
    {
        // An author who writes `divisors of 60` does not mean one element of that name.
        let is_lone = parsed.poset.len() == 1 && !options.with_settings;
        return Ok(match is_lone.then(|| guess(&input, options)) {
            Some(Ok(set @ Parsed { format: Format::OrderedSet, .. })) => set,
            _ => parsed,
        });
    }
    let guessed = guess(&input, options);
    match guessed {
        Ok(Parsed { format: Format::Relations, .. }) => guessed,
        _ if text.len() > LONGEST_WITH_RIVALS => guessed,
        _ => as_written::choose_reading(text, guessed),
    }
}

/// Reads the text with the reader that fits it best.
fn guess(input: &Input, options: &ReadOptions) -> Result<Parsed> {
    let masked = masked(input.text(View::Raw));
    let masked = masked.as_deref().map(Input::new);
    let judged = masked.as_ref().unwrap_or(input);
    let text = judged.text(View::Raw);
    foreign::refuse(text)?;
    let (format, rivals) = rank(judged);
    if readers::view(format) != View::Raw {
        records::refuse(text)?;
    }
    let others = rivals.into_iter().filter_map(|rival| read_as(input, rival, options, true).ok());
    let mut parsed = match read_as(input, format, options, true) {
        Ok(parsed) => parsed,
        Err(error) => {
            let advice =
                |other: Parsed| format!("Or choose the format “{}”, which fits.", other.format.title());
            return Err(others
                .filter(|other| other.poset.covers().next().is_some())
                .take(1)
                .map(advice)
                .fold(error, |error, advice| error.and(&advice)));
        }
    };
    others.for_each(|other| parsed.offer(other));
    if format == Format::Copied && may_hide_relations(&parsed.poset) {
        parsed.notes.push("No sign such as “>” was found, so each item was read as an element.".into());
    }
    Ok(parsed)
}

/// The format to read, and the others that fit if there is room for doubt.
fn rank(input: &Input) -> (Format, Vec<Format>) {
    let seeks_rivals = input.text(View::Raw).len() <= LONGEST_WITH_RIVALS;
    let mut claims = Vec::new();
    let mut possible = Vec::new();
    for reader in READERS {
        match (reader.fit)(input.text(readers::view(reader.format))) {
            Fit::No => {}
            Fit::Possible => possible.push(reader.format),
            fit if claims.is_empty() && (fit == Fit::Sure || !seeks_rivals) => {
                return (reader.format, Vec::new());
            }
            _ => claims.push(reader.format),
        }
    }
    // Where no reader claims it, a text is a plain list of names before it is anything else.
    possible.sort_by_key(|&format| !(claims.is_empty() && format == Format::Copied));
    let mut fitting = claims.into_iter().chain(possible);
    let best = fitting.next().unwrap_or(Format::Copied);
    (best, fitting.filter(|&format| format != best && seeks_rivals).collect())
}

fn read_as(input: &Input, format: Format, options: &ReadOptions, is_guess: bool) -> Result<Parsed> {
    let view = readers::view(format);
    let text = input.text(view);
    let read = || {
        let draft = readers::read(format, text, options)?;
        if is_guess && readers::is_gated(format, text) {
            gate::check(&draft, format, text)?;
        }
        let is_plain = is_guess && format == Format::Copied && !input.is_changed(view);
        draft.finish(if is_plain { Format::Relations } else { format })
    };
    read().map_err(|error| input.locate(error, view))
}

/// Whether the relations that were written for `poset` are read back without a line that says what they are.
pub(crate) fn is_evidently_relations(text: &str, poset: &Poset) -> bool {
    let reads_back = |parsed: Parsed| {
        parsed.format == Format::Relations && parsed.alternatives.is_empty() && parsed.poset == *poset
    };
    // The decoder refuses a text that begins as a binary file does.
    let is_text = super::decode::decode(text.as_bytes(), None, super::transcoding::refuse)
        .is_ok_and(|decoded| decoded.text == text);
    is_text && guess(&Input::new(text), &ReadOptions::default()).is_ok_and(reads_back)
}

/// Whether nothing is related, and the names look like sentences or code.
fn may_hide_relations(poset: &Poset) -> bool {
    poset.covers().next().is_none()
        && poset.elements().iter().any(|name| name.contains([' ', '\t', '(', '[', '{']))
}
