//! Edges written with a dash: `p-r, q-r`, `1 – 3` or `a--b--c`.

use crate::cursor::line_error;
use crate::draft::Draft;
use crate::fit::Fit;
use crate::table::edge_shape;
use crate::text::{content_lines, is_blank, is_word_character, words};
use crate::words::{is_filler, is_symbol};
use hasse_poset::error::Result;
use rustc_hash::FxHashSet;

fn is_dash(c: char) -> bool {
    matches!(c, '-' | '–' | '—' | '−')
}

/// Calls `found` with each name of a line, and whether a dash joins it to the one before.
/// Gives `None` if the line holds anything else.
fn scan<'a>(line: &'a str, mut found: impl FnMut(&'a str, bool)) -> Option<()> {
    let is_in_name = |c| is_word_character(c) || matches!(c, '_' | '\'');
    let labelled = line.split_once(':').filter(|(label, _)| label.len() > 1 && words(label).all(is_filler));
    let mut rest = labelled.map_or(line, |(_, rest)| rest);
    let mut has_name = false;
    loop {
        let (gap, after) = rest.split_at(rest.find(is_in_name).unwrap_or(rest.len()));
        let marks = gap.trim_matches(is_blank);
        let is_joined = has_name && !after.is_empty() && !marks.is_empty() && marks.chars().all(is_dash);
        if !is_joined && !marks.chars().all(|c| is_blank(c) || ",;.{}".contains(c)) {
            return None;
        } else if after.is_empty() {
            return Some(());
        }
        let name;
        (name, rest) = after.split_at(after.find(|c| !is_in_name(c)).unwrap_or(after.len()));
        has_name = true;
        if name != "and" || is_joined {
            found(name, is_joined);
        }
    }
}

/// Whether the text is names and dashes, with at least a third of the names beside a dash.
pub(super) fn are_in(text: &str) -> bool {
    let mut names = 0;
    let mut dashes = 0;
    let mut count = |_, is_joined| (names, dashes) = (names + 1, dashes + usize::from(is_joined));
    content_lines(text).all(|(_, line)| scan(line, &mut count).is_some()) && dashes > 0 && 6 * dashes >= names
}

/// A hyphen may also be part of a name, as in `pre-wash`, so the reading is never sure.
pub(super) fn fit(text: &str) -> Fit {
    let mut seen = FxHashSet::default();
    let mut is_connected = false;
    let mut are_symbols = true;
    for (_, line) in content_lines(text) {
        scan(line, |name, _| {
            is_connected |= !seen.insert(name);
            are_symbols &= is_symbol(name);
        });
    }
    let is_evident = are_symbols
        || (is_connected && (text.contains(" - ") || text.contains("--") || text.contains(['–', '—'])));
    match () {
        _ if is_evident && (text.contains(',') || edge_shape::fit(text) != Fit::Sure) => Fit::Likely,
        _ if is_evident || is_connected => Fit::Possible,
        _ => Fit::No,
    }
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new("The name before each dash is on top.");
    for (number, line) in content_lines(text) {
        let mut previous = Ok(0);
        let scanned = scan(line, |name, is_joined| {
            let Ok(upper) = previous else { return };
            previous = draft.element(name);
            if let (Ok(lower), true) = (&previous, is_joined) {
                draft.edge(upper, *lower, number);
            }
        });
        previous?;
        scanned
            .ok_or_else(|| line_error(number, "expected names with a dash between them, as in “a-b, b-c”"))?;
    }
    Ok(draft)
}
