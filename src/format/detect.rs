//! Telling the format from the content.
//!
//! Formats with a mark of their own come first. A text with a sign such as `>` is then relations,
//! so that a slip in typing them is reported as one. Bare columns of names come last.

use super::literal::sage::CONSTRUCTORS;
use super::table::{
    Likeness, edge_likeness, has_edge_header, has_task_column, has_task_header, head, is_own_matrix, matrix,
};
use super::text::{content_lines, is_blank};
use super::{Format, dot, mermaid, psplib, relations};
use crate::error::{ErrorCode, Result};

type Guess = (Format, Option<Format>);

const GRAPH_KEYS: [&str; 5] = ["nodes", "links", "edges", "covers", "elements"];

/// The likeliest format, and a rival if another is plausible too.
pub(super) fn detect(text: &str) -> Guess {
    let start = without_comments(text);
    if let Some(format) = marked(text, start) {
        (format, None)
    } else if let Some(guess) = lines(text).find_map(constructor) {
        guess
    } else if has_edge_header(text) {
        (Format::Edges, None)
    } else if has_task_header(text) {
        (Format::Tasks, None)
    } else if let Some(columns) = matrix::likeness(text) {
        (Format::Matrix, matrix_rival(start, columns))
    } else if let Some(format) = bracketed(text, start) {
        (format, None)
    } else if mermaid::has_own_links(head(text)) {
        (Format::Mermaid, Some(Format::Relations))
    } else if lines(text).any(is_stray_dot) {
        (Format::Dot, None)
    } else if content_lines(text).any(|(_, line)| relations::has_sign(line)) {
        (Format::Relations, None)
    } else if has_task_column(text) {
        (Format::Tasks, None)
    } else {
        match edge_likeness(text) {
            Likeness::Sure => (Format::Edges, None),
            Likeness::Either => (Format::Edges, Some(Format::Relations)),
            Likeness::Unlike => (Format::Relations, None),
        }
    }
}

/// Refuses by name the formats that are not read, whose keywords would pass for elements.
pub(super) fn refuse_foreign(text: &str) -> Result<()> {
    let mut words = without_comments(head(text)).split_whitespace();
    let name = match (words.next(), words.next()) {
        (Some("graph"), Some("[")) => "GML",
        (Some("Creator"), Some(maker)) if maker.starts_with('"') && words.any(|word| word == "graph") => {
            "GML"
        }
        (Some("1"), Some(label)) if label.parse::<u32>().is_err() && has_tgf_divider(text) => {
            "Trivial Graph Format"
        }
        (Some("*Vertices" | "*vertices"), _) => "Pajek’s format",
        (Some("@startuml"), _) => "PlantUML",
        _ => return Ok(()),
    };
    Err(ErrorCode::Syntax
        .error(format!("This is {name}, which is not read. Export DOT, GraphML or an edge list.")))
}

/// A lone `#` parts the numbered nodes from the edges between their numbers.
fn has_tgf_divider(text: &str) -> bool {
    text.split_once("\n#\n").is_some_and(|(_, edges)| {
        edges.split_whitespace().take(2).filter(|word| word.parse::<u32>().is_ok()).count() == 2
    })
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    content_lines(head(text)).map(|(_, line)| line)
}

fn without_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_blank);
        if !text.starts_with('#') && !text.starts_with("//") {
            return text;
        }
        text = text.split_once('\n').map_or("", |(_, rest)| rest);
    }
}

/// The formats that announce themselves.
fn marked(text: &str, start: &str) -> Option<Format> {
    if text.starts_with(relations::MARKER) {
        Some(Format::Relations)
    } else if is_own_matrix(text) {
        Some(Format::Matrix)
    } else if dot::begins(text) {
        Some(Format::Dot)
    } else if mermaid::begins(text) {
        Some(Format::Mermaid)
    } else if ["<?xml", "<!", "<graphml", "<svg", "<html"].iter().any(|tag| start.starts_with(tag)) {
        Some(Format::Graphml)
    } else if lines(text).any(psplib::is_heading) && text.contains("jobnr") {
        Some(Format::Psplib)
    } else {
        keyed(start)
    }
}

/// Text that opens with a quoted key: JSON, or a Python dictionary of upper covers.
fn keyed(start: &str) -> Option<Format> {
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{')?.trim_start();
    let mark = object.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let value = object[1..].split_once(mark)?.1.trim_start().strip_prefix(':')?;
    let has_field = |key: &str, opening: &str| {
        let key = format!("{mark}{key}{mark}");
        let mut values =
            start.split(key.as_str()).skip(1).filter_map(|after| after.trim_start().strip_prefix(':'));
        values.any(|value| value.trim_start().starts_with(opening))
    };
    if has_field("format", "\"hasse-lab\"") {
        return Some(Format::HasseLab);
    }
    let lists_covers = start.starts_with('{') && value.trim_start().starts_with('[') && !value.contains('{');
    let is_graph = !lists_covers || GRAPH_KEYS.iter().any(|key| has_field(key, ""));
    Some(if is_graph { Format::Json } else { Format::Sage })
}

/// A line such as `sage: P = Poset(…`. A bare list in it may be meant as pairs.
fn constructor(line: &str) -> Option<Guess> {
    let (before, arguments) = line.split_once(['(', '{'])?;
    let before = before.trim_end();
    let lead = CONSTRUCTORS.iter().find_map(|name| {
        before.strip_suffix(name).filter(|lead| lead.is_empty() || lead.trim_end().ends_with(['=', ':']))
    });
    let is_later_statement = || line.contains("; Poset(") || line.contains("= Poset(");
    let is_call = (lead.is_some() || is_later_statement()) && !has_open_sign(line);
    let has_list = before.ends_with("Poset") && (arguments.starts_with("[[") || arguments.starts_with("[("));
    is_call.then_some((Format::Sage, has_list.then_some(Format::Pairs)))
}

/// Two rows of two may as well be two pairs, and rows such as `011` the names of elements.
fn matrix_rival(start: &str, columns: usize) -> Option<Format> {
    match start.as_bytes() {
        [b'0' | b'1', b'0' | b'1', ..] if columns < 8 => Some(Format::Relations),
        [b'[' | b'{', ..] if columns == 2 => Some(Format::Sage),
        [b',' | b';', ..] => None,
        _ => (columns == 2).then_some(Format::Edges),
    }
}

/// Pairs or lists in brackets, as against elements whose names have brackets.
fn bracketed(text: &str, start: &str) -> Option<Format> {
    let start = if start.starts_with("sage:") { start.split_once('\n')?.1 } else { start };
    let (lead, _) = start.split_once(['{', '[', '(', '⟨'])?;
    let data = &start[lead.len()..];
    let lead = lead.trim_matches(|c| is_blank(c) || c == '$' || c == '\\');
    let is_assigned = lead.ends_with('=') && !lead.contains('\n');
    // In `≤ = {…}`, the sign is the name of the relation.
    let rest = if is_assigned { head(data) } else { head(text) };
    if !(lead.is_empty() || is_assigned) || has_open_sign(rest) {
        return None;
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
        _ => is_assigned.then_some(Format::Pairs),
    }
}

/// Whether there is a sign outside all brackets, strings and comments.
fn has_open_sign(text: &str) -> bool {
    let (mut depth, mut in_string, mut escaped) = (0usize, false, false);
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

/// DOT that lacks its opening, or has it wrong. Read as relations, its attributes would join the names.
fn is_stray_dot(line: &str) -> bool {
    let attributes = line.split_once("->").and_then(|(_, head)| head.split_once('['));
    attributes.is_some_and(|(_, list)| list.contains('=') && list.trim_end_matches(';').ends_with(']'))
        || (line.starts_with("digraph ") && !relations::has_sign(line))
}
